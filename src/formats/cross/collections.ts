import { isCreditNote, signedAmount } from "../documents";
import { FORMATO_1 } from "../sst/formato1";
import type { Delivery } from "../sst/month-tolls";
import { COLLECTIONS } from "../sst/supplier-documents";
import { keyOf, type Located, type RowOf } from "../table";
import { kwhText, periodText, solesText } from "../wording";
import type { CrossCheck } from "./context";
import { reconcile, reportMismatch, type Entry } from "./reconcile";

export interface FreeSale extends Delivery {
  readonly supplier: string;
  readonly user: string | null;
  readonly energy: number;
  readonly amount: number;
  readonly row: Located;
}

export function freeSaleOf(row: RowOf<typeof COLLECTIONS>): FreeSale {
  return {
    ...row,
    row,
    amount: signedAmount(row),
    energy: isCreditNote(row) ? -Math.abs(row.energy) : row.energy,
  };
}

export function freeSaleEntry(item: FreeSale, field: "energy" | "amount"): Entry<FreeSale> {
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

export const checkCollections: CrossCheck = ({ rows, tolerances, findings }) => {
  const collected = rows(COLLECTIONS).map(freeSaleOf);
  if (collected.length === 0) return;
  const sold = rows(FORMATO_1).filter((row) => row.tollType === "SST-SCT");
  const compare = (field: "energy" | "amount"): ReturnType<typeof reconcile<FreeSale>> => {
    // Regulated rows count for nothing, but they show that the supplier reported that month.
    const sales = sold.map((row): FreeSale => ({
      ...row,
      row,
      supplier: row.company,
      ...(row.userType === "R" && { user: "", energy: 0, amount: 0 }),
    }));
    const found = reconcile(
      collected.map((sale) => freeSaleEntry(sale, field)),
      sales.map((sale) => freeSaleEntry(sale, field)),
      field === "amount" ? findings : undefined,
    );
    return found.filter(({ gap }) => gap.abs().gt(tolerances[field]));
  };
  const measures = [
    { mismatches: compare("amount"), format: solesText },
    // A missing row has been reported with its amount.
    {
      mismatches: compare("energy").filter(({ stated, expected }) => stated && expected),
      format: kwhText,
    },
  ];
  for (const { mismatches, format } of measures) {
    for (const mismatch of mismatches) {
      const { supplier, user, area, part, period } = mismatch.item;
      const subject = `${supplier} a ${user ?? "un Usuario Libre sin código"}, área ${area}, ${part}, ${periodText(period)}`;
      const fix = "Revise los documentos del mes y corrija el formato equivocado.";
      reportMismatch(
        mismatch,
        {
          code: "RECAUDACION_DISTINTA",
          subject,
          sides: ["Recaudación", "el Formato 1"],
          format,
          fix,
        },
        findings,
      );
    }
  }
};
