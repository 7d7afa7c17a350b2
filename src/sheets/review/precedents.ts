import type { Argument, Place, Series, Term, Total } from "../../core/term";
import type { Figures, Placed } from "./figures";

/** The cell whose value a formula only repeats. */
function copiedBy(term: Term): Place | undefined {
  if (term.kind === "rule") return copiedBy(term.body);
  return term.kind === "cell" ? term.place : undefined;
}

/** Where the value at `place` is worked out or typed, past every cell that only copies it. */
export function originOf(figures: Figures, place: Place): Place {
  const term = figures.at(place)?.term;
  const copied = term && copiedBy(term);
  return copied ? originOf(figures, copied) : place;
}

/** By sheet, then by row: the first cell of it that was used. */
type SourceCells = ReadonlyMap<string, ReadonlyMap<number, number>>;

/** What a formula names: figures, typed cells, and sums over a table's rows. */
interface Named {
  readonly figures: Placed[];
  readonly inputs: (Place | Total)[];
}

function namedIn(
  figures: Figures,
  given: Argument,
  named: Named = { figures: [], inputs: [] },
): Named {
  if (!("kind" in given)) for (const term of given) namedIn(figures, term, named);
  else if (given.kind === "rule") namedIn(figures, given.body, named);
  else if (given.kind === "operation") namedIn(figures, given.operands, named);
  else if (given.kind === "builtin") for (const one of given.args) namedIn(figures, one, named);
  else if (given.kind === "total") named.inputs.push(given);
  else if (given.kind === "cell") {
    const figure = figures.at(given.place);
    if (figure) named.figures.push(figure);
    else named.inputs.push(given.place);
  }
  return named;
}

const namedBy = new WeakMap<Placed, Named>();

/** Every input row that the terms rest on, however many steps away. */
export function sourcesOf(figures: Figures, terms: Series): SourceCells {
  const found = new Map<string, Map<number, number>>();
  const reached = new Set<Placed>();
  const take = (named: Named): void => {
    for (const figure of named.figures) reached.add(figure);
    for (const input of named.inputs) {
      const rows = found.get(input.sheet) ?? new Map<number, number>();
      for (const row of "rows" in input ? input.rows.map(({ line }) => line - 1) : [input.row])
        if (!rows.has(row)) rows.set(row, input.column);
      if (rows.size > 0) found.set(input.sheet, rows);
    }
  };
  take(namedIn(figures, terms));
  // The set grows as it is walked.
  for (const figure of reached) {
    const named = namedBy.get(figure) ?? namedIn(figures, figure.term);
    namedBy.set(figure, named);
    take(named);
  }
  return found;
}
