import { toNumber } from "../../core/decimal";
import { groupBy, keyOf } from "../../core/grouping";
import { plain } from "../../core/plain-text";
import type { Book } from "../book/book";
import type { Meaning } from "../book/meaning";
import type { ResultRow } from "../results";
import { isKey } from "./result-changes";
import { resultLabel } from "./result-labels";
import { workingSheets } from "./worked/choice";

interface Shown {
  readonly meaning: Meaning;
  readonly values: ReadonlySet<number>;
}

/** A result and its cell may differ in a double's last digits. */
const comparable = (value: number): number => Number(value.toPrecision(12));

function shownIn(book: Book): Shown[] {
  const sheets = workingSheets(book).filter(({ plan }) => plan.isResult);
  return sheets.flatMap(({ sheet }) =>
    [...groupBy(sheet.figures, ({ meaning }) => meaning.label).values()].map((own) => ({
      meaning: own[0].meaning,
      values: new Set(own.map(({ term }) => comparable(toNumber(term.value)))),
    })),
  );
}

/** The one meaning that they all cite. A doubtful numeral is worse than none. */
function agreed(candidates: readonly Shown[]): Meaning | undefined {
  const cited = new Set(candidates.map(({ meaning }) => keyOf(meaning.numeral, meaning.unit.name)));
  return cited.size === 1 ? candidates[0]?.meaning : undefined;
}

/**
 * The unit and numeral of a table's columns: those of the figures of the result sheets that hold
 * the same values. Where several do, names decide. `figure` names what all the columns hold, if
 * they are one figure at several levels.
 */
export function resultMeanings(
  book: Book,
): (rows: readonly ResultRow[], figure?: string) => ReadonlyMap<string, Meaning | undefined> {
  const shown = shownIn(book);
  const isNamed = ({ meaning }: Shown, name: string): boolean =>
    plain(meaning.label) === plain(resultLabel(name));
  return (rows, figure) => {
    const columns = Object.entries(Object.assign({}, ...rows) as ResultRow)
      .filter(([column, value]) => typeof value === "number" && !isKey(column, value))
      .map(([column]) => column);
    const meaningOf = (column: string): Meaning | undefined => {
      const given = rows.flatMap((row) => (typeof row[column] === "number" ? row[column] : []));
      const holding = shown.filter(({ values }) => given.every((x) => values.has(comparable(x))));
      const free = holding.filter((one) => !columns.some((other) => isNamed(one, other)));
      const mentions = (name: string): Shown[] =>
        free.filter(({ meaning }) =>
          name.split("_").every((word) => plain(meaning.label).includes(word)),
        );
      return (
        agreed(holding.filter((one) => isNamed(one, column))) ??
        agreed(mentions(figure ?? column)) ??
        (given.some((value) => value !== 0) ? agreed(free) : undefined)
      );
    };
    return new Map(columns.map((column) => [column, meaningOf(column)]));
  };
}
