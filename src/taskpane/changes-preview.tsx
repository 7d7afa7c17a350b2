import { makeStyles, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { Plan } from "../actions/apply-edits";
import { groupBy, keyOf } from "../core/grouping";
import { countText, numberText } from "../core/wording";
import { afterText, cellText, type Change } from "../sheets/cell-change";
import type { Contents, FieldValues } from "../sheets/template";
import type { CellValue, DateSystem } from "../tables/cells";
import { textForFile } from "../tables/export/values";

const SAMPLES = 5;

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

function CellChanges({
  changes,
  dateSystem,
}: {
  readonly changes: readonly Change[];
  readonly dateSystem: DateSystem;
}): ReactElement {
  const styles = useStyles();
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
              <td className={styles.text}>{cellText(change.before)}</td>
              <td>{afterText(change, dateSystem)}</td>
            </tr>
          ))}
          <Rest count={own.length} columns={3} />
        </tbody>
      ))}
    </table>
  );
}

function Rest({ count, columns }: Record<"count" | "columns", number>): ReactElement | false {
  return (
    count > SAMPLES && (
      <tr>
        <td colSpan={columns}>y {numberText(count - SAMPLES)} más</td>
      </tr>
    )
  );
}

function NewRows({ definition, rows }: Contents): ReactElement {
  const styles = useStyles();
  const filled = (row: FieldValues): string[] =>
    Object.entries(definition.fields).flatMap(([key, field]) => {
      const value = (row[key] ?? null) as CellValue;
      return value === null ? [] : [`${field.header}: ${textForFile(value, field)}`];
    });
  return (
    <table className={styles.table}>
      <tbody>
        <tr className={styles.column}>
          <td>
            {definition.name}: {countText(rows.length, "fila nueva", "filas nuevas")}
          </td>
        </tr>
        {rows.slice(0, SAMPLES).map((row, index) => (
          <tr key={index}>
            <td>{filled(row).join(" · ")}</td>
          </tr>
        ))}
        <Rest count={rows.length} columns={1} />
      </tbody>
    </table>
  );
}

export function ChangesPreview({
  plan: { changes, additions },
  dateSystem,
}: {
  readonly plan: Plan;
  readonly dateSystem: DateSystem;
}): ReactElement {
  return (
    <>
      {changes.length > 0 && <CellChanges changes={changes} dateSystem={dateSystem} />}
      {additions.map((contents) => (
        <NewRows key={contents.definition.name} {...contents} />
      ))}
    </>
  );
}
