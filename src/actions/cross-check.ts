import { LEGAL_RATE, ratesOf } from "../core/rates";
import { constant } from "../core/term";
import type { Case } from "../tables/case";
import type { Findings } from "../tables/findings";
import { monthTolls } from "../procedures/sst/rules/month-tolls";
import { TOLLS } from "../procedures/sst/tables/toll-tables";
import type { Task } from "../core/task";
import { tolerancesOf } from "../tables/tolerances";
import { checkAppliedTolls } from "../procedures/sst/checks/applied-tolls";
import { checkCollections } from "../procedures/sst/checks/collections";
import type { CrossCheck, CrossContext, UndueCharge } from "../procedures/declarations/cross-check";
import { checkMetering } from "../procedures/png/checks/metering";
import { checkSupplies } from "../procedures/sst/checks/supplies";
import { checkDocuments, checkFormato2 } from "../procedures/sst/checks/transfers";
import { checkHolderCharges, checkTariffIncome, checkUserCharges } from "../procedures/sst/checks/undue-charges";

/** Those that cast doubt on a liquidation's own inputs. */
export const INPUT_CHECKS: readonly CrossCheck[] = [checkSupplies];

export const ALL_CHECKS: readonly CrossCheck[] = [
  checkSupplies,
  checkAppliedTolls,
  checkFormato2,
  checkCollections,
  checkDocuments,
  checkTariffIncome,
  checkHolderCharges,
  checkUserCharges,
  checkMetering,
];

export interface Subject {
  readonly data: Case;
  /** Those of the case, if the tables make one. */
  readonly parameters?: { readonly values: { readonly rate?: unknown; readonly holder?: unknown } };
}

function contextOf({ data, parameters }: Subject, findings: Findings): CrossContext {
  const rows: CrossContext["rows"] = (definition) => {
    const table = data.table(definition);
    return table.rejected.length > 0 ? [] : table.rows;
  };
  const { rate, holder } = parameters?.values ?? {};
  const tolls = monthTolls(rows(TOLLS));
  const wholeTolls: CrossContext["tolls"] = (delivery) => {
    const area = tolls(delivery);
    return area?.holders.every((one) => one.holder === holder) ? undefined : area;
  };
  const rates = ratesOf(constant(typeof rate === "number" ? rate : LEGAL_RATE));
  return {
    rows,
    tolls,
    wholeTolls,
    rates,
    findings,
    tolerances: tolerancesOf(data, findings),
    undueCharges: [],
  };
}

/** Each check runs on whichever of its tables are there. Gives the undue charges found. */
export async function crossCheck(
  subject: Subject,
  checks: readonly CrossCheck[],
  findings: Findings,
  task: Task,
): Promise<UndueCharge[]> {
  const context = contextOf(subject, findings);
  for (const [index, check] of checks.entries()) {
    const step = (): Promise<void> => task.step("Cruzando los formatos", index / checks.length);
    await step();
    const steps = check(context);
    while (!steps.next().done) await step();
  }
  return context.undueCharges;
}
