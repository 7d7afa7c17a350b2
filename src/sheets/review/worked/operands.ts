import { decimal, toNumber, type Decimal } from "../../../core/decimal";
import type { Place, Term } from "../../../core/term";
import { numberText } from "../../../core/wording";
import type { Unit } from "../../book/meaning";
import type { Explainer } from "../explainer";
import { exactText, valueText, whoseText, type Figures, type Placed } from "../figures";

export interface Named {
  readonly name: string;
  /** What tells it from others of its name: a month, a level, a row. */
  readonly qualifier?: string;
  readonly value: string;
  /** The table and row that it is typed in. */
  readonly source?: { readonly sheet: string; readonly line: number };
}

/** Amounts stop at their cents; smaller figures keep the digits that redo the arithmetic. */
export function shownValue(value: Decimal, unit?: Unit): string {
  const isAmount = value.abs().gte(1000) && !unit?.isDate;
  const text = isAmount ? valueText(value.toDecimalPlaces(2), unit) : valueText(value, unit);
  const padded = isAmount && /\.\d$/.test(text) ? numberText(toNumber(value), 2) : text;
  return padded.replace("-", "−");
}

/** "Tasa Mensual, im" and "Ingreso Esperado Mensual (IEM)" go by their symbols. */
function symbolOf(label: string): string {
  const symbol = /, ([a-z]{1,2}|F[A-Z])$|\s\(([A-Z]{2,4})\)$/.exec(label);
  return symbol?.[1] ?? symbol?.[2] ?? label.replace(/, \(.*$/, "");
}

function partsOf(figure: Placed): string[] {
  return whoseText(figure).split(", ").filter(Boolean);
}

/** "Área de Demanda 7" is "Área 7". */
function gist(part: string): string {
  return part.replace(/^(\S+) de \S+ (\d+)$/, "$1 $2");
}

const MOST_QUALIFIERS = 2;

/** Names the operands of one figure's formula. */
export class Operands {
  constructor(
    private readonly figures: Figures,
    private readonly explainer: Explainer,
    private readonly owner: Placed,
  ) {}

  /** Undefined for a bare number. */
  of({ value, ...term }: Term): Named | undefined {
    if (term.kind !== "cell") return undefined;
    const figure = this.figures.at(term.place);
    if (!figure) return this.input(term.place, value);
    const { label, unit } = figure.meaning;
    const own = partsOf(this.owner).map(gist);
    const other = partsOf(figure).filter((part) => !own.includes(gist(part)));
    // Of a long name, its month or level tells most.
    const isLong = other.length > MOST_QUALIFIERS && other.at(-1) === figure.detail;
    const qualifier = (isLong ? other.slice(-1) : other.slice(0, MOST_QUALIFIERS)).join(", ");
    const isNamesake = label === this.owner.meaning.label;
    return {
      name: symbolOf(label),
      qualifier: qualifier || (isNamesake ? `hoja ${figure.sheet}` : undefined),
      value: shownValue(value, unit),
    };
  }

  /** The cells that a sum over an input table adds. */
  added({ rows, sheet, column }: Term & { kind: "total" }, most: number): Named[] {
    return rows.slice(0, most).map(({ line }) => this.input({ sheet, row: line - 1, column }));
  }

  private input(place: Place, given?: Decimal): Named {
    const { title = "Dato", value: text = "" } = this.explainer.explain(place) ?? {};
    const isDate = /^\d\d\/\d\d\/\d{4}$/.test(text);
    const typed = Number(text.replaceAll(",", ""));
    const value = given ?? decimal(Number.isFinite(typed) ? typed : 0);
    return {
      name: title,
      // A header such as "Potencia" says little without its table.
      qualifier: partsOf(this.owner).includes(place.sheet) ? undefined : place.sheet,
      value: isDate ? text : exactText(value).replace("-", "−"),
      source: { sheet: place.sheet, line: place.row + 1 },
    };
  }
}
