import { dayText, numberText } from "../../core/wording";
import { toNumber, type Decimal } from "../../core/decimal";
import type { Place } from "../../core/term";
import { placeKey } from "../address";
import type { Book } from "../book/book";
import type { Figure, Verdict } from "../book/calculation-sheet";
import type { Unit } from "../book/meaning";
import type { SheetHeading } from "../canvas";

export interface Placed extends Figure, Place {
  readonly heading: SheetHeading;
  readonly isResult: boolean;
}

/** Every figure of a liquidation, by its cell. */
export class Figures {
  readonly all: readonly Placed[];
  private readonly byPlace: ReadonlyMap<string, Placed>;

  constructor(private readonly book: Book) {
    this.all = book.sheets.flatMap(({ plan, sheet: { heading, figures } }) =>
      figures.map((figure) => ({
        ...figure,
        sheet: heading.name,
        heading,
        isResult: plan.isResult ?? false,
      })),
    );
    this.byPlace = new Map(this.all.map((figure) => [placeKey(figure), figure]));
  }

  at(place: Place): Placed | undefined {
    return this.byPlace.get(placeKey(place));
  }

  verdictAt({ sheet: name, row, column }: Place): Verdict | undefined {
    const { sheet } = this.book.sheets.find((one) => one.sheet.heading.name === name) ?? {};
    return sheet?.verdicts.find((one) => one.row === row && one.column === column);
  }
}

/** "Área 1, REP, MT, Ene-2018". */
export function whoseText({ subject, detail }: Figure): string {
  return [subject, detail].filter(Boolean).join(", ");
}

export function figureName(figure: Figure): string {
  const whose = whoseText(figure);
  return whose ? `${figure.meaning.label} (${whose})` : figure.meaning.label;
}

/** Enough digits to redo the arithmetic by hand, without a tail of thirty. */
export function exactText(value: Decimal): string {
  const cut = value.abs().gte(1e8) ? value.toDecimalPlaces(2) : value.toSignificantDigits(10);
  return cut.isFinite()
    ? numberText(toNumber(cut), Math.min(cut.decimalPlaces(), 20))
    : "sin valor";
}

export function valueText(value: Decimal, unit?: Pick<Unit, "format" | "isDate">): string {
  if (unit?.isDate) return value.isZero() ? "sin fecha" : dayText(toNumber(value));
  if (unit?.format === "0" && value.isInteger()) return value.toFixed();
  const places = /^[#,]*0\.(0+)/.exec(unit?.format ?? "")?.[1]?.length ?? 0;
  return value.decimalPlaces() < places && !unit?.format.includes("%")
    ? numberText(toNumber(value), places)
    : exactText(value);
}
