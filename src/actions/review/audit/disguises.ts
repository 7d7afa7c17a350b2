import { groupBy } from "../../../core/grouping";
import { countText, quoted, fewText } from "../../../core/wording";
import { cellAddress, columnLetters } from "../../../sheets/address";
import { UNITS, type Unit } from "../../../sheets/book/meaning";
import { BODY_ROW, STATUS_ROW } from "../../../sheets/canvas";
import { figureName } from "../../../sheets/review/figures";
import { findingOf, type Finding } from "../../../tables/findings";
import type { Looks } from "../../workbook";
import { filledColumns, valueOf, type Position } from "./alignment";
import { isInvisible } from "./colors";
import type { Compared } from "./sheets";

const MOST_LISTED = 5;

/** Fewer decimals are a matter of taste until they move the figure by this share. */
const MOST_ROUNDING = 0.005;

const LITERAL = /"[^"]*"|\\.|\[[^\]]*\]|[_*]./g;

/** As a percentage, any other figure reads a hundred times larger. */
const RATIOS: readonly string[] = [UNITS.rate.name, UNITS.factor.name, UNITS.share.name];

function decimalsOf(codes: string): number {
  return (/\.([0#?]+)/.exec(codes)?.[1]?.length ?? 0) + (codes.includes("%") ? 2 : 0);
}

/** The part of a format that shows `value`, and whether the spreadsheet adds the minus itself. */
function sectionFor(format: string, value: number): { section: string; addsSign: boolean } {
  const sections = format.match(/(?:^|;)(?:"[^"]*"|\\.|[^;])*/g) ?? [];
  const all = (format.startsWith(";") ? ["", ...format.slice(1).split(";")] : sections).map((one) =>
    one.replace(/^;/, ""),
  );
  const own = value < 0 ? all[1] : value === 0 ? all[2] : undefined;
  return { section: own ?? all[0] ?? "", addsSign: own === undefined && value < 0 };
}

/** Whether a reader would take the cell for another figure, or for none. */
export function disguises(format: string, value: number, unit: Unit): boolean {
  if (format === unit.format || /^(General|@|)$/i.test(format)) return false;
  if (/\[[<>=]/.test(format)) return true;
  const { section, addsSign } = sectionFor(format, value);
  const codes = section.replace(LITERAL, "");
  const words = (section.match(/"[^"]*"|\\.|\[\$[^\]-]*/g) ?? []).join("");
  if (/\d/.test(words) || /[1-9]/.test(codes)) return true;
  if (value === 0) return false;
  if (/\[(White|Color ?2)\]/i.test(section)) return true;
  if (unit.isDate) return !/[dmy0#]/i.test(codes);
  if (!/[0#?]|General/i.test(codes) || /[0#?],+(?![0#?,])/.test(codes)) return true;
  if (codes.includes("%") && !unit.format.includes("%") && !RATIOS.includes(unit.name)) return true;
  const showsMinus = addsSign !== /[-−(]/.test(codes.replace(/E-/i, "") + words);
  if (showsMinus !== value < 0) return true;
  const places = decimalsOf(codes);
  if (/General|E[+-]/i.test(codes) || places >= decimalsOf(unit.format)) return false;
  const [ours, theirs] = [decimalsOf(unit.format), places].map((one) => Number(value.toFixed(one)));
  return Math.abs((ours ?? 0) - (theirs ?? 0)) > Math.abs(value) * MOST_ROUNDING;
}

/** A format's section for text, the fourth or one with @, can show another name in a name's place. */
export function disguisesText(format: string): boolean {
  const sections = format.replace(/"[^"]*"|\\./g, (text) => (/[\p{L}\d]/u.test(text) ? "x" : ""));
  const parts = sections.replace(LITERAL, "").split(";");
  const section = parts[3] ?? parts.find((one) => one.includes("@"));
  return section !== undefined && !/^\W*(@|General)\W*$/i.test(section);
}

/** The names and headings say whose figures they are. */
function textFindings({ name, cells }: Compared, looks: Looks): Finding[] {
  const disguised = cells.flatMap((line, row) =>
    filledColumns(row < BODY_ROW ? [] : line).flatMap((column) => {
      const [text, format = ""] = [line[column], looks.formats[row]?.[column]];
      return typeof text === "string" && disguisesText(format) ? { row, column, text, format } : [];
    }),
  );
  return [...groupBy(disguised, ({ format }) => format).values()].map(([first, ...others]) =>
    formatFinding(name, first, quoted(first.text), others.length),
  );
}

function formatFinding(
  sheet: string,
  { row, column, format, header }: Position & { format: string; header?: string },
  what: string,
  others: number,
): Finding {
  const more = others > 0 ? ` Pasa en ${countText(others, "celda")} más.` : "";
  return findingOf(
    "FORMATO_ENGANOSO",
    { sheet, line: row + 1, column, header },
    `${cellAddress(row, column)}, ${what}, tiene el formato de número ${quoted(format)}, que no muestra su contenido tal como es.${more} Dele el formato General o vuelva a liquidar.`,
  );
}

function formatFindings({ name, cells, figures, alignment }: Compared, looks: Looks): Finding[] {
  const disguised = figures.flatMap((figure) => {
    const there = alignment.find(figure);
    if (!there) return [];
    const [value, format] = [
      valueOf(cells[there.row]?.[there.column]),
      looks.formats[there.row]?.[there.column] ?? "",
    ];
    const isDisguised = typeof value === "number" && disguises(format, value, figure.meaning.unit);
    return isDisguised ? [{ figure, format, header: figure.meaning.label, ...there }] : [];
  });
  return [...groupBy(disguised, ({ format }) => format).values()].map(([first, ...others]) =>
    formatFinding(name, first, figureName(first.figure), others.length),
  );
}

function hiddenOpening(noun: string, names: readonly string[], where: string): string {
  const which = names.length > 1 ? `Están ocultas las ${noun}s` : `Está oculta la ${noun}`;
  return `${which} ${fewText(names, MOST_LISTED)}: quien lea ${where} no ve todo lo que se liquidó.`;
}

function hiddenText(sheet: string, noun: string, names: readonly string[]): string {
  return `${hiddenOpening(noun, names, sheet)} Seleccione toda la hoja y use Mostrar.`;
}

/** One finding for all of them. */
export function hiddenSheetFindings(names: readonly string[]): Finding[] {
  const [sheet] = names;
  if (sheet === undefined) return [];
  const message = `${hiddenOpening("hoja", names.map(quoted), "el libro")} Haga clic derecho en una pestaña y elija Mostrar.`;
  return [findingOf("CIFRA_OCULTA", { sheet }, message)];
}

function colorFindings({ name, cells }: Compared, { colors = [] }: Looks): Finding[] {
  const unseen = cells.flatMap((line, row) =>
    filledColumns(row < STATUS_ROW ? [] : line).flatMap((column) =>
      isInvisible(colors[row]?.[column] ?? {}) ? { row, column } : [],
    ),
  );
  const [first] = unseen;
  if (!first) return [];
  const addresses = unseen.map(({ row, column }) => cellAddress(row, column));
  const message = `En ${fewText(addresses, MOST_LISTED)} la letra se confunde con el fondo: quien lea ${name} no ve todo lo que se liquidó. Cambie su color o vuelva a liquidar.`;
  return [
    findingOf("CIFRA_OCULTA", { sheet: name, line: first.row + 1, column: first.column }, message),
  ];
}

function hiddenFindings({ name, cells }: Compared, looks: Looks): Finding[] {
  const rows = looks.hiddenRows.filter((row) => row >= STATUS_ROW && cells[row]?.length);
  const filled = new Set(cells.flatMap((row) => filledColumns(row)));
  const columns = looks.hiddenColumns.filter((column) => filled.has(column));
  const [[row], [column]] = [rows, columns];
  const lines = rows.map((one) => String(one + 1));
  return [
    row !== undefined &&
      findingOf("CIFRA_OCULTA", { sheet: name, line: row + 1 }, hiddenText(name, "fila", lines)),
    column !== undefined &&
      findingOf(
        "CIFRA_OCULTA",
        { sheet: name, column },
        hiddenText(name, "columna", columns.map(columnLetters)),
      ),
  ].filter((finding) => finding !== false);
}

/** What keeps a reader from seeing a sheet's figures as they are. */
export function disguisesIn(sheet: Compared, looks: Looks): Finding[] {
  return [
    ...formatFindings(sheet, looks),
    ...textFindings(sheet, looks),
    ...hiddenFindings(sheet, looks),
    ...colorFindings(sheet, looks),
  ];
}
