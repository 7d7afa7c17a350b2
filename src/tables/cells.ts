/** A cell that shows an error such as #N/A, or a formula that was saved without its result. */
interface CellError {
  readonly error: string;
}

/** Stands for a formula saved without its result, which must never pass for a blank or a zero. */
export const NO_RESULT: CellError = { error: "#SIN_CALCULAR" };

/** What a cell holds. A blank is null; a date is its serial in the workbook's date system. */
export type CellValue = string | number | boolean | null | CellError;

/** A sheet's values by row, starting at A1. Rows may be short or empty, never missing. */
export type Grid = readonly (readonly CellValue[])[];

export type DateSystem = 1900 | 1904;

export function isCellError(value: unknown): value is CellError {
  return typeof value === "object" && value !== null && "error" in value;
}

export function isBlank(value: CellValue | undefined): boolean {
  return value === null || value === undefined || (typeof value === "string" && !value.trim());
}

export function filledCells(cells: readonly CellValue[]): CellValue[] {
  return cells.filter((cell) => !isBlank(cell));
}

/** Days to add to a serial of the given system to get the 1900 serial that the norms use. */
export function dateOffset(system: DateSystem): number {
  return system === 1904 ? 1462 : 0;
}

export function textOf(cell: CellValue | undefined): string {
  return typeof cell === "object" || cell === undefined ? "" : String(cell).trim();
}
