// Spaces do not say which column a blank cell was in. Their number may, or the cuadro's totals.
import type { CuadroReader, PrintedRow } from "./cuadro-reader";
import type { Shape } from "./figures";
import type { Line } from "./lines";

type Figures = readonly number[];

export const MARK_BLANKS =
  "Escriba un guion en cada celda vacía, con dos espacios entre las celdas, y vuelva a leer el texto; o copie el cuadro desde Word o Excel.";

/**
 * The shape that counts blank cells by their spaces, if the copy kept them: every row adds up to the
 * cuadro's columns, and some run is longer than one tab's. A stray space cannot do both.
 */
export function countingSpaces(
  reader: CuadroReader,
  shape: Shape,
  spacesPerTab: number | undefined,
  lines: readonly Line[] = reader.block.body,
): Shape {
  if (!spacesPerTab) return shape;
  const counting = { ...shape, spacesPerTab };
  const rows = lines
    .filter((line) => !line.isTabbed && reader.partings(line, shape).length > 0)
    .map((line) => reader.partings(line, counting));
  const hasLongRun = rows.flat().some(({ gaps }) => gaps.some((gap) => gap > spacesPerTab));
  return hasLongRun && rows.every((partings) => partings.length > 0) ? counting : shape;
}

/** The row's figures, if it has one for each column and can be read in no other way. */
export function soleReading({ readings }: PrintedRow, width: number): Figures | undefined {
  const [first] = readings;
  return readings.length === 1 && first?.length === width ? first : undefined;
}

/** Every way to keep the figures in order among `width` columns. */
function spreads(figures: Figures, width: number): Figures[] {
  const [first, ...rest] = figures;
  if (first === undefined) return [Array<number>(width).fill(0)];
  const here = spreads(rest, width - 1).map((tail) => [first, ...tail]);
  const later = figures.length < width ? spreads(figures, width - 1) : [];
  return [...here, ...later.map((tail) => [0, ...tail])];
}

/** What a row may be, given that its last figure is in the last column. */
function placingsOf({ readings }: PrintedRow, width: number): Figures[] {
  const all = readings.flatMap((figures) =>
    spreads(figures.slice(0, -1), width - 1).map((parts) => [...parts, ...figures.slice(-1)]),
  );
  return [...new Map(all.map((figures) => [figures.join(), figures])).values()];
}

/** An area of many holders with like amounts must not hold the pane. */
const MOST_TRIALS = 200_000;

/** Of each row's placings, those with which the rows add up to the last one in every column. */
function addingUp(placings: readonly (readonly Figures[])[]): (readonly Figures[])[] {
  // Each figure was rounded to soles.
  const slack = Math.ceil(placings.length / 2);
  const members = placings.slice(0, -1);
  const used = new Set<Figures>();
  let trials = 0;
  const search = (left: Figures, chosen: readonly Figures[]): void => {
    trials += 1;
    if (trials > MOST_TRIALS || left.some((amount) => amount < -slack)) return;
    const options = members[chosen.length - 1];
    if (!options && left.every((amount) => amount <= slack))
      for (const figures of chosen) used.add(figures);
    for (const figures of options ?? [])
      search(
        left.map((amount, at) => amount - (figures[at] ?? 0)),
        [...chosen, figures],
      );
  };
  for (const total of placings.at(-1) ?? []) search(total, [total]);
  return placings.map((own) => own.filter((figures) => trials > MOST_TRIALS || used.has(figures)));
}

/**
 * A block's rows with each figure in its column. A row that the block's total does not settle is
 * reported and left out, and so is that total, which the remaining rows would not add up to.
 */
export function placedByTotal<R extends PrintedRow>(
  reader: CuadroReader,
  members: readonly R[],
  total: R | undefined,
  width: number,
): R[] {
  const rows = total ? [...members, total] : members;
  const placings = rows.map((row) => placingsOf(row, width));
  const fitting = total ? addingUp(placings) : placings;
  const placed: R[] = [];
  for (const [at, row] of rows.entries()) {
    const isSettled = placings[at]?.length === 1 && !row.isCounted;
    const [figures, other] = (isSettled ? placings : fitting)[at] ?? [];
    if (!figures)
      reader.leaveOut(
        row.line,
        `Tiene celdas vacías, y las filas del área no cuadran con su total. Cotéjelas con la publicación. ${MARK_BLANKS}`,
      );
    else if (other)
      reader.leaveOut(
        row.line,
        `Tiene celdas vacías, y ni los espacios ni el total del área dicen cuáles son. ${MARK_BLANKS}`,
      );
    else if (row === total && placed.length < members.length)
      reader.leaveOut(row.line, "Es el total de filas que no se cargan, y se cargará con ellas.");
    else placed.push({ ...row, figures });
  }
  return placed;
}
