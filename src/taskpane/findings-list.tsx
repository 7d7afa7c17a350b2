import {
  Caption1,
  Input,
  Link,
  makeStyles,
  mergeClasses,
  Text,
  tokens,
} from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import { groupBy } from "../core/grouping";
import { countText, numberText } from "../core/wording";
import { countOf, locationText, severityText, type Finding } from "../tables/findings";
import type { Location } from "../tables/location";
import { PagedList } from "./paged-list";
import { Hint } from "./step";
import { useMatching } from "./use-matching";

/** A fault repeated down a column must not bury the next kind. */
const FIRST_SHOWN = 3;
const FILTER_FROM = 6;

const useStyles = makeStyles({
  group: { display: "grid", gap: tokens.spacingVerticalXS },
  heading: { margin: 0 },
  kind: {
    marginTop: tokens.spacingVerticalXS,
    color: tokens.colorNeutralForeground2,
    overflowWrap: "anywhere",
  },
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
  related: {
    margin: `0 ${tokens.spacingHorizontalS} ${tokens.spacingVerticalSNudge}`,
    fontSize: tokens.fontSizeBase200,
  },
  summary: { cursor: "pointer", color: tokens.colorNeutralForeground2 },
  error: { borderLeftColor: tokens.colorStatusDangerBorder2 },
  advertencia: { borderLeftColor: tokens.colorStatusWarningBorder2 },
  aviso: { borderLeftColor: tokens.colorBrandStroke1 },
  place: { fontWeight: tokens.fontWeightSemibold, color: tokens.colorBrandForeground2 },
});

interface Props {
  readonly findings: readonly Finding[];
  readonly onSelect: (finding: Finding) => void;
}

function Item({
  finding,
  onSelect,
  isConsequence = false,
}: {
  readonly finding: Finding;
  readonly onSelect: Props["onSelect"];
  readonly isConsequence?: boolean;
}): ReactElement {
  const styles = useStyles();
  const [wasOpened, setWasOpened] = useState(false);
  const { related, consequences = [] } = finding;
  const select = ({ sheet, line, column }: Location): void =>
    onSelect({ ...finding, sheet, line, column });
  return (
    <li className={mergeClasses(styles.item, !isConsequence && styles[finding.severity])}>
      <button
        type="button"
        title="Ir a la celda"
        className={styles.button}
        onClick={() => select(finding)}
      >
        <Caption1 className={styles.place}>{locationText(finding)}</Caption1>
        <Caption1>{finding.message}</Caption1>
      </button>
      {related && (
        <Link className={styles.related} onClick={() => select(related)}>
          Ir a {locationText({ sheet: related.sheet, line: related.line })}
        </Link>
      )}
      {consequences.length > 0 && (
        <details className={styles.related} onToggle={() => setWasOpened(true)}>
          <summary className={styles.summary}>
            {countText(consequences.length, "consecuencia")}
          </summary>
          {wasOpened && (
            <PagedList items={consequences} first={FIRST_SHOWN}>
              {(one, index) => <Item key={index} finding={one} onSelect={onSelect} isConsequence />}
            </PagedList>
          )}
        </details>
      )}
    </li>
  );
}

function Kind({ code, findings, onSelect }: Props & { readonly code: string }): ReactElement {
  const styles = useStyles();
  return (
    <>
      <Caption1 className={styles.kind}>
        {code} · {numberText(countOf(findings))}
      </Caption1>
      <PagedList items={findings} first={FIRST_SHOWN}>
        {(finding, index) => <Item key={index} finding={finding} onSelect={onSelect} />}
      </PagedList>
    </>
  );
}

export function FindingsList({ findings, onSelect }: Props): ReactElement {
  const styles = useStyles();
  const [query, setQuery] = useState("");
  const shown = useMatching(findings, query);
  return (
    <>
      {findings.length >= FILTER_FROM && (
        <Input
          type="search"
          aria-label="Filtrar los hallazgos"
          placeholder="Filtrar por gravedad, hoja, empresa…"
          value={query}
          onChange={(_, { value }) => setQuery(value)}
        />
      )}
      {shown !== findings && (
        <Hint>
          Coinciden {numberText(countOf(shown))} de {numberText(countOf(findings))} hallazgos.
        </Hint>
      )}
      {[...groupBy(shown, (finding) => finding.severity)].map(([severity, group]) => (
        <section key={severity} className={styles.group}>
          <Text as="h3" weight="semibold" className={styles.heading}>
            {severityText(severity, countOf(group))}
          </Text>
          {[...groupBy(group, (finding) => finding.code)].map(([code, kind]) => (
            <Kind key={code} code={code} findings={kind} onSelect={onSelect} />
          ))}
        </section>
      ))}
    </>
  );
}
