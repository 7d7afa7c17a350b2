import fc from "fast-check";
import { ArgumentError, TRANSFERENCIAS } from "../../../src";

const codes = (count: number) => Array.from({ length: count }, (_, at) => `E${100 + at}`);
const total = (amounts: number[]) => amounts.reduce((a, b) => a + b, 0);
const closed = (amounts: number[]) => [...amounts, 0 - total(amounts)];

/** Balances go in as céntimos, and come back with what the table moves for each company. */
function solve(cents: number[], first?: string) {
  const names = codes(cents.length);
  const all = TRANSFERENCIAS([names], [cents.map((amount) => amount / 100)], first);
  const rows = all.filter((row) => typeof row[2] === "number");
  const moved = (name: string, side: number) =>
    total(rows.filter((row) => row[side] === name).map((row) => Math.round(Number(row[2]) * 100)));
  return {
    count: rows.length,
    net: names.map((name) => moved(name, 1) - moved(name, 0)),
    paysAndReceives: names.some((name) => moved(name, 0) > 0 && moved(name, 1) > 0),
    note: all[rows.length]?.[0],
  };
}

/** Hands the first open balance to each company on the other side in turn. */
function bruteForce([first, ...rest]: number[]): number {
  if (first === undefined) return 0;
  if (first === 0) return bruteForce(rest);
  const tries = rest.flatMap((other, at) =>
    other * first < 0 ? [bruteForce(rest.with(at, other + first))] : [],
  );
  return 1 + Math.min(...tries);
}

test("groups that net to zero each save a transfer", () => {
  // Filling A, B and C in turn from X and then Y takes four.
  expect(TRANSFERENCIAS([["X", "Y", "A", "B", "C"]], [[-7], [-3], [5], [3], [2]])).toEqual([
    ["X", "A", 5],
    ["X", "C", 2],
    ["Y", "B", 3],
  ]);
});

describe("who pays whom", () => {
  test("the smallest payers fill the largest receiver, as in Resolución 092-2010", () => {
    // The five payments to Luz del Sur are the published ones. The other receivers, whom only
    // Edelnor paid, are made up.
    const small = {
      Adinelsa: 3880,
      Electronoroeste: 182_782,
      Electrosur: 1_395_111,
      Emseusa: 13_209,
    };
    const balances = {
      ...Object.fromEntries(Object.entries(small).map(([name, soles]) => [name, -soles])),
      Edelnor: -(310_628 + 900_000 + 700_000),
      "Luz del Sur": total(Object.values(small)) + 310_628,
      A: 900_000,
      B: 700_000,
    };
    const rows = TRANSFERENCIAS([Object.keys(balances)], [Object.values(balances)]);
    const paid = rows.filter((row) => row[1] === "Luz del Sur").map((row) => [row[0], row[2]]);
    expect(Object.fromEntries(paid)).toEqual({ ...small, Edelnor: 310_628 });
  });

  const [names, balances] = [[["X", "Y", "A", "B"]], [[-7, -3, 6, 4]]];

  test.each([
    [null, "XA3 XB4 YA3"],
    ["menor", "XA3 XB4 YA3"],
    ["MAYOR", "XA6 XB1 YB3"],
  ])("starting with %j gives %s", (first, table) => {
    const rows = TRANSFERENCIAS(names, balances, first);
    expect(rows.map((row) => row.join("")).join(" ")).toBe(table);
  });

  test("any other order is refused", () => {
    expect(() => TRANSFERENCIAS(names, balances, 0)).toThrow(/primero.*"MENOR" o "MAYOR"/);
  });
});

test("the count is that of brute force, and each company moves exactly its position", () => {
  const positions = fc
    .array(fc.integer({ min: -25, max: 25 }), { maxLength: 10, size: "max" })
    .map(closed);
  fc.assert(
    fc.property(positions, fc.constantFrom("MENOR", "MAYOR"), (cents, first) => {
      expect(solve(cents, first)).toMatchObject({
        count: bruteForce(cents),
        net: cents,
        paysAndReceives: false,
      });
    }),
    { numRuns: 500 },
  );
});

test("payers pay in full, and the pot goes by largest remainder", () => {
  const amounts = fc.array(fc.integer({ min: 1, max: 2e9 }), { minLength: 1, maxLength: 7 });
  fc.assert(
    fc.property(amounts, amounts, (debts, credits) => {
      const [pot, due] = [BigInt(total(debts)), BigInt(total(credits))];
      const shares = credits.map((credit) => Number((pot * BigInt(credit)) / due));
      const ranked = credits
        .map((credit, at) => ({ at, rest: Number((pot * BigInt(credit)) % due) }))
        .sort((a, b) => b.rest - a.rest);
      for (const { at } of ranked.slice(0, total(debts) - total(shares))) shares[at] += 1;
      const paid = debts.map((debt) => -debt);
      expect(solve([...paid, ...credits]).net).toEqual([...paid, ...shares]);
    }),
  );
});

test("a tie for the last céntimo goes by code, and half a céntimo of debt rounds up", () => {
  // Of 2 céntimos, the shares are 4/3, 1/3 and 1/3.
  expect(TRANSFERENCIAS([["C", "B", "A", "P"]], [[400, 100, 100, -0.015]])).toEqual([
    ["P", "A", 0.01],
    ["P", "C", 0.01],
  ]);
});

describe("26 companies take under two seconds", () => {
  const upTo = (count: number) => Array.from({ length: count }, (_, at) => at);
  const triples = upTo(7).flatMap((at) => closed([1000 + 37 * at, 3 ** (at + 7)]));
  test.each([
    // Any subset of powers of two with the one payer falls short, so there is one group.
    ["no group", closed(upTo(25).map((at) => 2 ** at)), 25],
    // Eight groups are the most that 26 companies make without a pair.
    ["eight groups", [...triples, -11, -13, 2, 3, 19], 18],
    // A group needs two receivers, so ten of them make five.
    ["millions of groups, none a pair", [...Array(16).fill(-2), ...Array(9).fill(3), 5], 21],
  ])("with %s", (_, cents, count) => {
    const before = process.cpuUsage();
    const solved = solve(cents);
    // Processor time, which a busy machine does not stretch.
    expect(process.cpuUsage(before).user).toBeLessThan(2e6);
    expect(solved).toMatchObject({ count, net: cents, note: undefined });
  });
});

test("beyond 26 the table is still exact, finds small groups, and says what is not proven", () => {
  const fours = Array.from({ length: 10 }, (_, at) =>
    closed([7 ** at * 5, 7 ** at * 9, 7 ** at * -3]),
  ).flat();
  expect(solve(fours)).toMatchObject({ count: 30, net: fours, note: "Mínimo no demostrado" });
  const onePayer = closed(Array.from({ length: 40 }, (_, at) => 100 + at));
  expect(solve(onePayer)).toMatchObject({ count: 40, net: onePayer, note: undefined });
  fc.assert(
    fc.property(
      fc.array(fc.integer({ min: -1e4, max: 1e4 }), { minLength: 30, maxLength: 60 }).map(closed),
      (cents) => {
        expect(solve(cents).net).toEqual(cents);
      },
    ),
    { numRuns: 5 },
  );
});

test("blank rows are passed over, and a table with nothing to pay says so", () => {
  expect(TRANSFERENCIAS([["A", null, "B", 0]], [[-1, null, 4, 0]])).toEqual([["A", "B", 1]]);
  expect(TRANSFERENCIAS([["A", "B"]], [[-1, -2]])).toEqual([["Sin transferencias", "", ""]]);
});

test.each([
  [["A", "B"], [1], /Iguale los rangos/],
  [["A", "a "], [1, -1], /«a» se repite/],
  [["A", "B", "TOTAL"], [-700, 300, -400], /valor 3.*«TOTAL» es un total/],
  [["A", null], [1, -1], /valor 2.*falta la empresa/],
  [["A", "B"], [1, null], /valor 2.*vacío/],
  [["A", "B"], [1, "-1"], /valor 2.*texto/],
  [["A", true], [1, -1], /no es un nombre/],
  [["A", "B"], [1e15, -1], /billón/],
])("%j with %j is refused", (names, balances, message) => {
  expect(() => TRANSFERENCIAS([names], [balances])).toThrow(ArgumentError);
  expect(() => TRANSFERENCIAS([names], [balances])).toThrow(message);
});
