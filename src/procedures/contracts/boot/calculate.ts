import { plus, times, ZERO } from "../../../core/term";
import type { Column } from "../../../sheets/book/column-sheet";
import { meaning, UNITS } from "../../../sheets/book/meaning";
import type { Outcome } from "../../../sheets/results";
import { expectedMonthlyIncome } from "../../common/rules/costs";
import type { Context } from "../../declarations/procedure";
import { TOLL_PLACES, BOOT_INVOICES } from "../../sst";
import { layOutBalances, yearValue, type Balances } from "../sheets/incomes/balances";
import { addInvoices, type Invoiced } from "../sheets/incomes/invoices";
import { openLedger, type Ledger } from "../sheets/incomes/ledger";
import { BOOT_REGIME } from "../sheets/regime";
import { basisOf } from "../sheets/results/split";
import { publish, wholeDollars, type Published } from "../sheets/results/summary";
import { secondaryScopeOf } from "../sheets/secondary-case";
import { WHOLE_SOLES } from "../sheets/units";
import type { Contract } from "../tables/contracts";
import { BOOT_PARAMETERS } from "../tables/parameters";
import { layOutArrears } from "./arrears";
import { layOutTolls } from "./horizon-tolls";

function compensationResults({ terms }: Ledger, balances: Balances): Published[] {
  const dollars = balances.sheet.column(
    meaning("Compensación mensual", UNITS.usd, "5.7.d"),
    (contract) =>
      contract.payer === "Generación"
        ? expectedMonthlyIncome(balances.pace(contract), terms.rates(contract))
        : ZERO,
  );
  return [
    {
      key: "compensacion_mensual",
      exact: dollars,
      meaning: meaning("Compensación mensual", { ...UNITS.wholeUsd, width: 16 }, "5.7.d"),
      isToll: true,
    },
    {
      key: "compensacion_mensual_soles",
      meaning: meaning("Compensación mensual", WHOLE_SOLES, "5.7.d"),
      exact: (contract) => times(dollars(contract), terms.settingRate(contract)),
    },
  ];
}

/** The period's own remuneration, audits included: next year's row of `HistoriaBOOT`. */
function expectedWithoutBalance(ledger: Ledger, balances: Balances): Column<Contract> {
  const { sheet, costs, share } = ledger;
  const monthly = sheet.column(meaning("IEM sin saldo", UNITS.usd, "5.7.e"), (entry) =>
    costs.monthlyOwn(entry.contract, entry.month, share(entry)),
  );
  return balances.sheet.column(
    meaning("IEA sin saldo, con auditoría", UNITS.usd, "5.7.e"),
    (contract) => plus(yearValue(ledger, "IEA", monthly, contract), balances.audit(contract)),
  );
}

function tollResults(
  ledger: Ledger,
  balances: Balances,
  tollYears: readonly number[],
  recurring: Invoiced["recurring"],
): Published[] {
  const contracts = ledger.contracts.items.filter(
    (contract) => contract.payer === "Demanda" && ledger.service.serves(contract, ledger.year),
  );
  const due = expectedWithoutBalance(ledger, balances);
  const originals = contracts.filter(({ regime }) => regime === "BOOT");
  const arrears = layOutArrears(ledger, originals, balances, due, recurring);
  const { toll, income } = layOutTolls(ledger, {
    contracts,
    tollYears,
    arrears,
    pace: balances.pace,
  });
  const next = balances.sheet.column(
    meaning("Siguiente Ingreso Anual Esperado", UNITS.usd, "5.7.e.iv"),
    income,
  );
  return [
    {
      key: "peaje",
      meaning: meaning("Peaje", UNITS.toll, "5.7.e"),
      exact: toll,
      places: TOLL_PLACES,
      isToll: true,
    },
    wholeDollars("iea_sin_saldo", "IEA sin saldo", "5.7.e", due),
    wholeDollars("iae_siguiente", "Siguiente Ingreso Anual Esperado", "5.7.e.iv", next),
  ];
}

export async function calculateBoot(
  context: Context<typeof BOOT_PARAMETERS>,
): Promise<Outcome | undefined> {
  const scope = secondaryScopeOf(context, BOOT_REGIME);
  if (!scope) return undefined;
  await context.task.step("Calculando la liquidación");
  const ledger = openLedger(
    scope,
    "IMF = peaje, Ingreso Tarifario y compensación facturados / tipo de cambio.",
  );
  const invoiced = addInvoices(ledger, {
    ...context.data.table(BOOT_INVOICES),
    concepts: { PE: "Peaje", IT: "Ingreso Tarifario", COMPAG: "Compensación" },
    repeatsNotes: context.parameters.values.repeatNotes === "Sí",
  });
  const balances = layOutBalances(ledger, invoiced.billed, scope.isCarried);
  const outcome = publish(
    ledger,
    balances,
    [
      ...compensationResults(ledger, balances),
      ...tollResults(ledger, balances, scope.tollYears, invoiced.recurring),
    ],
    context.parameters.values.stage ?? undefined,
  );
  return { ...outcome, basis: basisOf(ledger, balances, invoiced) };
}
