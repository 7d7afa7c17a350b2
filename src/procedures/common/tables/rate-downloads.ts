import { plain } from "../../../core/plain-text";
import { isBlank, textOf, type CellValue, type Grid } from "../../../tables/cells";
import type { Findings } from "../../../tables/findings";
import { dayFromText } from "../../../tables/read/date-text";
import { HEADER_SEARCH_ROWS } from "../../../tables/read/layout";
import { headerKey } from "../../../tables/read/names";
import { rowAt } from "../../../tables/rows";
import type { Source } from "../../../tables/table";
import { COMMON_CODES } from "../finding-codes";

type Cells = readonly CellValue[];

const HEADER = ["Fecha", "Venta"];
const BCRP_CODE = /^P[DN]\d{5}[A-Z]{2}$/;
const SBS_SELLING_CODE = "PD04640PD";

/** How the publishers mark a day or a month without a figure. */
export function isUnpublished(cell: CellValue | undefined): boolean {
  return isBlank(cell) || /^(n\.? ?d\.?|s\/[mi]|\.|-)$/i.test(textOf(cell));
}

/** Rows that are dropped stay as blanks, so that findings give the file's own row numbers. */
function rewritten(
  source: Source,
  headerRow: number,
  pick: (cells: Cells) => Cells | undefined,
): Source {
  const grid = source.grid.slice().map((cells, index): Cells => {
    if (index <= headerRow) return index === headerRow ? HEADER : [];
    const picked = pick(cells);
    return !picked || isUnpublished(picked[1]) ? [] : picked;
  });
  return { ...source, grid };
}

/** Fecha, Moneda, Compra, Venta; it may list other currencies. */
function fromSbs(source: Source): Source | undefined {
  const keysOf = (cells: Cells = []): string[] => cells.map((cell) => headerKey(textOf(cell)));
  const headerRow = source.grid
    .slice(0, HEADER_SEARCH_ROWS)
    .findIndex((cells) => ["fecha", "compra", "venta"].every((key) => keysOf(cells).includes(key)));
  if (headerRow < 0) return undefined;
  const [day = 0, rate = 0, currency = -1] = ["fecha", "venta", "moneda"].map((key) =>
    keysOf(rowAt(source.grid, headerRow)).indexOf(key),
  );
  const isDollar = (cells: Cells): boolean =>
    currency < 0 ||
    /^(usd|us|dolar(dena|estadounidense|americano)?)$/.test(plain(textOf(cells[currency])));
  return rewritten(source, headerRow, (cells) =>
    isDollar(cells) ? [cells[day] ?? null, cells[rate] ?? null] : undefined,
  );
}

function titlesOf(grid: Grid): { headerRow: number; titles: string[] } {
  const isDated = ([first]: Cells): boolean =>
    typeof first === "number" || dayFromText(textOf(first)) !== undefined;
  const above = grid.slice(0, Math.max(0, grid.findIndex(isDated)));
  const width = Math.max(0, ...above.map((cells) => cells.length));
  const titles = Array.from({ length: width }, (_, column) =>
    above.map((cells) => textOf(cells[column])).join("\n"),
  );
  return { headerRow: above.length - 1, titles };
}

/** Each word is looked for once, from where the last was found, so a long title takes no longer. */
function namesSbsSelling(title: string): boolean {
  return title.split("\n").some((line) => {
    const text = line.toUpperCase();
    const source = text.indexOf("SBS");
    const currency = text.indexOf("US$", source);
    return source >= 0 && currency >= 0 && text.includes("VENTA", currency);
  });
}

/** Dates such as 02Ene97 down the first column, and a code and a title over each series. */
function fromBcrp(source: Source, findings: Findings): Source | undefined {
  const { headerRow, titles } = titlesOf(source.grid.slice(0, HEADER_SEARCH_ROWS));
  const isBcrp = (title: string): boolean =>
    title.split("\n").some((line) => BCRP_CODE.test(line) || /^Tipo de cambio.* - /i.test(line));
  if (!titles.slice(1).some(isBcrp)) return undefined;
  const column = titles.findIndex(
    (title) => title.includes(SBS_SELLING_CODE) || namesSbsSelling(title),
  );
  if (column > 0)
    return rewritten(source, headerRow, (cells) => [cells[0] ?? null, cells[column] ?? null]);
  const message = `La descarga del BCRP no trae el tipo de cambio venta de la SBS, que es el que pide la Norma. Descargue la serie diaria ${SBS_SELLING_CODE}.`;
  findings.add(COMMON_CODES.SERIE_DISTINTA, { sheet: source.name, line: headerRow + 1 }, message);
  return { ...source, grid: [] };
}

export function exchangeRateDownload(source: Source, findings: Findings): Source | undefined {
  return fromSbs(source) ?? fromBcrp(source, findings);
}
