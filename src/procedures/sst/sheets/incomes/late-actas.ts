import {
  periodOf,
  periodOfDay,
  periodsBetween,
  tariffYearOf,
  type Period,
} from "../../../../core/calendar";
import { toNumber } from "../../../../core/decimal";
import { groupBy } from "../../../../core/grouping";
import { shareWithin, spanOfMonth } from "../../../../core/service";
import { minus, over, plus, power, round, sum, times, type Term } from "../../../../core/term";
import { listText, numberText, periodLabel, periodsText, quoted } from "../../../../core/wording";
import type { Column } from "../../../../sheets/book/column-sheet";
import { meaning, UNITS, type Meaning } from "../../../../sheets/book/meaning";
import type { Results } from "../../../../sheets/results";
import { locate } from "../../../../tables/location";
import { expectedMonthlyIncome } from "../../../common/rules/costs";
import { SST_CODES } from "../../finding-codes";
import { EVENTS, isLate, type ServiceEvent } from "../../rules/actas";
import { SST_PARAMETERS } from "../../tables/parameters";
import type { Account, SstScope } from "../accounts";
import type { Bases } from "../rates-and-calendar";
import { askForCosts, rowFor, type Element, type ElementDetail } from "./elements";

/** What earlier liquidations left out, or went on paying, for want of an Acta. */
export interface LateActas {
  /** In USD. Only when the user has chosen to include it. */
  readonly included?: Column<Account>;
  readonly results: Results;
}

interface Late {
  readonly element: Element;
  readonly event: ServiceEvent;
  readonly months: readonly Period[];
}

interface LateMonth {
  readonly element: Element;
  readonly month: Period;
  /** Its tariff year's CMA, in USD. */
  readonly cost: Term;
}

/** On the sheet, the row of an element's totals. */
interface LateTotal {
  readonly element: Element;
  readonly months: readonly LateMonth[];
}

type Item = LateMonth | LateTotal;
type Amounts = Readonly<Record<"plain" | "carried", Column<LateMonth>>>;

const OPTION = SST_PARAMETERS.lateActas.header;

/** Positive for an alta, negative for a baja. */
function shareMissed(detail: ElementDetail, element: Element, month: Period): Term {
  const span = spanOfMonth(month);
  return minus(
    shareWithin(detail.service(element), span),
    shareWithin(detail.formerService(element), span),
  );
}

function lateOf({ schedule: { year } }: SstScope, detail: ElementDetail): Late[] {
  return detail.elements.items.flatMap((element) => {
    const event = EVENTS.find((one) => isLate(element.head, one, year));
    if (!event) return [];
    const first = periodOfDay(Number(element.head[event.day]));
    const months = periodsBetween(first, periodOf(year - 2, 12)).filter(
      (month) => !shareMissed(detail, element, month).value.isZero(),
    );
    return months.length > 0 ? { element, event, months } : [];
  });
}

function costOf(
  { book }: SstScope,
  detail: ElementDetail,
  element: Element,
  year: number,
): Term | undefined {
  if (element.project) return detail.projects.dollars(element.project, year);
  const row = rowFor(element, year);
  return row && over(book.inputs.cell(row, "cost"), book.inputs.cell(row, "rate"));
}

function subjectOf({ element, event, months }: Late): string {
  const effect = event.day === "start" ? "no remuneraron" : "siguieron remunerando";
  return `El Acta de ${event.name} de ${quoted(element.head.element)} llegó tarde, y las liquidaciones anteriores ${effect} ${periodsText(months)}`;
}

/** None where a year's CMA is lacking, which is an error only if the amount is to be included. */
function monthsOf(
  scope: SstScope,
  detail: ElementDetail,
  late: Late,
  isIncluded: boolean,
): LateMonth[] {
  const { element, event } = late;
  const years = [...new Set(late.months.map(tariffYearOf))];
  const missing = years.filter((year) => !costOf(scope, detail, element, year));
  if (missing.length === 0)
    return late.months.flatMap((month) => {
      const cost = costOf(scope, detail, element, tariffYearOf(month));
      return cost ? { element, month, cost } : [];
    });
  if (!isIncluded) {
    const lacking = element.project ? "la fila de RevisionesReasignados" : "su CMA";
    const message = `${subjectOf(late)}. Para ver el monto, agregue ${lacking} del año tarifario ${listText(missing)}.`;
    scope.findings.add(SST_CODES.ACTA_TARDIA, locate(element.head, event.acta), message);
  } else if (element.project) detail.projects.check(element.project, missing);
  else askForCosts(scope.findings, element, missing);
  return [];
}

function layOutMonths(
  { book, schedule: { year }, parameters }: SstScope,
  { rates }: Bases,
  detail: ElementDetail,
  all: readonly LateMonth[],
): Amounts {
  const items = [...groupBy(all, ({ element }) => element)].flatMap(([element, months]): Item[] => [
    ...months,
    { element, months },
  ]);
  const keys = detail.elements.keys.map((key) => ({
    ...key,
    of: ({ element }: Item) => key.of(element),
  }));
  const sheet = book.columns<Item>(
    {
      name: "Actas tardías",
      title: "Meses anteriores a un Acta tardía",
      note: `Lo que las liquidaciones anteriores no remuneraron por faltar un Acta de Alta o, en negativo, siguieron remunerando por faltar una de Baja. La Norma no dice que se recupere, y reserva la Tasa Mensual para los meses del Periodo de Liquidación (numeral 5.7.f). Lectura elegida en Parametros: ${(parameters.values.lateActas ?? "Solo informar").toLowerCase()}.`,
    },
    {
      items,
      isTotal: (item) => "months" in item,
      keys: [
        ...keys,
        {
          label: "Mes",
          width: 10,
          of: (item) => ("months" in item ? "TOTAL" : periodLabel(item.month)),
        },
      ],
    },
  );
  const monthly = (what: Meaning, compute: Column<LateMonth>): Column<LateMonth> =>
    sheet.column(what, (item) => ("months" in item ? undefined : compute(item)));
  const totalled = (what: Meaning, compute: Column<LateMonth>): Column<LateMonth> =>
    sheet.column(what, (item, above) =>
      "months" in item ? sum(item.months.map(above)) : compute(item),
    );
  const cost = monthly(meaning("CMA en dólares", UNITS.usd, "5.7.g"), (item) => item.cost);
  const share = monthly(meaning("Parte del mes sin liquidar", UNITS.share, "5.5"), (item) =>
    shareMissed(detail, item.element, item.month),
  );
  const plain = totalled(meaning("IEM sin liquidar", UNITS.usd, "4.12"), (item) =>
    times(expectedMonthlyIncome(cost(item), rates), share(item)),
  );
  const carried = totalled(
    meaning(`Con intereses al 1 de mayo de ${year}`, UNITS.usd, "5.6.a"),
    (item) =>
      times(
        plain(item),
        power(plus(1, rates.monthly), periodsBetween(item.month, periodOf(year, 4)).length - 1),
      ),
  );
  return { plain, carried };
}

/** Writes «Actas tardías», which only a case with one has. */
export function layOutLateActas(scope: SstScope, bases: Bases, detail: ElementDetail): LateActas {
  const reading = scope.parameters.values.lateActas ?? "Solo informar";
  const isIncluded = reading !== "Solo informar";
  const all = lateOf(scope, detail);
  const items = all.flatMap((late) => monthsOf(scope, detail, late, isIncluded));
  if (items.length === 0) return { results: {} };
  const { plain, carried } = layOutMonths(scope, bases, detail, items);
  const chosen = reading === "Incluir con intereses" ? carried : plain;
  const rows = all.flatMap((late) => {
    const { area, holder, part, head } = late.element;
    const own = items.filter(({ element }) => element === late.element);
    if (own.length === 0) return [];
    const total = (column: Column<LateMonth>): number =>
      toNumber(round(sum(own.map(column)), 0).value);
    const outcome = isIncluded
      ? `Entran en el saldo acumulado USD ${numberText(total(chosen))}, como indica «${OPTION}»: es una lectura suya, que la Norma no prevé.`
      : `La Norma no prevé recuperarlos y no entran en el saldo; para incluirlos, use «${OPTION}» en Parametros.`;
    const message = `${subjectOf(late)}: USD ${numberText(total(plain))}, o USD ${numberText(total(carried))} con intereses. ${outcome}`;
    scope.findings.add(SST_CODES.ACTA_TARDIA, locate(head, late.event.acta), message);
    return {
      area,
      titular: holder,
      parte: part,
      elemento: head.element,
      sin_intereses: total(plain),
      con_intereses: total(carried),
      incluido: isIncluded ? total(chosen) : 0,
    };
  });
  const included: Column<Account> = (account) =>
    sum(items.filter(({ element }) => element.account === account).map(chosen));
  return { results: { actas_tardias: rows }, included: isIncluded ? included : undefined };
}
