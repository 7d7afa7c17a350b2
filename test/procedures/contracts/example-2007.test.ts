import { findExample } from "../../../src/procedures/catalog";
import { run } from "../../support/cases";
import { useCli } from "../../support/cli";

const { example } = findExample("spt-2007");

/** Cuadros 3.6 to 3.8 of Resolución 584-2007, and 3.2-10, 3.2-14 and 3.3-2 of 0585-2007. */
const PUBLISHED = {
  TRANSMANT: -592_507.96,
  REDESUR: -229_598.01,
  ISA: -186_068.04,
  TACNA: -2620.51,
  PUNO: 2267.49,
  AGUAYTIA: -11_303.71,
};

test("every balance of 2007 is within USD 1 of the published one, which stands beside it", async () => {
  const { results, findings } = await run(await example.tables());
  expect(findings.filter(({ severity }) => severity !== "aviso")).toEqual([]);
  expect(results.liquidacion).toHaveLength(6);
  for (const { instalacion, saldo } of results.liquidacion) {
    const pair = results.cotejo.find(
      (row) => row.instalacion === instalacion && row.cifra === "Saldo",
    );
    expect(pair.osinergmin).toBe(PUBLISHED[instalacion]);
    expect(Math.abs(saldo - PUBLISHED[instalacion])).toBeLessThan(1);
    expect(Math.abs(pair.liquida - PUBLISHED[instalacion])).toBeLessThan(1);
  }
});

test("without Redesur's change of June, its figures are flagged and no others", async () => {
  const { CambiosEnElAnio, ...tables } = await example.tables();
  expect(CambiosEnElAnio).toMatch("REDESUR");
  const { findings } = await run(tables);
  const flagged = findings.filter(({ code }) => code === "DIFIERE_DE_OSINERGMIN");
  expect(flagged.map(({ message }) => message.split(":")[0])).toEqual(
    ["IAE", "Saldo", "Saldo capitalizado", "Siguiente CTT"].map((name) => `${name} de REDESUR`),
  );
});

describe("the command line", () => {
  const cli = useCli();

  test("writes the example by its name, and prints both figures", () => {
    expect(cli.liquida("plantilla", "spt-2007").out).toMatch("ejemplo-spt-2007.xlsx");
    const { code, out } = cli.liquida("liquidar", "ejemplo-spt-2007.xlsx");
    expect(code).toBe(0);
    expect(out).toMatch(/REDESUR +Saldo +-229,598\.\d\d +-229,598\.01/);
  });
});
