import type { Contract } from "../../tables/contracts";
import { indexed } from "../../../common/rules/costs";
import { ifZero, round, type Term } from "../../../../core/term";
import type { Column, ColumnSheet } from "../../../../sheets/book/column-sheet";
import { meaning } from "../../../../sheets/book/meaning";
import type { ContractYear } from "./contract-years";
import { revisionIndices } from "./index-series";
import type { ContractScope } from "../contracts-in-case";
import { INDEX_UNIT } from "../units";

/** An amount at the index of a contract's tariff year, from its own base index if it has one. */
export type Update = (item: ContractYear, amount: Term, ownBase?: Term) => Term;

/** Adds the index in force to the sheet. The factor has `places` decimals. */
export function addIndex(
  scope: ContractScope,
  sheet: ColumnSheet<ContractYear>,
  initialIndex: Column<Contract>,
  places: Term | undefined,
): Update {
  const { numerals, updatedPlaces } = scope.regime;
  const indexOf = revisionIndices(scope);
  const index = sheet.column(
    meaning("IPP vigente", INDEX_UNIT, numerals.index),
    ({ contract, revised }) => (revised ? indexOf(revised) : initialIndex(contract)),
  );
  return (item, amount, ownBase) => {
    const usual = initialIndex(item.contract);
    // Before the first revision nothing is updated, whatever its base.
    const base = ownBase && item.revised ? ifZero(ownBase, usual, ownBase) : usual;
    const exact = indexed(amount, index(item), base, places);
    // The inner ROUND keeps a spreadsheet's binary noise from deciding an exact half.
    return updatedPlaces === undefined
      ? exact
      : round(round(exact, updatedPlaces + 4), updatedPlaces);
  };
}
