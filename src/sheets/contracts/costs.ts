import { REVISIONS, type Contract, type Revision } from "../../formats/contracts/contracts";
import { locate } from "../../formats/table";
import { listText } from "../../formats/wording";
import { periodOfDay, tariffYearOf } from "../../norms/calendar";
import { FACTOR_PLACES, revisionYearOf } from "../../norms/contracts/remuneration";
import { annualCost, indexed } from "../../norms/costs";
import { over, plus, round, times, ZERO, type Term } from "../../norms/term";
import type { Column } from "../book/column-sheet";
import { meaning, UNITS } from "../book/meaning";
import { tariffYearLabel } from "../sst/elements";
import { revisionIndices } from "./index-series";
import { byContract, FACILITY_KEY, type Scope } from "./scope";
import type { Service } from "./service";
import { revisionInterval, type Terms } from "./terms";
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

interface ContractYear {
  readonly contract: Contract;
  readonly facility: string;
  readonly year: number;
  readonly row?: Revision;
  /** The row whose index holds; none before the first revision. */
  readonly revised?: Revision;
}

function revisionYear(contract: Contract, year: number): number | undefined {
  const interval = revisionInterval(contract);
  const usual = tariffYearOf(periodOfDay(contract.start)) + (interval === 1 ? 0 : interval);
  return revisionYearOf(year, contract.firstRevision ?? usual, interval);
}

function neededYears(
  { months, opening, year }: Scope,
  service: Service,
  contract: Contract,
): number[] {
  const served = months.filter(
    (month) => month >= opening && !service.share.at(contract, month).value.isZero(),
  );
  return [
    ...new Set([...served.map(tariffYearOf), ...(service.serves(contract, year) ? [year] : [])]),
  ];
}

function checkUnused(
  scope: Scope,
  service: Service,
  contract: Contract,
  rows: readonly Revision[],
): void {
  const { findings, years, book } = scope;
  for (const row of rows.filter(({ year }) => years.includes(year))) {
    const revised = revisionYear(contract, row.year);
    if (!service.serves(contract, row.year)) {
      const message = `${row.facility} no está en servicio en el año tarifario ${row.year}, así que este saldo no se cobra. Revise el año y las fechas del contrato.`;
      if (row.included) findings.add("REVISION_NO_USADA", locate(row, "included"), message);
    } else if (revised !== row.year) {
      book.inputs.watch(row, "index");
      const held =
        revised === undefined
          ? contract.initialIndex
          : rows.find(({ year }) => year === revised)?.index;
      if (row.index === null || row.index === held) continue;
      const message = `En ${row.year} no toca revisar ${row.facility}: sigue el IPP ${revised === undefined ? "inicial" : `de ${revised}`}. Si su contrato dice otra cosa, complete «Años entre revisiones» y «Primera revisión» en Contratos.`;
      findings.add("REVISION_NO_USADA", locate(row, "index"), message);
    }
  }
}

/** A blank is zero, which is seldom meant when the year before had an amount. */
function checkNextIncome({ findings, year }: Scope, items: readonly ContractYear[]): void {
  const [last, next] = [year - 1, year].map((each) => items.find((item) => item.year === each));
  if (!last?.row?.income || next?.row?.income !== null || next.contract.payer === "Generación")
    return;
  const message = `${next.facility} tuvo Ingreso Tarifario en ${year - 1}, pero el de ${year} está vacío y no se descuenta del peaje. Escríbalo; si no lo hay, ponga 0.`;
  findings.add("SIN_INGRESO_TARIFARIO", locate(next.row, "income"), message);
}

function contractYears(scope: Scope, service: Service): ContractYear[] {
  const table = scope.data.table(REVISIONS);
  const rowsOf = byContract(scope, table.rows);
  for (const row of table.rows) scope.book.inputs.watch(row);
  return scope.contracts.items.flatMap((contract) => {
    const { facility } = contract;
    const missing = new Set<number>();
    const find = (year: number | undefined): Revision | undefined => {
      const row = rowsOf(contract).find((candidate) => candidate.year === year);
      if (!row && year !== undefined) missing.add(year);
      return row;
    };
    const items = neededYears(scope, service, contract).map((year) => ({
      contract,
      facility,
      year,
      row: find(year),
      revised: find(revisionYear(contract, year)),
    }));
    if (missing.size > 0) {
      const message = `Falta la fila de ${facility} para el año tarifario ${listText([...missing].sort())}. Agregue una por año, con su IPP si hubo revisión.`;
      scope.findings.add("FALTA_REVISION", { sheet: table.sheet }, message);
    }
    checkUnused(scope, service, contract, rowsOf(contract));
    checkNextIncome(scope, items);
    return items;
  });
}

export function layOutCosts(scope: Scope, terms: Terms, service: Service): Costs {
  const { book, regime, parameters } = scope;
  const { numerals, words, updatedPlaces } = regime;
  const items = contractYears(scope, service);
  const indexOf = revisionIndices(scope);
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
  const own = sheet.column(meaning(`${words.cost} sin saldo`, UNITS.usd, numerals.cost), (item) =>
    annualCost(
      investment(item),
      upkeep(item),
      terms.years(item.contract),
      terms.rates(item.contract).annual,
    ),
  );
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
