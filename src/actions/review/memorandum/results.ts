import { decimal } from "../../../core/decimal";
import { countText, listText, numberText } from "../../../core/wording";
import type { Meaning } from "../../../sheets/book/meaning";
import type { Holder } from "../../../sheets/holder";
import type { ResultRow } from "../../../sheets/results";
import type { Section } from "../../../sheets/review/report";
import { isKey, rowName } from "../../../sheets/review/result-changes";
import { resultLabel } from "../../../sheets/review/result-labels";
import { resultMeanings } from "../../../sheets/review/result-meanings";
import { isAbout } from "../../../sheets/review/worked/choice";
import { shownValue } from "../../../sheets/review/worked/operands";
import type { Subject } from "../subject";

/** Rows of the main table, which is the first, and of any other. Longer ones are only named. */
const [MOST_MAIN_ROWS, MOST_ROWS] = [400, 100];
/** So few rows read better as columns. */
const MOST_TURNED = 4;

type Meanings = ReadonlyMap<string, Meaning | undefined>;

/** `--json` writes its dates year first. */
function keyText(key: string | number = ""): string {
  return String(key).replace(/^(\d{4})-(\d\d)-(\d\d)$/, "$3/$2/$1");
}

function turned(rows: readonly ResultRow[], meanings: Meanings): Omit<Section, "title"> {
  return {
    headers: ["Cifra", "Unidad", "Numeral", ...rows.map((row) => rowName(row) || "Valor")],
    figureColumns: rows.map((_, index) => 3 + index),
    rows: [...meanings].map(([column, meaning]) => [
      resultLabel(column),
      meaning?.unit.name ?? "",
      meaning?.numeral ?? "",
      ...rows
        .map((row) => row[column])
        .map((cell) =>
          typeof cell === "number" ? shownValue(decimal(cell), meaning?.unit) : (cell ?? ""),
        ),
    ]),
  };
}

function upright(all: readonly ResultRow[], meanings: Meanings): Omit<Section, "title"> {
  const rows = all.filter((row) => [...meanings.keys()].some((column) => row[column]));
  const shown = rows.length > 0 ? rows : all;
  const columns = [...new Set(all.flatMap((row) => Object.keys(row)))];
  const idle = all.length - shown.length;
  return {
    text: idle > 0 ? `No se listan las filas con todas sus cifras en cero: ${idle}.` : undefined,
    headers: columns.map((column) => {
      const unit = meanings.get(column)?.unit.name;
      return unit ? `${resultLabel(column)} (${unit})` : resultLabel(column);
    }),
    rows: shown.map((row) =>
      columns.map((column) =>
        isKey(column, row[column]) ? keyText(row[column]) : (row[column] ?? null),
      ),
    ),
  };
}

export function resultSections({ book, outcome }: Subject, holders?: readonly Holder[]): Section[] {
  const meaningsOf = resultMeanings(book);
  const isShown = (row: ResultRow): boolean =>
    holders?.some((holder) => isAbout(holder, rowName(row))) ?? true;
  const tables = Object.entries(outcome.results)
    .map(([name, all]) => ({ name, all, rows: all.filter(isShown) }))
    .filter(({ rows }) => rows.length > 0);
  const long = tables.filter(
    ({ rows }, index) => rows.length > (index ? MOST_ROWS : MOST_MAIN_ROWS),
  );
  const sections = tables
    .filter((table) => !long.includes(table))
    .map(({ name, all, rows }) => {
      const meanings = meaningsOf(all);
      const layOut = rows.length <= MOST_TURNED && meanings.size > rows.length ? turned : upright;
      return { title: `Resultado: ${resultLabel(name)}`, ...layOut(rows, meanings) };
    });
  if (long.length === 0) return sections;
  const named = long.map(
    ({ name, rows }) => `${resultLabel(name)} (${numberText(rows.length)} filas)`,
  );
  const text = `Por su extensión, se deja en el libro el detalle de ${countText(long.length, "tabla")}: ${listText(named)}.`;
  return [...sections, { title: "Otros resultados", text }];
}
