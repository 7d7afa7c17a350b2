import type { Term } from "../../core/term";
import type { Canvas, SheetHeading } from "../canvas";
import type { SheetData } from "../sheet-data";
import type { Meaning } from "./meaning";

export interface Figure {
  readonly row: number;
  readonly column: number;
  readonly term: Term;
  readonly meaning: Meaning;
  /** Whose figure it is: "Área 1, REP, MT". */
  readonly subject?: string;
  /** Which of the columns of its meaning: a month, a year, a level. */
  readonly detail?: string;
}

/** A formula that gives a word: which of some figures prevails. */
export interface Verdict {
  readonly row: number;
  readonly column: number;
  readonly label: string;
  readonly subject: string;
  readonly text: string;
  /** The formula, in words. */
  readonly rule: string;
  readonly terms: readonly Term[];
}

/** A sheet of figures. Subclasses decide where each goes and draw the headings around them. */
export abstract class CalculationSheet {
  readonly figures: Figure[] = [];
  readonly verdicts: Verdict[] = [];

  constructor(readonly heading: SheetHeading) {}

  /** Gives back the cell, for other figures to refer to. */
  protected put(figure: Figure): Term {
    this.figures.push(figure);
    const { row, column, term } = figure;
    return { kind: "cell", value: term.value, place: { sheet: this.heading.name, row, column } };
  }

  /** Draws all but the figures, and gives the sheet's view and print settings. */
  abstract draw(canvas: Canvas): Partial<SheetData>;
}
