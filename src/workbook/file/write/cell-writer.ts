import { isFormula, type Cell, type FormulaCell } from "../../../sheets/sheet-data";
import { isCellError, NO_RESULT, type CellValue } from "../../../tables/cells";
import { toStoredFormula } from "../stored-formula";
import { encodeText, hexEscape } from "../xml-text";
import { Register } from "./register";
import { DECLARATION, MAIN_NAMESPACE } from "./xml";

/** The only errors that a cell may store. Excel itself saves the newer ones as #VALUE!. */
const ERRORS = new Set(["#NULL!", "#DIV/0!", "#VALUE!", "#REF!", "#NAME?", "#NUM!", "#N/A"]);

/** Writes cells and gathers what they share across the workbook. Plain strings, for speed. */
export class CellWriter {
  usesDynamicArrays = false;
  private readonly strings = new Register();

  get sharedStrings(): number {
    return this.strings.size;
  }

  xml(cell: Cell, address: string, format: number): string {
    const start = format === 0 ? `<c r="${address}"` : `<c r="${address}" s="${format}"`;
    if (cell === null) return `${start}/>`;
    if (typeof cell === "string") return `${start} t="s"><v>${this.strings.indexOf(cell)}</v></c>`;
    if (isFormula(cell)) return this.formulaXml(cell, start, address);
    return `${start}${typeAttribute(cell)}><v>${valueText(cell)}</v></c>`;
  }

  *sharedStringsXml(): Generator<string> {
    yield `${DECLARATION}<sst xmlns="${MAIN_NAMESPACE}">`;
    for (const text of this.strings.items()) {
      yield `<si><t xml:space="preserve">${encodeText(text)}</t></si>`;
    }
    yield "</sst>";
  }

  private formulaXml({ formula, value }: FormulaCell, start: string, address: string): string {
    const { text, dynamic } = toStoredFormula(formula);
    this.usesDynamicArrays ||= dynamic;
    const open = dynamic ? ` cm="1"><f t="array" ref="${address}">` : "><f>";
    const stored = `${open}${encodeText(text)}</f>`;
    if (value === undefined || (isCellError(value) && value.error === NO_RESULT.error))
      return `${start}${stored}</c>`;
    const result = value ?? "";
    return `${start}${typeAttribute(result)}${stored}<v>${valueText(result)}</v></c>`;
  }
}

function typeAttribute(value: NonNullable<CellValue>): string {
  if (Number.isFinite(value)) return "";
  if (typeof value === "string") return ' t="str"';
  return typeof value === "boolean" ? ' t="b"' : ' t="e"';
}

function valueText(value: NonNullable<CellValue>): string {
  if (typeof value === "number") return Number.isFinite(value) ? String(value) : "#NUM!";
  if (typeof value === "boolean") return value ? "1" : "0";
  if (typeof value === "object") return ERRORS.has(value.error) ? value.error : "#VALUE!";
  // <v> takes no xml:space, so blanks at its edges are escaped instead.
  return encodeText(value).replace(/^[ \t\n]|[ \t\n]$/g, hexEscape);
}
