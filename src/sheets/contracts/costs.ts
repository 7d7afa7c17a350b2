import type { Contract, Revision } from "../../formats/contracts/contracts";
import { FACTOR_PLACES } from "../../norms/contracts/remuneration";
import { annualCost, indexed } from "../../norms/costs";
import { over, plus, round, times, ZERO, type Term } from "../../norms/term";
import type { Column, ColumnSheet } from "../book/column-sheet";
import { meaning, UNITS } from "../book/meaning";
import { tariffYearLabel } from "../sst/elements";
import { contractYears, type ContractYear } from "./contract-years";
import { revisionIndices } from "./index-series";
import { FACILITY_KEY, type Scope } from "./scope";
import type { Service } from "./service";
import type { Terms } from "./terms";
import { INDEX_UNIT } from "./units";

type Yearly = (contract: Contract, year: number) => Term;

/** Whole-year amounts; zero for a tariff year that the liquidation does not need. */
export interface Costs {
  /** Annuity and COyM, in USD. */
  readonly own: Yearly;
  /** With the included balance, scaled so that the months in service collect all of it. */
  readonly withBalance: Yearly;
  /** Ingreso Tarifario, in soles. */
  readonly income: Yearly;
  readonly revision: (contract: Contract, year: number) => Revision | undefined;
}

/** Annuity and COyM, on amounts updated by a factor of `places` decimals. */
function addOwnCost(
  scope: Scope,
  terms: Terms,
  sheet: ColumnSheet<ContractYear>,
  places: Term | undefined,
): Column<ContractYear> {
  const { numerals, words, updatedPlaces } = scope.regime;
  const indexOf = revisionIndices(scope);
  const index = sheet.column(
    meaning("IPP vigente", INDEX_UNIT, numerals.index),
    ({ contract, revised }) => (revised ? indexOf(revised) : terms.initialIndex(contract)),
  );
  const updated = (item: ContractYear, initial: Column<Contract>): Term => {
    const exact = indexed(
      initial(item.contract),
      index(item),
      terms.initialIndex(item.contract),
      places,
    );
    // The inner ROUND keeps a spreadsheet's binary noise from deciding an exact half.
    return updatedPlaces === undefined
      ? exact
      : round(round(exact, updatedPlaces + 4), updatedPlaces);
  };
  const investment = sheet.column(
    meaning("Inversión actualizada", UNITS.usd, numerals.index),
    (item) => updated(item, terms.investment),
  );
  const upkeep = sheet.column(meaning("COyM actualizado", UNITS.usd, numerals.cost), (item) =>
    plus(updated(item, terms.upkeep), times(terms.upkeepShare(item.contract), investment(item))),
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

export function layOutCosts(scope: Scope, terms: Terms, service: Service): Costs {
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
  const own = addOwnCost(scope, terms, sheet, places);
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
  return {
    own: yearly(own),
    withBalance: yearly(withBalance),
    income: yearly(income),
    revision: (contract, year) => find(contract, year)?.row,
  };
}
