import { locate } from "../../../../tables/location";
import type { CaseSense, TableCheck } from "../../../../tables/sense/context";
import { figureOf } from "../../../../tables/sense/figure";
import { checkUsual, parameterFigure, twins } from "../../../../tables/sense/peers";
import { series } from "../../../../tables/sense/series";
import { checkStatedRates, usualExchangeRate } from "../../../common/checks/sense";
import { BOOT_INVOICES, loadAreaSense, TOLLS } from "../../../sst";
import { CONTRACT_CODES } from "../../finding-codes";
import { BOOT_REGIME, SCT_REGIME, SGT_REGIME, type Regime } from "../../sheets/regime";
import { AUDITS } from "../../tables/audits";
import { CONTRACTS, REVISIONS, type Contract } from "../../tables/contracts";
import { SGT_INVOICES } from "../../tables/sgt-invoices";
import { ALLOCATIONS, BOOT_DEMAND, BOOT_HISTORY } from "../../tables/toll-tables";
import { balanceDoubt, type Billing } from "./balance";
import { resultsOf } from "./contract";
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

/** `causes` are the subjects, beyond the contract, on which its results rest. */
function questionContract(
  sense: CaseSense,
  regime: Regime,
  contract: Contract,
  billing: Billing,
  causes: readonly string[] = [],
): void {
  const { doubts } = sense;
  const subjects = [resultsOf(contract), ...causes];
  const doubt = doubts.touches(...subjects)
    ? undefined
    : balanceDoubt(sense, regime, contract, billing);
  // Of an odd pair of terms, the balance can tell which is wrong; if it blames none, they go first.
  if (doubt?.correction) doubts.add(doubt);
  checkTerms(sense, contract, billing.exchangeRate);
  if (doubt && !doubts.touches(...subjects)) doubts.add(doubt);
  doubts.explain(CONTRACT_CODES.PEAJE_NEGATIVO, locate(contract), subjects);
}

function questionInvoiced(sense: CaseSense, regime: Regime, all: readonly Invoice[]): void {
  const { contracts, exchangeRate } = open(sense, regime);
  for (const contract of contracts) {
    const invoices = all.filter(({ facility }) => facility === contract.facility);
    checkConcepts(sense, contract, invoices);
    checkBilling(sense, contract, invoices, exchangeRate);
    questionContract(sense, regime, contract, { invoices, since: contract.start, exchangeRate });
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
  const { questionAreas, causesOf } = await loadAreaSense();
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
    const billing = { invoices: [], since, exchangeRate };
    questionContract(sense, SCT_REGIME, contract, billing, causesOf({ area, holder }));
  }
}
