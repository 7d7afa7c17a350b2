// Univer lets the user do more than SheetData can hold. Saving says what was left out.
import type { FormulaDataModel } from "@univerjs/preset-sheets-core";
import type { ICellData, IStyleData, IWorksheetData, Worksheet } from "@univerjs/presets";
import { hasSpills, ownStyle } from "./live-cells";
import { isRangeList, resource, type Resourced } from "./resources";

function hidesLines({ rowData, columnData }: IWorksheetData): boolean {
  const axes: Record<number, { hd?: number } | undefined>[] = [rowData, columnData];
  return axes.some((lines) => Object.values(lines).some((line) => line?.hd));
}

function isTooRich(style: IStyleData): boolean {
  const hasSideBorder = style.bd && (style.bd.l || style.bd.r);
  const isTurned = style.tr && style.tr.a;
  return Boolean(hasSideBorder || isTurned || style.ul?.s || style.st?.s);
}

function hasRichLooks(sheet: Worksheet): boolean {
  const styles = new Set<ICellData["s"]>();
  sheet.getCellMatrix().forValue((_row, _column, cell) => void styles.add((cell || {}).s));
  return [...styles].some((s) => isTooRich(ownStyle(sheet, { s })));
}

/** Spanish phrases, to follow "Se guardó el libro, salvo:". */
export function unsavedFeatures(
  book: Resourced,
  sheets: readonly Worksheet[],
  formulas: FormulaDataModel,
): string[] {
  const rules = Object.values(resource(book, "SHEET_DATA_VALIDATION_PLUGIN")).flat();
  const names = Object.keys(resource(book, "SHEET_DEFINED_NAME_PLUGIN"));
  const found = {
    "nombres definidos (las fórmulas que los usan darán error)": names.length > 0,
    "fórmulas que llenan varias celdas (quedan sus valores)": sheets.some((sheet) =>
      hasSpills(sheet, formulas),
    ),
    "hojas, filas o columnas ocultas (quedan visibles)": sheets.some(
      (sheet) => sheet.isSheetHidden() || hidesLines(sheet.getSnapshot()),
    ),
    "validaciones que no son listas de un rango": rules.some((rule) => rule && !isRangeList(rule)),
    "subrayado, tachado, giro o bordes laterales": sheets.some(hasRichLooks),
  };
  return Object.entries(found).flatMap(([phrase, isFound]) => (isFound ? [phrase] : []));
}
