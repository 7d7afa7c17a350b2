import { areaAddress, cellAddress, sheetPrefix } from "../address";
import { BODY_ROW, Canvas, STATUS_ROW } from "../canvas";
import { excerpt } from "../print";
import { area, type Cell, type FormulaCell, type SheetData } from "../sheet-data";
import { COLORS } from "../theme";
import { LAYOUT_VERSION, PRODUCT_VERSION } from "../version";
import { textLiteral } from "./formula";
import type { Guard } from "./guards";
import { sealOfGuards } from "./seal";

export const CONTROL_SHEET = "Control";

export const CONTROL_HEADING = {
  title: "Control de la liquidación",
  note: "Las fórmulas siguen por sí solas el cambio de un peaje, un CMA o una energía. Si se agregan, quitan u ordenan filas, o cambia una clave o una opción, su control pasa a 1 y hay que volver a liquidar.",
};

/** What a liquidation was made with, as label and value. */
export type Stamp = readonly (readonly [string, string | number])[];

/** Audits read these back. */
export const STAMP_LABELS = {
  product: "Versión de Liquida",
  layout: "Versión del diseño",
  dialect: "Fórmulas",
  fingerprint: "Huella de los datos al liquidar (SHA-256)",
} as const;

export function sealLabel(sheet: string): string {
  return `Sello de «${sheet}»`;
}

export const CHANGES_CELL = { row: BODY_ROW + 1, column: 1 };
export const GUARD_COLUMN = 2;
const GUARD_HEADERS = ["Hoja", "Fila", "Cambió", "Qué se controla"];

/** The row under the guards' header, which is the first row below the total to reach their last column. */
export function firstGuardIn(cells: readonly (readonly Cell[])[]): number {
  const last = GUARD_HEADERS.length - 1;
  return cells.findIndex((row, index) => index > CHANGES_CELL.row && Boolean(row[last])) + 1;
}

export function changesCell(firstGuard: number, guards: number): FormulaCell {
  return { formula: `=SUM(${areaAddress(area(firstGuard, GUARD_COLUMN, guards))})`, value: 0 };
}

/** Heads every generated sheet, and stays empty while no guard has tripped. */
export function statusCell(controlSheet: string): FormulaCell {
  const changes = sheetPrefix(controlSheet) + cellAddress(CHANGES_CELL.row, CHANGES_CELL.column);
  const warning =
    "CIFRAS NO VÁLIDAS: las fórmulas no pueden seguir un cambio hecho en los datos. Vuelva a liquidar.";
  return { formula: `=IF(${changes}=0,"",${textLiteral(warning)})`, value: "" };
}

export function controlSheet(name: string, stamp: Stamp, guards: readonly Guard[]): SheetData {
  const canvas = new Canvas({ name, ...CONTROL_HEADING });
  const formulas = guards.map(({ formula }) => ({ formula: `=IFERROR(${formula},1)`, value: 0 }));
  const facts: Stamp = [
    [STAMP_LABELS.product, PRODUCT_VERSION],
    [STAMP_LABELS.layout, LAYOUT_VERSION],
    ...stamp,
    [sealLabel(name), sealOfGuards(formulas)],
  ];
  const firstGuard = CHANGES_CELL.row + facts.length + 3;
  canvas.columns.push({ width: 42 }, { width: 12 }, { width: 10 }, { width: 72 });
  canvas.set(STATUS_ROW, 0, statusCell(name));
  canvas.setHeader(BODY_ROW, ["Concepto", "Valor", "", ""]);
  const changes = changesCell(firstGuard, guards.length);
  canvas.setRow(CHANGES_CELL.row, ["Controles que cambiaron", changes]);
  facts.forEach((fact, index) => canvas.setRow(CHANGES_CELL.row + 1 + index, fact));
  canvas.setHeader(firstGuard - 1, GUARD_HEADERS);
  guards.forEach(({ sheet, line, description }, index) =>
    canvas.setRow(firstGuard + index, [sheet, line, formulas[index] ?? null, description]),
  );
  canvas.style(area(CHANGES_CELL.row, 1, firstGuard + guards.length - CHANGES_CELL.row, 2), {
    align: "left",
  });
  const sheet = canvas.finish({
    tabColor: COLORS.grey,
    filter: area(firstGuard - 1, 0, guards.length + 1, 4),
  });
  // On paper their total says all that thousands of guards would.
  return excerpt(sheet, firstGuard - 2);
}
