import { tariffYearOf, type Period } from "../../../../core/calendar";
import { over, plus, times, ZERO, type Term } from "../../../../core/term";
import { tariffYearLabel } from "../../../../core/wording";
import type { Column, ColumnSheet } from "../../../../sheets/book/column-sheet";
import { meaning, UNITS } from "../../../../sheets/book/meaning";
import { annualCost, expectedMonthlyIncome, FACTOR_PLACES } from "../../../common/rules/costs";
import type { Contract, Revision } from "../../tables/contracts";
import { FACILITY_KEY, type ContractScope } from "../contracts-in-case";
import { addIndex, type Update } from "./indexing";
import { checkChanges, supplementsOf } from "./supplement-rows";
import { layOutSupplements } from "./supplements";
import { contractYears, type ContractYear } from "./contract-years";
import type { Service } from "./service";
import type { Terms } from "./terms";

type Yearly = (contract: Contract, year: number) => Term;

/** Expected income of a month, of which `share` is in service. */
type Monthly = (contract: Contract, month: Period, share: Term) => Term;

/** Whole-year amounts; zero for a tariff year that the liquidation does not need. */
export interface Costs {
  /** Annuity, COyM and supplements, in USD. */
  readonly own: Yearly;
  /** Annuity and COyM alone. */
  readonly indexed: Yearly;
  /** With the included balance, scaled so that the months in service collect all of it. */
  readonly withBalance: Yearly;
  readonly monthlyOwn: Monthly;
  readonly monthlyWithBalance: Monthly;
  /** Ingreso Tarifario, in soles. */
  readonly income: Yearly;
  readonly hasSupplements: boolean;
  readonly revision: (contract: Contract, year: number) => Revision | undefined;
}

/** Annuity and COyM, on updated amounts. */
function addOwnCost(
  scope: ContractScope,
  terms: Terms,
  sheet: ColumnSheet<ContractYear>,
  update: Update,
): Column<ContractYear> {
  const { numerals, words } = scope.regime;
  const investment = sheet.column(
    meaning("Inversión actualizada", UNITS.usd, numerals.index),
    (item) => update(item, terms.investment(item.contract)),
  );
  const upkeep = sheet.column(meaning("COyM actualizado", UNITS.usd, numerals.cost), (item) =>
    plus(
      update(item, terms.upkeep(item.contract), terms.upkeepIndex(item.contract)),
      times(terms.upkeepShare(item.contract), investment(item)),
    ),
  );
  return sheet.column(meaning(`${words.cost} sin saldo`, UNITS.usd, numerals.cost), (item) =>
    annualCost(
      investment(item),
      upkeep(item),
      terms.years(item.contract),
      terms.rates(item.contract).annual,
    ),
  );
}

export function layOutCosts(scope: ContractScope, terms: Terms, service: Service): Costs {
  const { book, regime, parameters } = scope;
  const { numerals, words } = regime;
  const items = contractYears(scope, service);
  const places = parameters.values.roundFactor === "No" ? undefined : FACTOR_PLACES;
  const sheet = book.columns(
    {
      name: `${words.cost} anual`,
      title: `${words.cost} de cada año tarifario`,
      note: `FA × inversión actualizada + COyM, por el año completo. El factor IPP / IPP inicial ${places ? "se redondea a cuatro decimales" : "no se redondea (opción)"}. En un año incompleto, el saldo incluido se reparte entre los meses en servicio. El saldo de ${scope.year} es el de esta liquidación.`,
    },
    {
      items,
      keys: [
        FACILITY_KEY,
        { label: "Año tarifario", width: 11, of: ({ year }) => tariffYearLabel(year) },
      ],
    },
  );
  const update = addIndex(scope, sheet, terms.initialIndex, places);
  const entire = addOwnCost(scope, terms, sheet, update);
  const own = scope.contracts.items.some(({ demandShare }) => demandShare !== null)
    ? sheet.column(meaning(`${words.cost} a cargo de la demanda`, UNITS.usd, "4.15.c"), (item) =>
        terms.assigned(item.contract, entire(item)),
      )
    : entire;
  const isPast = ({ year }: ContractYear): boolean => year < scope.year;
  const included = sheet.column(meaning("Saldo incluido", UNITS.usd, numerals.carry), (item) =>
    isPast(item) ? (item.row ? book.inputs.cell(item.row, "included") : ZERO) : undefined,
  );
  const withBalance = sheet.column(
    meaning(`${words.cost} con saldo`, UNITS.usd, numerals.carry),
    (item) =>
      isPast(item)
        ? plus(own(item), over(included(item), service.fraction.at(item.contract, item.year)))
        : undefined,
  );
  const rows = supplementsOf(scope, items);
  checkChanges(scope, rows, entire);
  const supplements = layOutSupplements(scope, terms, update, rows);
  const added =
    rows.length > 0 &&
    sheet.column(meaning("Más adicionales y cambios", UNITS.usd, numerals.cost), (item) => {
      const worth = supplements.inYear(item);
      return worth ? over(worth, service.fraction.at(item.contract, item.year)) : ZERO;
    });
  const income = sheet.column(
    meaning("Ingreso Tarifario", UNITS.soles, numerals.billed),
    ({ row }) => (row ? book.inputs.cell(row, "income") : ZERO),
  );
  const find = (contract: Contract, year: number): ContractYear | undefined =>
    items.find((item) => item.contract === contract && item.year === year);
  const yearly =
    (column: Column<ContractYear>): Yearly =>
    (contract, year) => {
      const item = find(contract, year);
      return item ? column(item) : ZERO;
    };
  const whole = (column: Column<ContractYear>): Yearly =>
    yearly(added ? (item) => plus(column(item), added(item)) : column);
  // A supplement counts in the months in which it holds, and not evenly over the year.
  const monthly =
    (column: Column<ContractYear>): Monthly =>
    (contract, month, share) => {
      const cost = yearly(column)(contract, tariffYearOf(month));
      const even = times(expectedMonthlyIncome(cost, terms.rates(contract)), share);
      const extra = month < scope.opening ? undefined : supplements.inMonth(contract, month);
      return extra ? plus(even, extra) : even;
    };
  return {
    own: whole(own),
    indexed: yearly(own),
    withBalance: whole(withBalance),
    monthlyOwn: monthly(own),
    monthlyWithBalance: monthly(withBalance),
    income: yearly(income),
    hasSupplements: rows.length > 0,
    revision: (contract, year) => find(contract, year)?.row,
  };
}
