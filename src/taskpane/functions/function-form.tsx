import {
  Button,
  Caption1,
  Field,
  Input,
  Link,
  makeStyles,
  tokens,
} from "@fluentui/react-components";
import { TableCursorRegular } from "@fluentui/react-icons";
import { useEffect, useState, type FocusEvent, type ReactElement } from "react";
import type { Workbook } from "../../actions/workbook";
import { listText } from "../../core/wording";
import { draftOf, insertDraft, type Form } from "../../functions/form/draft";
import { exampleEntries, referenceIn, referenceText } from "../../functions/form/entries";
import { signatureOf } from "../../functions/signature";
import type { FunctionDeclaration } from "../../procedures/declarations/functions/declaration";
import { cellAddress } from "../../sheets/address";
import { NoticeBar } from "../notice-bar";
import { Hint } from "../step";
import { dropSecondClick, useWork, type Notice } from "../use-work";
import { AnswerView } from "./answer-view";
import { problemOf, usePreview } from "./use-preview";

const useStyles = makeStyles({
  form: { display: "grid", gridTemplateColumns: "minmax(0, 1fr)", gap: tokens.spacingVerticalS },
  code: {
    padding: tokens.spacingVerticalSNudge,
    borderRadius: tokens.borderRadiusMedium,
    backgroundColor: tokens.colorNeutralBackground3,
    fontSize: tokens.fontSizeBase200,
    overflowWrap: "anywhere",
  },
  label: { fontWeight: tokens.fontWeightSemibold },
  box: { paddingRight: 0 },
  link: { fontSize: "inherit" },
  // The answer stays in view while a long form is filled.
  foot: {
    position: "sticky",
    bottom: `calc(-1 * ${tokens.spacingHorizontalL})`,
    display: "grid",
    gridTemplateColumns: "minmax(0, 1fr)",
    gap: tokens.spacingVerticalS,
    paddingBlock: tokens.spacingVerticalS,
    backgroundColor: tokens.colorNeutralBackground1,
  },
  // As tall as one figure, so that the button does not move when it comes.
  answer: {
    display: "grid",
    gridTemplateColumns: "minmax(0, 1fr)",
    alignItems: "center",
    minHeight: "60px",
  },
});

interface BoxProps {
  readonly name: string;
  readonly optional?: boolean;
  readonly hint?: string;
  readonly value: string;
  readonly onChange: (value: string) => void;
  /** Gives the selection's reference, or nothing if it could not be had. */
  readonly pick: () => Promise<string | undefined>;
}

function Box({ name, optional, hint, value, onChange, pick }: BoxProps): ReactElement {
  const styles = useStyles();
  const label = { className: styles.label, children: optional ? `${name} (opcional)` : name };
  return (
    <Field size="small" label={label} hint={hint}>
      <Input
        size="medium"
        autoComplete="off"
        className={styles.box}
        value={value}
        onChange={(_, data) => onChange(data.value)}
        contentAfter={
          <Button
            size="small"
            appearance="transparent"
            icon={<TableCursorRegular />}
            aria-label={`Tomar la selección para ${name}`}
            onClick={() => void pick().then((picked) => picked && onChange(picked))}
          >
            Tomar
          </Button>
        }
      />
    </Field>
  );
}

async function selectionText(workbook: Workbook): Promise<string> {
  return referenceText(
    (await workbook.selectedArea?.()) ?? { ...(await workbook.activeCell()), rows: 1, columns: 1 },
  );
}

interface Props {
  readonly workbook: Workbook;
  readonly declaration: FunctionDeclaration;
  readonly separator: string;
}

export function FunctionForm({ workbook, declaration, separator }: Props): ReactElement {
  const styles = useStyles();
  const { parameters } = declaration;
  const blank = { declaration, entries: parameters.map(() => ""), target: "" };
  const [form, setForm] = useState<Form>(blank);
  const [notice, setNotice] = useState<Notice>();
  const { run } = useWork(setNotice);
  const missing = parameters.filter(({ optional }, at) => !optional && !form.entries[at]?.trim());
  const { draft, problem } = usePreview(workbook, missing.length === 0 ? form : undefined);

  // Picking a range moves the active cell, so the place of the result is noted at the start.
  useEffect(() => {
    workbook.activeCell().then(
      ({ empty, ...cell }) => {
        const target = empty ? referenceText({ ...cell, rows: 1, columns: 1 }) : "";
        setForm((now) => (now.target ? now : { ...now, target }));
      },
      () => undefined,
    );
  }, [workbook]);

  const change = (changed: (now: Form) => Partial<Form>): void => {
    setNotice(undefined);
    setForm((now) => ({ ...now, ...changed(now) }));
  };
  const pick = (): Promise<string | undefined> =>
    selectionText(workbook).catch((error: unknown) => void setNotice(problemOf(error)));
  /** The user may have come back from changing the cells. */
  const refresh = ({ currentTarget, relatedTarget }: FocusEvent): void => {
    if (!currentTarget.contains(relatedTarget)) setForm((now) => ({ ...now }));
  };
  const insert = async (): Promise<void> => {
    try {
      const address = await insertDraft(workbook, await draftOf(workbook, form));
      setNotice({ intent: "success", title: `Insertada en ${address}` });
    } catch (error) {
      setNotice(problemOf(error));
    }
  };
  const target = referenceIn(form.target, "")?.area;
  return (
    <div className={styles.form} onFocus={refresh}>
      <code className={styles.code}>={signatureOf(declaration, separator)}</code>
      <Caption1>{declaration.description}</Caption1>
      <Hint>
        Escriba cada valor, o seleccione sus celdas en la hoja y presione Tomar.{" "}
        <Link
          inline
          className={styles.link}
          onClick={() => change(() => ({ entries: exampleEntries(declaration) }))}
        >
          Ver un ejemplo
        </Link>
      </Hint>
      {parameters.map(({ name, optional, description }, index) => (
        <Box
          key={name}
          name={name}
          optional={optional}
          hint={description}
          value={form.entries[index] ?? ""}
          onChange={(value) => change(({ entries }) => ({ entries: entries.with(index, value) }))}
          pick={pick}
        />
      ))}
      <Box
        name="Celda del resultado"
        value={form.target}
        onChange={(value) => change(() => ({ target: value }))}
        pick={pick}
      />
      <div className={styles.foot}>
        <div className={styles.answer}>
          {missing.length > 0 && (
            <Hint>Falta llenar {listText(missing.map(({ name }) => name))}.</Hint>
          )}
          {draft && <AnswerView shown={draft.shown} />}
          {problem && !notice && <NoticeBar notice={problem} />}
        </div>
        <Button
          appearance="primary"
          disabled={missing.length > 0}
          onClickCapture={dropSecondClick}
          onClick={() => run(insert)}
        >
          Insertar en {target ? cellAddress(target.row, target.column) : "la celda activa"}
        </Button>
        {notice && <NoticeBar notice={notice} />}
      </div>
    </div>
  );
}
