import { makeStyles, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { groupBy, keyOf } from "../../core/grouping";
import { countText, dayText } from "../../core/wording";
import type { Change } from "../../sheets/cell-change";
import { dateOffset, isCellError, type CellValue, type DateSystem } from "../../tables/cells";
import { DATE_FORMAT } from "../../tables/types/date";

const SAMPLES = 3;

const useStyles = makeStyles({
  table: {
    width: "100%",
    borderCollapse: "collapse",
    fontSize: tokens.fontSizeBase200,
    overflowWrap: "anywhere",
    "& td, & th": { padding: "2px 4px", textAlign: "left" },
  },
  column: {
    backgroundColor: tokens.colorNeutralBackground3,
    fontWeight: tokens.fontWeightSemibold,
  },
  text: { whiteSpace: "pre-wrap" },
});

/** Quotes show what is text, and the spaces around it. */
function shown(value: CellValue): string {
  if (typeof value === "string") return `«${value}»`;
  return isCellError(value) ? value.error : String(value ?? "vacío");
}

export function ChangesPreview({
  changes,
  dateSystem,
}: {
  readonly changes: readonly Change[];
  readonly dateSystem: DateSystem;
}): ReactElement {
  const styles = useStyles();
  const result = ({ after, numberFormat }: Change): string =>
    typeof after === "number" && numberFormat === DATE_FORMAT
      ? dayText(after + dateOffset(dateSystem))
      : shown(after);
  return (
    <table className={styles.table}>
      <thead>
        <tr>
          <th>Fila</th>
          <th>Ahora</th>
          <th>Quedará</th>
        </tr>
      </thead>
      {[...groupBy(changes, ({ sheet, column }) => keyOf(sheet, column))].map(([key, own]) => (
        <tbody key={key}>
          <tr className={styles.column}>
            <td colSpan={3}>
              {own[0].sheet}, {own[0].header}: {countText(own.length, "celda")}
            </td>
          </tr>
          {own.slice(0, SAMPLES).map((change) => (
            <tr key={change.row}>
              <td>{change.row + 1}</td>
              <td className={styles.text}>{shown(change.before)}</td>
              <td>{result(change)}</td>
            </tr>
          ))}
        </tbody>
      ))}
    </table>
  );
}
