import { indexBy, keyOf } from "../../core/grouping";
import type { Task } from "../../core/task";
import { listText } from "../../core/wording";
import type { Causes } from "../../procedures/declarations/causes";
import type { Results, ResultRow } from "../../sheets/results";
import { gapOf, isKey, rowName } from "../../sheets/review/result-changes";
import { Case } from "../../tables/case";
import type { Table, Row } from "../../tables/table";
import { variant, type Subject } from "./subject";

interface Step {
  readonly id: string;
  readonly label: string;
}

export interface Attribution {
  readonly causes: Causes;
  readonly steps: readonly Step[];
  /** A row for each balance that some cause moves: its keys, `a`, `b`, `cambio` and each step's part. */
  readonly rows: readonly ResultRow[];
}

/** By the name of their row. */
type Balances = ReadonlyMap<string, number>;

interface Stage extends Step {
  readonly before: Balances;
  readonly after: Balances;
}

const REST = { id: "otros", label: "Parámetros y otros" };

/** A company's case leaves out the other holders, and no energy or toll explains that. */
const ONE_SIDED = { id: "solo_en_un_caso", label: "Solo está en A o en B" };

function pooled(own: Table, other: Table): Table {
  const keyOfRow = (row: Row): string =>
    keyOf(...(own.definition.key ?? []).map((key) => row[key]));
  const present = new Set(own.rows.map(keyOfRow));
  return {
    ...own,
    rows: [...own.rows, ...other.rows.filter((row) => !present.has(keyOfRow(row)))],
  };
}

function mixed(a: Subject, b: Subject, { drivers }: Causes, taken: ReadonlySet<string>): Case {
  return new Case(
    a.procedure.tables.map((definition) => {
      const [own, other] = taken.has(definition.name) ? [b, a] : [a, b];
      return drivers.some((driver) => driver.pooled === definition)
        ? pooled(own.data.table(definition), other.data.table(definition))
        : own.data.table(definition);
    }),
  );
}

/** A's parameters, except that B's tables may be as incomplete as B allows. */
function lenient(
  { parameters: a }: Subject,
  { parameters: b }: Subject,
  causes: Causes,
): Subject["parameters"] {
  return Object.entries(causes.lenient ?? {})
    .filter(([key, answer]) => b.values[key] === answer)
    .reduce(
      (own, [key, answer]) => ({
        ...own,
        values: { ...own.values, [key]: answer },
        rows: { ...own.rows, [key]: b.rows[key] },
      }),
      a,
    );
}

function balancesOf(results: Results, { table, column }: Causes): Balances {
  return new Map((results[table] ?? []).map((row) => [rowName(row), Number(row[column])]));
}

/** Undefined if A with B's `taken` tables makes no valid case. */
async function mixedResults(
  a: Subject,
  b: Subject,
  causes: Causes,
  taken: ReadonlySet<string>,
  task: Task,
): Promise<Results | undefined> {
  const mix = { ...a, parameters: lenient(a, b, causes), data: mixed(a, b, causes, taken) };
  const { outcome, errors } = await variant(mix, task);
  const isValid = errors.every(({ code }) => causes.harmless?.some((kind) => kind.code === code));
  return isValid ? outcome?.results : undefined;
}

/** A cause that makes no valid case by itself is joined to the next. The last stage is B. */
async function stagesOf(
  a: Subject,
  b: Subject,
  causes: Causes,
  changedTables: ReadonlySet<string>,
  task: Task,
): Promise<Stage[]> {
  const stages: Stage[] = [];
  const taken = new Set<string>();
  let before = balancesOf(a.outcome.results, causes);
  const reach = (id: string, label: string, after: Balances): void => {
    stages.push({ id, label, before, after });
    before = after;
  };
  let waiting: Step[] = [];
  for (const driver of causes.drivers) {
    for (const table of driver.tables) taken.add(table);
    if (!driver.tables.some((table) => changedTables.has(table))) {
      reach(driver.id, driver.label, before);
      continue;
    }
    waiting.push(driver);
    const results = await mixedResults(a, b, causes, taken, task);
    if (!results) continue;
    const [ids, labels] = [waiting.map(({ id }) => id), waiting.map(({ label }) => label)];
    reach(ids.join("_y_"), listText(labels), balancesOf(results, causes));
    waiting = [];
  }
  const rest = [...waiting, REST].map(({ label }) => label).join(", ");
  reach(REST.id, rest, balancesOf(b.outcome.results, causes));
  return stages;
}

/**
 * Turns A into B one cause at a time and liquidates after each, so the parts add up to the whole
 * change exactly.
 */
export async function attribute(
  a: Subject,
  b: Subject,
  changedTables: ReadonlySet<string>,
  task: Task,
): Promise<Attribution | undefined> {
  const [ofA, ofB] = [a.outcome.results, b.outcome.results];
  const causes = a.procedure.causes?.find(({ table }) => ofA[table] && ofB[table]);
  if (!causes) return undefined;
  const stages = await stagesOf(a, b, causes, changedTables, task);
  const [first, last] = [balancesOf(ofA, causes), balancesOf(ofB, causes)];
  const samples = indexBy(
    [ofA, ofB].flatMap((results) => results[causes.table] ?? []),
    rowName,
  );
  const isInBoth = (name: string): boolean => first.has(name) && last.has(name);
  const steps: Step[] = stages.map(({ id, label }) => ({ id, label }));
  if (![...samples.keys()].every(isInBoth)) steps.push(ONE_SIDED);
  const rows = [...samples].flatMap(([name, sample]) => {
    const gap = (from: Balances, to: Balances): number =>
      gapOf(from.get(name) ?? 0, to.get(name) ?? 0);
    const moved = isInBoth(name)
      ? new Map(stages.map(({ id, before, after }) => [id, gap(before, after)]))
      : new Map([[ONE_SIDED.id, gap(first, last)]]);
    const parts = steps.map(({ id }) => [id, moved.get(id) ?? 0] as const);
    if (parts.every(([, part]) => part === 0)) return [];
    const keys = Object.entries(sample).filter(([column, value]) => isKey(column, value));
    const whole = { a: first.get(name) ?? 0, b: last.get(name) ?? 0, cambio: gap(first, last) };
    return { ...Object.fromEntries(keys), ...whole, ...Object.fromEntries(parts) };
  });
  return { causes, steps, rows };
}
