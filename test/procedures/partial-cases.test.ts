import { readdirSync, readFileSync } from "node:fs";
import { join, parse } from "node:path";
import Papa from "papaparse";
import { validate } from "../../src/actions/validate";
import { UNATTENDED } from "../../src/core/task";
import { findProcedure } from "../../src/procedures/catalog";
import { filesOf, textOf } from "../support/cases";

type Rows = Record<string, string[][]>;

async function example(id: string): Promise<Rows> {
  const tables = Object.entries(await findProcedure(id)!.example());
  const rowsOf = (table) => Papa.parse<string[]>(textOf(table), { skipEmptyLines: true }).data;
  return Object.fromEntries(tables.map(([name, table]) => [name, rowsOf(table)]));
}

function folder(name: string): Rows {
  const path = join(__dirname, "../../examples", name);
  const rowsOf = (file: string) =>
    Papa.parse<string[]>(readFileSync(join(path, file), "utf8"), { skipEmptyLines: true }).data;
  return Object.fromEntries(readdirSync(path).map((file) => [parse(file).name, rowsOf(file)]));
}

/** Keeps, in every table with that column, the rows with one of the values. */
function only(tables: Rows, header: string, ...values: (string | number)[]): Rows {
  const narrowed = Object.entries(tables).map(([name, [head, ...rows]]) => {
    const at = head!.indexOf(header);
    return [name, [head, ...rows.filter((row) => at < 0 || values.map(String).includes(row[at]!))]];
  });
  return Object.fromEntries(narrowed);
}

const areas = async (...wanted: number[]) =>
  only(await example("SST-SCT"), "Área de Demanda", ...wanted);

async function alarmsOf(tables: Rows) {
  const { findings } = await validate(filesOf(tables), UNATTENDED);
  return findings.filter(({ severity }) => severity !== "aviso");
}

describe("a part of the SST example raises no alarm", () => {
  // These have an IT that the resolution stops giving before the period ends.
  test.each([1, 2, 12])("area %d", async (area) => {
    expect(await alarmsOf(await areas(area))).toEqual([]);
  });

  test.each([
    [1, "REP"],
    [2, "ADIL"],
    [12, "ENGI"],
  ])("area %d with only the rows of %s, named in Parametros or not", async (area, holder) => {
    const tables = only(await areas(area), "Titular", holder);
    const Parametros = [...tables.Parametros!, ["Titular", holder]];
    expect([await alarmsOf(tables), await alarmsOf({ ...tables, Parametros })]).toEqual([[], []]);
  });

  describe("but one holder's slips are still told", () => {
    // It is alone in AT, and others add 0.42 to its toll in MT.
    async function alone(pliegos: readonly (readonly [string, number, number])[]): Promise<Rows> {
      const tables = only(await areas(1), "Titular", "ADIL");
      const [head, ...sales] = tables.Formato1!;
      const column = (name: string): number => head!.findIndex((one) => one.startsWith(name));
      const billed = sales.flatMap((row) => {
        const toll = { AT: 0.02, MT: 0.468 }[row[column("Parte")]!];
        const amount = ((Number(row[column("Energía")]) * (toll ?? 0)) / 100).toFixed(2);
        return [row.with(column("Peaje"), String(toll ?? 0)).with(column("Facturación"), amount)];
      });
      const tolls = pliegos.map(([start, AT, MT]) => [1, "ADIL", start, 0, AT, MT].map(String));
      return { ...tables, Formato1: [head!, ...billed], Peajes: [tables.Peajes![0]!, ...tolls] };
    }
    const since = (AT: number): Promise<Rows> =>
      alone([
        ["01/01/2018", 0.02, 0.048],
        ["01/05/2018", AT, 0.048],
      ]);

    test("a toll above the billed one, at the level where it is alone", async () => {
      expect(await alarmsOf(await since(0.02))).toEqual([]);
      expect(await alarmsOf(await since(0.0237))).toMatchObject([
        { code: "DATOS_NO_CONCUERDAN", message: expect.stringContaining("suman 0.0237 en AT") },
      ]);
    });

    test("a toll below the level above, for which no negative CMA is offered", async () => {
      const tables = folder("titular-2026");
      // MT's own part, 0.34, becomes its opposite.
      const Peajes = tables.Peajes!.map((row, at) => (at ? row.with(5, "0.1400") : row));
      expect(await alarmsOf({ ...tables, Peajes })).toMatchObject([
        {
          code: "RESULTADO_DESPROPORCIONADO",
          message: expect.stringContaining("Revise sus peajes"),
        },
      ]);
    });
  });

  test("but a steady IT typed only for the liquidated years does, however small", async () => {
    const tables = await areas(6);
    const IT = tables.IT!.filter((row) => !["2019", "2020"].includes(row[3]!));
    expect(await alarmsOf({ ...tables, IT })).toMatchObject([
      { code: "VACIO_EN_SERIE", remedy: { rows: [{ year: 2019 }, { year: 2020 }] } },
    ]);
  });
});

describe("a table cut short gives one finding", () => {
  const cut = (tables: Rows, name: string): Rows => ({
    ...tables,
    [name]: tables[name]!.slice(0, Math.ceil(tables[name]!.length * 0.4)),
  });
  const naming = (sheet: string, tables: Rows) => ({
    sheet,
    message: expect.stringContaining(`termina en la fila ${tables[sheet]!.length}:`),
  });

  test.each(["CMA", "Peajes", "Formato1", "Demanda", "Crecimiento", "TipoCambio"])(
    "SST-SCT, %s",
    async (name) => {
      const tables = cut(await areas(1, 7), name);
      expect(await alarmsOf(tables)).toMatchObject([naming(name, tables)]);
    },
  );

  test.each([
    ["BOOT", "BOOT"],
    ["PNG", "Tabla5"],
  ])("%s, %s", async (id, name) => {
    const tables = cut(await example(id), name);
    expect(await alarmsOf(tables)).toMatchObject([naming(name, tables)]);
  });

  test("whose remedy adds every row", async () => {
    const tables = await areas(1);
    const [found] = await alarmsOf({
      ...tables,
      Crecimiento: tables.Crecimiento!.slice(0, 1).concat([["1", "2018", "0.03"]]),
    });
    expect(found!.remedy).toMatchObject({ rows: [2019, 2020, 2021].map((year) => ({ year })) });
  });

  test.each([
    [/2018$/, /no tiene pliego de mayo de 2018.*Tampoco lo tienen/],
    [/09\/2018$/, /último pliego de Peajes es del 01\/05\/2018.* áreas 1 y 7/],
  ])("Peajes in order of date, without %s", async (lost, message) => {
    const tables = await areas(1, 7);
    const Peajes = tables.Peajes!.filter((row) => !lost.test(row[2]!));
    expect(await alarmsOf({ ...tables, Peajes })).toMatchObject([
      { code: "VACIO_EN_SERIE", message: expect.stringMatching(message) },
    ]);
  });

  test("a contract that several tables name", async () => {
    const tables = await example("BOOT");
    expect(await alarmsOf({ ...tables, Contratos: tables.Contratos!.slice(0, -1) })).toMatchObject([
      { code: "INSTALACION_DESCONOCIDA" },
    ]);
  });

  test("the transfers of the companies that Tabla3 lacks", async () => {
    const tables = await example("PNG");
    const at = tables.Tabla3![0]!.findIndex((header) => header.includes("Empresa"));
    const Tabla3 = tables.Tabla3!.filter((row, index) => index === 0 || row[at]! < "ELS");
    const found = await alarmsOf({ ...tables, Tabla3 });
    expect(found.filter(({ code }) => code === "TRANSFERENCIA_DESCUADRADA")).toMatchObject([
      { message: expect.stringMatching(/No hay ninguna fila de .*LDS/) },
    ]);
  });
});
