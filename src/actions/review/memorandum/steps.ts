import { groupBy } from "../../../core/grouping";
import type { Book } from "../../../sheets/book/book";
import type { SheetHeading } from "../../../sheets/canvas";
import type { Holder } from "../../../sheets/holder";
import { Explainer } from "../../../sheets/review/explainer";
import { Figures } from "../../../sheets/review/figures";
import type { Section } from "../../../sheets/review/report";
import { Chooser, workingSheets, type Chosen } from "../../../sheets/review/worked/choice";
import { workedStep } from "../../../sheets/review/worked/step";
import type { Subject } from "../subject";

const NOTATION =
  "Cada cifra lleva su fórmula, sus números y su resultado; si es «una de» varias, las demás se calculan igual y están en el libro. De una fórmula condicional se muestra la rama que se aplica. Las cifras desde mil se muestran con hasta dos decimales y las demás con hasta diez dígitos, pero solo se redondea donde la fórmula lo dice. Restar dos fechas da días.";

function whoseSteps(followed: Holder | undefined, chosen: readonly Holder[] | undefined): string {
  if (!followed) return "Se desarrolla un ejemplo de cada fórmula.";
  if (chosen?.length === 1) return `Se desarrolla el cálculo de ${followed.name}.`;
  return `Se desarrolla un ejemplo de cada fórmula, con las cifras de ${followed.name}${chosen ? "" : " donde las tiene"}. Las demás liquidaciones se calculan igual, y cada una tiene su propia memoria.`;
}

/** A sheet may have been laid out before one that it reads. */
function inOrderOfUse(
  book: Book,
  examples: ReadonlyMap<string, readonly Chosen[]>,
  chooser: Chooser,
): SheetHeading[] {
  const pending = new Map(
    workingSheets(book).map(({ sheet }) => [sheet.heading.name, sheet.heading]),
  );
  const withSources = (name: string): SheetHeading[] => {
    const heading = pending.get(name);
    if (!heading) return [];
    pending.delete(name);
    const operands = (examples.get(name) ?? []).flatMap(({ figure }) => chooser.operandsOf(figure));
    return [...operands.flatMap(({ sheet }) => withSources(sheet)), heading];
  };
  return [...pending.keys()].flatMap(withSources);
}

/** A step for each sheet, in the order of calculation. */
export function stepSections(
  { book, data, outcome: { holders = [] } }: Subject,
  chosen?: readonly Holder[],
): Section[] {
  const figures = new Figures(book);
  const explainer = new Explainer(figures, data);
  const chooser = new Chooser(figures, book, holders);
  const followed = chooser.richest(chosen ?? holders);
  const order = new Map(figures.all.map((figure, index) => [figure, index]));
  const examples = chooser
    .choose(followed, chosen !== undefined)
    .sort((a, b) => (order.get(a.figure) ?? 0) - (order.get(b.figure) ?? 0));
  const bySheet = groupBy(examples, ({ figure }) => figure.sheet);
  const sections = inOrderOfUse(book, bySheet, chooser)
    .map((heading) => ({
      heading,
      steps: (bySheet.get(heading.name) ?? []).flatMap(
        (one) => workedStep(one, figures, explainer) ?? [],
      ),
    }))
    .filter(({ steps }) => steps.length > 0)
    .map(({ heading, steps }, index) => ({
      title: `Paso ${index + 1}. ${heading.title} (hoja ${heading.name})`,
      text: heading.note,
      steps,
    }));
  const text = `${whoseSteps(followed, chosen)} ${NOTATION}`;
  return [{ title: "Cálculo paso a paso", text }, ...sections];
}
