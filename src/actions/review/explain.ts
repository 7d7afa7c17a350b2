import type { Task } from "../../core/task";
import { toNumber } from "../../core/decimal";
import type { Place } from "../../core/term";
import { Explainer, type Explanation } from "../../sheets/review/explanation";
import { Figures } from "../../sheets/review/figures";
import { sheetsOf } from "../sources";
import { agrees, shown } from "../verify";
import type { Workbook } from "../workbook";
import { subjectOf } from "./subject";

/** Undefined for a cell that is neither a figure nor an input. */
export type Explain = (place: Place, task: Task) => Promise<Explanation | undefined>;

/** Liquidates the workbook's inputs once, to explain as many of its cells as the reviewer opens. */
export async function explainerFor(workbook: Workbook, task: Task): Promise<Explain> {
  const { book, data } = await subjectOf(await sheetsOf(workbook, task), task, "El libro");
  await task.step("Buscando la cifra");
  const [figures, names] = [new Figures(book), await workbook.sheetNames()];
  const explainer = new Explainer(figures, data);
  return async (place, later) => {
    const [explanation, figure] = [explainer.explain(place), figures.at(place)];
    if (!explanation || !figure || figure.meaning.unit.isDate || !names.includes(place.sheet))
      return explanation;
    // The explanation is of what the inputs give, which an edited or stale cell does not show.
    const value =
      (await workbook.read(place.sheet, later, place.row + 1))[place.row]?.[place.column] ?? null;
    if (agrees(toNumber(figure.term.value), value)) return explanation;
    return {
      ...explanation,
      alert: `La celda muestra ${shown(value)}, que no es lo que dan los datos. Use Auditar para saber por qué.`,
    };
  };
}
