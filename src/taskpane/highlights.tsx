import { makeStyles, tokens } from "@fluentui/react-components";
import { Fragment, type ReactElement } from "react";
import type { Outcome } from "../sheets/results";

const useStyles = makeStyles({
  figures: {
    display: "grid",
    gridTemplateColumns: "auto 1fr",
    gap: tokens.spacingVerticalXS,
    margin: 0,
  },
  label: { color: tokens.colorNeutralForeground2 },
  figure: {
    margin: 0,
    textAlign: "right",
    whiteSpace: "nowrap",
    fontWeight: tokens.fontWeightSemibold,
    fontVariantNumeric: "tabular-nums",
  },
});

export function Highlights({ items }: { readonly items: Outcome["highlights"] }): ReactElement {
  const styles = useStyles();
  return (
    <dl className={styles.figures}>
      {items.map(([label, text]) => (
        <Fragment key={label}>
          <dt className={styles.label}>{label}</dt>
          <dd className={styles.figure}>{text}</dd>
        </Fragment>
      ))}
    </dl>
  );
}
