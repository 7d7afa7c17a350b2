import { figureText, signedText } from "../bridge/wording";
import { decimalsOf, type ReportRow, type Section, type WorkedStep } from "./report";

// What a page and a Word document both print.

interface PrintedTable {
  readonly headers: readonly string[];
  readonly rows: readonly (readonly string[])[];
  /** By column: set to the right. */
  readonly isFigure: readonly boolean[];
}

export function printedTable(section: Section): PrintedTable {
  const { headers = [], rows = [], isMixed, waterfall, figureColumns } = section;
  const places = headers.map((_, column) => section.places ?? decimalsOf(rows, column));
  // A row's figures share their decimals, but for a column of whole numbers, such as counts.
  const placesIn = (row: ReportRow, column: number): number =>
    isMixed && places[column] !== 0
      ? Math.max(...row.map((_, other) => decimalsOf([row], other)))
      : (places[column] ?? 0);
  const printed = rows.map((row, index) => {
    // In a waterfall, a cause shows its sign and a level does not.
    const text = (waterfall?.bars[index]?.kind ?? "level") === "level" ? figureText : signedText;
    return headers.map((_, column) => {
      const cell = row[column];
      return typeof cell === "number" ? text(cell, placesIn(row, column)) : (cell ?? "");
    });
  });
  const isFigure = headers.map(
    (_, column) =>
      figureColumns?.includes(column) ?? rows.some((row) => typeof row[column] === "number"),
  );
  return { headers, rows: printed, isFigure };
}

export const STEP_HEADERS = ["Cifra", "Fórmula y números", "Resultado"];

interface StepLines {
  /** Under its name. */
  readonly about: string;
  readonly working: readonly { readonly text: string; readonly isNote: boolean }[];
}

export function stepLines(step: WorkedStep): StepLines {
  const { whose, numeral, rule, formula, numbers, sources } = step;
  const lines = [
    [rule && `En la norma: ${rule}`, true],
    [formula, false],
    [numbers && `= ${numbers}`, false],
    [sources && `Fuente: ${sources}`, true],
  ] as const;
  return {
    about: [whose, numeralText(numeral)].filter(Boolean).join("\n"),
    working: lines.flatMap(([text, isNote]) => (text ? [{ text, isNote }] : [])),
  };
}

/** An article, a cuadro or a resolution names itself. */
function numeralText(numeral: string): string {
  return /^[1-9]/.test(numeral) ? `Numeral ${numeral}` : numeral;
}

/** In rows: a table this short stays on one page. */
export const SHORT_TABLE = 12;
