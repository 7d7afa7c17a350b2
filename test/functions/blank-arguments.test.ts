import * as LIQ from "../../src";
import { FUNCTIONS } from "../../src/functions/catalog";
import { FormulaReader } from "../../src/functions/formula-reader";
import { ArgumentError } from "../../src/procedures/declarations/functions/declaration";

// Desktop Excel passes a blank cell as 0.

const optionals = FUNCTIONS.flatMap((declaration) =>
  declaration.parameters.flatMap((parameter, index) =>
    parameter.optional ? [{ declaration, parameter, index }] : [],
  ),
);

function attempt(call: () => unknown): unknown {
  try {
    return call();
  } catch (error) {
    if (error instanceof ArgumentError) return error;
    throw error;
  }
}

test("in every optional argument, a 0 either is refused or answers as if omitted", () => {
  expect(optionals.length).toBeGreaterThan(40);
  const silent = optionals.filter(({ declaration, parameter, index }) => {
    const formula = `=LIQ.${declaration.name}(${declaration.example})`;
    const { args } = new FormulaReader(formula, "", FUNCTIONS, () => null).firstCall();
    const answer = (given) =>
      attempt(() =>
        declaration.call(
          ...declaration.parameters.map((_, at) => (at === index ? given : args[at]?.value)),
        ),
      );
    const zero = answer(parameter.range ? [[0]] : 0);
    return (
      !(zero instanceof ArgumentError) && JSON.stringify(zero) !== JSON.stringify(answer(null))
    );
  });
  expect(
    silent.map(({ declaration, parameter }) => `${declaration.name} ${parameter.name}`),
  ).toEqual([]);
});

test("no factor or toll is rounded to a whole number, and the message names the blank", () => {
  expect(LIQ.ACTUALIZAR_IPP(1_000_000, 205.3, 193)).toBeCloseTo(1_063_730.57, 2);
  const blank = /se recibió 0\. La celda puede estar vacía\. Llénela o quite el argumento\.$/;
  expect(() => LIQ.ACTUALIZAR_IPP(1_000_000, 205.3, 193, 0)).toThrow(blank);
  expect(() => LIQ.PEAJE_PONDERADO(201809, [[43221]], [[1.8929]], 0)).toThrow(blank);
  expect(() => LIQ.IEM(1000, 0)).toThrow(blank);
});

test("a blank is told to be 0 only where 0 is accepted", () => {
  expect(() => LIQ.FA(null, 30)).toThrow(/^tasa: está vacío\. Su valor debe ser mayor que 0/);
  expect(() => LIQ.CMA(1000, null, 30)).toThrow("0 si no hay monto");
});
