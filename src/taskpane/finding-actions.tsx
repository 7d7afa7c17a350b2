import { Button, Input, makeStyles, Select, tokens } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import { countText, numberText } from "../core/wording";
import { EXTRA_ACTIONS } from "../procedures/catalog";
import type { ExtraAction } from "../procedures/declarations/extra-action";
import type { Finding } from "../tables/findings";
import { valueText, type CellRemedy, type Remedy } from "../tables/remedy";

/** What can be done about findings. One that is left out is not offered. */
export interface Mending {
  /** `typed` is the value for cells whose remedy has none. */
  readonly mend: (remedies: readonly Remedy[], typed?: string) => void;
  readonly run: (action: ExtraAction) => void;
  readonly accept?: (warnings: readonly Finding[], reason: string) => void;
}

const useStyles = makeStyles({
  field: { flex: "1 1 96px", minWidth: 0, "& input, & select": { minWidth: 0, width: "100%" } },
  form: { display: "flex", flex: "1 1 100%", gap: tokens.spacingHorizontalXS },
});

export function SmallButton(props: {
  readonly children: string;
  readonly onClick: () => void;
  readonly disabled?: boolean;
}): ReactElement {
  return <Button size="small" {...props} />;
}

interface CellProps {
  readonly remedy: CellRemedy;
  /** Those with the same wrong value in the same column, this one included. */
  readonly alike: readonly Remedy[];
  readonly mend: Mending["mend"];
}

function Replacement({ remedy, alike, mend }: CellProps): ReactElement {
  const styles = useStyles();
  const [typed, setTyped] = useState("");
  const shared = {
    size: "small",
    className: styles.field,
    "aria-label": `Valor correcto de ${remedy.header}`,
    value: typed,
    onChange: (_: unknown, { value }: { value: string }) => setTyped(value),
  } as const;
  const disabled = !typed.trim();
  return (
    <>
      {remedy.options ? (
        <Select {...shared}>
          <option value="">Elija…</option>
          {remedy.options.map((option) => (
            <option key={option}>{option}</option>
          ))}
        </Select>
      ) : (
        <Input {...shared} placeholder="Valor correcto" />
      )}
      <SmallButton disabled={disabled} onClick={() => mend([remedy], typed)}>
        {alike.length > 1 ? "En esta" : "Poner"}
      </SmallButton>
      {alike.length > 1 && (
        <SmallButton disabled={disabled} onClick={() => mend(alike, typed)}>
          {`En las ${numberText(alike.length)}`}
        </SmallButton>
      )}
    </>
  );
}

export function RemedyButtons({
  remedy,
  alike,
  mending: { mend, run },
}: Pick<CellProps, "alike"> & {
  readonly remedy: Remedy;
  readonly mending: Mending;
}): ReactElement | undefined {
  if (remedy.kind === "action") {
    const action = EXTRA_ACTIONS.find(({ command }) => command.name === remedy.command);
    const label = remedy.command.replace(/^./, (letter) => letter.toUpperCase());
    return action && <SmallButton onClick={() => run(action)}>{label}</SmallButton>;
  }
  if (remedy.kind === "rows")
    return (
      <SmallButton onClick={() => mend([remedy])}>
        {`Agregar ${countText(remedy.rows.length, "fila")} a ${remedy.table}…`}
      </SmallButton>
    );
  if (remedy.value === undefined) return <Replacement remedy={remedy} alike={alike} mend={mend} />;
  return (
    <>
      <SmallButton onClick={() => mend([remedy])}>{`Poner ${valueText(remedy)}`}</SmallButton>
      {alike.length > 1 && (
        <SmallButton
          onClick={() => mend(alike)}
        >{`En las ${numberText(alike.length)}`}</SmallButton>
      )}
    </>
  );
}

export function AcceptButton({
  label,
  onAccept,
}: {
  readonly label: string;
  readonly onAccept: (reason: string) => void;
}): ReactElement {
  const styles = useStyles();
  const [reason, setReason] = useState<string>();
  if (reason === undefined)
    return <SmallButton onClick={() => setReason("")}>{`${label}…`}</SmallButton>;
  return (
    <div className={styles.form}>
      <Input
        size="small"
        autoFocus
        className={styles.field}
        aria-label="Motivo de la aceptación"
        placeholder="¿Por qué es correcto?"
        value={reason}
        onChange={(_, { value }) => setReason(value)}
        onKeyDown={({ key }) => {
          if (key === "Escape") setReason(undefined);
          if (key === "Enter" && reason.trim()) onAccept(reason);
        }}
      />
      <SmallButton disabled={!reason.trim()} onClick={() => onAccept(reason)}>
        {label}
      </SmallButton>
    </div>
  );
}
