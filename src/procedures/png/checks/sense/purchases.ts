import { addMonths, monthOf, periodOf } from "../../../../core/calendar";
import { groupByFields } from "../../../../core/grouping";
import { periodText } from "../../../../core/wording";
import { locate } from "../../../../tables/location";
import type { Sense } from "../../../../tables/sense/context";
import { checkGap } from "../../../../tables/sense/gaps";
import { checkRowSeries } from "../../../../tables/sense/series";
import type { Schedule } from "../../rules/schedule";
import type { PurchaseRow } from "../../sheets/review-case";
import { TABLA_1 } from "../../tables/tabla1";
import { TABLA_5 } from "../../tables/tabla5";

const PURCHASE = ["distributor", "supplier", "bar", "contract", "offer"] as const;

/** Those billed and, for the months that have none yet, those estimated. */
export function purchasesOf({ rows }: Sense): PurchaseRow[] {
  const billed = new Set(rows(TABLA_1).map(({ month }) => month));
  return [...rows(TABLA_1), ...rows(TABLA_5).filter(({ month }) => !billed.has(month))];
}

/** Withdrawals without a contract come and go at any size, so only their prices make a series. */
export function checkPurchaseSeries(sense: Sense): void {
  const all = purchasesOf(sense).filter((row) => !sense.doubts.isQuestioned(row));
  const contracted = all.filter(({ contract }) => contract !== null);
  const shared = { by: PURCHASE, along: "month" } as const;
  const quantities = ["power", "peakEnergy", "offPeakEnergy"] as const;
  checkRowSeries(sense, contracted, { ...shared, fields: quantities, kind: "amount" });
  const prices = ["powerPrice", "peakPrice", "offPeakPrice"] as const;
  checkRowSeries(sense, all, { ...shared, fields: prices, kind: "price" });
}

/**
 * A contract that lacks only the first month billed. Supplies start in January or soon after they
 * are signed, which the contract's code dates; any other start is more often a row left out.
 */
export function checkFirstMonth(sense: Sense, { executed }: Schedule): void {
  const first = executed.at(0);
  if (first === undefined || monthOf(first) === 12) return;
  for (const company of groupByFields(sense.rows(TABLA_1), ["distributor"])) {
    if (!company.some(({ month }) => month === first)) continue;
    const late = groupByFields(company, PURCHASE).flatMap((own) => {
      const row = own.reduce((a, b) => (b.month < a.month ? b : a));
      const signed = /_(\d{4})(\d\d)\d\d_/.exec(row.contract ?? "");
      const isOld =
        signed && periodOf(Number(signed[1]), Number(signed[2])) < addMonths(first, -12);
      return isOld && row.month === addMonths(first, 1) && !sense.doubts.isQuestioned(row)
        ? row
        : [];
    });
    const [row] = late;
    if (!row) continue;
    const more = late.length > 1 ? ` Faltan ${late.length} filas así.` : "";
    checkGap(sense, {
      table: TABLA_1,
      missing: late.map((one) => ({
        ...Object.fromEntries(PURCHASE.map((field) => [field, one[field]])),
        contractType: one.contractType,
        month: first,
      })),
      at: locate(row, "contract"),
      seen: `El contrato ${row.contract ?? ""} tiene compras en la barra ${row.bar} desde ${periodText(row.month)}, pero no en ${periodText(first)}, que también entra en el saldo de ${row.distributor}.${more}`,
      advice: "Agregue lo que falta, con cantidades en cero si no compró.",
    });
  }
}
