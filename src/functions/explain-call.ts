import { shown } from "../actions/verify";
import type { Workbook } from "../actions/workbook";
import type { CellValue, Grid } from "../tables/cells";
import type { Task } from "../core/task";
import { dayText } from "../core/wording";
import { decimal } from "../core/decimal";
import type { Place } from "../core/term";
import { cellAddress } from "../sheets/address";
import { known, numbersText, type Explanation, type Operand } from "../sheets/review/explanation";
import { exactText } from "../sheets/review/figures";
import { piecesOf, roundingText, ruleText } from "../sheets/review/notation";
import {
  ArgumentError,
  NAMESPACE,
  type FunctionDeclaration,
} from "../procedures/declarations/functions/declaration";
import { FormulaReader, sheetsNamedIn, Unreadable, type Call, type Given } from "./formula-reader";

function givenText(value: Given): string {
  const cells = [value]
    .flat(2)
    .map((cell) => (typeof cell === "number" ? exactText(decimal(cell)) : shown(cell)));
  return cells.length > 4
    ? `${cells.slice(0, 2).join("; ")}; … (${cells.length} valores)`
    : cells.join("; ");
}

function operandsOf({ declaration, args }: Call): Operand[] {
  return declaration.parameters.map(({ name, description }, index) => {
    const { value = null, place } = args[index] ?? {};
    return {
      label: name,
      whose: description,
      value: value === null ? "omitido" : givenText(value),
      place,
    };
  });
}

function explained(call: Call, base: Explanation): Explanation {
  const { name, description, trace, returnsDate } = call.declaration;
  const start = {
    ...base,
    title: `${NAMESPACE}.${name}`,
    operands: operandsOf(call),
    facts: [["Qué es", description] as const, ...base.facts],
  };
  try {
    const term = trace?.(...call.args.map(({ value }) => value));
    if (!term) return start;
    const value = returnsDate ? dayText(term.value.toNumber()) : exactText(term.value);
    const pieces = piecesOf(term);
    const steps = known([
      ["En la norma", ruleText(term)],
      ["Con números", pieces.length > 1 ? numbersText(pieces) : undefined],
      ["Redondeo", pieces.length > 1 ? roundingText(term) : undefined],
    ]);
    return { ...start, value, facts: [...start.facts, ...steps] };
  } catch (error) {
    if (error instanceof ArgumentError) return { ...start, alert: error.message };
    throw error;
  }
}

/** A cell of the user's own: the first LIQ function in its formula or, if there is none, what it holds. */
export async function explainOwnCell(
  workbook: Workbook,
  place: Place,
  functions: readonly FunctionDeclaration[],
  task: Task,
): Promise<Explanation> {
  const formula = (await workbook.formulas(place.sheet, task))[place.row]?.[place.column] ?? "";
  const [names, grids] = [await workbook.sheetNames(), new Map<string, Grid>()];
  const wanted = [place.sheet, ...sheetsNamedIn(formula)].map((name) => name.toLowerCase());
  for (const name of names.filter((one) => wanted.includes(one.toLowerCase())))
    grids.set(name.toLowerCase(), await workbook.read(name, task));
  const valueAt = ({ sheet, row, column }: Place): CellValue =>
    grids.get(sheet.toLowerCase())?.[row]?.[column] ?? null;
  const whose = `${place.sheet}, ${cellAddress(place.row, place.column)}`;
  const base = {
    title: formula ? "Fórmula propia" : "Valor escrito",
    whose,
    value: givenText(valueAt(place)),
    place,
    facts: known([["Fórmula de la celda", formula]]),
    operands: [],
  };
  try {
    const call = new FormulaReader(formula, place.sheet, functions, valueAt).firstCall();
    return call ? explained(call, base) : base;
  } catch (error) {
    if (error instanceof ArgumentError) return { ...base, alert: error.message };
    if (!(error instanceof Unreadable)) throw error;
    return {
      ...base,
      alert:
        "No se pudieron leer los argumentos de la función. Calcúlelos en celdas aparte y pásele esas celdas.",
    };
  }
}
