import { columnLetters } from "../../../sheets/address";
import { isFormula, type Cell, type FormulaCell } from "../../../sheets/sheet-data";
import { isCellError, NO_RESULT, type CellValue } from "../../../tables/cells";
import { toStoredFormula } from "../stored-formula";
import { encodeText, hexEscape } from "../xml-text";
import { pieceOf, type ByteText, type Piece } from "./byte-text";
import { Register } from "./register";
import { DECLARATION, MAIN_NAMESPACE } from "./xml";

/** The only errors that a cell may store. Excel itself saves the newer ones as #VALUE!. */
const ERRORS = new Set(["#NULL!", "#DIV/0!", "#VALUE!", "#REF!", "#NAME?", "#NUM!", "#N/A"]);

const END = pieceOf("</v></c>");

/** With the column's last text and its index, since most texts repeat the one above. */
interface ColumnStart {
  readonly letters: string;
  readonly start: Piece;
  text: string | undefined;
  index: number;
}

function columnStart(column: number): ColumnStart {
  const letters = columnLetters(column);
  return { letters, start: pieceOf(`<c r="${letters}`), text: undefined, index: 0 };
}

/** What follows a cell's address, for each kind of cell. */
type Openings = Readonly<Record<"text" | "number" | "other", Piece>>;

function openingsFor(format: number): Openings {
  const other = format === 0 ? '"' : `" s="${format}"`;
  return {
    text: pieceOf(`${other} t="s"><v>`),
    number: pieceOf(`${other}><v>`),
    other: pieceOf(other),
  };
}

/** Writes cells and gathers what they share across the workbook. */
export class CellWriter {
  usesDynamicArrays = false;
  private readonly strings = new Register();
  private readonly columns: ColumnStart[] = [];
  private readonly openings: Openings[] = [];

  get sharedStrings(): number {
    return this.strings.size;
  }

  /** `row` is the row's number as the user sees it. */
  write(xml: ByteText, cell: Cell, column: number, row: Piece, format: number): void {
    const own = (this.columns[column] ??= columnStart(column));
    const openings = (this.openings[format] ??= openingsFor(format));
    xml.piece(own.start).piece(row);
    if (typeof cell === "string") {
      if (cell !== own.text) own.index = this.strings.indexBelow(own.index, (own.text = cell));
      xml.piece(openings.text).number(own.index).piece(END);
    } else if (typeof cell === "number" && Number.isFinite(cell)) {
      xml.piece(openings.number).number(cell).piece(END);
    } else xml.piece(openings.other).text(this.restXml(cell, own.letters + row.text));
  }

  *sharedStringsXml(): Generator<string> {
    yield `${DECLARATION}<sst xmlns="${MAIN_NAMESPACE}">`;
    for (const text of this.strings.items()) {
      yield `<si><t xml:space="preserve">${encodeText(text)}</t></si>`;
    }
    yield "</sst>";
  }

  /** From the cell's format on. */
  private restXml(cell: Cell, address: string): string {
    if (cell === null) return "/>";
    if (isFormula(cell)) return this.formulaXml(cell, address);
    return `${typeAttribute(cell)}><v>${valueText(cell)}</v></c>`;
  }

  private formulaXml({ formula, value }: FormulaCell, address: string): string {
    const { text, dynamic } = toStoredFormula(formula);
    this.usesDynamicArrays ||= dynamic;
    const open = dynamic ? ` cm="1"><f t="array" ref="${address}">` : "><f>";
    const stored = `${open}${encodeText(text)}</f>`;
    if (value === undefined || (isCellError(value) && value.error === NO_RESULT.error))
      return `${stored}</c>`;
    const result = value ?? "";
    return `${typeAttribute(result)}${stored}<v>${valueText(result)}</v></c>`;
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
