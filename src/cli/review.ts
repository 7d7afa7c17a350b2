import path from "node:path";
import { audit } from "../actions/review/audit";
import type { AddIn } from "../actions/review/audit/evaluation";
import { compare } from "../actions/review/compare";
import {
  changeResults,
  comparisonReport,
  comparisonResults,
  publishedReport,
} from "../actions/review/comparison-report";
import { chooseHolders, holdersAfter } from "../actions/review/holder-page";
import { memorandumOf } from "../actions/review/memorandum";
import { soundnessOf } from "../actions/review/memorandum/soundness";
import { observationOf } from "../actions/review/observation";
import { readingsOf, readingsReport } from "../actions/review/readings";
import { subjectOf, type Subject } from "../actions/review/subject";
import { named } from "../actions/sorting";
import { candidatesOf } from "../actions/sources";
import { UNATTENDED } from "../core/task";
import { UserError } from "../core/user-error";
import { numberText } from "../core/wording";
import { FUNCTIONS } from "../functions/catalog";
import { NAMESPACE } from "../procedures/declarations/functions/declaration";
import { comparePublished, type PublishedComparison } from "../sheets/review/published";
import type { Report } from "../sheets/review/report";
import { PARAMETERS } from "../tables/parameters";
import type { Source } from "../tables/table";
import { deliver, reviewing, type ReviewOptions } from "./deliver";
import { isWorkbook, openWorkbook } from "./open-workbook";
import { readPrevious } from "./previous";
import { exitCodeOf, printFindings, printJson } from "./report";
import { readSources } from "./sources";

async function subjectIn(target: string, sources?: readonly Source[]): Promise<Subject> {
  return subjectOf(
    candidatesOf(sources ?? (await readSources([target]))),
    UNATTENDED,
    `«${target}»`,
  );
}

const ADD_IN: AddIn = (name, args) =>
  FUNCTIONS.find((one) => `${NAMESPACE}.${one.name}` === name)?.call(...args);

export function auditar(target: string, options: ReviewOptions): Promise<number> {
  if (!isWorkbook(target))
    throw new UserError(
      "Se audita un libro .xlsx. Si es un .xls, guárdelo antes como .xlsx: de otro modo no se leen sus fórmulas.",
    );
  return reviewing(options, async () => {
    const { workbook } = await openWorkbook(target);
    const { findings, results, formulas } = await audit(workbook, UNATTENDED, ADD_IN);
    if (options.json) printJson(results, findings);
    else {
      printFindings(findings);
      // A zero would reassure also where the result's sheet is missing, moved or uncalculated.
      const count = results.efecto?.length ?? 0;
      const differing =
        count > 0 ? `; cifras del resultado que difieren: ${numberText(count)}` : "";
      console.log(`Se revisaron ${numberText(formulas)} fórmulas${differing}.`);
    }
    return exitCodeOf(findings);
  });
}

/** The draft of the observations, if any figure differs. A page also keeps the comparison, after it. */
async function publishedPages(
  subject: Subject,
  published: PublishedComparison,
  report: Report,
  { salida = "" }: ReviewOptions,
): Promise<Report[]> {
  const isDrafted = /\.(docx|html)$/i.test(salida);
  const draft = isDrafted ? await observationOf(subject, published, UNATTENDED) : undefined;
  if (!draft) return [report];
  return /\.docx$/i.test(salida) ? [draft] : [draft, report];
}

export function comparar(first: string, second: string, options: ReviewOptions): Promise<number> {
  return reviewing(options, async () => {
    const [a, sources] = [await subjectIn(first), await readSources([second])];
    const [table, ...others] = sources;
    if (table && others.length === 0 && named(PARAMETERS, candidatesOf(sources)).length === 0) {
      const published = comparePublished(a, table);
      const report = publishedReport(published);
      return deliver(
        report,
        "Comparación",
        { diferencias: changeResults(published.changes) },
        [first, second],
        options,
        await publishedPages(a, published, report, options),
      );
    }
    const comparison = await compare(a, await subjectIn(second, sources), UNATTENDED);
    const report = comparisonReport(comparison, [
      path.basename(path.resolve(first)),
      path.basename(path.resolve(second)),
    ]);
    return deliver(report, "Comparación", comparisonResults(comparison), [first, second], options);
  });
}

export function lecturas(target: string, options: ReviewOptions): Promise<number> {
  return reviewing(options, async () => {
    const subject = await subjectIn(target);
    const readings = await readingsOf(subject, UNATTENDED);
    const rows = readings.flatMap(({ option, changes }) =>
      changeResults(changes).map((change) => ({ opcion: option, ...change })),
    );
    return deliver(
      readingsReport(subject, readings),
      "Lecturas",
      { lecturas: rows },
      [target],
      options,
    );
  });
}

export function memoria(
  target: string,
  {
    titular,
    anterior,
    ...options
  }: ReviewOptions & { readonly titular?: string; readonly anterior?: string },
): Promise<number> {
  return reviewing(options, async () => {
    const previous = await readPrevious({ anterior });
    const candidates = candidatesOf(await readSources([target]));
    const subject = await subjectOf(candidates, UNATTENDED, `«${target}»`, previous?.check);
    const holders =
      titular === undefined
        ? undefined
        : chooseHolders(await holdersAfter(subject, previous?.liquidated), titular);
    const soundness = isWorkbook(target)
      ? await soundnessOf((await openWorkbook(target)).workbook, subject, UNATTENDED, ADD_IN)
      : undefined;
    if (soundness?.alert) console.error(soundness.alert);
    const report = await memorandumOf(subject, UNATTENDED, { holders, soundness });
    return deliver(
      report,
      "Memoria",
      {},
      anterior === undefined ? [target] : [target, anterior],
      options,
    );
  });
}
