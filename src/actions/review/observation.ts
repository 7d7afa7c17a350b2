import { currentDay, type Day } from "../../core/calendar";
import { decimal } from "../../core/decimal";
import { groupBy } from "../../core/grouping";
import type { Task } from "../../core/task";
import { countText, dayText, numberText } from "../../core/wording";
import type { Meaning } from "../../sheets/book/meaning";
import { figureText, signedText } from "../../sheets/bridge/wording";
import type { PublishedChange, PublishedComparison } from "../../sheets/review/published";
import type { Report, ReportRow, Section } from "../../sheets/review/report";
import { resultLabel } from "../../sheets/review/result-labels";
import { resultMeanings } from "../../sheets/review/result-meanings";
import { PRODUCT_VERSION } from "../../sheets/version";
import { fingerprint } from "../stamp";
import type { Subject } from "./subject";

// A draft holds the figures. Whatever only its author can say is left in brackets.

const BLANK = "[completar]";

type Difference = PublishedChange & { readonly before: number; readonly after: number };

export function differencesIn({ changes }: PublishedComparison): Difference[] {
  return changes.filter((one): one is Difference => one.before !== null && one.after !== null);
}

function effectText({ procedure, outcome }: Subject, change: Difference): string {
  const { before, gap } = change;
  const share = before > 0 ? (100 * Math.abs(gap)) / before : undefined;
  const size = share === undefined || share < 0.005 ? "" : ` en ${numberText(share, 2)}\u00a0%`;
  const worth = procedure.observing?.worth?.(outcome, change);
  return [`Lo publicado es ${gap > 0 ? "mayor" : "menor"}${size}.`, worth]
    .filter(Boolean)
    .join(" ");
}

function differenceRow(subject: Subject, change: Difference, meaning?: Meaning): ReportRow {
  const { table, column, before, after, gap } = change;
  const stated = /0\.(0+)/.exec(meaning?.unit.format ?? "")?.[1]?.length ?? 0;
  const places = Math.max(stated, ...[before, after].map((x) => decimal(x).decimalPlaces()));
  // A table as resolutions print it is named after its one figure, and its columns are levels.
  const name =
    table in subject.outcome.results
      ? resultLabel(column)
      : `${resultLabel(table)} en ${resultLabel(column)}`;
  return [
    meaning ? `${name} (${meaning.unit.name})` : name,
    meaning?.numeral ?? BLANK,
    figureText(before, places),
    figureText(after, places),
    signedText(gap, places),
    effectText(subject, change),
  ];
}

function observationSections(subject: Subject, published: PublishedComparison): Section[] {
  const differences = differencesIn(published);
  const { table = "" } = differences[0] ?? {};
  const rows = subject.outcome.results[table];
  const records = differences.map(({ record }) => record);
  const meanings = resultMeanings(subject.book)(rows ?? records, rows ? undefined : table);
  return [...groupBy(differences, ({ row }) => row)].map(([row, own], index) => ({
    title: `Observación ${index + 1}. ${row || published.subject}`,
    headers: ["Cifra", "Numeral", "Nuestro cálculo", "Publicado", "Diferencia", "Efecto"],
    figureColumns: [2, 3, 4],
    rows: own.map((change) => differenceRow(subject, change, meanings.get(change.column))),
    prompts: [
      "Sustento: [escriba su argumento y cite sus anexos]",
      "Pedido: [escriba lo que solicita]",
    ],
  }));
}

function scopeText({ subject, compared, changes }: PublishedComparison, differing: number): string {
  const lone = changes.length - differing;
  const left =
    lone > 0 ? ` Sin comparar, por figurar en un solo lado: ${countText(lone, "cifra")}.` : "";
  return `Se comparó el cuadro publicado de «${subject}» con nuestro cálculo. De ${countText(compared, "cifra")}, ${differing > 1 ? "difieren" : "difiere"} ${numberText(differing)}. La diferencia es lo publicado menos nuestro cálculo.${left}`;
}

/** The draft of the observations to a published table. Undefined if no figure differs. */
export async function observationOf(
  subject: Subject,
  published: PublishedComparison,
  task: Task,
  day: Day = currentDay(),
): Promise<Report | undefined> {
  const differing = differencesIn(published).length;
  if (differing === 0) return undefined;
  const { procedure, outcome } = subject;
  const rows = [
    ["Para", "Osinergmin"],
    ["De", `${BLANK} (empresa y representante)`],
    ["Publicación observada", `${BLANK} (resolución, cuadro y fecha de publicación)`],
    ["Base", procedure.observing?.basis ?? BLANK],
    ["Fecha del borrador", dayText(day)],
    [
      "Nuestro cálculo",
      `Liquida ${PRODUCT_VERSION}; huella de los datos (SHA-256):\n${await fingerprint(subject, task)}`,
    ],
  ];
  const check = published.isGuessed
    ? ` [Confirme que el cuadro es de «${published.subject}»: se pegó sin un título que lo diga.]`
    : "";
  return {
    title: "Sugerencias y observaciones",
    note: `${outcome.title}. Borrador: complete lo que está entre corchetes antes de presentarlo.`,
    sections: [
      { title: "Presentación", headers: ["Concepto", "Detalle"], rows },
      { title: "Qué se comparó", text: scopeText(published, differing) + check },
      ...observationSections(subject, published),
    ],
  };
}
