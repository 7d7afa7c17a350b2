import type { Task } from "../core/task";
import { NORMS } from "../procedures";
import { TOLERANCE_FIELDS } from "../procedures/catalog";
import type { CrossContext } from "../procedures/declarations/cross-check";
import type { ResultRow, Results } from "../sheets/results";
import { Case } from "../tables/case";
import { Findings } from "../tables/findings";
import { readParameters } from "../tables/parameters";
import type { Doubts } from "../tables/sense/doubts";
import { TOLERANCES, tolerancesIn } from "../tables/tolerances";

export interface CheckedTables {
  readonly data: Case;
  /** Those of the case, if the tables make one. */
  readonly parameters?: { readonly values: Readonly<Record<string, unknown>> };
  /** What has been questioned already. */
  readonly doubts?: Doubts;
}

function contextOf(
  { data, parameters, doubts }: CheckedTables,
  findings: Findings,
  results: Record<string, ResultRow[]>,
): CrossContext {
  const stated = readParameters(TOLERANCE_FIELDS, data.table(TOLERANCES), findings)?.values ?? {};
  return {
    rows: (definition) => data.wholeRows(definition),
    parameters: parameters?.values ?? {},
    tolerances: (fields) => tolerancesIn(fields, stated),
    findings,
    isExplained: (subject) => doubts?.mentions(subject) ?? false,
    results: (table) => (results[table] ??= []),
  };
}

/** Runs every norm's checks among tables, and gives the result tables that they filled. */
export async function crossCheck(
  tables: CheckedTables,
  reach: "inputs" | "all",
  findings: Findings,
  task: Task,
): Promise<Results> {
  const results: Record<string, ResultRow[]> = {};
  const context = contextOf(tables, findings, results);
  const checks = NORMS.flatMap(({ crossChecks }) => {
    const { ofInputs = [], ofFormats = [] } = crossChecks?.(context) ?? {};
    return reach === "all" ? [...ofInputs, ...ofFormats] : ofInputs;
  });
  for (const [index, steps] of checks.entries()) {
    const step = (): Promise<void> => task.step("Cruzando los formatos", index / checks.length);
    await step();
    while (!steps.next().done) await step();
  }
  return Object.fromEntries(Object.entries(results).filter(([, rows]) => rows.length > 0));
}
