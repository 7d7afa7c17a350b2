import { Button, Field } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { labelOf } from "../../../actions/mapping/foreign";
import { MAPPABLE } from "../../../actions/mapping/import-any";
import { unusedColumns, type Plan } from "../../../actions/mapping/plan";
import { tableOf } from "../../../actions/mapping/profile";
import { propose } from "../../../actions/mapping/propose";
import { listText, quoted } from "../../../core/wording";
import { NoticeBar } from "../../notice-bar";
import { ButtonRow, Hint, More, Step } from "../../step";
import { Footer } from "../footer";
import { Picker } from "./answer";
import { Columns } from "./columns";
import { useDraft } from "./draft";
import { Questions } from "./questions";
import { RowOptions } from "./row-options";

interface Props {
  readonly start: Plan;
  /** What the button does: "Importar", "Validar". */
  readonly action: string;
  readonly isBusy: boolean;
  readonly onAccept: (plan: Plan) => void;
  /** Given where other files would still go in. */
  readonly onSkip?: () => void;
  readonly onCancel: () => void;
  /** The progress of the import, or why it failed. */
  readonly outcome: ReactElement | undefined;
}

export function MappingStep({
  start,
  action,
  isBusy,
  onAccept,
  onSkip,
  onCancel,
  outcome,
}: Props): ReactElement {
  const draft = useDraft(start);
  const { plan, change, preview } = draft;
  const unused = unusedColumns(plan).map(({ label }) => quoted(label));
  const doubts = preview.findings.filter(({ code }) =>
    ["UNIDAD_DISTINTA", "FACTOR_DUDOSO", "FILAS_ANULADAS"].includes(code),
  );
  return (
    <>
      <Step title={`Convertir ${labelOf(plan.foreign.source)}`}>
        <Hint>Se hace una sola vez: el libro recuerda sus respuestas para el próximo archivo.</Hint>
        <Field label="Contiene" size="small">
          <Picker
            label="Contiene"
            value={plan.table.name}
            options={MAPPABLE.map(({ name, title }) => ({ value: name, label: title }))}
            onChange={(formato) => change(propose(plan.foreign, tableOf({ formato })))}
          />
        </Field>
        <Questions {...draft} />
      </Step>
      <Step title="Así quedan sus primeras filas">
        <Columns {...draft} />
        {unused.length > 0 && <Hint>No se usa {listText(unused, "ni")}.</Hint>}
        <More label="Sumar o dejar fuera filas; meses en columnas">
          <RowOptions {...draft} />
        </More>
      </Step>
      {outcome}
      {!isBusy && (
        <Footer>
          {doubts.map(({ message }) => (
            <NoticeBar
              key={message}
              notice={{ intent: "warning", title: "Revise antes de seguir", text: message }}
            />
          ))}
          {preview.obstacle && <Hint>{preview.obstacle}</Hint>}
          <ButtonRow>
            <Button
              appearance="primary"
              disabledFocusable={preview.obstacle !== undefined}
              onClick={() => onAccept(plan)}
            >
              {action}
            </Button>
            {onSkip && <Button onClick={onSkip}>Saltarlo</Button>}
            <Button onClick={onCancel}>Volver</Button>
          </ButtonRow>
        </Footer>
      )}
    </>
  );
}
