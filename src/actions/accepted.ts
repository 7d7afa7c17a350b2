import { groupBy, indexBy } from "../core/grouping";
import { eachInSteps } from "../core/pausable";
import type { Task } from "../core/task";
import type { ACCEPTANCES, Acceptances } from "../tables/acceptances";
import type { Case } from "../tables/case";
import { canBeAccepted, type Finding, type Findings } from "../tables/findings";
import { locate } from "../tables/location";
import type { RowOf } from "../tables/table";
import { parsePrint, printsOf, printText, rowPrint, type Print } from "./warning-prints";

type Acceptance = RowOf<typeof ACCEPTANCES>;

async function rowPrintsIn(data: Case, sheets: Set<string>, task: Task): Promise<Set<string>> {
  const prints = new Set<string>();
  for (const { rows } of data.tables.filter(({ sheet }) => sheets.has(sheet)))
    await eachInSteps(rows, task, "Buscando las advertencias aceptadas", (row) =>
      prints.add(rowPrint(row)),
    );
  return prints;
}

/**
 * A warning about many rows points at the first, which sorting changes. It is still the accepted one
 * if no other says the same and the row that it pointed at is still there, unchanged.
 */
async function movedAmong(
  unmatched: readonly Acceptance[],
  open: readonly Print[],
  data: Case,
  task: Task,
): Promise<(readonly [Finding, Acceptance])[]> {
  const bySaying = groupBy(open, ({ says }) => says);
  const pairs = unmatched.flatMap((acceptance) => {
    const [only, another] = bySaying.get(parsePrint(acceptance.print).says) ?? [];
    return only && !another ? [[only.finding, acceptance] as const] : [];
  });
  const present = await rowPrintsIn(data, new Set(pairs.map(([{ sheet }]) => sheet)), task);
  return pairs.filter(([, { print }]) => present.has(parsePrint(print).row));
}

/** Gives each accepted warning its reason, and returns the acceptances that no warning answers to. */
export async function markAccepted(
  findings: Findings,
  data: Case,
  acceptances: Acceptances | undefined,
  task: Task,
): Promise<Acceptance[]> {
  const rows = acceptances?.rows ?? [];
  if (rows.length === 0) return [];
  const codes = new Set(rows.map(({ code }) => code));
  const warnings = findings.list().filter((one) => canBeAccepted(one) && codes.has(one.code));
  const prints = await printsOf(warnings, data, task);
  const byPrint = indexBy(rows, ({ print }) => print);
  const matched = new Map<Finding, Acceptance>();
  for (const print of prints) {
    const acceptance = byPrint.get(printText(print));
    if (acceptance) matched.set(print.finding, acceptance);
  }
  const unmatched = (): Acceptance[] => {
    const used = new Set([...matched.values()].map(({ print }) => print));
    return rows.filter(({ print }) => !used.has(print));
  };
  const open = prints.filter(({ finding }) => !matched.has(finding));
  for (const [finding, acceptance] of await movedAmong(unmatched(), open, data, task))
    matched.set(finding, acceptance);
  findings.accept((finding) => matched.get(finding)?.reason);
  return unmatched();
}

/** Only after every check has run on sound data does a missing warning mean that it is gone. */
export function reportLapsed(lapsed: readonly Acceptance[], findings: Findings): void {
  if (findings.hasErrors) return;
  for (const row of lapsed)
    findings.add(
      "ACEPTACION_VENCIDA",
      locate(row, "reason"),
      `La advertencia ${row.code} que se aceptó aquí cambió de cifra o ya no aparece, y este motivo ya no se aplica. Puede borrar la fila.`,
    );
}
