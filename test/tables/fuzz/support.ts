import fc from "fast-check";
import { Findings } from "../../../src/tables/findings";
import { readTable } from "../../../src/tables/read/read-table";
import { defineTable, type TableDefinition } from "../../../src/tables/table";
import { UNATTENDED } from "../../../src/core/task";
import { text } from "../../../src/tables/types/text";
import { readFile } from "../../../src/workbook/file/read-sources";

const { FUZZ_SCALE = "1", FUZZ_SEED } = process.env;
jest.setTimeout(60_000 * Number(FUZZ_SCALE));

/** FUZZ_SCALE multiplies the runs, and FUZZ_SEED replaces the suite's seed. */
export function holds<T>(
  runs: number,
  inputs: fc.Arbitrary<T>,
  check: (input: T) => Promise<void>,
) {
  return fc.assert(fc.asyncProperty(inputs, check), {
    numRuns: runs * Number(FUZZ_SCALE),
    ...(FUZZ_SEED && { seed: Number(FUZZ_SEED) }),
  });
}

export const pick = <const T>(...options: T[]) => fc.constantFrom<T[]>(...options);

/** Even over the whole span, where fast-check would favour its ends. */
export const between = (min: number, max: number) => fc.noBias(fc.integer({ min, max }));

export async function read(definition: TableDefinition<any>, content: string | Uint8Array) {
  const bytes = typeof content === "string" ? Buffer.from(content) : content;
  const found = new Findings();
  const sources = await readFile({ name: `${definition.name}.csv`, bytes });
  const { rows } = await readTable(definition, sources, found, UNATTENDED);
  const findings = found.list();
  return { rows: rows as any[], findings, errors: findings.filter((f) => f.severity === "error") };
}

export const REFUSED = "refused";

/** Each cell's value, or REFUSED if its row has an error. A row that just vanishes is undefined. */
export async function readColumn(type, cells: readonly string[], header = "Dato") {
  const fields = {
    name: { header: "Nombre", help: "", type: text(9), required: true },
    value: { header, help: "", type, required: true },
  };
  const table = defineTable({ name: "Tabla", title: "", description: "", fields });
  const lines = cells.map((cell) => `x\t"${cell.replaceAll('"', '""')}"`);
  const { rows, errors } = await read(table, [`Nombre\t${header}`, ...lines].join("\n"));
  return cells.map((_, index) => {
    const isHere = ({ line }: { line?: number }) => line === index + 2;
    return errors.some(isHere) ? REFUSED : rows.find(isHere)?.value;
  });
}

/** `expected`, but for the cells that were refused: equal to `values` unless one of them is wrong. */
export function orRefused(values: readonly unknown[], expected: readonly unknown[]) {
  return expected.map((value, index) => (values[index] === REFUSED ? REFUSED : value));
}
