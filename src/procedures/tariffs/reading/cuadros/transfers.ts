// Who pays whom: a column for each receiver, mostly blank, and no totals.
import { plain } from "../../../../core/plain-text";
import { listText, quoted } from "../../../../core/wording";
import { PUBLISHED_AMOUNTS } from "../../tables/transmission-tables";
import { countingSpaces, MARK_BLANKS, soleReading } from "../blank-cells";
import { columns, type CuadroReader, type PrintedRow } from "../cuadro-reader";
import { cellsOf, figureOf, type Shape } from "../figures";
import { endsInLegalForm } from "../known-names";
import type { Block } from "../layout";
import { endsInFigure, type Line } from "../lines";

/** The rows under one heading of receivers. Each page repeats it, or brings other receivers. */
interface Section {
  readonly heading: Line[];
  readonly rows: Line[];
}

interface Receivers {
  readonly names: readonly string[];
  /** One of them, with single spaces in it, may be two names. */
  readonly isDoubtful?: boolean;
}

/** Words among the rows may be a payer's wrapped name: receivers come only under the cuadro's header. */
function sectionsOf({ body, resolution }: Block): Section[] {
  const sections: Section[] = [];
  const isHeader = (line?: Line): boolean => /receptor(?:es)?$/.test(plain(line?.text ?? ""));
  for (const line of body.filter(({ text }) => plain(text) !== "receptor")) {
    const last = sections.at(-1);
    const hasAmounts = /\d/.test(line.text) || endsInFigure(line);
    const opens = line.isTabbed
      ? cellsOf(line)[0] === "" && !hasAmounts
      : !hasAmounts && (!last || isHeader(resolution.lines[resolution.lines.indexOf(line) - 1]));
    if (opens) sections.push({ heading: [line], rows: [] });
    else if (!last) sections.push({ heading: [], rows: [line] });
    else if (hasAmounts || line.isTabbed || last.rows.length > 0) last.rows.push(line);
    else last.heading.push(line);
  }
  return sections;
}

/** Named in another cuadro, as a payer in this one, or in a sentence's list of companies. */
function isCompany({ around, block }: CuadroReader, name: string): boolean {
  const isListed = ["empresas", ",", " y", " e"].some((before) =>
    [",", " y ", " e "].some((after) => around.text.includes(`${before} ${name}${after}`)),
  );
  const pays = ({ flat }: Line): boolean =>
    flat.startsWith(name) && /^ [-–—\d][-–—\d., ]*$/.test(flat.slice(name.length));
  return around.known.hasOne(name) || isListed || block.body.some(pays);
}

/** The words as a run of known companies, each as long as it can be. */
function companiesIn(reader: CuadroReader, words: readonly string[]): string[] | undefined {
  if (words.length === 0) return [];
  for (let count = words.length; count > 0; count -= 1) {
    const name = words.slice(0, count).join(" ");
    const rest = isCompany(reader, name) && companiesIn(reader, words.slice(count));
    if (rest) return [name, ...rest];
  }
  return undefined;
}

function receiversIn(reader: CuadroReader, heading: readonly Line[]): Receivers | undefined {
  const [first] = heading;
  if (first?.isTabbed) return { names: cellsOf(first).slice(1) };
  const text = heading.map((line) => line.text.trim()).join(" ");
  const pieces: string[][] = [[]];
  for (const word of text.split(/( {2,})| /).filter(Boolean)) {
    const piece = pieces.at(-1) ?? [];
    if (word.trim()) piece.push(word);
    if (!word.trim() || endsInLegalForm(piece.join(" "))) pieces.push([]);
  }
  const cells = pieces.filter((words) => words.length > 0);
  const joined = cells.map((words) => words.join(" "));
  const known = cells.map((words) => companiesIn(reader, words));
  if (text.includes("  ")) {
    // Names wrapped side by side come out shuffled when their lines are joined.
    if (heading.length > 1 && known.some((names) => names?.length !== 1)) return undefined;
    return { names: joined, isDoubtful: known.some((names = []) => names.length > 1) };
  }
  const added = joined.filter((_, at) => !known[at]);
  const wordsIn = (name: string): number => name.split(" ").length - Number(endsInLegalForm(name));
  if (cells.length === 0 || added.some((name) => wordsIn(name) > 1 && !endsInLegalForm(name)))
    return undefined;
  return {
    names: joined.flatMap((name, at) => known[at] ?? name),
    isDoubtful: added.some((name) => wordsIn(name) > 1),
  };
}

/** The heading's blank first cell shows what a tab became, if the same run parts its names. */
function spacesPerTabIn({ text }: Line): number | undefined {
  const indent = text.length - text.trimStart().length;
  const runs = text.trim().match(/ {2,}/g) ?? [];
  return runs.every((run) => run.length === indent) ? indent : undefined;
}

function addPayer(
  reader: CuadroReader,
  line: Line,
  name: string,
  amounts: readonly (number | undefined)[],
  { names }: Receivers,
): void {
  if (/ \d[\d.,]*$/.test(name) && !reader.around.known.hasOne(name))
    return reader.fail(
      line,
      `Tiene más celdas que receptores (${listText(names.map((one) => quoted(one)))}), o un monto unido al aportante. Si el número es parte de su nombre, agréguele «S.A.».`,
    );
  for (const [at, amount] of amounts.entries()) {
    const group = names[at];
    if (amount === 0) continue;
    if (amount && group && name)
      reader.add(PUBLISHED_AMOUNTS, line, {
        concept: "Transferencia al receptor",
        group,
        name,
        amount,
      });
    else
      reader.fail(
        line,
        "Cada monto debe estar en soles enteros, con su aportante y bajo el nombre de un receptor.",
      );
  }
}

/** Where a tab became one space and the lines' last spaces were trimmed, «10 524» may pass for two cells. */
function mayBeTrimmed(reader: CuadroReader, row: PrintedRow, loose: Shape): boolean {
  return reader.partings(row.line, loose).some(({ gaps }) => gaps.length < row.gaps.length);
}

function readSpaced(
  reader: CuadroReader,
  lines: readonly Line[],
  start: Line,
  receivers: Receivers,
): void {
  const { names, isDoubtful } = receivers;
  const loose: Shape = { ...columns(names.length, "whole"), blanks: "anywhere" };
  const shape = countingSpaces(reader, loose, spacesPerTabIn(start), lines);
  // Counted spaces bear out how many receivers there are.
  if (isDoubtful && !shape.spacesPerTab)
    reader.warn(
      start,
      `Se tomó como receptores a ${listText(names.map((name) => quoted(name)))}. Si alguno son dos empresas, deje dos espacios entre todos los nombres.`,
    );
  const keepsEnds = lines.some(({ text }) => text.endsWith(" "));
  for (const row of reader.rows(shape, lines)) {
    const amounts = soleReading(row, names.length);
    if (amounts && (keepsEnds || !mayBeTrimmed(reader, row, loose)))
      addPayer(reader, row.line, row.label, amounts, receivers);
    else
      reader.leaveOut(
        row.line,
        `Los espacios no dicen de qué receptor es cada monto. ${MARK_BLANKS}`,
      );
  }
}

export function readTransfers(reader: CuadroReader): void {
  for (const { heading, rows } of sectionsOf(reader.block)) {
    const [start = reader.block.start] = heading;
    const receivers = receiversIn(reader, heading);
    if (!receivers) {
      reader.fail(
        start,
        "No se distinguen los receptores. Escríbalos en una línea sobre los montos, con dos espacios entre sus nombres.",
      );
      continue;
    }
    if (rows.length === 0 && !start.isTabbed)
      reader.leaveOut(start, "No tiene montos. Si es una fila del cuadro, complételos.");
    for (const line of rows.filter(({ isTabbed }) => isTabbed)) {
      const [name = "", ...cells] = cellsOf(line);
      const amounts = cells.map((cell) => (cell === "" ? 0 : figureOf(cell, "whole")));
      addPayer(reader, line, name, amounts, receivers);
    }
    const spaced = rows.filter(({ isTabbed }) => !isTabbed);
    if (spaced.length > 0) readSpaced(reader, spaced, start, receivers);
  }
}
