import { Caption1, makeStyles, Text, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { countText } from "../../core/wording";

const MOST_ROWS = 4;

const useStyles = makeStyles({
  answer: {
    display: "grid",
    padding: tokens.spacingVerticalS,
    borderRadius: tokens.borderRadiusMedium,
    backgroundColor: tokens.colorBrandBackground2,
    overflowWrap: "anywhere",
  },
  row: { overflow: "hidden", whiteSpace: "nowrap", textOverflow: "ellipsis" },
});

/** One figure, or the first rows of a table. */
export function AnswerView({
  shown,
}: {
  readonly shown: readonly (readonly string[])[];
}): ReactElement {
  const styles = useStyles();
  const isTable = shown.flat().length > 1;
  return (
    <output className={styles.answer}>
      <Caption1>{isTable ? `Resultado: ${countText(shown.length, "fila")}` : "Resultado"}</Caption1>
      {shown.slice(0, MOST_ROWS).map((row, index) => (
        <Text key={index} size={isTable ? 200 : 500} weight="semibold" className={styles.row}>
          {row.filter(Boolean).join(" · ")}
        </Text>
      ))}
    </output>
  );
}
