import { strict as assert } from "node:assert";
import { IEA } from "../src";
import { FUNCTIONS } from "../src/functions/catalog";
import { registerFunctions } from "../src/functions/excel";
import { atMost, type Result, type Section } from "./measure";

const CALLS = 10_000;
const LIMIT_SECONDS = 0.5;

type Call = (...args: unknown[]) => unknown;

/** What Excel would call for that id. */
function registered(id: string): Call {
  const bound = new Map<string, Call>();
  Object.assign(globalThis, { CustomFunctions: { associate: bound.set.bind(bound) } });
  registerFunctions(FUNCTIONS, () => Promise.resolve(1900));
  return bound.get(id) ?? assert.fail(`${id} was not registered.`);
}

/** No two rows alike, and with every digit of a double, as the result of a formula has. */
function monthsOf(row: number): number[] {
  return Array.from({ length: 12 }, (_, month) => 1e5 * (2 + Math.sin(12 * row + month)));
}

/** One pass, with no warming up. Every answer is then checked against plain doubles. */
function timed(name: string, call: Call, rateOf: (row: number) => number | null): Result {
  const rows = Array.from({ length: CALLS }, (_, row) => [monthsOf(row), rateOf(row)] as const);
  const start = performance.now();
  const answers = rows.map(([months, rate]) => call([months], rate, null));
  const seconds = (performance.now() - start) / 1000;
  for (const [row, [months, rate]] of rows.entries()) {
    const carried = months.map((amount, k) => amount * (1 + (rate ?? 0.12)) ** ((15 - k) / 12));
    assert.ok(Math.abs(Number(answers[row]) - carried.reduce((a, b) => a + b)) < 1e-6);
  }
  return atMost(`10 000 calls of IEA, ${name}`, seconds, LIMIT_SECONDS, "s");
}

export const benchFunctions: Section = () => {
  const inExcel = registered("IEA");
  return Promise.resolve([
    timed("exported, legal rate", IEA, () => null),
    timed("exported, ten rates", IEA, (row) => (80 + 5 * (row % 10)) / 1000),
    timed("as registered, legal rate", inExcel, () => null),
    timed("as registered, ten rates", inExcel, (row) => (81 + 5 * (row % 10)) / 1000),
  ]);
};
