import type { IRange } from "@univerjs/presets";
import { MAX_COLUMNS } from "../../core/limits";
import type { Area } from "../../sheets/address";
import { area, MAX_ROWS } from "../../sheets/sheet-data";

/** Univer's sheets have a size of their own, far below Excel's. */
export interface SheetSize {
  readonly rowCount: number;
  readonly columnCount: number;
}

// Excel's own measures for its default font.
const DIGIT_PIXELS = 7;
const PADDING_PIXELS = 5;
const PIXELS_PER_POINT = 4 / 3;

export const DEFAULT_COLUMN_PIXELS = 64;
export const DEFAULT_ROW_PIXELS = 20;

function hundredths(value: number): number {
  return Math.round(value * 100) / 100;
}

export function widthToPixels(characters: number): number {
  return characters * DIGIT_PIXELS + PADDING_PIXELS;
}

export function pixelsToWidth(pixels: number): number {
  return hundredths(Math.max(0, pixels - PADDING_PIXELS) / DIGIT_PIXELS);
}

export function pointsToPixels(points: number): number {
  return points * PIXELS_PER_POINT;
}

export function pixelsToPoints(pixels: number): number {
  return hundredths(pixels / PIXELS_PER_POINT);
}

/** The part of the area that lies inside the sheet. */
export function toRange({ row, column, rows, columns }: Area, size: SheetSize): IRange {
  return {
    startRow: row,
    startColumn: column,
    endRow: Math.min(row + rows, size.rowCount) - 1,
    endColumn: Math.min(column + columns, size.columnCount) - 1,
  };
}

export function toArea({ startRow, startColumn, endRow, endColumn }: IRange): Area {
  return area(startRow, startColumn, endRow - startRow + 1, endColumn - startColumn + 1);
}

/** What reaches this sheet's last row or column is meant to reach Excel's. */
export function toOpenArea(range: IRange, size: SheetSize): Area {
  return toArea({
    ...range,
    endRow: range.endRow < size.rowCount - 1 ? range.endRow : MAX_ROWS - 1,
    endColumn: range.endColumn < size.columnCount - 1 ? range.endColumn : MAX_COLUMNS - 1,
  });
}
