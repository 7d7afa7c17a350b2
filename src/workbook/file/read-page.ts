import { UserError } from "../../core/user-error";
import { checkLegacyCells, checkLegacySize, VALUES_ONLY, valuesOf } from "./read/legacy/book";
import { damaged, tooLargeForItsFormat } from "./read/refusals";
import type { WorkbookValues } from "./workbook-values";

const ACCENTS: Readonly<Record<string, string>> = {
  acute: "\u0301",
  tilde: "\u0303",
  uml: "\u0308",
};

/** SheetJS compares each cell of an HTML table with each merged one: this is a few seconds. */
const MOST_COMPARISONS = 1e9;

/**
 * The tables of a web page, such as the SBS's ".xls", or the sheets of an Excel 2003 XML file.
 * A page's cells stay text, to be read like any other.
 */
export async function readPage(page: string): Promise<WorkbookValues> {
  checkLegacySize(page.length);
  const count = (pattern: RegExp): number => page.match(pattern)?.length ?? 0;
  const cells = count(/<(?:t[dh]|(?:\w+:)?Cell)\b/gi);
  checkLegacyCells(cells);
  if (cells * count(/\b(?:col|row)span=(?!["']?1\b)/gi) > MOST_COMPARISONS)
    throw tooLargeForItsFormat("tiene demasiadas celdas combinadas");
  // SheetJS would pass over a table that was cut short.
  if (/^<table/i.test(page.match(/<\/?table\b/gi)?.at(-1) ?? "")) throw damaged();
  const { read } = await import("@e965/xlsx");
  try {
    const text = withLetters(withPlainSpans(page));
    return valuesOf(read(text, { ...VALUES_ONLY, type: "string", raw: true }));
  } catch (error) {
    throw error instanceof UserError ? error : damaged(error);
  }
}

/** Browsers take a span of zero or less as one column; SheetJS would loop without end. */
function withPlainSpans(page: string): string {
  return page.replace(/<t[dh]\s[^<>]*>/gi, (tag) =>
    tag.replace(/\bcolspan=(?!["']?[1-9]\d*["'\s>])/gi, "ignored="),
  );
}

/** SheetJS leaves these entities as they are. Markup characters stay escaped. */
function withLetters(page: string): string {
  return page
    .replace(/&([a-z])(acute|tilde|uml);/gi, (_, letter: string, mark: string) =>
      (letter + (ACCENTS[mark] ?? "")).normalize("NFC"),
    )
    .replace(/&#(\d{3,4});/g, (_, code: string) => String.fromCharCode(Number(code)));
}
