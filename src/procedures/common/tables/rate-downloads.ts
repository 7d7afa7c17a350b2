import { dayShown, partsOf } from "../../../core/calendar";
import { plain } from "../../../core/plain-text";
import { groupBy } from "../../../core/grouping";
import { countText, listText, quoted } from "../../../core/wording";
import {
  isBlank,
  isCellError,
  textOf,
  dateOffset,
  type CellValue,
  type Grid,
} from "../../../tables/cells";
import type { Findings } from "../../../tables/findings";
import { dayFromText, periodFromText } from "../../../tables/read/date-text";
import { HEADER_SEARCH_ROWS } from "../../../tables/read/layout";
import { headerKey } from "../../../tables/read/names";
import { rowAt } from "../../../tables/rows";
import type { Source } from "../../../tables/table";
import { COMMON_CODES } from "../finding-codes";

type Cells = readonly CellValue[];

const HEADER = ["Fecha", "Venta"];
const BCRP_CODE = /^[PRC][DNM]\d{5}[A-Z]{2}$/;
const SBS_SELLING_CODE = "PD04640PD";

/** How the publishers mark a day or a month without a figure. */
export function isUnpublished(cell: CellValue | undefined): boolean {
  const text = isCellError(cell) ? cell.error : textOf(cell);
  return isBlank(cell) || /^(n\.? ?d\.?|s\/[mi]|#N\/[AD]|\.|-)$/i.test(text);
}

/** Refuses a whole download. */
export function otherSeries(
  source: Source,
  line: number,
  message: string,
  findings: Findings,
): Source {
  findings.add(COMMON_CODES.SERIE_DISTINTA, { sheet: source.name, line }, message);
  return { ...source, grid: [] };
}

/** Rows that are dropped stay as blanks, so that findings give the file's own row numbers. */
function rewritten(
  source: Source,
  headerRow: number,
  pick: (cells: Cells, index: number) => Cells | undefined,
): Source {
  const grid = source.grid.slice().map((cells, index): Cells => {
    // A title may say whose table it is.
    if (index <= headerRow) return index === headerRow ? HEADER : [cells.map(textOf).join(" ")];
    const picked = pick(cells, index);
    return !picked || isUnpublished(picked[1]) ? [] : picked;
  });
  return { ...source, grid };
}

/** By the SBS's or ISO's code, by its symbol or by its name, whatever became of the accent. */
const DOLLAR =
  /^(0?2|840)?(usd?)?(d[a-z0-9]{0,3}lar(e?s)?)?(de|los|na|norteameric[a-z]+|americ[a-z]+|estadounidenses?|estadosunidos|eeuu|eua?|us[ad]?|0?2|840)*$/;
const OTHER_CURRENCY = /\b(euros?|yen|libra|franco|canadiense|australiano)\b/i;

function isDollar(label: string): boolean {
  const key = plain(label);
  return key === "" ? label === "$" : key.length < 60 && DOLLAR.test(key);
}

/** Each row's currency, which a blank takes from the row above; "" where the table names none. */
function currenciesOf(rows: Grid, headerRow: number, column: number): string[] {
  let above = "";
  return rows.map(
    (cells, index) => (above = index > headerRow ? textOf(cells[column]) || above : ""),
  );
}

function leftOutText(labels: readonly string[]): string {
  const counted = [...groupBy(labels, (label) => label)].map(
    ([label, { length }]) => `${length} ${label ? `de ${quoted(label)}` : "sin moneda"}`,
  );
  return `${countText(labels.length, "fila")}: ${listText(counted)}`;
}

function sbsKeysOf(cells: Cells): string[] {
  return cells.map((cell) =>
    headerKey(textOf(cell)).replace(/^fecha(publicacion|cotizacion)$/, "fecha"),
  );
}

function isSbsHeader(cells: Cells): boolean {
  const keys = sbsKeysOf(cells);
  return (
    keys.includes("fecha") &&
    keys.includes("venta") &&
    (keys.includes("compra") || keys.includes("moneda"))
  );
}

/** Fecha, Moneda, Compra, Venta; it may list other currencies. */
function fromSbs(source: Source, findings: Findings): Source | undefined {
  const headerRow = source.grid.slice(0, HEADER_SEARCH_ROWS).findIndex(isSbsHeader);
  if (headerRow < 0) return undefined;
  const [rows, header] = [source.grid.slice(), rowAt(source.grid, headerRow)];
  const [day = 0, rate = 0, currency = -1] = ["fecha", "venta", "moneda"].map((key) =>
    sbsKeysOf(header).indexOf(key),
  );
  const labels = currenciesOf(rows, headerRow, currency);
  const title = rows.slice(0, headerRow).flat().map(textOf).join(" ");
  // Where no row names its currency, only the title can.
  const unnamed = labels.some(Boolean) ? "" : (OTHER_CURRENCY.exec(title)?.[0] ?? "USD");
  const quotes = rows.flatMap((cells, index) =>
    index > headerRow && !isUnpublished(cells[rate]) && cells[rate] !== header[rate]
      ? [{ index, label: labels[index] || unnamed }]
      : [],
  );
  const others = quotes.filter(({ label }) => !isDollar(label));
  const list = leftOutText(others.map(({ label }) => label));
  const [first] = others;
  if (first && others.length === quotes.length) {
    const message = `La descarga no trae el dólar de los Estados Unidos, sino ${list}. Descargue el «Dólar de N.A.» de la SBS.`;
    return otherSeries(source, first.index + 1, message, findings);
  }
  if (first) {
    const message = `Solo se lee el dólar de los Estados Unidos. Quedan fuera las demás monedas, con ${list}. Si alguna es ese dólar, escriba USD en «Moneda».`;
    findings.add("FILA_OMITIDA", { sheet: source.name, line: first.index + 1 }, message);
  }
  const dropped = new Set(others.map(({ index }) => index));
  return rewritten(source, headerRow, (cells, index) =>
    dropped.has(index) || cells[rate] === header[rate]
      ? undefined
      : [cells[day] ?? null, cells[rate] ?? null],
  );
}

/** A day, a month, a quarter (T118) or a year. */
function isDated([first]: Cells): boolean {
  const text = textOf(first);
  return (
    typeof first === "number" ||
    /^([TQ][1-4]\W?(\d\d)?\d\d|\d{4,5})$/i.test(text) ||
    periodFromText(text) !== undefined
  );
}

/** A spreadsheet that saves Ene18 and Feb18 again makes each the first day of its month. */
function hasDays({ grid, dateSystem }: Source, headerRow: number): boolean {
  const days = grid
    .slice(headerRow + 1, headerRow + HEADER_SEARCH_ROWS)
    .filter(isDated)
    .flatMap(([first]) => {
      const isSerial = /^\d{5}(\.\d+)?$/.test(textOf(first));
      return (
        (isSerial
          ? dayShown(Number(first)) + dateOffset(dateSystem)
          : dayFromText(textOf(first))) ?? []
      );
    });
  return days.length === 1 || days.some((day) => partsOf(day).dayOfMonth > 1);
}

function titlesOf(grid: Grid): { headerRow: number; titles: string[] } {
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
  // A code's last letter is its frequency.
  const isAverage = (title: string): boolean =>
    title
      .split("\n")
      .some((line) =>
        BCRP_CODE.test(line)
          ? !line.endsWith("D")
          : /promedio del periodo|fin de periodo/i.test(line),
      );
  const column = titles.findIndex(
    (title) => title.includes(SBS_SELLING_CODE) || (namesSbsSelling(title) && !isAverage(title)),
  );
  const isDaily = hasDays(source, headerRow) && !titles.slice(1).every(isAverage);
  if (column > 0 && (isDaily || titles[column]?.includes(SBS_SELLING_CODE)))
    return rewritten(source, headerRow, (cells) => [cells[0] ?? null, cells[column] ?? null]);
  const fault = isDaily
    ? "no trae el tipo de cambio venta de la SBS, que es el que pide la Norma"
    : "no es diaria, y la Norma pide el tipo de cambio venta de la SBS de días determinados";
  const message = `La descarga del BCRP ${fault}. Descargue la serie diaria ${SBS_SELLING_CODE}.`;
  return otherSeries(source, headerRow + 1, message, findings);
}

export function exchangeRateDownload(source: Source, findings: Findings): Source | undefined {
  return fromSbs(source, findings) ?? fromBcrp(source, findings);
}
