import fc from "fast-check";
import { nextCase } from "../../../src/actions/review/next-case";
import { UNATTENDED } from "../../../src/core/task";
import { calculate } from "../../../src/actions/calculate";
import { EXAMPLE as BOOT } from "../../../src/procedures/contracts/boot/example";
import { EXAMPLE as SCT } from "../../../src/procedures/contracts/sct/example";
import { EXAMPLE_2026 as CASE } from "../../../src/procedures/sst/example-2026";
import { Findings } from "../../../src/tables/findings";
import { filesOf, months, run, textOf, type Tables } from "../../support/cases";
import { EXPECTED, FREE } from "./holder-2026";
import { sale, smallCase } from "./small-case";

const FREE_HEADER = "Área,Año,Parte,Crecimiento libre,Energía del año (kWh)";
const errorsOf = async (tables: Tables) =>
  (await run(tables)).findings.filter(({ severity }) => severity === "error");
const preliminary = (tables: Tables): Tables => ({
  ...tables,
  Parametros: `${textOf(tables.Parametros!).trimEnd()}\nEtapa,Preliquidación\n`,
});

describe("energy by month and level", () => {
  const { Formato1, ...rest } = smallCase();
  const header = [
    "Área",
    "Periodo",
    "Tipo de Usuario",
    "Energía en MAT (kWh)",
    "Energía en AT (kWh)",
    "Energía en MT (kWh)",
  ];
  const byLevel = (kwh: number[], type = "R") => [
    header,
    ...months(201801, 12).map((period, at) => [1, period, type, "", "", kwh[at]]),
  ];

  test("liquidates as the same energy in Formato 1 does, with or without its user type", () =>
    fc.assert(
      fc.asyncProperty(
        fc.array(fc.integer({ min: 8e6, max: 12e6 }), { minLength: 12, maxLength: 12 }),
        fc.constantFrom("R", ""),
        async (kwh, type) => {
          const sales = months(201801, 12).map((period, at) => sale(period, { kwh: kwh[at] }));
          const billed = await run({ ...rest, Formato1: [Formato1![0]!, ...sales] });
          expect(billed.results).toBeDefined();
          expect((await run({ ...rest, EnergiaMensual: byLevel(kwh, type) })).results).toEqual(
            billed.results,
          );
        },
      ),
      { seed: 15, numRuns: 4 },
    ));

  test("gives way to Formato 1, with a warning, and is never added to it", async () => {
    const both = await run({ ...smallCase(), EnergiaMensual: byLevel(Array<number>(12).fill(5)) });
    expect(both.results).toEqual((await run(smallCase())).results);
    expect(both.codes).toContain("FUERA_DE_PERIODO");
  });

  test("a blank month is an error, and so is a total beside its parts", async () => {
    const blank = CASE.EnergiaMensual.replace(/(202503,\w),.*/g, "$1,,,");
    expect(await errorsOf({ ...CASE, EnergiaMensual: blank })).toMatchObject([
      {
        code: "FALTA_ENERGIA",
        sheet: "EnergiaMensual",
        message: expect.stringContaining("202503"),
      },
    ]);
    const mixed = CASE.EnergiaMensual.replaceAll(",R,", ",,");
    expect(await errorsOf({ ...CASE, EnergiaMensual: mixed })).toMatchObject([
      { code: "CAMPO_CONDICIONAL" },
    ]);
  });

  test("becomes the next case's history", async () => {
    const { sheets } = await nextCase(filesOf(CASE), UNATTENDED);
    const rowsOf = (name: string) => sheets.find((sheet) => sheet.name === name)!.cells.slice(2);
    expect(rowsOf("Demanda")).toHaveLength(24);
    expect(rowsOf("Demanda")).toContainEqual([3, 202501, "AT", "L", FREE[0]]);
    expect(rowsOf("EnergiaMensual")).toEqual([]);
    expect(rowsOf("DemandaLibre").map((row) => row[1])).toEqual([2027, 2028, 2029]);
  });
});

describe("free users' demand by year", () => {
  test("a new level's energy goes in twelfths, as if its months were typed", async () => {
    const years = [2026, 2027, 2028, 2029].map((year) => `3,${year},MAT,,1200000\n`).join("");
    const typed = months(202601, 48).map((period) => [3, period, "MAT", "L", 100_000]);
    const yearly = await run({ ...CASE, DemandaLibre: CASE.DemandaLibre + years });
    const monthly = await run({
      ...CASE,
      Demanda: [["Área", "Periodo", "Parte", "Tipo de Usuario", "Energía (kWh)"], ...typed],
    });
    expect(yearly.results).toEqual(monthly.results);
    expect(yearly.results.liquidacion).not.toEqual(EXPECTED);
  });

  test("a year typed in MWh is questioned at its cell", async () => {
    const findings = new Findings();
    const DemandaLibre = CASE.DemandaLibre.replace("330000000", "330000");
    await calculate(filesOf({ ...CASE, DemandaLibre }), findings, UNATTENDED);
    expect(findings.list().filter(({ severity }) => severity === "advertencia")).toMatchObject([
      { code: "CIFRA_ATIPICA", sheet: "DemandaLibre", line: 3, remedy: { value: 330_000_000 } },
    ]);
  });

  test("a missing year is named with its row, and two assumptions for one are refused", async () => {
    expect(
      await errorsOf({ ...CASE, DemandaLibre: CASE.DemandaLibre.replace(/3,2028.*\n/, "") }),
    ).toMatchObject([
      { code: "FALTA_DEMANDA", remedy: { table: "DemandaLibre", rows: [{ area: 3, year: 2028 }] } },
    ]);
    expect(
      await errorsOf({ ...CASE, DemandaLibre: `${FREE_HEADER}\n3,2026,,0.02,5000` }),
    ).toMatchObject([{ code: "CAMPO_CONDICIONAL" }]);
  });
});

describe("a Preliquidación", () => {
  test.each([
    [CASE, "Preliquidación Anual 2026 de los SST y SCT"],
    [SCT, "Preliquidación Anual 2019 de los Contratos SCT"],
    [BOOT, "Preliquidación Anual 2019 de los Contratos BOOT"],
  ])("is titled as such (%#)", async (tables, title) => {
    const { outcome, book } = (await calculate(
      filesOf(preliminary(tables)),
      new Findings(),
      UNATTENDED,
    ))!;
    expect([outcome.title, book.sheets[0]!.plan.title]).toEqual([title, title]);
  });

  test("asks for a stated rate, not for a day that has yet to come", async () => {
    const [error, ...others] = await errorsOf(
      preliminary({ ...CASE, TipoCambio: CASE.TipoCambio.replace(/31\/03.*\n/, "") }),
    );
    expect([error!.sheet, error!.remedy, others]).toEqual(["Parametros", undefined, []]);
  });
});
