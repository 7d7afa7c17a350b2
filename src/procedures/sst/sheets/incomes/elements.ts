import { tariffYearOf, type Period } from "../../../../core/calendar";
import { groupBy } from "../../../../core/grouping";
import { daysWithin, shareWithin } from "../../../../core/service";
import { over, sum, sumProduct, times, ZERO, type Term } from "../../../../core/term";
import { dayText, listText, periodLabel, quoted, tariffYearLabel } from "../../../../core/wording";
import type { Block, Column, ColumnSheet, Rows } from "../../../../sheets/book/column-sheet";
import { meaning, UNITS } from "../../../../sheets/book/meaning";
import { locate } from "../../../../tables/location";
import type { Located } from "../../../../tables/table";
import { addRows } from "../../../../tables/remedy";
import { expectedMonthlyIncome } from "../../../common/rules/costs";
import { SST_CODES } from "../../finding-codes";
import { costYearsOf } from "../../rules/schedule";
import { ACTA_FIELDS } from "../../tables/acta-fields";
import { COSTS, elementKey, type CostRow } from "../../tables/cost-tables";
import { REASSIGNED, type Project } from "../../tables/reassigned-tables";
import { accountKey, type Account, type SstScope } from "../accounts";
import type { Bases } from "../rates-and-calendar";
import { addProjects, type Projects, type YearCost } from "./reassigned";
import { actasNote, addService, type Head, type Service } from "./recognised-service";

export interface Element extends Account {
  readonly account: Account;
  readonly head: Head;
  /** None for a reassigned project, whose CMA is worked out. */
  readonly rows: readonly CostRow[];
  readonly project?: Project;
}

/** An account's elements, added up. */
export interface Costs {
  /** IEM, in USD. */
  expected(account: Account, month: Period): Term;
  /** A tariff year's CMA, in soles, of the elements in service when the liquidated year closed. */
  atClosing(account: Account, year: number): Term;
  readonly detail: ElementDetail;
}

/** Element by element, for what explains a change of toll. */
export interface ElementDetail extends Omit<ElementColumns, "usd"> {
  readonly elements: Rows<Element>;
  /** «IEM por Elemento». */
  readonly sheet: ColumnSheet<Element>;
}

interface ElementColumns extends Service<Element> {
  readonly soles: Block<Element, number>;
  readonly usd: Block<Element, number>;
  readonly share: Block<Element, Period>;
  readonly counts: Column<Element>;
  readonly projects: Projects<Element>;
}

export function rowFor({ rows }: Element, year: number): CostRow | undefined {
  return rows.find((row) => row.year === year) ?? rows.find((row) => row.year === null);
}

/** A holder whose alícuota changed has the same project twice. */
function nameOf({ head, project, account }: Element, all: readonly Element[]): string {
  const isRepeated =
    project &&
    all.some(
      (one) => one.account === account && one.head !== head && one.head.element === head.element,
    );
  return isRepeated ? `${head.element}, desde ${dayText(project.start)}` : head.element;
}

function elementsOf({ data, accounts }: SstScope): Rows<Element> {
  const rows = groupBy(data.table(COSTS).rows, accountKey);
  const projects = groupBy(data.table(REASSIGNED).rows, accountKey);
  const items = accounts.items.flatMap((account): Element[] => {
    const key = accountKey(account);
    return [
      ...[...groupBy(rows.get(key) ?? [], elementKey).values()].map((own) => ({
        head: own[0],
        rows: own,
      })),
      ...(projects.get(key) ?? []).map((project) => ({ head: project, rows: [], project })),
    ].map((element) => ({ ...account, account, ...element }));
  });
  const width = Math.min(
    40,
    items.reduce((widest, item) => Math.max(widest, nameOf(item, items).length + 2), 12),
  );
  return {
    items,
    keys: [...accounts.keys, { label: "Elemento", width, of: (element) => nameOf(element, items) }],
  };
}

function actaColumns({ layout }: Located): string[] {
  return Object.keys(ACTA_FIELDS).filter((field) => field in layout.columns);
}

function layOutColumns(scope: SstScope, bases: Bases, elements: Rows<Element>): ElementColumns {
  const { book, schedule } = scope;
  const sheet = book.columns(
    {
      name: "Elementos",
      title: "CMA de cada Elemento, altas y bajas",
      note: `Un Elemento está en servicio desde su alta hasta el día anterior a su baja. En el Peaje Recalculado cuentan, completos, los que estaban en servicio al cierre del año liquidado.${actasNote(elements.items)}`,
    },
    elements,
  );
  for (const row of elements.items.flatMap(({ head, rows }) => [head, ...rows]))
    book.inputs.watch(row, "start", "end", ...actaColumns(row));
  const { service, formerService } = addService(scope, sheet, elements.items);
  const counts = sheet.column(meaning("En servicio al cierre", UNITS.flag, "4.17.i"), (element) =>
    daysWithin(service(element), bases.closingDay),
  );
  const years = costYearsOf(schedule);
  const projects = addProjects(scope, sheet, years, tariffYearLabel);
  const costOf = (element: Element, year: number): YearCost | undefined => {
    const row = rowFor(element, year);
    if (!row) return projects.cost(element, year);
    return { soles: book.inputs.cell(row, "cost"), rate: book.inputs.cell(row, "rate") };
  };
  const soles = sheet.block(
    meaning("CMA del año tarifario", UNITS.soles, "4.6"),
    years,
    tariffYearLabel,
    (element, year) => costOf(element, year)?.soles ?? ZERO,
  );
  const usd = sheet.block(
    meaning("CMA en dólares", UNITS.usd, "5.7.g"),
    schedule.liquidatedYears,
    tariffYearLabel,
    (element, year) => {
      const cost = costOf(element, year);
      return cost ? over(soles.at(element, year), cost.rate) : ZERO;
    },
  );
  const share = sheet.block(
    meaning("Parte del mes en servicio", UNITS.share, "5.5"),
    schedule.liquidated,
    periodLabel,
    (element, month) => shareWithin(service(element), bases.months.span(month)),
  );
  return { service, formerService, soles, usd, share, counts, projects };
}

function checkYears(
  { schedule, findings }: SstScope,
  element: Element,
  columns: ElementColumns,
): void {
  const served = schedule.liquidated.filter(
    (month) => !columns.share.at(element, month).value.isZero(),
  );
  const recalculated = columns.counts(element).value.isZero() ? [] : schedule.recalculatedYears;
  const needed = [...new Set([...served.map(tariffYearOf), ...recalculated])];
  if (element.project) return columns.projects.check(element.project, needed);
  askForCosts(findings, element, needed);
}

/** Reports the tariff years among `needed` for which the element has no row. */
export function askForCosts(
  findings: SstScope["findings"],
  element: Element,
  needed: readonly number[],
): void {
  const missing = needed.filter((year) => !rowFor(element, year));
  if (missing.length === 0) return;
  const row = element.head;
  const message = `${quoted(row.element)} no tiene CMA para el año tarifario ${listText(missing.sort(), "ni para")}. Agregue esas filas, o una sin año que sirva para todos.`;
  const [{ area, holder, part }, { start, end, startActa, endActa }] = [element.account, row];
  const rows = missing.map((year) => ({
    area,
    holder,
    part,
    element: row.element,
    year,
    start,
    end,
    startActa,
    endActa,
  }));
  findings.add(SST_CODES.FALTA_CMA, locate(row, "year"), message, addRows(COSTS, rows));
}

export function layOutElements(scope: SstScope, bases: Bases): Costs {
  const elements = elementsOf(scope);
  const columns = layOutColumns(scope, bases, elements);
  for (const element of elements.items) checkYears(scope, element, columns);
  const sheet = scope.book.columns(
    {
      name: "IEM por Elemento",
      title: "Ingreso Esperado Mensual de cada Elemento",
      note: "CMA en dólares × FM × parte del mes en servicio. De enero a abril rige el año tarifario anterior.",
    },
    elements,
  );
  const expected = sheet.block(
    meaning("IEM del Elemento", UNITS.usd, "4.12"),
    scope.schedule.liquidated,
    periodLabel,
    (element, month) =>
      times(
        expectedMonthlyIncome(columns.usd.at(element, tariffYearOf(month)), bases.rates),
        columns.share.at(element, month),
      ),
  );
  const byAccount = groupBy(elements.items, (element) => element.account);
  return {
    detail: { ...columns, elements, sheet },
    expected: (account, month) =>
      sum((byAccount.get(account) ?? []).map((element) => expected.at(element, month))),
    atClosing(account, year) {
      const own = byAccount.get(account);
      return own
        ? sumProduct(
            own.map(columns.counts),
            own.map((element) => columns.soles.at(element, year)),
          )
        : ZERO;
    },
  };
}
