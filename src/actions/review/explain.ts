import { toNumber } from "../../core/decimal";
import { Cancelled, type Task } from "../../core/task";
import type { Place } from "../../core/term";
import { countText } from "../../core/wording";
import { Book } from "../../sheets/book/book";
import { wasGenerated } from "../../sheets/ownership";
import { Explainer } from "../../sheets/review/explainer";
import type { Explanation } from "../../sheets/review/explanation";
import { Figures } from "../../sheets/review/figures";
import { Case } from "../../tables/case";
import { Findings, locationText } from "../../tables/findings";
import { readTables } from "../read-case";
import { sheetNamer, sheetsOf, type Candidate } from "../sources";
import { agrees, shown } from "../verify";
import type { Workbook } from "../workbook";
import { explainWritten, type Written } from "./written-formula";

/** Undefined for a cell that is neither an input nor on a generated sheet. */
type Explain = (place: Place, task: Task) => Promise<Explanation | undefined>;

interface Worked {
  readonly book: Book;
  readonly data: Case;
  /** What to say of the data's errors, if it has any. */
  readonly caveat?: string;
}

function caveatOf(findings: Findings): string | undefined {
  const errors = findings.list().filter(({ severity }) => severity === "error");
  const [first] = errors;
  return (
    first &&
    `Los datos tienen ${countText(errors.length, "error", "errores")}; vea ${locationText(first)}. Valide antes de usar estas cifras.`
  );
}

/** The liquidation of whatever rows can be read, as far as it gets. */
async function workOut(sheets: readonly Candidate[], task: Task): Promise<Worked> {
  const [findings, later, book] = [new Findings(), new Findings(), new Book(sheetNamer(sheets))];
  const read = await readTables(sheets, findings, task);
  const parameters = read?.parameters;
  try {
    if (read && parameters)
      await read.procedure.calculate({ ...read, parameters, book, findings: later, task });
  } catch (error) {
    // A procedure counts on checked data. The cells that it did not reach are read as written.
    if (error instanceof Cancelled || !findings.hasErrors) throw error;
  }
  return { book, data: read?.data ?? new Case([]), caveat: caveatOf(findings) ?? caveatOf(later) };
}

function remembered<T>(read: (sheet: string) => Promise<T>): (sheet: string) => Promise<T> {
  const known = new Map<string, T>();
  return async (sheet) => {
    const found = known.get(sheet) ?? (await read(sheet));
    known.set(sheet, found);
    return found;
  };
}

/**
 * Liquidates the workbook's inputs once, to explain as many of its cells as the reviewer opens.
 * It reads each sheet once too, so it serves only until the workbook changes.
 */
export async function explainerFor(workbook: Workbook, task: Task): Promise<Explain> {
  const sheets = await sheetsOf(workbook, task);
  const { book, data, caveat } = await workOut(sheets, task);
  await task.step("Buscando la cifra");
  const figures = new Figures(book);
  const explainer = new Explainer(figures, data);
  const generated = sheets.flatMap(({ head }) => (wasGenerated(head.grid) ? head.name : []));
  let current = task;
  const written: Written = {
    names: sheets.map(({ head }) => head.name),
    values: remembered((sheet) => workbook.read(sheet, current)),
    formulas: remembered((sheet) => workbook.formulas(sheet, current)),
  };

  /** What the cell shows, if that is not what the inputs give: it was edited, or is out of date. */
  const strayValue = async (place: Place): Promise<string | undefined> => {
    const figure = figures.at(place);
    if (!figure || figure.meaning.unit.isDate || !generated.includes(place.sheet)) return undefined;
    const value = (await written.values(place.sheet))[place.row]?.[place.column] ?? null;
    return agrees(toNumber(figure.term.value), value) ? undefined : shown(value);
  };

  return async (place, later) => {
    current = later;
    if (!generated.includes(place.sheet) && !figures.at(place)) return explainer.explain(place);
    const [explanation, stray] = [explainer.explain(place), await strayValue(place)];
    // With rows left out for their errors, the engine's figure may be neither right nor this cell's.
    if (!explanation || (caveat && stray !== undefined))
      return { ...(await explainWritten(written, place)), caveat };
    const alert =
      stray &&
      `La celda muestra ${stray}, que no es lo que dan los datos. Use Auditar para saber por qué.`;
    return { ...explanation, caveat, alert };
  };
}
