import type { Task } from "../core/task";
import { UserError } from "../core/user-error";
import { PROCEDURES } from "../procedures/catalog";
import { Book } from "../sheets/book/book";
import type { Results } from "../sheets/results";
import { ACCEPTANCES, type Acceptances } from "../tables/acceptances";
import { Case } from "../tables/case";
import { checkCodes } from "../tables/code-lists";
import { GENERAL_CODES } from "../tables/finding-codes";
import { Findings, type Finding } from "../tables/findings";
import { PARAMETERS } from "../tables/parameters";
import { gatherMissingRows } from "../tables/sense/missing-rows";
import type { TableDefinition } from "../tables/table";
import { markAccepted, reportLapsed } from "./accepted";
import { crossCheck, type CheckedTables } from "./cross-check";
import { readTables, whole, type CaseCheck } from "./read-case";
import { leftOut, named, readSorted, sortAs, unclearText } from "./sorting";
import type { Candidate } from "./sources";

export interface Validation {
  readonly findings: readonly Finding[];
  /** The tables that the checks among formats filled. */
  readonly results: Results;
  readonly data: Case;
  /** The tables that were checked, when they do not make up a case. */
  readonly looseTables?: readonly string[];
}

type Checked = CheckedTables & { readonly acceptances?: Acceptances };

async function checkWithoutCase(data: Case, findings: Findings, task: Task): Promise<void> {
  const parameters = { fields: {}, values: {}, rows: {} };
  for (const procedure of PROCEDURES.filter(({ checksLooseTables }) => checksLooseTables)) {
    if (
      findings.hasErrors ||
      procedure.tables.every((table) => data.table(table).rows.length === 0)
    )
      continue;
    await procedure.calculate({ data, parameters, book: new Book(), findings, task });
  }
}

async function readLoose(
  candidates: readonly Candidate[],
  findings: Findings,
  task: Task,
  format?: TableDefinition,
): Promise<Checked> {
  const sorted = sortAs(candidates, format);
  const data = new Case(await readSorted(sorted, findings, task));
  const unclear = leftOut(
    sorted,
    data.tables.map(({ definition }) => definition),
  );
  if (data.tables.length === 0) {
    const [first] = unclear;
    const missing = `No se encontró ${format ? `la tabla ${format.name}` : "ninguna tabla de Liquida"}. Parta de las plantillas o del ejemplo.`;
    throw new UserError(first ? `${first.head.name}: ${unclearText(first)}` : missing);
  }
  for (const one of unclear)
    findings.add("ARCHIVO_NO_RECONOCIDO", { sheet: one.head.name }, unclearText(one));
  if (!findings.hasErrors && data.tables.every(({ rows }) => rows.length === 0)) {
    for (const { sheet } of data.tables)
      findings.add("TABLA_VACIA", { sheet }, "La tabla no tiene filas. Complétela.");
  }
  checkCodes(data, findings);
  await checkWithoutCase(data, findings, task);
  const tables = { data, acceptances: data.table(ACCEPTANCES) };
  const doubts = await (await import("./sense")).questionTables(tables, findings, task);
  return { ...tables, doubts };
}

/** A case is checked by liquidating it unseen, so whatever validates also liquidates. */
async function readWithCase(
  candidates: readonly Candidate[],
  findings: Findings,
  task: Task,
  also?: CaseCheck,
): Promise<Checked> {
  const reading = await readTables(candidates, findings, task);
  const read = whole(reading, findings);
  const outcome = await read?.procedure.calculate({ ...read, book: new Book(), findings, task });
  const doubts =
    read && outcome && !findings.hasErrors
      ? await (await import("./sense")).questionCase(read, outcome, findings, task)
      : undefined;
  if (read) also?.(read, findings);
  const others = await readSorted(reading?.others ?? [], findings, task);
  const data = new Case([...(reading?.data.tables ?? []), ...others]);
  checkCodes(data, findings, others);
  return { data, parameters: reading?.parameters, acceptances: reading?.acceptances, doubts };
}

/** Checks each table that is there, and then each against the others. */
export async function validate(
  candidates: readonly Candidate[],
  task: Task,
  format?: TableDefinition,
  also?: CaseCheck,
): Promise<Validation> {
  const findings = new Findings();
  const isLoose = format !== undefined || named(PARAMETERS, candidates).length === 0;
  if (isLoose && also)
    throw new UserError(
      `Solo se coteja un caso entero, con su tabla ${PARAMETERS.name}, y no tablas sueltas.`,
    );
  const subject = await (isLoose
    ? readLoose(candidates, findings, task, format)
    : readWithCase(candidates, findings, task, also));
  const results = await crossCheck(subject, "all", findings, task);
  const unanswered = await markAccepted(findings, subject.data, subject.acceptances, task);
  subject.doubts?.gather(findings);
  gatherMissingRows(findings, subject.data);
  const unchecked = Object.values(GENERAL_CODES)
    .filter(({ onRequest }) => onRequest && !also)
    .map(({ code }) => code);
  reportLapsed(
    unanswered.filter(({ code }) => !unchecked.includes(code)),
    findings,
  );
  return {
    findings: findings.list(),
    data: subject.data,
    results,
    looseTables: isLoose ? subject.data.tables.map(({ definition }) => definition.name) : undefined,
  };
}
