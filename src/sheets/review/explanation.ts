import { decimal } from "../../core/decimal";
import { indexBy } from "../../core/grouping";
import type { Place, Series, Term } from "../../core/term";
import { countText } from "../../core/wording";
import type { Case } from "../../tables/case";
import { locationText } from "../../tables/findings";
import { locate } from "../../tables/location";
import { allRows } from "../../tables/read/read-table";
import { rawCell, type Field, type Row } from "../../tables/table";
import { exactText, valueText, whoseText, type Figures, type Placed } from "./figures";
import { piecesOf, roundingText, ruleText, type Piece } from "./notation";
import { originOf, sourcesOf } from "./precedents";
import { productTable, type Factor, type ProductTable } from "./product-table";
import { sumsOfProducts } from "./products";
import { placeKey, placeText } from "../address";

export interface Operand {
  readonly label: string;
  readonly whose: string;
  readonly value: string;
  /** Where it opens. */
  readonly place?: Place;
  /** A typed cell, where a trace ends. */
  readonly isInput?: true;
  /** Among the largest contributions to a sum of products. */
  readonly isLargest?: boolean;
  /** For a group rather than a cell. */
  readonly members?: () => readonly Operand[];
}

export interface Explanation {
  readonly title: string;
  readonly whose: string;
  readonly value: string;
  readonly place: Place;
  /** Label and text, in reading order. */
  readonly facts: readonly (readonly [string, string])[];
  readonly operands: readonly Operand[];
  readonly products?: () => readonly ProductTable[];
  /** A group for each table with rows that it rests on. */
  readonly sources?: () => readonly Operand[];
  /** Set when the data has errors, here or elsewhere. */
  readonly caveat?: string;
  /** Set when the cell does not show what the inputs give. */
  readonly alert?: string;
}

/** How many of its first fields name a row whose table has no key. */
const KEYLESS_FIELDS = 5;

type Facts = readonly (readonly [string, string | undefined])[];

export function known(facts: Facts): Explanation["facts"] {
  return facts.flatMap(([label, text]) => (text ? [[label, text] as const] : []));
}

/** The formula with its numbers in it. A long series shows its ends. */
export function numbersText(
  pieces: readonly Piece[],
  text: (term: Term) => string = (term) => exactText(term.value),
): string {
  const listed = (series: Series): string => {
    const texts = series.map(text);
    return `{${(texts.length > 12 ? [...texts.slice(0, 3), "…", ...texts.slice(-2)] : texts).join("; ")}}`;
  };
  return pieces
    .map((piece) =>
      typeof piece === "string" ? piece : "kind" in piece ? text(piece) : listed(piece),
    )
    .join("");
}

function fieldText(value: unknown, { type }: Field): string {
  if (typeof value !== "number") return typeof value === "string" ? value : "";
  const isDate = type.kind === "date" || undefined;
  return valueText(decimal(value), { format: type.numberFormat, isDate });
}

/** What tells a row from the others of its table. Its month goes first, where it is never cut off. */
function keyText(row: Row): string {
  const { key, fields } = row.layout.definition;
  const all = Object.entries(fields);
  const months = all.filter(([, { type }]) => type.kind === "period");
  const others = key ? all.filter(([name]) => key.includes(name)) : all.slice(0, KEYLESS_FIELDS);
  const texts = [...new Set([...months, ...others])].map(([name, field]) =>
    fieldText(row[name], field),
  );
  return texts.filter(Boolean).join(", ");
}

/** A cell that a formula names twice is one operand. */
function distinct(terms: Series): Term[] {
  const keyed = terms.map(
    (term) => [term.kind === "cell" ? placeKey(term.place) : term, term] as const,
  );
  return [...new Map<unknown, Term>(keyed).values()];
}

/** Explains any figure of a liquidation, and any input cell that one leads to. */
export class Explainer {
  private readonly inputs = new Map<string, ReadonlyMap<number, Row>>();

  constructor(
    private readonly figures: Figures,
    private readonly data: Case,
  ) {}

  explain(place: Place): Explanation | undefined {
    const figure = this.figures.at(place);
    return figure
      ? this.explainFigure(figure)
      : (this.explainVerdict(place) ?? this.explainInput(place));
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
          .flatMap(([row, column]) => this.inputOperand({ sheet, row, column }) ?? []),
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
        this.inputOperand({ sheet: term.sheet, row: line - 1, column: term.column }) ?? [],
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
      const input = this.inputOperand(term.place);
      return { label: "dato", whose: "", ...input, value: input?.value || value };
    }
    const { label, unit } = figure.meaning;
    const named = { label, value: valueText(term.value, unit) };
    // It keeps the name that the formula gives it, and opens past the cells that only copy it.
    const place = originOf(this.figures, term.place);
    const origin = this.figures.at(place);
    if (!origin) return { whose: "", ...this.inputOperand(place), ...named };
    const whose = [whoseText(origin) || whoseText(figure), origin.sheet]
      .filter(Boolean)
      .join(" · ");
    return { ...named, whose, place };
  }

  private inputAt({
    sheet,
    row,
    column,
  }: Place): { row: Row; key: string; field: Field } | undefined {
    const found = this.rowsOf(sheet).get(row + 1);
    const entry = Object.entries(found?.layout.definition.fields ?? {}).find(
      ([key]) => found?.layout.columns[key] === column,
    );
    return found && entry && { row: found, key: entry[0], field: entry[1] };
  }

  /** By line. Indexed when first needed, since most explanations never reach the long tables. */
  private rowsOf(sheet: string): ReadonlyMap<number, Row> {
    const indexed = this.inputs.get(sheet);
    if (indexed) return indexed;
    const table = this.data.tables.findLast((one) => one.sheet === sheet);
    const rows = indexBy(table ? allRows(table) : [], ({ line }) => line);
    this.inputs.set(sheet, rows);
    return rows;
  }

  private inputOperand(place: Place): Operand | undefined {
    const input = this.inputAt(place);
    if (!input) return undefined;
    const { row, key, field } = input;
    // A parameter is named by its row rather than by its column.
    const label = field.type.kind === "any" ? (rawCell(row, "name") as string) : field.header;
    const whose = [`${place.sheet}, fila ${row.line}`, field.type.kind !== "any" && keyText(row)]
      .filter(Boolean)
      .join(" · ");
    return { label, whose, value: fieldText(row[key], field), place, isInput: true };
  }

  private explainInput(place: Place): Explanation | undefined {
    const [input, operand] = [this.inputAt(place), this.inputOperand(place)];
    if (!input || !operand) return undefined;
    const { row, key } = input;
    const others = Object.entries(row.layout.definition.fields).filter(([other]) => other !== key);
    const facts = known([
      ["Dato de entrada", row.layout.definition.title],
      ["Archivo de origen", locate(row).origin],
      ...others.map(([other, field]) => [field.header, fieldText(row[other], field)] as const),
    ]);
    return {
      title: operand.label,
      whose: locationText({ sheet: place.sheet, line: row.line }),
      value: operand.value || "vacío",
      place,
      facts,
      operands: [],
    };
  }
}
