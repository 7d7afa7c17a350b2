import type { Contract } from "../../../formats/contracts/contracts";
import { ALLOCATIONS } from "../../../formats/contracts/toll-tables";
import { TOLLS } from "../../../formats/sst/toll-tables";
import { locate, type RowOf } from "../../../formats/table";
import { monthsOfTariffYears, periodsBetween } from "../../../norms/calendar";
import { Decimal, decimal } from "../../../norms/decimal";
import { scheduleOf, type Schedule } from "../../../norms/sst/schedule";
import { at, constant, sum, times, ZERO, type Term } from "../../../norms/term";
import type { Calendar } from "../../sst/bases";
import {
  AREA_KEY,
  holdingOf,
  PART_KEY,
  type Account,
  type AreaScope,
  type Holding,
} from "../../sst/scope";
import { byContract, FACILITY_KEY } from "../scope";
import type { SecondaryScope } from "../secondary";
import { monthSpan } from "../service";

/** The contracts as the SST's demand and toll sheets see them: each a holder of its area. */
export interface Areas extends AreaScope {
  readonly calendar: Calendar;
  readonly holdingOf: (contract: Contract) => Holding;
  readonly contractOf: (account: Account) => Contract;
  /** The part's share of its contract's CMA. */
  readonly shareOf: (account: Account) => Term;
}

type Allocation = RowOf<typeof ALLOCATIONS>;

function allocationProblem(rows: readonly Allocation[]): string | undefined {
  if (rows.length === 0) return "no tiene filas. Agregue su área y la parte que lo paga";
  if (new Set(rows.map(({ area }) => area)).size > 1)
    return "figura en más de un área. Deje una sola";
  const total = Decimal.sum(...rows.map(({ share }) => decimal(share)));
  return total.eq(1)
    ? undefined
    : `suma ${total.times(100).toFixed()} % y no 100 %. Corrija sus porcentajes`;
}

/** A contract's toll is always worked out, so the last liquidation of a period looks at the next one. */
function scheduleFor({ year, tollYears, months }: SecondaryScope): Schedule {
  const recalculatedMonths = monthsOfTariffYears(at(tollYears, 0), tollYears.length);
  const all = [...months, ...recalculatedMonths];
  return {
    ...scheduleOf(year, at(tollYears, 0)),
    recalculatedMonths,
    months: periodsBetween(Math.min(...all), Math.max(...all)),
  };
}

/** `Peajes` may hold the other holders too, so only a contract's code in another area is a slip. */
function checkTollAreas({ data, findings }: SecondaryScope, holdings: readonly Holding[]): void {
  for (const row of data.table(TOLLS).rows) {
    const holding = holdings.find(({ holder }) => holder === row.holder);
    if (!holding || holding.area === row.area) continue;
    findings.add(
      "CAMPO_CONDICIONAL",
      locate(row, "area"),
      `${row.holder} está asignado al área ${holding.area}. Corrija el área aquí o en Asignacion.`,
    );
  }
}

/** Undefined, with an error among the findings, unless every contract has its area and parts. */
export function areasOf(scope: SecondaryScope): Areas | undefined {
  const { data, book, findings, contracts, months } = scope;
  const table = data.table(ALLOCATIONS);
  const rowsOf = byContract(scope, table.rows);
  for (const row of table.rows) book.inputs.watch(row, "area");
  for (const row of data.table(TOLLS).rows) book.inputs.watch(row);
  for (const contract of contracts.items) {
    const problem = allocationProblem(rowsOf(contract));
    if (problem)
      findings.add(
        "FALTA_ASIGNACION",
        { sheet: table.sheet, line: rowsOf(contract)[0]?.line },
        `${contract.facility} ${problem}.`,
      );
  }
  if (findings.hasErrors) return undefined;
  const holdings = contracts.items.map((contract) => {
    const shares = rowsOf(contract);
    book.inputs.invariants.push({
      sheet: table.sheet,
      term: times(1_000_000, sum(shares.map((row) => book.inputs.cell(row, "share")))),
    });
    return holdingOf({ ...at(shares, 0), holder: contract.facility });
  });
  checkTollAreas(scope, holdings);
  const contractOf = ({ holding }: Account): Contract =>
    at(contracts.items, holdings.indexOf(holding));
  return {
    ...scope,
    schedule: scheduleFor(scope),
    exclusion: "quitando sus contratos",
    areas: [...new Set(holdings.map(({ area }) => area))].sort((a, b) => a - b),
    holdings,
    accounts: {
      items: holdings.flatMap((holding) => holding.accounts),
      keys: [{ ...FACILITY_KEY, of: ({ holder }) => holder }, AREA_KEY, PART_KEY],
    },
    calendar: { period: { at: constant, all: months.map(constant) }, span: monthSpan },
    holdingOf: (contract) => at(holdings, contracts.items.indexOf(contract)),
    contractOf,
    shareOf(account) {
      const row = rowsOf(contractOf(account)).find(({ part }) => part === account.part);
      return row ? book.inputs.cell(row, "share") : ZERO;
    },
  };
}
