import type { CellValue } from "../../../tables/cells";
import { inMegabytes, MAX_CELLS, MAX_CONTENT_BYTES } from "../../../core/limits";
import { tooLarge } from "./refusals";

/** Bytes that each thing takes in V8, rounded up. */
export const WEIGHT = {
  slot: 8,
  list: 56,
  fraction: 16,
  text: 24,
  character: 2,
  object: 48,
  styledArea: 120,
  xmlNode: 280,
} as const;

/**
 * What a workbook has asked for so far. A tiny file can ask for billions of blanks or gigabytes of
 * text, and must be refused before the memory runs out.
 */
export class Budget {
  private cells = 0;
  private formats = 0;
  private bytes = 0;

  spend(bytes: number): void {
    this.bytes += bytes;
    if (this.bytes > MAX_CONTENT_BYTES)
      throw tooLarge(`su contenido ocuparía más de ${inMegabytes(MAX_CONTENT_BYTES)} de memoria`);
  }

  spendCells(cells: number): void {
    checkCells((this.cells += cells));
    this.spend(cells * WEIGHT.slot);
  }

  /** They may take no memory, but each takes time. */
  countFormats(cells: number): void {
    checkCells((this.formats += cells));
  }

  /** What a value takes besides its place in a row. */
  spendOn(value: CellValue | undefined): void {
    if (typeof value === "number") {
      if ((value | 0) !== value) this.spend(WEIGHT.fraction);
    } else if (typeof value === "string") this.spend(WEIGHT.text + value.length * WEIGHT.character);
    else if (typeof value === "object" && value) {
      this.spend(WEIGHT.object);
      this.spendOn(value.error);
    }
  }
}

function checkCells(cells: number): void {
  if (cells > MAX_CELLS) throw tooLarge(`ocupa más de ${MAX_CELLS / 1e6} millones de celdas`);
}
