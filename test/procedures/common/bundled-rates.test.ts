import LIST from "../../../src/procedures/common/bundled/sbs.csv";
import { BUNDLED_RATES } from "../../../src/procedures/common/bundled/sbs-rates";
import { EXAMPLE_2026 as CASE } from "../../../src/procedures/sst/example-2026";
import { run, serial } from "../../support/cases";
import { EXPECTED } from "../sst/holder-2026";

test("one holder's 2026 gives the figures worked out apart, with no warning", async () => {
  const { results, findings, doubts } = await run(CASE);
  expect(doubts).toEqual([]);
  expect(results.liquidacion).toEqual(EXPECTED);
  expect(findings.filter(({ severity }) => severity !== "aviso")).toEqual([]);
});

describe("the bundled rates", () => {
  test("every line of the list is read", () => {
    expect(BUNDLED_RATES.size).toBeGreaterThanOrEqual(128);
    expect(BUNDLED_RATES.size).toBe(LIST.trim().split("\n").length - 1);
    expect(BUNDLED_RATES.get(serial("2026-03-31"))).toBe(3.495);
  });

  test("a typed rate that differs is used, with a warning that offers the SBS's", async () => {
    const { findings, results } = await run({
      ...CASE,
      TipoCambio: CASE.TipoCambio.replace("3.495", "3.459"),
    });
    expect(findings).toContainEqual(
      expect.objectContaining({
        code: "TIPO_CAMBIO_DISTINTO",
        severity: "advertencia",
        remedy: expect.objectContaining({ value: 3.495 }),
      }),
    );
    expect(results.liquidacion).not.toEqual(EXPECTED);
  });
});
