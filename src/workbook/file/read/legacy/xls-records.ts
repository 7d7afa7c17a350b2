import { damaged, encrypted } from "../refusals";

// Record types, from Microsoft's [MS-XLS].
const [START, END, PASSWORD, CONTINUE] = [0x809, 0x0a, 0x2f, 0x3c];
/** EntExU2, a cache that readers pass over. */
const IGNORED = 0x1c2;
const MANY_NUMBERS = 0xbd;
const FORMULAS = [0x06, 0x206, 0x406];
/** RString, LabelSst, Number, Label, BoolErr and RK. */
const ONE_CELL = new Set([...FORMULAS, 0xd6, 0xfd, 0x203, 0x204, 0x205, 0x27e]);
/** Date1904, CodePage, BoundSheet8, SST and the String that a formula gave. */
const NEEDED = new Set([...ONE_CELL, MANY_NUMBERS, START, END, 0x22, 0x42, 0x85, 0xfc, 0x207]);

const HEADER_BYTES = 4;
const BYTES_A_NUMBER = 6;
/** After a formula's address, format and result. */
const FORMULA_LENGTH_OFFSET = 20;

/**
 * Disables, in place, every record of an .xls that no value needs, and counts the cells. One wrong
 * byte in a formula can send SheetJS into an endless loop, and it takes a file that
 * stops half way for a shorter one.
 */
export function keepOnlyValues(records: Uint8Array | number[]): number {
  const short = (at: number): number => (records[at] ?? 0) + 256 * (records[at + 1] ?? 0);
  const setShort = (at: number, value: number): void => {
    records[at] = value & 0xff;
    records[at + 1] = value >> 8;
  };
  if (short(0) !== START) throw damaged();
  let cells = 0;
  let depth = 0;
  let isNeeded = false;
  for (let at = 0; at < records.length; at += HEADER_BYTES + short(at + 2)) {
    const type = short(at);
    // Padding may follow the last sheet.
    if (depth === 0 && type !== START) break;
    if (type === PASSWORD) throw encrypted();
    if (type === START) depth++;
    else if (type === END) depth--;
    else if (type === MANY_NUMBERS) cells += short(at + 2) / BYTES_A_NUMBER - 1;
    else if (ONE_CELL.has(type)) cells++;
    if (FORMULAS.includes(type)) {
      if (short(at + 2) < FORMULA_LENGTH_OFFSET + 2) throw damaged();
      setShort(at + HEADER_BYTES + FORMULA_LENGTH_OFFSET, 0);
    }
    if (type !== CONTINUE) isNeeded = NEEDED.has(type);
    if (!isNeeded) setShort(at, IGNORED);
  }
  if (depth > 0) throw damaged();
  return cells;
}
