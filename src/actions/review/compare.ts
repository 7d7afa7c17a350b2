import { PARAMETERS } from "../../tables/parameters";
import { inSteps } from "../../core/pausable";
import type { Task } from "../../core/task";
import { UserError } from "../../core/user-error";
import { tableChanges, inputText, type InputChange } from "../../sheets/review/input-changes";
import { resultChanges, type ResultChange } from "../../sheets/review/result-changes";
import { attribute, type Attribution } from "./attribution";
import type { Subject } from "./subject";

export interface Comparison {
  readonly inputs: readonly InputChange[];
  readonly results: readonly ResultChange[];
  /** None for two different periods, or a procedure without a balance. */
  readonly attribution?: Attribution;
}

function parameterChanges(a: Subject, b: Subject): InputChange[] {
  return Object.entries(a.procedure.parameters).flatMap(([key, field]) => {
    const [before = "", after = ""] = [a, b].map(({ parameters }) =>
      inputText(parameters.values[key], field),
    );
    const lines = [
      a.parameters.rows[key]?.line ?? null,
      b.parameters.rows[key]?.line ?? null,
    ] as const;
    return before === after
      ? []
      : [{ table: PARAMETERS.name, row: field.header, field: "Valor", before, after, lines }];
  });
}

function isSamePeriod({ parameters: a }: Subject, { parameters: b }: Subject): boolean {
  return a.values.year === b.values.year && a.values.month === b.values.month;
}

export async function compare(a: Subject, b: Subject, task: Task): Promise<Comparison> {
  if (a.procedure !== b.procedure)
    throw new UserError(
      `Los casos son de procedimientos distintos, ${a.procedure.id} y ${b.procedure.id}, y no se pueden comparar.`,
    );
  const inputs = [parameterChanges(a, b)];
  for (const definition of a.procedure.tables) {
    const changes = tableChanges(a.data.table(definition), b.data.table(definition));
    inputs.push(await inSteps(changes, task, `Comparando ${definition.name}`));
  }
  const changedTables = new Set(inputs.flatMap(([first]) => first?.table ?? []));
  const attribution = isSamePeriod(a, b) ? await attribute(a, b, changedTables, task) : undefined;
  return {
    inputs: inputs.flat(),
    results: resultChanges(a.outcome.results, b.outcome.results),
    attribution,
  };
}
