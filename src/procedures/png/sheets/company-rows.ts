import { sum, type Term } from "../../../core/term";
import type { SheetPlan } from "../../../sheets/book/book";
import { CalculationSheet } from "../../../sheets/book/calculation-sheet";
import type { Column, ColumnSheet, Rows } from "../../../sheets/book/column-sheet";
import type { Meaning } from "../../../sheets/book/meaning";
import type { Canvas } from "../../../sheets/canvas";
import type { SheetData } from "../../../sheets/sheet-data";
import type { PngScope } from "./review-case";

/** Longer than any code, so it is never a company's. */
export const TOTAL = "TOTAL";

/** A figure of each company. */
export type ByCompany = Column<string>;

export function companyRows({ companies, isAlone }: PngScope): Rows<string> {
  return {
    items: isAlone ? companies : [...companies, TOTAL],
    isTotal: (company) => company === TOTAL,
    keys: [{ label: "Distribuidora", width: 15, of: (company) => company }],
  };
}

/** Adds columns whose last row, if the sheet has one for totals, sums the companies. */
export function totalling(
  sheet: ColumnSheet<string>,
  companies: readonly string[],
): (meaning: Meaning, compute: ByCompany) => ByCompany {
  return (meaning, compute) =>
    sheet.column(meaning, (company, above) =>
      company === TOTAL ? sum(companies.map(above)) : compute(company),
    );
}

/** A company's rows stand together, so that each sum is of one range. */
export function sumByCompany<T extends { readonly company: string }>(
  items: readonly T[],
  column: (item: T) => Term,
): ByCompany {
  return (company) => sum(items.filter((item) => item.company === company).map(column));
}

class NoteSheet extends CalculationSheet {
  draw(canvas: Canvas): Partial<SheetData> {
    canvas.columns.push({ width: 100 });
    return {};
  }
}

export function layOutNote({ book }: PngScope, plan: SheetPlan): void {
  book.add(plan, (heading) => new NoteSheet(heading));
}

/** Written all the same, or the sheet of an earlier run would pass for this one's. */
export function layOutUnused(
  scope: PngScope,
  plan: Omit<SheetPlan, "note">,
  needs: "review" | "everyone" | "both",
): void {
  const note =
    needs === "everyone" || (needs === "both" && scope.schedule.isReview)
      ? "No se calcula: necesita los datos de todas las distribuidoras."
      : "No corresponde a este mes: se calcula en las revisiones trimestrales de enero, abril, julio y octubre.";
  layOutNote(scope, { ...plan, note });
}
