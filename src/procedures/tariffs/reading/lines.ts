// A copied text, line by line, without the marks that a converter leaves in it.

export interface Line {
  /** As the user sees it, from 1. */
  readonly number: number;
  /** Without calls to footnotes. Tabs and runs of spaces are kept. */
  readonly text: string;
  /** On single spaces, with the calls. */
  readonly flat: string;
  /** The footnotes that it calls: "1", "*". */
  readonly calls: readonly string[];
  readonly isTabbed: boolean;
  /** Marked as a heading, or bold from end to end. */
  readonly isHeading: boolean;
}

const CALL = / *[([](\d|\*+)[)\]]/g;
const NOTE = /^(?:Notas?\s*:\s*)?(?:[-•]\s*)?[([](\d|\*+)[)\]]\s*(\S.*)$/;

/** What El Peruano prints at the top and foot of a page, and the rules of a Markdown table. */
const PAGE_FURNITURE =
  /^(?:\d*\s*(?:NORMAS LEGALES|El Peruano|(?:Lima, )?(?:lunes|martes|miércoles|jueves|viernes|sábado|domingo),? \d+ de \p{L}+ del? \d{4})[\s/]*\d*\s*)+$|^P[áa]g(?:ina|\.) \d+(?: de \d+)?$|^[-:`\s]*$/iu;

function withoutMarkup(raw: string): string {
  const row = /^\s*\|(.*)\|\s*$/.exec(raw)?.[1]?.replaceAll("|", "\t") ?? raw;
  return row
    .normalize("NFC")
    .replace(/<sup>\(?([^<()]*)\)?<\/sup>/g, "($1)")
    .replace(/[¹²³⁴-⁹]/g, (digit) => `(${digit.normalize("NFKD")})`)
    .replace(/<br\s*\/?>|&nbsp;/g, " ")
    .replace(/<\/?(?:b|i|u|sub|strong|em)>|^#+ |[\u00ad\u200b\ufeff]/g, "")
    .replace(/(?<![([*\\])\*\*(?![)\]])/g, "")
    .replace(/\\([*_])/g, "$1")
    .replace(/[^\S\t]/g, " ");
}

export function singleSpaced(text: string): string {
  return text.replace(/\s+/g, " ").trim();
}

/** A spreadsheet copies a cell of several lines in quotes. It stays on its row, and counts its lines. */
function numberedRows(content: string): (readonly [number, string])[] {
  const joined = content
    .replace(/\r*\n|\r/g, "\n")
    .replace(/(?<=^|\t)"([^"\t]{0,300})"(?=\t|$)/gm, (_, cell: string) =>
      cell.replaceAll("\n", "\v"),
    );
  let next = 1;
  return joined.split("\n").map((row) => {
    const number = next;
    next += row.split("\v").length;
    return [number, row];
  });
}

/** Blank lines and page furniture are left out. */
export function linesOf(content: string): Line[] {
  return numberedRows(content).flatMap(([number, raw]) => {
    const clean = withoutMarkup(raw);
    const flat = singleSpaced(clean);
    if (PAGE_FURNITURE.test(flat)) return [];
    return {
      number,
      text: clean.replace(CALL, ""),
      flat,
      calls: [...clean.matchAll(CALL)].map(([, call = ""]) => call),
      isTabbed: clean.trim().includes("\t"),
      isHeading: /^#+ |^\*\*.*\*\*\s*$/.test(raw),
    };
  });
}

/** A footnote's mark and its first line. */
export function noteIn({ flat }: Line): { call: string; text: string } | undefined {
  const [, call, text = ""] = NOTE.exec(flat) ?? [];
  return call ? { call, text } : undefined;
}

export function hasFigure({ text }: Line): boolean {
  return /\d[.,]\d|\d \d{3}\b/.test(text);
}

export function endsInFigure({ text }: Line): boolean {
  return /(?:^|\s)(?:[-−–]?\d[\d.,]*(?<![.,])\s?%?|[-–—]{1,3})\s*$/.test(text);
}

const OPENS_PROSE =
  /^(?:Notas?\b|Donde\b|Se define|Art[íi]culo \d|ANEXO \d|EXPOSICI[ÓO]N|[A-Z]\.?\d?\) |\d\.\d+ \p{Lu}{4})|=|\$|^\S+ : /u;
const LONGEST_HEADER_IN_WORDS = 34;

/** A heading, a note, a definition or a sentence: whatever ends a cuadro. */
export function isProse(line: Line): boolean {
  const { flat, isTabbed, isHeading } = line;
  if (noteIn(line) || OPENS_PROSE.test(flat)) return true;
  if (isTabbed || endsInFigure(line)) return false;
  const words = flat.split(" ").length;
  return isHeading || words > LONGEST_HEADER_IN_WORDS || (words > 4 && /[^A-Z][.:]$|:$/.test(flat));
}

/** Running text, which a narrow column cuts anywhere. Names have more capitals. */
export function isMostlyLowerCase({ flat }: Line): boolean {
  const words = flat.match(/\p{L}+/gu) ?? [];
  return words.filter((word) => /^\p{Ll}/u.test(word)).length >= 0.6 * words.length;
}

/** Figures among few words of a sentence: a row, though perhaps a damaged one. */
export function resemblesRow(line: Line): boolean {
  const words = line.flat.split(" ");
  const isSentence = words.filter((word) => /^\p{Ll}/u.test(word)).length >= words.length / 3;
  return (
    /\d,\d\d|\d \d{3}\b/.test(line.text) &&
    !isSentence &&
    !noteIn(line) &&
    !/[=$]|igual a/.test(line.flat)
  );
}
