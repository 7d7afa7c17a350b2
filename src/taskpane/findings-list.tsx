import {
  Button,
  Caption1,
  makeStyles,
  mergeClasses,
  Text,
  tokens,
} from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import type { Severity } from "../formats/finding-codes";
import { locationText, severityText, type Finding } from "../formats/findings";
import { groupBy } from "../formats/table";
import { numberText } from "../formats/wording";

const PAGE = 25;

const useStyles = makeStyles({
  group: { display: "grid", gap: tokens.spacingVerticalXS },
  heading: { margin: 0 },
  list: {
    display: "grid",
    gap: tokens.spacingVerticalXS,
    listStyle: "none",
    margin: 0,
    padding: 0,
  },
  item: {
    display: "grid",
    width: "100%",
    padding: `${tokens.spacingVerticalSNudge} ${tokens.spacingHorizontalS}`,
    border: "none",
    borderLeft: `3px solid ${tokens.colorNeutralStroke1}`,
    borderRadius: tokens.borderRadiusSmall,
    backgroundColor: tokens.colorNeutralBackground3,
    color: "inherit",
    cursor: "pointer",
    overflowWrap: "anywhere",
    ":hover": { backgroundColor: tokens.colorNeutralBackground3Hover },
  },
  error: { borderLeftColor: tokens.colorStatusDangerBorder2 },
  advertencia: { borderLeftColor: tokens.colorStatusWarningBorder2 },
  aviso: { borderLeftColor: tokens.colorBrandStroke1 },
  place: { fontWeight: tokens.fontWeightSemibold, color: tokens.colorBrandForeground2 },
});

interface Props {
  readonly findings: readonly Finding[];
  readonly onSelect: (finding: Finding) => void;
}

function SeverityGroup({
  severity,
  findings,
  onSelect,
}: Props & { readonly severity: Severity }): ReactElement {
  const styles = useStyles();
  const [shown, setShown] = useState(PAGE);
  return (
    <section className={styles.group}>
      <Text as="h3" weight="semibold" className={styles.heading}>
        {severityText(severity, findings.length)}
      </Text>
      <ul className={styles.list}>
        {findings.slice(0, shown).map((finding, index) => (
          <li key={index}>
            <button
              type="button"
              title="Ir a la celda"
              className={mergeClasses(styles.item, styles[severity])}
              onClick={() => onSelect(finding)}
            >
              <Caption1 className={styles.place}>{locationText(finding)}</Caption1>
              <Caption1>{finding.message}</Caption1>
            </button>
          </li>
        ))}
      </ul>
      {findings.length > shown && (
        <Button size="small" onClick={() => setShown(shown + 4 * PAGE)}>
          Mostrar más (se ven {numberText(shown)} de {numberText(findings.length)})
        </Button>
      )}
    </section>
  );
}

export function FindingsList({ findings, onSelect }: Props): ReactElement {
  return (
    <>
      {[...groupBy(findings, (finding) => finding.severity)].map(([severity, group]) => (
        <SeverityGroup key={severity} severity={severity} findings={group} onSelect={onSelect} />
      ))}
    </>
  );
}
