import { Caption1, Link, makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import { useMemo, useState, type ReactElement, type ReactNode } from "react";
import { countText } from "../core/wording";
import { canBeAccepted, locationText, type Finding } from "../tables/findings";
import type { Location } from "../tables/location";
import { isOffered } from "../tables/remedy";
import { AcceptButton, RemedyButtons, type Mending } from "./finding-actions";
import type { Cause } from "./finding-groups";
import { PagedList } from "./paged-list";

/** A fault repeated down a column must not bury the next kind. */
export const FIRST_SHOWN = 3;

const INSET = `0 ${tokens.spacingHorizontalS} ${tokens.spacingVerticalSNudge}`;

const useStyles = makeStyles({
  item: {
    borderLeft: `3px solid ${tokens.colorNeutralStroke1}`,
    borderRadius: tokens.borderRadiusSmall,
    backgroundColor: tokens.colorNeutralBackground3,
    overflowWrap: "anywhere",
  },
  button: {
    display: "grid",
    width: "100%",
    padding: `${tokens.spacingVerticalSNudge} ${tokens.spacingHorizontalS}`,
    border: "none",
    backgroundColor: "transparent",
    color: "inherit",
    cursor: "pointer",
    ":hover": { backgroundColor: tokens.colorNeutralBackground3Hover },
  },
  related: { margin: INSET, fontSize: tokens.fontSizeBase200 },
  actions: {
    display: "flex",
    flexWrap: "wrap",
    gap: tokens.spacingHorizontalXS,
    padding: INSET,
    ":empty": { display: "none" },
  },
  summary: { cursor: "pointer", color: tokens.colorNeutralForeground2 },
  error: { borderLeftColor: tokens.colorStatusDangerBorder2 },
  advertencia: { borderLeftColor: tokens.colorStatusWarningBorder2 },
  aviso: { borderLeftColor: tokens.colorBrandStroke1 },
  accepted: { borderLeftColor: tokens.colorStatusSuccessBorder2 },
  place: { fontWeight: tokens.fontWeightSemibold, color: tokens.colorBrandForeground2 },
});

export interface Handlers {
  readonly onSelect: (finding: Finding) => void;
  readonly mending?: Mending;
}

/** Drawn only once opened. */
function Folded({
  label,
  findings,
  ...handlers
}: Handlers & { readonly label: string; readonly findings: readonly Finding[] }): ReactNode {
  const styles = useStyles();
  const [wasOpened, setWasOpened] = useState(false);
  if (findings.length === 0) return null;
  return (
    <details className={styles.related} onToggle={() => setWasOpened(true)}>
      <summary className={styles.summary}>{label}</summary>
      {wasOpened && (
        <PagedList items={findings} first={FIRST_SHOWN}>
          {(one, index) => <FindingItem key={index} cause={[one]} {...handlers} isNested />}
        </PagedList>
      )}
    </details>
  );
}

export function FindingItem({
  cause,
  onSelect,
  mending,
  isNested = false,
}: Handlers & { readonly cause: Cause; readonly isNested?: boolean }): ReactElement {
  const styles = useStyles();
  const [finding] = cause;
  const { related, remedy, accepted, consequences = [] } = finding;
  const others = useMemo(() => cause.slice(1), [cause]);
  const alike = useMemo(() => cause.map((one) => one.remedy).filter(isOffered), [cause]);
  const accept = canBeAccepted(finding) ? mending?.accept : undefined;
  const select = ({ sheet, line, column }: Location): void =>
    onSelect({ ...finding, sheet, line, column });
  return (
    <li
      className={mergeClasses(
        styles.item,
        !isNested && styles[accepted ? "accepted" : finding.severity],
      )}
    >
      <button
        type="button"
        title="Ir a la celda"
        className={styles.button}
        onClick={() => select(finding)}
      >
        <Caption1 className={styles.place}>{locationText(finding)}</Caption1>
        <Caption1>{finding.message}</Caption1>
        {accepted && <Caption1 italic>Motivo: {accepted}</Caption1>}
      </button>
      {related && (
        <Link className={styles.related} onClick={() => select(related)}>
          Ir a {locationText({ sheet: related.sheet, line: related.line })}
        </Link>
      )}
      <div className={styles.actions}>
        {mending && !accepted && isOffered(remedy) && (
          <RemedyButtons remedy={remedy} alike={alike} mending={mending} />
        )}
        {accept && <AcceptButton label="Aceptar" onAccept={(why) => accept([finding], why)} />}
      </div>
      <Folded
        label={`Igual en ${countText(others.length, "fila")} más`}
        findings={others}
        onSelect={onSelect}
        mending={mending}
      />
      <Folded
        label={countText(consequences.length, "consecuencia")}
        findings={consequences}
        onSelect={onSelect}
      />
    </li>
  );
}
