import { existsSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { differences } from "../../src/actions/verify";
import { readXlsx } from "../../src/workbook/file/read-xlsx";
import { runAbrir } from "../taskpane/embedded/user";
import { smallCase } from "../procedures/sst/small-case";
import { fixture, ROOT } from "../support/cases";
import { useCli } from "../support/cli";
import { convert, recalculateFile } from "../support/libreoffice";
import { formulasOf } from "../support/sheets";

const { at, liquida, writeCase } = useCli();
const EXAMPLE = path.join(ROOT, "examples/sst-sct-2019");
const reference = { liquidacion: fixture("sst-sct-2019-liquidacion.csv") };

describe("liquidar --salida on the example", () => {
  let run;
  beforeAll(() => {
    run = liquida("liquidar", EXAMPLE, "--salida", "libro.xlsx", "--json");
  });

  test("prints the reference figures", () => {
    expect(run.code).toBe(0);
    expect(run.json()).toEqual({
      resultados: { ...reference, variacion: expect.any(Array) },
      hallazgos: [
        {
          codigo: "AREA_15_SUMADA",
          gravedad: "aviso",
          hoja: "Formato1",
          fila: null,
          columna: null,
          mensaje: expect.any(String),
        },
      ],
    });
  });

  test("LibreOffice recomputes every formula to the engine's figure", async () => {
    const bytes = readFileSync(at("libro.xlsx"));
    const [{ sheets }, grids] = [await readXlsx(bytes), await recalculateFile(bytes)];
    expect(formulasOf(sheets).length).toBeGreaterThan(20_000);
    expect(sheets.flatMap((sheet) => differences(sheet, grids.get(sheet.name)))).toEqual([]);
    expect(grids.get("Liquidación").slice(7).map(String)).toEqual(
      reference.liquidacion.map(Object.values).map(String),
    );
    const firstArea = reference.liquidacion.filter((row) => row.area === 1 && row.parte === "MT");
    const total = grids.get("Resumen").find((row) => row[1] === "TOTAL ÁREA");
    const toll = firstArea.reduce((sum, row) => sum + row.peaje_reajustado, 0);
    expect(total).toContainEqual(expect.closeTo(toll, 10));
    // The area's MT tolls of 04/09/2018 add up to 0.7765.
    expect(total.at(-1)).toBeCloseTo(toll - 0.7765, 10);
  });

  test("the workbook is a case itself, also after LibreOffice saves it as .xls", async () => {
    writeFileSync(at("libro.xls"), await convert(readFileSync(at("libro.xlsx")), "xls"));
    for (const file of ["libro.xlsx", "libro.xls"])
      expect(liquida("liquidar", file, "--json").json()).toEqual(run.json());
  });

  test("it is never overwritten by its own liquidation", () => {
    const before = readFileSync(at("libro.xlsx"));
    expect(liquida("liquidar", "libro.xlsx", "--salida", "./libro.xlsx")).toMatchObject({
      code: 2,
      err: expect.stringContaining("mismo libro"),
    });
    expect(readFileSync(at("libro.xlsx")).equals(before)).toBe(true);
  });
});

test("errors in the data give exit 1, their place, and no workbook", () => {
  const tables = smallCase();
  tables.Peajes[1][5] = "n/d";
  const run = liquida("liquidar", writeCase("roto", tables), "--salida", "roto.xlsx", "--json");
  expect(run.code).toBe(1);
  const { resultados, hallazgos } = run.json();
  expect(resultados).toEqual({});
  // The small case makes up its exchange rates.
  expect(hallazgos.filter(({ codigo }) => codigo !== "TIPO_CAMBIO_DISTINTO")).toMatchObject([
    { codigo: "NUMERO_INVALIDO", gravedad: "error", hoja: "Peajes", fila: 2, columna: "MT" },
  ]);
  expect(existsSync(at("roto.xlsx"))).toBe(false);
  expect(liquida("validar", "roto")).toMatchObject({
    code: 1,
    out: expect.stringContaining("Peajes, fila 2, MT"),
  });
});

test("validar knows a lone file by its name, its headers or --formato", () => {
  const [header, ...rows] = readFileSync(path.join(EXAMPLE, "Formato1.csv"), "utf8").split("\n");
  writeFileSync(at("ventas.csv"), [header, ...rows].join("\n"));
  writeFileSync(at("filas.txt"), rows.join("\n"));
  expect(liquida("validar", path.join(EXAMPLE, "Formato1.csv")).code).toBe(0);
  expect(liquida("validar", "ventas.csv", "--json").json().hallazgos).toEqual([]);
  expect(
    liquida("validar", "filas.txt", "--formato", "formato1", "--json").json().hallazgos,
  ).toMatchObject([{ codigo: "SIN_ENCABEZADO" }]);
  expect(liquida("validar", "ventas.csv", "--formato", "Peajes").code).toBe(1);
});

test.each(["plantillas.xlsx", "plantillas"])(
  "plantilla writes %s, empty or filled, and overwrites nothing",
  (output) => {
    expect(liquida("plantilla", "--salida", output).code).toBe(0);
    expect(liquida("validar", output).out).toContain("TABLA_VACIA · Formato1");
    expect(liquida("plantilla", "--ejemplo", "--salida", output)).toMatchObject({
      code: 2,
      err: expect.stringContaining("ya existe"),
    });
    expect(liquida("plantilla", "sst-sct", "--ejemplo", "--salida", `llena-${output}`).code).toBe(
      0,
    );
    expect(liquida("liquidar", `llena-${output}`, "--json").json().resultados).toMatchObject(
      reference,
    );
  },
);

test.each([
  [["liquidar", "no-existe"], /no existe/],
  [["liquidar"], /Falta el argumento/],
  [["liquidar", EXAMPLE, "--salida", "x.csv"], /\.xlsx/],
  [["validar", EXAMPLE, "--formato", "Formato9"], /no es un formato/],
  [["plantilla", "XYZ"], /no es un procedimiento/],
  [["likidar"], /No existe el comando/],
  [["abrir", "--puerto", "abc"], /--puerto/],
])("%j cannot run: exit 2, in Spanish", (args, message) => {
  expect(liquida(...args)).toMatchObject({ code: 2, out: "", err: expect.stringMatching(message) });
});

test("abrir gives a sheet to each of the files whose long names start alike", async () => {
  const name = "Formato1 Electrocentro ventas 2018-0";
  const folder = writeCase("meses", { [`${name}1`]: [["enero"]], [`${name}2`]: [["febrero"]] });
  const abrir = await runAbrir(at(folder));
  try {
    const response = await fetch(`${abrir.url}libro.xlsx`);
    const { sheets } = await readXlsx(new Uint8Array(await response.arrayBuffer()));
    expect(sheets.map(({ name, cells }) => [name, cells[0][0]])).toEqual([
      ["Formato1 Electrocentro ventas 2", "enero"],
      ["Formato1 Electrocentro vent (2)", "febrero"],
    ]);
  } finally {
    abrir.process.kill();
  }
});

test("the built package exports the functions", () => {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- as a user's script would
  expect(require(ROOT).FA(0.12, 30)).toBeCloseTo(0.124143657551943, 14);
});
