import { keyOf } from "../../../core/grouping";
import { each, mapped, type Steps } from "../../../core/pausable";
import { kwhText, periodText, solesText } from "../../../core/wording";
import type { Findings } from "../../../tables/findings";
import type { Located, RowOf } from "../../../tables/table";
import {
  reconcile,
  reportMismatch,
  type Entry,
  type Mismatch,
  type Wording,
} from "../../common/checks/reconcile";
import { isCreditNote, signedAmount } from "../../common/tables/documents";
import { SST_CODES } from "../finding-codes";
import type { Delivery } from "../rules/month-tolls";
import { FORMATO_1 } from "../tables/formats/formato1";
import { COLLECTIONS } from "../tables/formats/supplier-documents";
import type { BillingContext } from "./billing-context";

export interface FreeSale extends Delivery {
  readonly supplier: string;
  readonly user: string | null;
  readonly energy: number;
  readonly amount: number;
  readonly row: Located;
}

export function freeSaleOf(row: RowOf<typeof COLLECTIONS>): FreeSale {
  const { supplier, user, area, period, part } = row;
  const energy = isCreditNote(row) ? -Math.abs(row.energy) : row.energy;
  return { supplier, user, area, period, part, energy, amount: signedAmount(row), row };
}

/** Regulated rows count for nothing, but they show that the supplier reported that month. */
function soldOf(row: RowOf<typeof FORMATO_1>): FreeSale {
  const { company: supplier, area, period, part } = row;
  const { user, energy, amount } = row.userType === "R" ? { user: "", energy: 0, amount: 0 } : row;
  return { supplier, user, area, period, part, energy, amount, row };
}

function freeSaleEntry(item: FreeSale, field: "energy" | "amount"): Entry<FreeSale> {
  const { supplier, user, area, period, part, row } = item;
  const report = keyOf(supplier, period);
  return {
    item,
    row,
    field,
    key: keyOf(supplier, user, area, period, part),
    value: item[field],
    reports: [report, report],
  };
}

function report(mismatch: Mismatch<FreeSale>, format: Wording["format"], findings: Findings): void {
  const { supplier, user, area, part, period } = mismatch.item;
  const subject = `${supplier} a ${user ?? "un Usuario Libre sin código"}, área ${area}, ${part}, ${periodText(period)}`;
  const fix = "Revise los documentos del mes y corrija el formato equivocado.";
  const sides = ["Recaudación", "el Formato 1"] as const;
  reportMismatch(
    mismatch,
    { code: SST_CODES.RECAUDACION_DISTINTA, subject, sides, format, fix },
    findings,
  );
}

export function* checkCollections({ rows, tolerances, findings }: BillingContext): Steps {
  const collected = yield* mapped(rows(COLLECTIONS), freeSaleOf);
  if (collected.length === 0) return;
  const sold = yield* mapped(
    rows(FORMATO_1).filter((row) => row.tollType === "SST-SCT"),
    soldOf,
  );
  for (const field of ["amount", "energy"] as const) {
    const mismatches = yield* reconcile(
      yield* mapped(collected, (sale) => freeSaleEntry(sale, field)),
      yield* mapped(sold, (sale) => freeSaleEntry(sale, field)),
      field === "amount" ? findings : undefined,
    );
    yield* each(mismatches, (mismatch) => {
      if (mismatch.gap.abs().lte(tolerances[field])) return;
      if (field === "amount") report(mismatch, solesText, findings);
      // A missing row has been reported with its amount.
      else if (mismatch.stated && mismatch.expected) report(mismatch, kwhText, findings);
    });
  }
}
