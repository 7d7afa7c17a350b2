import { indexBy } from "../../../../core/grouping";
import type { Rates } from "../../../../core/rates";
import { ZERO } from "../../../../core/term";
import { tariffYearLabel } from "../../../../core/wording";
import type { Column } from "../../../../sheets/book/column-sheet";
import { meaning, UNITS } from "../../../../sheets/book/meaning";
import { locate } from "../../../../tables/location";
import { addRows } from "../../../../tables/remedy";
import { SST_CODES } from "../../finding-codes";
import { demandValue, netCostValue, recalculatedToll, type PeriodFlows } from "../../rules/tolls";
import { FIXED_TOLLS } from "../../tables/toll-tables";
import { ownerKey, ownerText, type Account, type SstScope } from "../accounts";
import type { PartDemand } from "../demand/part-demand";
import type { Costs } from "../incomes/elements";
import { tariffIncomes } from "../incomes/incomes";
import { accumulatedDown, checkDemand } from "./unit-values";

/** The toll that the Cargo Unitario is added to. */
export interface BaseToll {
  /** Accumulated and unrounded. */
  readonly toll: Column<Account>;
  /** The two present values of a part's own toll; none where it is fixed. */
  readonly quotient?: Readonly<Record<"netCost" | "energy", Column<Account>>>;
}

// Both cases use one sheet, so that liquidating again never leaves the other's behind.
const SHEET = "Peaje Recalculado";

function layOutFixed(scope: SstScope): Column<Account> {
  const { book, data, accounts, holdings, findings, schedule } = scope;
  const table = data.table(FIXED_TOLLS);
  const rows = indexBy(table.rows, ownerKey);
  const reason = `${schedule.year} es la última liquidación del Periodo Tarifario y usa los peajes fijados para el siguiente (numeral 5.7.c)`;
  const absent = holdings.filter((holding) => !rows.has(ownerKey(holding)));
  const lacking =
    rows.size === 0
      ? [{ whom: "cada titular", owners: absent }]
      : absent.map((holding) => ({ whom: ownerText(holding), owners: [holding] }));
  for (const { whom, owners } of lacking) {
    findings.add(
      SST_CODES.FALTA_PEAJE_FIJADO,
      { sheet: table.sheet },
      `Falta el peaje de ${whom}: ${reason}. Agregue su fila, con ceros si ya no tiene peaje.`,
      addRows(
        FIXED_TOLLS,
        owners.map(({ area, holder }) => ({ area, holder })),
      ),
    );
  }
  const sheet = book.columns(
    {
      name: SHEET,
      title: "Peaje fijado, en lugar del Peaje Recalculado",
      note: `${reason}.`,
    },
    accounts,
  );
  return sheet.column(meaning("Peaje fijado acumulado", UNITS.exactToll, "5.7.c"), (account) => {
    const row = rows.get(ownerKey(account));
    return row ? book.inputs.cell(row, account.part) : ZERO;
  });
}

function noteUnusedFixed({ data, schedule, findings }: SstScope): void {
  const [unused] = data.table(FIXED_TOLLS).rows;
  if (unused) {
    findings.add(
      "FUERA_DE_PERIODO",
      locate(unused),
      `Esta tabla no se usa: ${schedule.year} no es la última liquidación del Periodo Tarifario. Si debía serlo, revise los dos años en Parametros.`,
    );
  }
}

function layOutRecalculated(
  scope: SstScope,
  rates: Rates,
  costs: Costs,
  demand: PartDemand,
): BaseToll {
  const { book, accounts, schedule, findings } = scope;
  noteUnusedFixed(scope);
  const sheet = book.columns(
    {
      name: SHEET,
      title: "Peaje Recalculado",
      note: "100 × valor presente de CMA − IT (cuatro años, con la Tasa Anual) / valor presente de la demanda de la parte (48 meses, con la Tasa Mensual). Sin redondear.",
    },
    accounts,
  );
  const years = schedule.recalculatedYears;
  const cost = sheet.block(
    meaning("CMA de los Elementos en servicio al cierre", UNITS.soles, "4.17.i"),
    years,
    tariffYearLabel,
    (account, year) => costs.atClosing(account, year),
  );
  const income = sheet.block(
    meaning("Ingreso Tarifario", UNITS.soles, "4.17"),
    years,
    tariffYearLabel,
    tariffIncomes(scope, "soles"),
  );
  const flows = (account: Account): PeriodFlows => ({
    costs: cost.row(account),
    tariffIncomes: income.row(account),
    demand: demand.of(account, schedule.recalculatedMonths),
  });
  const netCost = sheet.column(
    meaning("Valor presente de CMA − IT", UNITS.soles, "4.17"),
    (account) => netCostValue(flows(account), rates),
  );
  const energy = sheet.column(
    meaning("Valor presente de la demanda", UNITS.kwh, "4.17"),
    (account) => demandValue(flows(account).demand, rates),
  );
  const own = sheet.column(
    meaning("Peaje propio de la parte", UNITS.exactToll, "4.17"),
    (account) => recalculatedToll(flows(account), rates, netCost(account), energy(account)),
  );
  if (!findings.hasErrors) checkDemand(scope, own, "CMA", "en el Periodo Tarifario");
  const toll = sheet.column(
    meaning("Peaje acumulado", UNITS.exactToll, "4.17"),
    accumulatedDown(own),
  );
  return { toll, quotient: { netCost, energy } };
}

export function layOutBaseToll(
  scope: SstScope,
  rates: Rates,
  costs: Costs,
  demand: PartDemand,
): BaseToll {
  return scope.schedule.isLast
    ? { toll: layOutFixed(scope) }
    : layOutRecalculated(scope, rates, costs, demand);
}
