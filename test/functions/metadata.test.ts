import { FUNCTIONS } from "../../src/functions/catalog";
import { metadataOf, offeredFunctions } from "../../src/functions/metadata";
import { NUMERAR } from "../support/spilling-function";

const metadata = metadataOf(FUNCTIONS);

test("ids and names are unique and follow Microsoft's rules", () => {
  for (const { id, name } of metadata.functions) {
    expect(id).toMatch(/^[A-Z][A-Z\d]{0,127}$/);
    expect(name).toMatch(/^[A-Z][A-Z\d_]{0,127}$/);
    expect(name).not.toMatch(/^[A-Z]{1,3}\d+$/);
  }
  expect(new Set(metadata.functions.map(({ id }) => id)).size).toBe(FUNCTIONS.length);
  expect(new Set(metadata.functions.map(({ name }) => name)).size).toBe(FUNCTIONS.length);
});

test("optional parameters come last", () => {
  for (const { parameters } of metadata.functions) {
    const flags = parameters.map(({ optional }) => optional);
    expect(flags).toEqual(flags.toSorted());
  }
});

test("arguments arrive unconverted, errors included, and ranges as matrices", () => {
  expect(metadata.allowErrorForDataTypeAny).toBe(true);
  expect(metadata.functions.find(({ id }) => id === "IEA")?.parameters).toMatchObject([
    { name: "iem", type: "any", dimensionality: "matrix", optional: false },
    { name: "tasa", type: "any", dimensionality: "scalar", optional: true },
    { name: "regimen", type: "any", dimensionality: "scalar", optional: true },
  ]);
});

test("only a function that spills announces a matrix", () => {
  expect(metadataOf([NUMERAR]).functions[0]?.result).toEqual({
    type: "any",
    dimensionality: "matrix",
  });
  expect(metadata.functions.find(({ id }) => id === "IEA")?.result).toEqual({
    type: "number",
    dimensionality: "scalar",
  });
});

test("the switch leaves out FA and FM and nothing else", () => {
  const kept = offeredFunctions(FUNCTIONS, false);
  expect(FUNCTIONS.filter((each) => !kept.includes(each)).map(({ name }) => name)).toEqual([
    "FM",
    "FA",
  ]);
  expect(offeredFunctions(FUNCTIONS, true)).toEqual(FUNCTIONS);
});
