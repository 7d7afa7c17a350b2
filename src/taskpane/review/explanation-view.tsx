import { Button, Caption1, makeStyles, Text, tokens } from "@fluentui/react-components";
import { Fragment, useEffect, useRef, type ReactElement } from "react";
import type { Place } from "../../core/term";
import { cellAddress } from "../../sheets/address";
import type { Explanation, Operand } from "../../sheets/review/explanation";
import { NoticeBar } from "../notice-bar";
import { PagedList } from "../paged-list";

const useStyles = makeStyles({
  card: {
    display: "grid",
    gridTemplateColumns: "minmax(0, 1fr)",
    gap: tokens.spacingVerticalS,
    overflowWrap: "anywhere",
  },
  head: { display: "grid" },
  heading: { margin: 0, ":focus": { outlineStyle: "none" } },
  muted: { color: tokens.colorNeutralForeground2 },
  value: { fontVariantNumeric: "tabular-nums" },
  facts: { margin: 0, fontSize: tokens.fontSizeBase200, lineHeight: tokens.lineHeightBase200 },
  label: { fontWeight: tokens.fontWeightSemibold },
  fact: { margin: `0 0 ${tokens.spacingVerticalSNudge}` },
  operand: {
    display: "grid",
    gridTemplateColumns: "minmax(0, 1fr) auto",
    columnGap: tokens.spacingHorizontalS,
    width: "100%",
    padding: `${tokens.spacingVerticalSNudge} ${tokens.spacingHorizontalS}`,
    border: "none",
    borderRadius: tokens.borderRadiusMedium,
    backgroundColor: tokens.colorNeutralBackground3,
    color: "inherit",
    ":enabled": { cursor: "pointer" },
    ":enabled:hover": { backgroundColor: tokens.colorNeutralBackground3Hover },
  },
  name: { fontWeight: tokens.fontWeightSemibold, color: tokens.colorBrandForeground2 },
  whose: { gridColumn: "1 / -1", color: tokens.colorNeutralForeground2 },
  back: { justifySelf: "start" },
});

interface Props {
  readonly explanation: Explanation;
  /** The title of the explanation that this one was opened from. */
  readonly previous?: string;
  readonly onOpen: (place: Place) => void;
  readonly onBack: () => void;
}

function Operands({
  operands,
  onOpen,
}: {
  readonly operands: readonly Operand[];
  readonly onOpen: Props["onOpen"];
}): ReactElement {
  const styles = useStyles();
  return (
    <PagedList items={operands} label="De dónde sale">
      {({ label, whose, value, place }, index) => (
        <li key={index}>
          <button
            type="button"
            className={styles.operand}
            disabled={!place}
            onClick={() => place && onOpen(place)}
          >
            <Caption1 className={styles.name}>{label}</Caption1>
            <Caption1 className={styles.value}>{value}</Caption1>
            <Caption1 className={styles.whose}>{whose}</Caption1>
          </button>
        </li>
      )}
    </PagedList>
  );
}

export function ExplanationView({ explanation, previous, onOpen, onBack }: Props): ReactElement {
  const styles = useStyles();
  const heading = useRef<HTMLHeadingElement>(null);
  const { title, whose, value, place, facts, operands, alert } = explanation;
  // Selecting a cell hands the keyboard to the sheet; whoever is walking the figures wants it here.
  useEffect(() => heading.current?.focus(), [explanation]);
  return (
    <section className={styles.card} aria-label="Explicación">
      <Button size="small" className={styles.back} onClick={onBack}>
        {previous ? `← ${previous}` : "← Cerrar la explicación"}
      </Button>
      <div className={styles.head}>
        <Text
          as="h2"
          ref={heading}
          tabIndex={-1}
          size={400}
          weight="semibold"
          className={styles.heading}
        >
          {title}
        </Text>
        <Caption1 className={styles.muted}>
          {[whose, `${place.sheet}!${cellAddress(place.row, place.column)}`]
            .filter(Boolean)
            .join(" · ")}
        </Caption1>
        <Text size={500} weight="semibold" className={styles.value}>
          {value}
        </Text>
      </div>
      {alert && <NoticeBar notice={{ intent: "warning", title: "Atención", text: alert }} />}
      <dl className={styles.facts}>
        {facts.map(([label, text]) => (
          <Fragment key={label}>
            <dt className={styles.label}>{label}</dt>
            <dd className={styles.fact}>{text}</dd>
          </Fragment>
        ))}
      </dl>
      {operands.length > 0 && <Operands operands={operands} onOpen={onOpen} />}
    </section>
  );
}
