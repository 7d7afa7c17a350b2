import type { CrossChecks, CrossContext } from "../../declarations/cross-check";
import { checkAppliedTolls } from "./applied-tolls";
import { billingContext } from "./billing-context";
import { checkCollections } from "./collections";
import { checkSupplies } from "./supplies";
import { checkFormato2, checkDocuments } from "./transfers";
import { checkTariffIncome, checkHolderCharges, checkUserCharges } from "./undue-charges";

export function crossChecks(context: CrossContext): CrossChecks {
  const billing = billingContext(context);
  const ofFormats = [
    checkAppliedTolls,
    checkFormato2,
    checkCollections,
    checkDocuments,
    checkTariffIncome,
    checkHolderCharges,
    checkUserCharges,
  ];
  return {
    ofInputs: [checkSupplies(billing)],
    ofFormats: ofFormats.map((check) => check(billing)),
  };
}
