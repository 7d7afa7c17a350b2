import { periodOfDay, tariffYearOf } from "../../../core/calendar";
import { at, ifZero, over, sum, sumProduct, times, ZERO, type Term } from "../../../core/term";
import { dayText, periodsText, periodText } from "../../../core/wording";
import type { Column } from "../../../sheets/book/column-sheet";
import { meaning, UNITS } from "../../../sheets/book/meaning";
import { locate } from "../../../tables/location";
import { addRows } from "../../../tables/remedy";
import { COMMON_CODES } from "../../common/finding-codes";
import { PARTS, type Part } from "../../common/rules/parts";
import {
  billableIncome,
  accountOf,
  ownToll,
  layOutMonthlyTolls,
  TOLLS,
  type Account,
  type PartDemand,
} from "../../sst";
import { CONTRACT_CODES } from "../finding-codes";
import { addConversion } from "../sheets/incomes/conversion";
import type { Entry, Ledger } from "../sheets/incomes/ledger";
import type { BilledInSoles } from "../sheets/results/split";
import type { Contract } from "../tables/contracts";
import { ALLOCATIONS } from "../tables/toll-tables";
import type { Areas } from "./areas";

/** A pliego holds until the next one, so a contract that ends needs a last one of zeros. */
function checkPliegos(
  ledger: Ledger,
  contract: Contract,
  isTolled: (entry: Entry) => boolean,
): void {
  const { data, findings, share, months } = ledger;
  const { rows, sheet } = data.table(TOLLS);
  const own = rows
    .filter((row) => row.holder === contract.facility)
    .sort((a, b) => b.start - a.start);
  const entries = ledger.entriesOf(contract);
  const [last] = own;
  const { facility, end } = contract;
  if (!last && entries.some((entry) => !share(entry).value.isZero()))
    findings.add(
      CONTRACT_CODES.FALTA_PLIEGO,
      { sheet },
      `Faltan los peajes de ${facility}. Agregue sus pliegos con ese código como Titular; si aún no tuvo peaje, uno en cero.`,
      addRows(TOLLS, [
        {
          area: data.table(ALLOCATIONS).rows.find((row) => row.facility === facility)?.area,
          holder: facility,
        },
      ]),
    );
  if (
    last &&
    end !== null &&
    periodOfDay(end) <= at(months, 11) &&
    PARTS.some((part) => last[part] !== 0)
  ) {
    findings.add(
      CONTRACT_CODES.FALTA_PLIEGO,
      locate(last),
      `La concesión de ${facility} terminó el ${dayText(end)} y este peaje seguiría vigente. Agregue un pliego en cero desde el día en que dejó de cobrarse.`,
    );
    return;
  }
  const idle = entries.filter((entry) => isTolled(entry) && share(entry).value.isZero());
  if (idle.length > 0)
    findings.add(
      CONTRACT_CODES.FUERA_DE_SERVICIO,
      { sheet },
      `${facility} tiene peaje en ${periodsText(idle.map(({ month }) => month))}, sin estar en servicio, y se cuenta como facturado. Revise sus pliegos y las fechas del contrato.`,
    );
}

/** A tariff year's Ingreso Tarifario in USD, at the rate of the setting that fixed it (5.7.g). */
function tariffIncome({ book, costs, findings }: Ledger, contract: Contract, year: number): Term {
  const row = costs.revision(contract, year);
  if (!row) return ZERO;
  book.inputs.watch(row, "rate");
  if (row.rate !== null) return over(costs.income(contract, year), book.inputs.cell(row, "rate"));
  book.inputs.watch(row, "income");
  const message = `Falta el tipo de cambio de la fijación que determinó el Ingreso Tarifario de ${row.facility} para ${year}. Escríbalo en esta fila.`;
  if (row.income) findings.add(COMMON_CODES.FALTA_TIPO_CAMBIO, locate(row, "rate"), message);
  return ZERO;
}

/** Adds to the ledger what each contract's own toll gives on its area's demand. */
export function addBillable(
  ledger: Ledger,
  areas: Areas,
  demand: PartDemand,
): BilledInSoles & { readonly billed: Column<Entry> } {
  const { sheet, contracts, terms, share, year } = ledger;
  const tolls = layOutMonthlyTolls(areas, areas.calendar);
  const account = ({ contract }: Entry, part: Part): Account =>
    accountOf(areas.holdingOf(contract), part);
  const toll = sheet.block(
    meaning("Peaje propio de la parte", UNITS.toll, "5.6.b"),
    PARTS,
    String,
    (entry, part) => ownToll(tolls, account(entry, part), entry.month),
  );
  const energy = sheet.block(
    meaning("Demanda de la parte", UNITS.kwh, "5.6.b"),
    PARTS,
    String,
    (entry, part) => at(demand.of(account(entry, part), [entry.month]), 0),
  );
  const incomes = new Map(
    contracts.items.map((contract) => [
      contract,
      [year - 2, year - 1].map((each) => tariffIncome(ledger, contract, each)),
    ]),
  );
  const income = sheet.column(
    meaning("IT anual × parte en servicio", UNITS.usd, "5.7.g"),
    (entry) =>
      times(
        at(incomes.get(entry.contract) ?? [], tariffYearOf(entry.month) - (year - 2)),
        share(entry),
      ),
  );
  const isTolled = (entry: Entry): boolean => toll.row(entry).some(({ value }) => !value.isZero());
  for (const contract of contracts.items) checkPliegos(ledger, contract, isTolled);
  // An idle month is not asked for its rate, but takes one that is there, for a toll typed later.
  const { rate, converts } = addConversion(
    ledger,
    (entry, isQuoted) => isQuoted || isTolled(entry) || !share(entry).value.isZero(),
  );
  for (const entry of contracts.items.flatMap(ledger.entriesOf).filter((one) => !converts(one)))
    ledger.book.inputs.invariants.push({
      sheet: ledger.data.table(TOLLS).sheet,
      term: ifZero(sumProduct(toll.row(entry), toll.row(entry)), 0, 1),
      description: `${entry.facility} sigue sin peaje en ${periodText(entry.month)}, que no tiene tipo de cambio`,
    });
  const billed = sheet.column(meaning("IMF", UNITS.usd, "5.6.b"), (entry) =>
    !converts(entry)
      ? ZERO
      : sum(
          PARTS.map((part, index) =>
            billableIncome(
              {
                toll: toll.at(entry, part),
                energy: energy.at(entry, part),
                exchangeRate: rate(entry),
                tariffIncome: index === 0 ? income(entry) : ZERO,
              },
              terms.rates(entry.contract),
            ),
          ),
        ),
  );
  const soles: Column<Entry> = (entry) => over(sumProduct(toll.row(entry), energy.row(entry)), 100);
  return { billed, soles, rate };
}
