import type { Place, Series, Term } from "../../core/term";
import { countText } from "../../core/wording";
import type { Case } from "../../tables/case";
import { known, numbersText, type Explanation, type Operand } from "./explanation";
import { exactText, valueText, whoseText, type Figures, type Placed } from "./figures";
import { InputCells } from "./input-cells";
import { piecesOf, roundingText, ruleText, type Piece } from "./notation";
import { originOf, sourcesOf } from "./precedents";
import { productTable, type Factor } from "./product-table";
import { sumsOfProducts } from "./products";
import { placeKey, placeText } from "../address";

/** A cell that a formula names twice is one operand. */
function distinct(terms: Series): Term[] {
  const keyed = terms.map(
    (term) => [term.kind === "cell" ? placeKey(term.place) : term, term] as const,
  );
  return [...new Map<unknown, Term>(keyed).values()];
}

/** Explains any figure of a liquidation, and any input cell that one leads to. */
export class Explainer {
  private readonly inputs: InputCells;

  constructor(
    private readonly figures: Figures,
    data: Case,
  ) {
    this.inputs = new InputCells(data);
  }

  explain(place: Place): Explanation | undefined {
    const figure = this.figures.at(place);
    return figure
      ? this.explainFigure(figure)
      : (this.explainVerdict(place) ?? this.inputs.explain(place));
  }

  private explainVerdict(place: Place): Explanation | undefined {
    const verdict = this.figures.verdictAt(place);
    return (
      verdict && {
        title: verdict.label,
        whose: verdict.subject,
        value: verdict.text || "vacío",
        place,
        facts: [["Fórmula", verdict.rule]],
        operands: verdict.terms.flatMap((term) => this.opened(term)),
        sources: () => this.sourceGroups(verdict.terms),
      }
    );
  }

  private explainFigure(figure: Placed): Explanation {
    const { meaning, sheet, row, column } = figure;
    // A cell that only copies another is explained by that one's formula.
    const origin = this.figures.at(originOf(this.figures, figure)) ?? figure;
    const { term, heading } = origin;
    const sums = sumsOfProducts(term);
    const largest = new Set(
      sums.flat().flatMap(({ factors, isLargest }) => (isLargest ? factors.slice(0, 1) : [])),
    );
    const pieces = piecesOf(term);
    const terms = pieces.flatMap((piece) => (typeof piece === "string" ? [] : [piece].flat()));
    const isBare = terms.length === 1 && pieces.length === 1;
    return {
      title: meaning.label,
      whose: whoseText(figure),
      value: valueText(term.value, meaning.unit),
      place: { sheet, row, column },
      facts: known([
        [
          "Unidad y numeral",
          `${meaning.unit.name === "%" ? "tanto por uno" : meaning.unit.name} · ${meaning.numeral}`,
        ],
        [
          "Copia de",
          origin === figure ? undefined : `${origin.meaning.label}, en ${placeText(origin)}`,
        ],
        ["En la norma", ruleText(term)],
        ["Fórmula", this.wordsText(pieces)],
        [
          "Con números",
          isBare ? undefined : numbersText(pieces, (one) => this.operandOf(one).value),
        ],
        ["Redondeo", roundingText(term)],
        ["Criterio de la hoja", heading.note],
      ]),
      operands: distinct(terms).flatMap((one) =>
        this.opened(one).map((operand) =>
          largest.has(one) ? { ...operand, isLargest: true } : operand,
        ),
      ),
      products: () => sums.map((products) => productTable(products, (one) => this.factorOf(one))),
      sources: () => this.sourceGroups([term]),
    };
  }

  private factorOf(term: Term): Factor {
    if (term.kind !== "cell") return { label: "Factor" };
    const { label, place } = this.operandOf(term);
    const { detail, subject } = this.figures.at(term.place) ?? {};
    return { label, place, detail: detail ?? subject?.split(", ").at(-1) };
  }

  private sourceGroups(terms: Series): Operand[] {
    const groups = [...sourcesOf(this.figures, terms)].sort(([, a], [, b]) => b.size - a.size);
    return groups.map(([sheet, rows]) => ({
      label: sheet,
      whose: "",
      value: countText(rows.size, "fila"),
      members: () =>
        [...rows]
          .sort(([a], [b]) => a - b)
          .flatMap(([row, column]) => this.inputs.operandAt({ sheet, row, column }) ?? []),
    }));
  }

  private wordsText(pieces: readonly Piece[]): string {
    const [only] = pieces;
    if (pieces.length === 1 && typeof only === "object" && "kind" in only && only.kind === "number")
      return "Es una constante; un cero indica que no hay filas que sumar.";
    const name = (term: Term): string =>
      term.kind === "number" ? exactText(term.value) : `[${this.operandOf(term).label}]`;
    return pieces
      .map((piece) =>
        typeof piece === "string" ? piece : [...new Set([piece].flat().map(name))].join(" "),
      )
      .join("");
  }

  /** A sum over an input opens into its rows. */
  private opened(term: Term): Operand[] {
    if (term.kind === "number") return [];
    if (term.kind !== "total") return [this.operandOf(term)];
    return term.rows.flatMap(
      ({ line }) =>
        this.inputs.operandAt({ sheet: term.sheet, row: line - 1, column: term.column }) ?? [],
    );
  }

  private operandOf(term: Term): Operand {
    const value = exactText(term.value);
    if (term.kind === "total")
      return {
        label: `suma de ${countText(term.rows.length, "fila")} de ${term.sheet}`,
        whose: "",
        value,
      };
    if (term.kind !== "cell")
      return { label: "valor fijo", whose: "No viene de una fórmula", value };
    const figure = this.figures.at(term.place);
    if (!figure) {
      const input = this.inputs.operandAt(term.place);
      return { label: "dato", whose: "", ...input, value: input?.value || value };
    }
    const { label, unit } = figure.meaning;
    const named = { label, value: valueText(term.value, unit) };
    // It keeps the name that the formula gives it, and opens past the cells that only copy it.
    const place = originOf(this.figures, term.place);
    const origin = this.figures.at(place);
    if (!origin) return { whose: "", ...this.inputs.operandAt(place), ...named };
    const whose = [whoseText(origin) || whoseText(figure), origin.sheet]
      .filter(Boolean)
      .join(" · ");
    return { ...named, whose, place };
  }
}
