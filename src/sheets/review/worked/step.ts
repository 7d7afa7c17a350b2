import { groupBy } from "../../../core/grouping";
import { at, type Term } from "../../../core/term";
import { listText, numberText } from "../../../core/wording";
import type { Unit } from "../../book/meaning";
import type { Explainer } from "../explainer";
import { whoseText, type Figures, type Placed } from "../figures";
import type { WorkedStep } from "../report";
import type { Chosen } from "./choice";
import { Operands, shownValue } from "./operands";
import { isRounding, leavesOf, partsOf, simplified } from "./simplify";
import { NumberWriter, WordWriter } from "./writer";

const MOST_LINES = 6;

/** Figures are written as they enter a formula, so a rate is no percentage. */
function unitText({ name }: Unit): string {
  return name === "%" ? "tanto por uno" : name;
}

function linesText(given: readonly number[]): string {
  const lines = [...new Set(given)].sort((a, b) => a - b);
  if (lines.length <= MOST_LINES) return `fila${lines.length > 1 ? "s" : ""} ${listText(lines)}`;
  return `${numberText(lines.length)} filas entre la ${at(lines, 0)} y la ${at(lines, lines.length - 1)}`;
}

/** "Formato1, filas 2, 3 y 4; TipoCambio, fila 9". */
function sourcesText(term: Term, operands: Operands): string {
  const cells = leavesOf(term).flatMap((leaf) =>
    leaf.kind === "total"
      ? leaf.rows.map(({ line }) => ({ sheet: leaf.sheet, line }))
      : (operands.of(leaf)?.source ?? []),
  );
  return [...groupBy(cells, ({ sheet }) => sheet)]
    .map(([sheet, own]) => `${sheet}, ${linesText(own.map(({ line }) => line))}`)
    .join("; ");
}

/** It repeats another figure, at most rounded under the same name. */
function isCopy(figure: Placed, term: Term, figures: Figures): boolean {
  const [copied = term] = isRounding(term) ? partsOf(term) : [];
  const origin = copied.kind === "cell" ? figures.at(copied.place) : undefined;
  return origin !== undefined && (copied === term || origin.meaning.label === figure.meaning.label);
}

function formulaOf(term: Term, operands: Operands): Pick<WorkedStep, "formula" | "numbers"> {
  if (term.kind === "number") return { formula: "Constante" };
  if (term.kind === "frozen") return { formula: "Valor asignado según el criterio de este paso" };
  if (term.kind === "cell")
    return { formula: `Dato de entrada: «${operands.of(term)?.name ?? ""}»` };
  const formula = new WordWriter(operands).write(term).text;
  const numbers = new NumberWriter(operands).write(term).text;
  return numbers === formula ? { formula } : { formula, numbers };
}

/** Undefined for a figure that adds nothing to those before it. */
export function workedStep(
  { figure, among }: Chosen,
  figures: Figures,
  explainer: Explainer,
): WorkedStep | undefined {
  const term = simplified(figure.term);
  if (isCopy(figure, term, figures)) return undefined;
  if (term.kind === "number" && term.value.isZero()) return undefined;
  const operands = new Operands(figures, explainer, figure);
  const { label, unit, numeral } = figure.meaning;
  const sample = among > 1 && `una de ${numberText(among)}`;
  return {
    label,
    whose: [whoseText(figure), sample].filter(Boolean).join(" · "),
    numeral,
    // A rule that is only a part of the formula would pass for all of it.
    rule: figure.term.kind === "rule" ? figure.term.statement : undefined,
    ...formulaOf(term, operands),
    sources: sourcesText(term, operands),
    result: shownValue(figure.term.value, unit),
    unit: unitText(unit),
  };
}
