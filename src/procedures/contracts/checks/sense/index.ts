import type { CaseSense, TableCheck } from "../../../../tables/sense/context";
import { figureOf } from "../../../../tables/sense/figure";
import { checkUsual, parameterFigure, twins } from "../../../../tables/sense/peers";
import { series } from "../../../../tables/sense/series";
import { checkStatedRates, usualExchangeRate } from "../../../common/checks/sense";
import { BOOT_INVOICES, loadAreaSense, TOLLS } from "../../../sst";
import { BOOT_REGIME, SCT_REGIME, SGT_REGIME, type Regime } from "../../sheets/regime";
import { AUDITS } from "../../tables/audits";
import { CONTRACTS, REVISIONS, type Contract } from "../../tables/contracts";
import { SGT_INVOICES } from "../../tables/sgt-invoices";
import { ALLOCATIONS, BOOT_DEMAND, BOOT_HISTORY } from "../../tables/toll-tables";
import { checkBalance } from "./balance";
import { checkBilling, checkConcepts, type Invoice } from "./invoices";
import { checkTerms } from "./terms";

export const CONTRACTS_SENSE: readonly TableCheck[] = [
  twins(AUDITS, ["provisional", "audited"], ["facility"]),
  twins(BOOT_HISTORY, ["expected", "billed"], ["facility"]),
  series(BOOT_DEMAND, { fields: ["demand"], by: ["facility"], along: "year", kind: "amount" }),
];

/** The SEIN's has gone from 2.6 GW in 2000 to about 8 GW. */
const MAXIMUM_DEMAND = { low: 1_500_000, high: 20_000_000 };

/** Checks what every regime shares, and gives the contracts being liquidated and the soles per dollar. */
function open(
  sense: CaseSense,
  { kinds }: Regime,
): { contracts: Contract[]; exchangeRate: number } {
  const rates = sense.rows(REVISIONS).map((row) => figureOf(row, "rate"));
  checkStatedRates(sense, "settingRate", rates);
  return {
    contracts: sense.rows(CONTRACTS).filter(({ regime }) => kinds.includes(regime)),
    exchangeRate: usualExchangeRate(sense) ?? Number(sense.parameters.values.settingRate),
  };
}

function questionInvoiced(sense: CaseSense, regime: Regime, all: readonly Invoice[]): void {
  const { contracts, exchangeRate } = open(sense, regime);
  for (const contract of contracts) {
    const invoices = all.filter(({ facility }) => facility === contract.facility);
    checkConcepts(sense, contract, invoices);
    checkBilling(sense, contract, invoices, exchangeRate);
    // The balance goes before the terms: of an odd pair of them, it can tell which is wrong.
    checkBalance(sense, regime, contract, { invoices, since: contract.start, exchangeRate });
    checkTerms(sense, contract, exchangeRate);
  }
}

export function questionSgt(sense: CaseSense): void {
  checkUsual(sense, parameterFigure(sense, "maximumDemand"), MAXIMUM_DEMAND);
  questionInvoiced(sense, SGT_REGIME, sense.rows(SGT_INVOICES));
}

export function questionBoot(sense: CaseSense): void {
  questionInvoiced(sense, BOOT_REGIME, sense.rows(BOOT_INVOICES));
}

export async function questionSct(sense: CaseSense): Promise<void> {
  const { questionAreas, isExplained } = await loadAreaSense();
  const { contracts, exchangeRate } = open(sense, SCT_REGIME);
  questionAreas(sense, Number(sense.parameters.values.year), ({ holder }) => {
    const contract = contracts.find(({ facility }) => facility === holder);
    return contract && { start: contract.start, end: contract.end ?? Infinity };
  });
  for (const contract of contracts) {
    const { facility: holder } = contract;
    const area = sense.rows(ALLOCATIONS).find((row) => row.facility === holder)?.area ?? 0;
    const tolled = sense.rows(TOLLS).filter((row) => row.holder === holder && row.MT !== 0);
    const since = Math.min(...tolled.map(({ start }) => start));
    if (!isExplained(sense.doubts, { area, holder }))
      checkBalance(sense, SCT_REGIME, contract, { invoices: [], since, exchangeRate });
    checkTerms(sense, contract, exchangeRate);
  }
}
