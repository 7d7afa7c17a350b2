import { monthsOfTariffYears, periodsBetween } from "../../../core/calendar";
import { sumBy } from "../../../core/decimal";
import { at, constant, sum, times, ZERO, type Term } from "../../../core/term";
import { listText } from "../../../core/wording";
import { locate } from "../../../tables/location";
import type { RowOf } from "../../../tables/table";
import { addRows } from "../../../tables/remedy";
import { COMMON_CODES } from "../../common/finding-codes";
import {
  scheduleOf,
  AREA_KEY,
  holdingOf,
  PART_KEY,
  FIXED_TOLLS,
  pliegosOfKind,
  TOLL_KINDS,
  TOLLS,
  type Schedule,
  type Account,
  type AreaScope,
  type Holding,
  type Calendar,
} from "../../sst";
import { CONTRACT_CODES } from "../finding-codes";
import { byContract, FACILITY_KEY } from "../sheets/contracts-in-case";
import { monthSpan } from "../sheets/costs/service";
import type { SecondaryScope } from "../sheets/secondary-case";
import { CONTRACTS, type Contract } from "../tables/contracts";
import { ALLOCATIONS } from "../tables/toll-tables";

/** The contracts as the SST's demand and toll sheets see them: each a holder of its area. */
export interface Areas extends AreaScope {
  readonly calendar: Calendar;
  readonly holdingOf: (contract: Contract) => Holding;
  readonly contractOf: (account: Account) => Contract;
  /** The part's share of its contract's CMA. */
  readonly shareOf: (account: Account) => Term;
  /** The toll fixed for a Periodo Tarifario that starts now, if `PeajeFijado` has it. */
  readonly fixedOf: (account: Account) => FixedToll | undefined;
}

type FixedToll = RowOf<typeof FIXED_TOLLS>;
type Allocation = RowOf<typeof ALLOCATIONS>;

function allocationProblem(rows: readonly Allocation[]): string | undefined {
  if (rows.length === 0) return "no tiene filas. Agregue su área y la parte que lo paga";
  if (new Set(rows.map(({ area }) => area)).size > 1)
    return "figura en más de un área. Deje una sola";
  const total = sumBy(rows, ({ share }) => share);
  return total.eq(1)
    ? undefined
    : `suma ${total.times(100).toFixed()} % y no 100 %. Corrija sus porcentajes; si la demanda paga solo una parte del contrato, indíquela en Contratos, en «Asignado a la demanda»`;
}

/** In a period's last liquidation, the toll fixed for the new one replaces the computed one (5.7.c). */
function fixedTolls(scope: SecondaryScope, holdings: readonly Holding[]): Map<Holding, FixedToll> {
  const { data, book, findings, year, tollYears } = scope;
  const fixed = new Map<Holding, FixedToll>();
  if (year !== tollYears[0]) return fixed;
  const { rows, sheet } = data.table(FIXED_TOLLS);
  for (const row of rows) book.inputs.watch(row);
  for (const holding of holdings) {
    const row = rows.find(({ area, holder }) => area === holding.area && holder === holding.holder);
    if (row) fixed.set(holding, row);
    const message = row
      ? `En ${year} empieza un Periodo Tarifario, y ${holding.holder} toma este peaje fijado en lugar del recalculado.`
      : `En ${year} empieza un Periodo Tarifario. Como PeajeFijado no tiene a ${holding.holder} en el área ${holding.area}, su peaje se calcula con la demanda del nuevo periodo. Si Osinergmin ya lo fijó, agréguelo.`;
    findings.add(CONTRACT_CODES.PEAJE_DEL_NUEVO_PERIODO, row ? locate(row) : { sheet }, message);
  }
  return fixed;
}

/** Unless every toll is fixed, the last liquidation of a period looks at the next one's demand. */
function scheduleFor({ year, tollYears, months }: SecondaryScope, areAllFixed: boolean): Schedule {
  const recalculatedMonths = monthsOfTariffYears(
    at(tollYears, 0),
    areAllFixed ? 0 : tollYears.length,
  );
  const all = [...months, ...recalculatedMonths];
  return {
    ...scheduleOf(year, at(tollYears, 0)),
    recalculatedMonths,
    // A contract has no Cargo Unitario to collect.
    collection: [],
    months: periodsBetween(Math.min(...all), Math.max(...all)),
  };
}

/** A misspelt code would leave the previous pliego in force. Other holders' rows are legitimate. */
function checkTollHolders({ data, findings }: SecondaryScope): void {
  const known = new Set(data.table(CONTRACTS).rows.map(({ facility }) => facility));
  const tolls = pliegosOfKind(data.table(TOLLS).rows, TOLL_KINDS.holder, TOLL_KINDS.contract);
  const others = tolls.filter(({ holder }) => !known.has(holder));
  if (!others[0]) return;
  const codes = listText([...new Set(others.map(({ holder }) => holder))]);
  const message = `No se usan los pliegos de ${codes}, por no figurar en Contratos. Si alguno es de un contrato, corrija su código.`;
  findings.add(CONTRACT_CODES.PLIEGO_AJENO, locate(others[0], "holder"), message);
}

function checkTollAreas({ data, findings }: SecondaryScope, holdings: readonly Holding[]): void {
  for (const row of data.table(TOLLS).rows) {
    const holding = holdings.find(({ holder }) => holder === row.holder);
    if (!holding || holding.area === row.area) continue;
    findings.add(
      COMMON_CODES.CAMPO_CONDICIONAL,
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
        CONTRACT_CODES.FALTA_ASIGNACION,
        { sheet: table.sheet, line: rowsOf(contract)[0]?.line },
        `${contract.facility} ${problem}.`,
        rowsOf(contract).length === 0
          ? addRows(ALLOCATIONS, [{ facility: contract.facility }])
          : undefined,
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
  checkTollHolders(scope);
  const fixed = fixedTolls(scope, holdings);
  const contractOf = ({ holding }: Account): Contract =>
    at(contracts.items, holdings.indexOf(holding));
  return {
    ...scope,
    schedule: scheduleFor(scope, fixed.size === holdings.length),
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
    fixedOf: ({ holding }) => fixed.get(holding),
    shareOf(account) {
      const row = rowsOf(contractOf(account)).find(({ part }) => part === account.part);
      return row ? book.inputs.cell(row, "share") : ZERO;
    },
  };
}
