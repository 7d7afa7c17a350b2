import { decimal } from "../../../core/decimal";
import { groupBy } from "../../../core/grouping";
import { countText, listText } from "../../../core/wording";
import { cellAddress, columnLetters } from "../../../sheets/address";
import { exactText, figureName, type Figures } from "../../../sheets/review/figures";
import { isFormula } from "../../../sheets/sheet-data";
import type { CellValue } from "../../../tables/cells";
import type { FindingCode } from "../../../tables/finding-codes";
import { shown } from "../../verify";
import { valueOf } from "./alignment";
import type { Departure, Unchecked } from "./departure";

export const CODES: Readonly<Record<Departure["kind"], FindingCode>> = {
  replaced: "FORMULA_REEMPLAZADA",
  edited: "FORMULA_EDITADA",
  figure: "CIFRA_DISTINTA",
  label: "CIFRA_DISTINTA",
  added: "CELDA_AGREGADA",
  uncalculated: "SIN_CALCULAR",
  inserted: "FILA_INSERTADA",
  deleted: "FILA_ELIMINADA",
  missing: "HOJA_FALTANTE",
};

function text(value: CellValue): string {
  return typeof value === "number" ? exactText(decimal(value)) : shown(value);
}

function whatHappened({ kind, found, expected }: Departure): string {
  const [value, formula] = [valueOf(found), isFormula(found) ? found.formula : undefined];
  const should = isFormula(expected)
    ? `${expected.formula}, que da ${text(valueOf(expected))}`
    : text(expected);
  if (kind === "replaced")
    return `${value === null ? "está vacía" : `tiene el valor ${text(value)}`} en lugar de la fórmula ${should}.`;
  if (kind === "edited")
    return `tiene ${formula ?? ""}${typeof value === "number" ? `, que da ${text(value)},` : ""} en lugar de ${should}.`;
  if (kind === "added") return `tiene ${formula ?? text(value)}, y Liquida la deja vacía.`;
  return `muestra ${text(value)} y con los datos del libro es ${text(valueOf(expected))}.`;
}

function spanText(departure: Departure, figures: Figures): string {
  const { kind, today, row, column, span: { axis, count } = { axis: "row", count: 1 } } = departure;
  const [noun, where] = axis === "row" ? ["fila", row + 1] : ["columna", columnLetters(column)];
  const lost = figures.all.find((one) => one.sheet === today?.sheet && one[axis] === today[axis]);
  const whose = lost && ((axis === "row" && lost.subject) || lost.meaning.label);
  const verb = `${kind === "inserted" ? "insert" : "elimin"}${count > 1 ? "aron" : "ó"}`;
  const which = whose ? `: ${count > 1 ? "desde " : ""}la de ${whose}` : "";
  return `Se ${verb} ${countText(count, noun)} a la altura de la ${noun} ${where}${which}. Deshaga el cambio o vuelva a liquidar.`;
}

export function departureText(departure: Departure, figures: Figures): string {
  const { kind, row, column, today, span } = departure;
  if (kind === "missing")
    return "Falta esta hoja de la liquidación, o se cambió su nombre o su celda A3. Vuelva a liquidar.";
  if (span) return spanText(departure, figures);
  const figure = today && figures.at(today);
  return `${cellAddress(row, column)}${figure ? `, ${figureName(figure)},` : ""} ${whatHappened(departure)}`;
}

const UNCHECKED: Readonly<Record<Unchecked["kind"], (list: string) => string>> = {
  formula: (list) =>
    `Estas fórmulas hoy se escriben de otro modo; se comprobó que dan la cifra correcta, pero no su texto: ${list}.`,
  wording: (list) => `No se comprobaron los rótulos que difieren de los de hoy: ${list}.`,
  absent: (list) => `No trae lo siguiente, y no se comprobó si alguna vez lo tuvo: ${list}.`,
  dropped: (list) => `No se comprobaron las cifras que Liquida ya no calcula: ${list}.`,
  guards: () =>
    "Sus controles no son todos los de hoy: de los que difieren solo se comprobó que son fórmulas y no marcan un cambio.",
};

/** One sentence for each thing that another design kept from being checked. */
export function uncheckedTexts(unchecked: readonly Unchecked[]): string[] {
  return [...groupBy(unchecked, ({ kind }) => kind)].map(([kind, own]) => {
    const sheets = [...groupBy(own, ({ sheet }) => sheet)].map(([sheet, items]) => {
      const named = [...new Set(items.map(({ what }) => what))].filter(Boolean);
      return named.length > 0 ? `en ${sheet}, ${listText(named)}` : `la hoja ${sheet}`;
    });
    return UNCHECKED[kind](sheets.join("; "));
  });
}
