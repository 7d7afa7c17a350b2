import type { DateSystem } from "../../src/tables/cells";
import { FUNCTIONS } from "../../src/functions/catalog";
import { registerFunctions } from "../../src/functions/excel";
import { NUMERAR } from "../support/spilling-function";
import { useOfficeJs } from "../workbook/excel/host/in-jsdom";

useOfficeJs();

const DECLARED = [...FUNCTIONS, NUMERAR];

type Bound = (...args: unknown[]) => unknown;

/** Calls as Excel does: every declared argument, and then an invocation. */
function register(
  probe: () => Promise<DateSystem>,
): (id: string, ...args: unknown[]) => Promise<unknown> {
  const associate = jest.spyOn(CustomFunctions, "associate");
  registerFunctions(DECLARED, probe);
  const bound = new Map(associate.mock.calls as unknown as [string, Bound][]);
  return async (id, ...args) => {
    const { parameters = [] } = DECLARED.find((each) => each.id === id) ?? {};
    return bound.get(id)?.(...parameters.map((_, at) => args[at] ?? null), { functionName: id });
  };
}

async function valueError(call: Promise<unknown>): Promise<string | undefined> {
  const error = (await call.catch((thrown: unknown) => thrown)) as CustomFunctions.Error;
  expect(error).toBeInstanceOf(CustomFunctions.Error);
  expect(error.code).toBe("#VALUE!");
  return error.message;
}

const in1900 = (): Promise<DateSystem> => Promise.resolve(1900);

afterEach(() => jest.restoreAllMocks());

test("a function answers under its id, and takes no notice of the invocation", async () => {
  expect(await register(in1900)("FACTORANUALIZACION", 0.12, 30)).toBeCloseTo(0.1241436576, 10);
});

test("a table reaches Excel as rows, and an empty one as #VALUE!", async () => {
  const call = register(in1900);
  expect(await call("NUMERAR", [[5, 7]])).toEqual([
    ["1", 5],
    ["2", 7],
  ]);
  expect(await valueError(call("NUMERAR", []))).toContain("no tiene resultado");
});

test("a wrong argument is #VALUE! with the reason", async () => {
  expect(await valueError(register(in1900)("FA", 12, 30))).toContain("para 12 % escriba");
});

test("an error given as an argument never becomes a number", async () => {
  const given = new CustomFunctions.Error(CustomFunctions.ErrorCode.notAvailable);
  expect(await valueError(register(in1900)("FA", 0.12, given))).toContain("plazo");
});

test("in a 1904 workbook only the functions that use dates are refused", async () => {
  const call = register(() => Promise.resolve(1904));
  expect(await valueError(call("ULTIMODIAHABIL", 201903))).toContain("1904");
  expect(await call("FA", 0.12, 30)).toBeCloseTo(0.1241, 4);
});
