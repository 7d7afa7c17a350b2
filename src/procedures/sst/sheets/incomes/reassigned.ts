import { tariffYearOfDay } from "../../../../core/calendar";
import { groupBy, indexBy } from "../../../../core/grouping";
import { plain } from "../../../../core/plain-text";
import { LEGAL_RATE } from "../../../../core/rates";
import { ifZero, times, type Term } from "../../../../core/term";
import { listText, quoted } from "../../../../core/wording";
import type { ColumnSheet } from "../../../../sheets/book/column-sheet";
import type { Inputs } from "../../../../sheets/book/inputs";
import { meaning, UNITS } from "../../../../sheets/book/meaning";
import { orDefault } from "../../../../sheets/book/or-default";
import { locate } from "../../../../tables/location";
import type { RowOf } from "../../../../tables/table";
import { addRows } from "../../../../tables/remedy";
import { COMMON_CODES } from "../../../common/finding-codes";
import { RECOVERY_YEARS } from "../../../common/rules/costs";
import { reassignedCost } from "../../rules/reassigned-cost";
import { COSTS } from "../../tables/cost-tables";
import {
  projectKey,
  REASSIGNED,
  REASSIGNED_REVISIONS,
  type Project,
} from "../../tables/reassigned-tables";
import { accountKey, type SstScope } from "../accounts";

type Revision = RowOf<typeof REASSIGNED_REVISIONS>;

/** A tariff year's CMA in soles, and the rate that turns it back into dollars. */
export interface YearCost {
  readonly soles: Term;
  readonly rate: Term;
}

export interface Projects<T> {
  cost(item: T, year: number): YearCost | undefined;
  /** In USD, for a year that the sheet need not show. Undefined without its revision. */
  dollars(project: Project, year: number): Term | undefined;
  /** Reports the revisions that `years` need and the table lacks. */
  check(project: Project, years: readonly number[]): void;
}

/** Years before the alta take its first CMA, and those not yet revised the latest (4.17.i). */
function revisionYear({ schedule, data }: SstScope, project: Project, year: number): number {
  // The alta is the project's, whoever held it then.
  const rows = data.table(REASSIGNED).rows.filter((row) => projectKey(row) === projectKey(project));
  const start = Math.min(...rows.map((row) => row.start));
  return Math.min(schedule.year, Math.max(year, tariffYearOfDay(start)));
}

function checkRepeats({ data, findings }: SstScope): void {
  const costs = groupBy(data.table(COSTS).rows, accountKey);
  for (const project of data.table(REASSIGNED).rows) {
    const name = plain(project.element);
    const twin = costs.get(accountKey(project))?.find((row) => plain(row.element) === name);
    const message = `${quoted(project.element)} también figura en CMA y se pagaría dos veces. Quítelo de una de las dos tablas.`;
    if (twin) findings.add("FILA_DUPLICADA", locate(project, "element"), message, twin);
  }
}

function projectCost(inputs: Inputs, project: Project, revision: Revision): Term {
  return reassignedCost({
    investment: inputs.cell(project, "investment"),
    upkeep: inputs.cell(project, "upkeep"),
    competitionFactor: inputs.cell(project, "competitionFactor"),
    index: inputs.cell(revision, "index"),
    initialIndex: inputs.cell(project, "initialIndex"),
    years: orDefault(inputs.cell(project, "years"), RECOVERY_YEARS),
    annual: orDefault(inputs.cell(project, "rate"), LEGAL_RATE),
    share: orDefault(inputs.cell(project, "share"), 1),
  });
}

/** Adds the reassigned projects' CMA to the sheet of elements; without projects, no column. */
export function addProjects<T extends { readonly project?: Project }>(
  scope: SstScope,
  sheet: ColumnSheet<T>,
  years: readonly number[],
  label: (year: number) => string,
): Projects<T> {
  const { book, data, findings } = scope;
  const { inputs } = book;
  checkRepeats(scope);
  const table = data.table(REASSIGNED_REVISIONS);
  const revisions = indexBy(table.rows, (row) => row.year);
  const revisionOf = (project: Project, year: number): Revision | undefined =>
    revisions.get(revisionYear(scope, project, year));
  const hasProjects = data.table(REASSIGNED).rows.length > 0;
  if (hasProjects) {
    // A cleared index would otherwise pass for a CMA of zero.
    for (const row of table.rows)
      inputs.invariants.push({ sheet: table.sheet, term: ifZero(inputs.cell(row, "index"), 0, 1) });
  }
  const inDollars = (project: Project, year: number): Term | undefined => {
    const revision = revisionOf(project, year);
    return revision && projectCost(inputs, project, revision);
  };
  const dollars = sheet.block(
    meaning("Proyecto reasignado: CMA × FAXC × alícuota, actualizado", UNITS.usd, "4.6.c"),
    hasProjects ? years : [],
    label,
    ({ project }, year) => project && inDollars(project, year),
  );
  return {
    dollars: inDollars,
    cost(item, year) {
      const revision = item.project && revisionOf(item.project, year);
      if (!revision) return undefined;
      const rate = inputs.cell(revision, "rate");
      return { soles: times(dollars.at(item, year), rate), rate };
    },
    check(project, needed) {
      const missing = new Set(
        needed
          .map((year) => revisionYear(scope, project, year))
          .filter((year) => !revisions.has(year)),
      );
      if (missing.size === 0) return;
      const message = `Faltan el IPP y el tipo de cambio del año tarifario ${listText([...missing].sort())}, con que se actualiza ${quoted(project.element)} de ${project.holder}. Agregue una fila por año.`;
      findings.add(
        COMMON_CODES.FALTA_INDICE,
        { sheet: table.sheet },
        message,
        addRows(
          REASSIGNED_REVISIONS,
          [...missing].sort().map((year) => ({ year })),
        ),
      );
    },
  };
}
