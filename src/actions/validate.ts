import { Findings, type Finding } from "../formats/findings";
import { PARAMETERS } from "../formats/parameters";
import { readTable } from "../formats/read/read-table";
import type { TableDefinition } from "../formats/table";
import type { Task } from "../formats/task";
import { UserError } from "../formats/user-error";
import { calculate } from "./calculate";
import { isNamed, TABLES } from "./procedures";
import { inputsAmong, named, recognise } from "./read-case";
import type { Candidate } from "./sources";

export interface Validation {
  readonly findings: readonly Finding[];
  /** The tables checked one by one, when they do not make up a case. */
  readonly looseTables?: readonly string[];
}

function tableOf(candidate: Candidate): TableDefinition | undefined {
  return (
    TABLES.find((table) => isNamed(table, candidate.head.name)) ?? recognise(candidate, TABLES)
  );
}

/** With a format asked for, the sheets that hold it; a lone sheet or file is taken to. */
function pairsOf(
  candidates: readonly Candidate[],
  format?: TableDefinition,
): [Candidate, TableDefinition][] {
  const inputs = inputsAmong(candidates);
  return inputs.flatMap((candidate) => {
    const table = format && inputs.length === 1 ? format : tableOf(candidate);
    return table && table === (format ?? table)
      ? [[candidate, table] as [Candidate, TableDefinition]]
      : [];
  });
}

async function validateTables(
  candidates: readonly Candidate[],
  task: Task,
  format?: TableDefinition,
): Promise<Validation> {
  const pairs = pairsOf(candidates, format);
  if (pairs.length === 0) {
    throw new UserError(
      `No se encontró ${format ? `la tabla ${format.name}` : "ninguna tabla de Liquida"}, ni por su nombre ni por sus encabezados. Parta de las plantillas o del ejemplo.`,
    );
  }
  const findings = new Findings();
  for (const [candidate, definition] of pairs) {
    const { rows, sheet } = await readTable(definition, await candidate.load(), findings, task);
    if (rows.length === 0 && pairs.length === 1 && !findings.hasErrors)
      findings.add("TABLA_VACIA", { sheet }, "La tabla no tiene filas. Complétela.");
  }
  return { findings: findings.list(), looseTables: pairs.map(([{ head }]) => head.name) };
}

/** A case is checked by liquidating it unseen, so whatever validates also liquidates. */
export async function validate(
  candidates: readonly Candidate[],
  task: Task,
  format?: TableDefinition,
): Promise<Validation> {
  if (format || named(PARAMETERS, candidates).length === 0)
    return validateTables(candidates, task, format);
  const findings = new Findings();
  await calculate(candidates, findings, task);
  return { findings: findings.list() };
}
