import { Caption1, makeStyles, Text, tokens } from "@fluentui/react-components";
import { Fragment, type ReactElement } from "react";
import type { Place } from "../../core/term";
import { placeText } from "../../sheets/address";
import type { Explanation } from "../../sheets/review/explanation";
import { NoticeBar } from "../notice-bar";
import { ProductsTable } from "./products-table";

const useStyles = makeStyles({
  head: { display: "grid" },
  heading: { margin: 0 },
  muted: { color: tokens.colorNeutralForeground2 },
  value: { fontVariantNumeric: "tabular-nums" },
  facts: { margin: 0, fontSize: tokens.fontSizeBase200, lineHeight: tokens.lineHeightBase200 },
  label: { fontWeight: tokens.fontWeightSemibold },
  fact: { margin: `0 0 ${tokens.spacingVerticalSNudge}` },
});

interface Props {
  readonly explanation: Explanation;
  readonly onOpen: (place: Place) => void;
}

/** The detail of the tree's selected line. */
export function ExplanationView({ explanation, onOpen }: Props): ReactElement {
  const styles = useStyles();
  const { title, whose, value, place, facts, products, alert } = explanation;
  return (
    <>
      <div className={styles.head}>
        <Text as="h3" weight="semibold" className={styles.heading}>
          {title}
        </Text>
        <Caption1 className={styles.muted}>
          {[whose, placeText(place)].filter(Boolean).join(" · ")}
        </Caption1>
        <Text size={500} weight="semibold" className={styles.value}>
          {value}
        </Text>
      </div>
      {alert && <NoticeBar notice={{ intent: "warning", title: "Atención", text: alert }} />}
      {products?.().map((table, index) => (
        <ProductsTable key={index} table={table} onOpen={onOpen} />
      ))}
      <dl className={styles.facts}>
        {facts.map(([label, text]) => (
          <Fragment key={label}>
            <dt className={styles.label}>{label}</dt>
            <dd className={styles.fact}>{text}</dd>
          </Fragment>
        ))}
      </dl>
    </>
  );
}
