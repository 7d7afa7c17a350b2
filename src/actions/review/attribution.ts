import { Case } from "../../formats/case";
import { EXCHANGE_RATES } from "../../formats/exchange-tables";
import type { FindingCode } from "../../formats/finding-codes";
import type { Table } from "../../formats/table";
import type { Task } from "../../formats/task";
import { listText } from "../../formats/wording";
import type { Results } from "../../sheets/procedure";
import { CAUSES, type Causes } from "../../sheets/review/causes";
import { gapOf, isKey, rowName, type ResultRow } from "../../sheets/review/result-changes";
import { variant, type Subject } from "./subject";

export interface Attribution {
  readonly causes: Causes;
  readonly steps: readonly { readonly id: string; readonly label: string }[];
  /** A row for each balance that some cause moves: its keys, `a`, `b`, `cambio` and each step's part. */
  readonly rows: readonly ResultRow[];
}

type Driver = Causes["drivers"][number];

const REST = { id: "otros", label: "Parámetros y otros" };

/** A company's case leaves out the other holders, and no energy or toll explains that. */
const ONE_SIDED = { id: "solo_en_un_caso", label: "Solo está en A o en B" };

/** The answers that let a case go without its latest months, and change nothing if it has them. */
const LENIENT = { stage: "Preliquidación", useLatest: "Sí" };

/** Half way from one case to the other, next year's toll may lack data. The balance does not need it. */
const BESIDE_THE_BALANCE: readonly FindingCode[] = [
  "FALTA_DEMANDA",
  "FALTA_CRECIMIENTO",
  "SIN_DEMANDA",
  "FALTA_PEAJE_FIJADO",
  "FALTA_ENERGIA",
  "SIN_CMA_PARA_REPARTO",
];

/** A preliquidation lacks the last days' quotes; a day that one side lacks is no change of rate. */
function withAllQuotes(own: Table, other: Table): Table {
  const days = new Set(own.rows.map((row) => row.day));
  return { ...own, rows: [...own.rows, ...other.rows.filter((row) => !days.has(row.day))] };
}

function mixed(a: Subject, b: Subject, taken: ReadonlySet<string>): Case {
  return new Case(
    a.procedure.tables.map((definition) => {
      const [own, other] = taken.has(definition.name) ? [b, a] : [a, b];
      return definition === EXCHANGE_RATES
        ? withAllQuotes(own.data.table(definition), other.data.table(definition))
        : own.data.table(definition);
    }),
  );
}

/** A's parameters, except that B's tables may be as incomplete as B allows. */
function lenient({ parameters: a }: Subject, { parameters: b }: Subject): Subject["parameters"] {
  return Object.entries(LENIENT)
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

function balancesOf(results: Results, { table, column }: Causes): Map<string, number> {
  return new Map((results[table] ?? []).map((row) => [rowName(row), Number(row[column])]));
}

function rowsOf(
  a: Subject,
  b: Subject,
  causes: Causes,
  steps: Attribution["steps"],
  stages: readonly Map<string, number>[],
): ResultRow[] {
  const samples = new Map(
    [a, b]
      .flatMap(({ outcome }) => outcome.results[causes.table] ?? [])
      .map((row) => [rowName(row), row]),
  );
  return [...samples].flatMap(([name, sample]) => {
    const values = stages.map((stage) => stage.get(name) ?? 0);
    const [first = 0, last = 0] = [values[0], values.at(-1)];
    const isInBoth = stages[0]?.has(name) && stages.at(-1)?.has(name);
    const partOf = (id: string, index: number): number => {
      if (id === ONE_SIDED.id) return isInBoth ? 0 : gapOf(first, last);
      return isInBoth ? gapOf(values[index] ?? 0, values[index + 1] ?? 0) : 0;
    };
    const parts = steps.map(({ id }, index) => [id, partOf(id, index)] as const);
    const keys = Object.entries(sample).filter(([column, value]) => isKey(column, value));
    return parts.every(([, part]) => part === 0)
      ? []
      : [
          {
            ...Object.fromEntries(keys),
            a: first,
            b: last,
            cambio: gapOf(first, last),
            ...Object.fromEntries(parts),
          },
        ];
  });
}

/**
 * Turns A into B one cause at a time and liquidates after each, so the parts add up to the whole
 * change exactly. A cause that makes no valid case by itself is joined to the next.
 */
export async function attribute(
  a: Subject,
  b: Subject,
  changedTables: ReadonlySet<string>,
  task: Task,
): Promise<Attribution | undefined> {
  const causes = CAUSES[a.procedure.id]?.find(
    ({ table }) => a.outcome.results[table] && b.outcome.results[table],
  );
  if (!causes) return undefined;
  const [steps, stages, taken] = [
    [] as Attribution["steps"][number][],
    [balancesOf(a.outcome.results, causes)],
    new Set<string>(),
  ];
  let waiting: Driver[] = [];
  for (const driver of causes.drivers) {
    driver.tables.forEach((table) => taken.add(table));
    const isChanged = driver.tables.some((table) => changedTables.has(table));
    const stage = isChanged
      ? await variant({ ...a, parameters: lenient(a, b), data: mixed(a, b, taken) }, task)
      : undefined;
    if (stage) waiting.push(driver);
    if (
      stage &&
      !(stage.outcome && stage.errors.every(({ code }) => BESIDE_THE_BALANCE.includes(code)))
    )
      continue;
    const joined = stage ? waiting : [driver];
    steps.push({
      id: joined.map(({ id }) => id).join("_y_"),
      label: listText(joined.map(({ label }) => label)),
    });
    stages.push(
      stage?.outcome
        ? balancesOf(stage.outcome.results, causes)
        : (stages.at(-1) ?? new Map<string, number>()),
    );
    if (stage) waiting = [];
  }
  steps.push({ id: REST.id, label: [...waiting, REST].map(({ label }) => label).join(", ") });
  const [first, last] = [
    balancesOf(a.outcome.results, causes),
    balancesOf(b.outcome.results, causes),
  ];
  if ([...first.keys(), ...last.keys()].some((name) => first.has(name) !== last.has(name)))
    steps.push(ONE_SIDED);
  return { causes, steps, rows: rowsOf(a, b, causes, steps, [...stages, last]) };
}
