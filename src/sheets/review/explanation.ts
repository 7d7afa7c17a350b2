import type { Place, Series, Term } from "../../core/term";
import { exactText } from "./figures";
import type { Piece } from "./notation";
import type { ProductTable } from "./product-table";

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
