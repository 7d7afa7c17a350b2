import { groupBy, indexBy } from "../../core/grouping";
import { at } from "../../core/term";
import type { Case } from "../case";
import type { Finding, Findings } from "../findings";
import { addRows, type Remedy } from "../remedy";
import type { TableDefinition } from "../table";

// A table that was cut short lacks rows for many series at once. That is one fault.

/** Fewer read better one by one. */
const FEWEST = 3;

export function cutText(lastLine: number): string {
  return `La tabla termina en la fila ${lastLine}: si se cortó al copiarla o exportarla, tráigala completa.`;
}

function allRows(table: TableDefinition, gaps: readonly Finding[]): Remedy | undefined {
  const rows = gaps.flatMap(({ remedy }) =>
    remedy?.kind === "rows" && remedy.table === table.name ? remedy.rows : [],
  );
  const distinct = [...indexBy(rows, (row) => JSON.stringify(row)).values()];
  return distinct.length > 0 ? addRows(table, distinct) : undefined;
}

function gatherTables(findings: Findings, data: Case, gaps: readonly Finding[]): void {
  const filled = data.tables.filter(({ rows }) => rows.length > 0);
  let unplaced = gaps.filter(({ sheet }) => !filled.some((table) => table.sheet === sheet));
  for (const { sheet, definition, rows } of filled) {
    const own = gaps.filter((one) => one.sheet === sheet);
    const first = own.find(({ severity }) => severity === "error");
    if (!first || own.length < FEWEST) continue;
    // The same lack may be asked of an empty table, which is another way to give the data.
    const elsewhere = unplaced.filter(({ code }) => code === first.code);
    unplaced = unplaced.filter(({ code }) => code !== first.code);
    const others = [...own.filter((one) => one !== first), ...elsewhere];
    findings.nest(new Map(others.map((one) => [one, first])), {
      message: `${first.message} No es lo único que le falta a ${sheet}. ${cutText(at(rows, rows.length - 1).line)}`,
      remedy: allRows(definition, own) ?? first.remedy,
    });
  }
}

/** Leaves one error for each table that lacks rows, with the rest of what it lacks under it. */
export function gatherMissingRows(findings: Findings, data: Case): void {
  if (!findings.hasErrors) return;
  const missing = findings.codesWith("missesRows");
  // On a row, and with none to add, such an error is about one of its cells.
  const gaps = findings.filter(({ code, severity, line, remedy, accepted }) =>
    severity === "error"
      ? remedy?.kind === "rows" || (missing.has(code) && !line)
      : missing.has(code) && !accepted,
  );
  gatherTables(findings, data, gaps);
  const strays = findings.codesWith("namesMissingRow");
  const naming = findings.filter(({ code }) => strays.has(code));
  for (const [first, ...others] of groupBy(naming, ({ message }) => message).values())
    findings.nest(new Map(others.map((one) => [one, first])));
}
