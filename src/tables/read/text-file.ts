import type { Source } from "../table";
import { UserError } from "../../core/user-error";
import { codePageOf, withLettersMended } from "./code-pages";
import { TextGrid } from "./text-grid";

const SEPARATORS = ["\t", "|", ";", ","];
const SAMPLE_ROWS = 60;
/** Too short for a wrong separator to make a cell that passes the limit. */
const SAMPLE_LENGTH = 32_000;

function encodingOf(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  // Without a mark, UTF-16 still shows as a zero in every other byte.
  const start = bytes.subarray(0, 400);
  const zeros = (parity: number): number =>
    start.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  if (zeros(1) > start.length / 4) return "utf-16le";
  return zeros(0) > start.length / 4 ? "utf-16be" : undefined;
}

const UTF8 = new TextDecoder("utf-8", { fatal: true });

function fromUtf8(bytes: Uint8Array): string | undefined {
  try {
    return UTF8.decode(bytes);
  } catch {
    return undefined;
  }
}

/** Files pasted together, or edited in two programs, mix UTF-8 lines with those of a code page. */
function decodeByLine(bytes: Uint8Array): string {
  const fromCodePage = codePageOf(bytes);
  const lines: string[] = [];
  for (let start = 0; start < bytes.length;) {
    const end = bytes.indexOf(0x0a, start) + 1 || bytes.length;
    const line = bytes.subarray(start, end);
    lines.push(fromUtf8(line) ?? fromCodePage(line));
    start = end;
  }
  return lines.join("");
}

export function decodeText(bytes: Uint8Array): string {
  const encoding = encodingOf(bytes);
  const text = encoding ? new TextDecoder(encoding).decode(bytes) : fromUtf8(bytes);
  return withLettersMended(text ?? decodeByLine(bytes));
}

/** How many of the first rows split into the same number of cells, and how many that is. */
function regularity(
  text: string,
  delimiter: string,
): { rows: number; width: number; splitsAll: boolean } {
  const data = new TextGrid(text, delimiter).slice(0, SAMPLE_ROWS);
  const widths = data.map((row) => row.length).filter((width) => width > 1);
  const counted = widths.map((width) => ({
    width,
    rows: widths.filter((other) => other === width).length,
  }));
  const splitsAll = widths.length > 1 && data.every((row) => row.length > 1 || !row[0]);
  return { rows: 0, width: 0, ...counted.sort((a, b) => b.rows - a.rows)[0], splitsAll };
}

/** A comma may also be decimal, so it wins only where it is plainly more regular than the others. */
function separatorOf(text: string): string {
  const scored = SEPARATORS.map((separator) => {
    const { rows, width, splitsAll } = regularity(text, separator);
    // Rows of uneven length still all have their separator, the header included.
    const reach = splitsAll ? SAMPLE_ROWS : 0;
    return { separator, score: reach + (separator === "," ? rows * 0.75 : rows) + width / 1000 };
  });
  return scored.reduce((best, next) => (next.score > best.score ? next : best)).separator;
}

/** DOS ends a file with Ctrl+Z, and some exports pad it with zeros. */
function withoutMarks(content: string): string {
  let end = content.length;
  while (content[end - 1] === "\u001a" || content[end - 1] === "\0") end -= 1;
  return content.slice(0, end).replace(/^\uFEFF+/, "");
}

export function parseText(name: string, content: string): Source {
  const whole = withoutMarks(content);
  if (whole.includes("\0")) {
    throw new UserError(
      "El archivo está dañado o no es de texto. Vuelva a exportarlo o, si es un libro de Excel, póngale la extensión .xlsx o .xls.",
    );
  }
  const declared = /^"?sep=(.)"?(?:\r+\n?|\n)/i.exec(whole);
  const body = whole.slice(declared?.[0].length ?? 0);
  // The BCRP's web service ends its lines with <br>.
  const text = /[\r\n]/.test(body.trim()) ? body : body.replaceAll("<br>", "\n");
  const separator = declared?.[1] ?? separatorOf(text.slice(0, SAMPLE_LENGTH));
  const grid = new TextGrid(text, separator);
  return { name, grid, dateSystem: 1900, isText: true, brokenLine: grid.brokenLine };
}
