import { plus, times, ZERO } from "../../../core/term";
import type { Column } from "../../../sheets/book/column-sheet";
import { meaning, UNITS } from "../../../sheets/book/meaning";
import { HOLIDAYS } from "../../../tables/holidays";
import { expectedMonthlyIncome } from "../../common/rules/costs";
import { EXCHANGE_RATES } from "../../common/tables/exchange-rates";
import { INDICES } from "../../common/tables/indices";
import type { Procedure } from "../../declarations/procedure";
import { TOLL_PLACES, BOOT_INVOICES } from "../../sst";
import { INVOICED_CAUSES } from "../causes";
import { layOutBalances, yearValue, type Balances } from "../sheets/incomes/balances";
import { BOOT_FIRST_LAYOUT } from "../sheets/first-layout";
import { addInvoices } from "../sheets/incomes/invoices";
import { openLedger, type Ledger } from "../sheets/incomes/ledger";
import { OPTIONAL_TABLES } from "../sheets/optional-tables";
import { BOOT_REGIME } from "../sheets/regime";
import { publish, wholeDollars, type Published } from "../sheets/results/summary";
import { secondaryScopeOf } from "../sheets/secondary-case";
import { WHOLE_SOLES } from "../sheets/units";
import { AUDITS } from "../tables/audits";
import { CONTRACTS, REVISIONS, type Contract } from "../tables/contracts";
import { SECONDARY_PARAMETERS } from "../tables/parameters";
import { BOOT_DEMAND, BOOT_HISTORY } from "../tables/toll-tables";
import { layOutArrears } from "./arrears";
import { layOutTolls } from "./horizons";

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
): Published[] {
  const contracts = ledger.contracts.items.filter(
    (contract) => contract.payer === "Demanda" && ledger.service.serves(contract, ledger.year),
  );
  const due = expectedWithoutBalance(ledger, balances);
  const originals = contracts.filter(({ regime }) => regime === "BOOT");
  const arrears = layOutArrears(ledger, originals, balances, due);
  const toll = layOutTolls(ledger, { contracts, tollYears, arrears, pace: balances.pace });
  return [
    {
      key: "peaje",
      meaning: meaning("Peaje", UNITS.toll, "5.7.e"),
      exact: toll,
      places: TOLL_PLACES,
      isToll: true,
    },
    wholeDollars("iea_sin_saldo", "IEA sin saldo", "5.7.e", due),
  ];
}

export const BOOT: Procedure<typeof SECONDARY_PARAMETERS> = {
  id: "BOOT",
  name: "Contratos BOOT",
  description:
    "CTT, saldo y compensación mensual o peaje de los SST de un Contrato BOOT y sus Ampliaciones (Res. 056-2020-OS/CD).",
  parameters: SECONDARY_PARAMETERS,
  tables: [
    CONTRACTS,
    REVISIONS,
    BOOT_INVOICES,
    BOOT_HISTORY,
    BOOT_DEMAND,
    EXCHANGE_RATES,
    AUDITS,
    INDICES,
    HOLIDAYS,
    ...OPTIONAL_TABLES,
  ],
  requiredTables: [CONTRACTS, REVISIONS],
  causes: [INVOICED_CAUSES],
  next: async (liquidated) => (await import("../next-case")).nextBoot(liquidated),
  exampleNote:
    "Los índices son del BLS y los tipos de cambio, de la SBS. Los contratos, las facturas, la historia, la auditoría y la demanda son inventados: no es un resultado de Osinergmin.",
  history: { first: BOOT_FIRST_LAYOUT },
  example: async () => (await import("./example")).EXAMPLE,
  async calculate(context) {
    const scope = secondaryScopeOf(context, BOOT_REGIME);
    if (!scope) return undefined;
    await context.task.step("Calculando la liquidación");
    const ledger = openLedger(
      scope,
      "IMF = peaje, Ingreso Tarifario y compensación facturados / tipo de cambio.",
    );
    const { billed } = addInvoices(ledger, {
      ...context.data.table(BOOT_INVOICES),
      concepts: { PE: "Peaje", IT: "Ingreso Tarifario", COMPAG: "Compensación" },
    });
    const balances = layOutBalances(ledger, billed, scope.isCarried);
    return publish(ledger, balances, [
      ...compensationResults(ledger, balances),
      ...tollResults(ledger, balances, scope.tollYears),
    ]);
  },
};
