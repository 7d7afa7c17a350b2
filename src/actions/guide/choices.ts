import type { Task } from "../../core/task";
import { UserError } from "../../core/user-error";
import type { Guide } from "../../procedures/declarations/guide";
import type { Procedure } from "../../procedures/declarations/procedure";
import type { FieldValues } from "../../sheets/template";
import { Findings, type Finding } from "../../tables/findings";
import { readParameters, type Parameters, type ParametersTable } from "../../tables/parameters";
import type { Field, Fields, Located } from "../../tables/table";
import { anything } from "../../tables/types/text";
import type { Candidate } from "../sources";
import { peekParameters, statedProcedure } from "../stated-procedure";
import { readTyped } from "../typed-value";

// The parameters of a guided case: those of the workbook, with what the user has just chosen.

/** As typed in the pane, by parameter. An empty text clears it. */
export type Choices = Readonly<Record<string, string>>;

export interface Chosen extends Parameters<Fields> {
  readonly table?: ParametersTable;
  /** The values that the sheet does not hold yet. */
  readonly changes: FieldValues;
}

export async function guideOf(procedure: Procedure): Promise<Guide> {
  const { parameters, guide } = procedure;
  const asks = Object.keys(parameters).filter((key) => parameters[key]?.required);
  return (await guide?.()) ?? { asks, lacks: [], needs: () => [] };
}

/** One by one, so that a parameter still blank does not hide the others. */
export function statedParameters(
  { parameters: fields }: Procedure,
  table?: ParametersTable,
): Parameters<Fields> {
  const values: Record<string, unknown> = {};
  const rows: Record<string, Located | undefined> = {};
  for (const [key, field] of Object.entries(fields)) {
    const read =
      table && readParameters({ one: { ...field, required: false } }, table, new Findings());
    values[key] = read?.values.one ?? null;
    rows[key] = read?.rows.one;
  }
  return { fields, values, rows };
}

function readChoice(field: Field, text: string): unknown {
  return readTyped({ ...field, required: false }, text, "point");
}

export async function choose(
  procedure: Procedure,
  guide: Guide,
  choices: Choices,
  sheets: readonly Candidate[],
  task: Task,
): Promise<Chosen> {
  const table = await peekParameters(sheets, task);
  const other = statedProcedure(table);
  if (other && other !== procedure)
    throw new UserError(
      `Este libro ya es un caso de «${other.name}». Para «${procedure.name}», use un libro nuevo.`,
    );
  const stated = statedParameters(procedure, table);
  const typed = Object.entries(procedure.parameters).flatMap(([key, field]) => {
    const text = choices[key];
    return text === undefined ? [] : [[key, readChoice(field, text)] as const];
  });
  const given = { ...stated.values, ...Object.fromEntries(typed) };
  const [period = ""] = guide.asks;
  const field = procedure.parameters[period];
  if (field?.required && given[period] === null)
    throw new UserError(
      `Indique el parámetro «${field.header}»: de él depende lo que hace falta. ${field.help}`,
    );
  // What the user wrote stays, for validation to question, unless she has just moved the period.
  const implied = Object.entries(guide.implied?.(given) ?? {}).filter(
    ([key]) => given[key] === null || given[period] !== stated.values[period],
  );
  const values = { ...given, ...Object.fromEntries(implied) };
  const changes = Object.entries(values).filter(([key, value]) => value !== stated.values[key]);
  return { ...stated, values, table, changes: Object.fromEntries(changes) };
}

/** Unknown names, and values that cannot be read and that no choice replaces. */
export function statedErrors({ fields, table, changes }: Chosen): Finding[] {
  const findings = new Findings();
  const lenient = Object.entries(fields).map(([key, field]) => {
    const type = key in changes ? anything : field.type;
    return [key, { ...field, type, required: false }] as const;
  });
  if (table) readParameters(Object.fromEntries(lenient), table, findings);
  return findings.list();
}
