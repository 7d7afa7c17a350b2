import { Caption1, makeStyles, Text, tokens } from "@fluentui/react-components";
import type { ReactElement, ReactNode } from "react";

const useStyles = makeStyles({
  step: {
    display: "grid",
    gridTemplateColumns: "minmax(0, 1fr)",
    gap: tokens.spacingVerticalSNudge,
  },
  title: { display: "flex", alignItems: "center", gap: tokens.spacingHorizontalS, margin: 0 },
  number: {
    display: "grid",
    placeItems: "center",
    width: "20px",
    height: "20px",
    borderRadius: tokens.borderRadiusCircular,
    backgroundColor: tokens.colorBrandBackground,
    color: tokens.colorNeutralForegroundOnBrand,
    fontSize: tokens.fontSizeBase200,
  },
  hint: { color: tokens.colorNeutralForeground2 },
  more: {
    "& summary": {
      cursor: "pointer",
      fontSize: tokens.fontSizeBase200,
      color: tokens.colorBrandForegroundLink,
    },
  },
  moreBody: {
    display: "grid",
    gap: tokens.spacingVerticalXS,
    paddingTop: tokens.spacingVerticalXS,
  },
  buttons: {
    display: "grid",
    gridAutoFlow: "column",
    gridAutoColumns: "minmax(0, 1fr)",
    // A field is as wide as its content unless told otherwise.
    "& .fui-Field": { gridTemplateColumns: "minmax(0, 1fr)" },
    "& select": { minWidth: 0 },
    "& > button": { paddingInline: tokens.spacingHorizontalS },
    gap: tokens.spacingHorizontalS,
  },
});

interface Children {
  readonly children: ReactNode;
}

export function Step({
  number,
  title,
  children,
}: Children & { readonly number?: number; readonly title: string }): ReactElement {
  const styles = useStyles();
  return (
    <section className={styles.step}>
      <Text as="h2" weight="semibold" className={styles.title}>
        {number && <span className={styles.number}>{number}</span>}
        {title}
      </Text>
      {children}
    </section>
  );
}

export function Hint({ children }: Children): ReactElement {
  return <Caption1 className={useStyles().hint}>{children}</Caption1>;
}

export function ButtonRow({ children }: Children): ReactElement {
  return <div className={useStyles().buttons}>{children}</div>;
}

/** What few people need, folded away. */
export function More({ label, children }: Children & { readonly label: string }): ReactElement {
  const styles = useStyles();
  return (
    <details className={styles.more}>
      <summary>{label}</summary>
      <div className={styles.moreBody}>{children}</div>
    </details>
  );
}
