import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { useCli } from "../support/cli";
import { exampleOf } from "../support/formats";

const { at, liquida, writeCase } = useCli();
const example = exampleOf("056-2020");

test("from a billing export with energy alone to a submission", () => {
  const ventas = example.Formato1.map((row) => row.slice(0, 11));
  expect(
    liquida(
      "completar",
      writeCase("mes", { ventas, Peajes: example.Peajes }),
      "--salida",
      "mes.xlsx",
    ).code,
  ).toBe(0);
  expect(liquida("validar", "mes.xlsx", "--json").json()).toEqual({
    resultados: {},
    hallazgos: [],
  });
  const run = liquida(
    "exportar",
    "mes.xlsx",
    "--formato",
    "Formato2",
    "--separador",
    "pipe",
    "--salida",
    "envio",
  );
  expect(run).toMatchObject({ code: 0, out: expect.stringContaining("no está publicada") });
  expect(readFileSync(at("envio/Formato2.txt"), "utf8").trim().split("\r\n")).toEqual(
    example.Formato2.map((row) => row.join("|")),
  );
});

test("validar crosses several files and gives both rows", () => {
  const Formato2 = example.Formato2.with(1, example.Formato2[1].with(6, "1.00"));
  writeCase("cruce", { ...example, Formato2 });
  const run = liquida(
    "validar",
    "cruce/Formato1.csv",
    "cruce/Formato2.csv",
    "cruce/Peajes.csv",
    "--json",
  );
  expect(run.json().hallazgos).toMatchObject([
    {
      codigo: "TRANSFERENCIA_DISTINTA",
      hoja: "Formato2",
      fila: 2,
      otra_fila: { hoja: "Formato1", fila: 2 },
    },
  ]);
});

test("errors stop exportar, unless --forzar; it never writes among its inputs", () => {
  writeCase("malo", { Formato1: example.Formato1.with(1, example.Formato1[1].with(12, "1.00")) });
  expect([liquida("exportar", "malo").code, existsSync(at("Formato1.xlsx"))]).toEqual([1, false]);
  expect([liquida("exportar", "malo", "--forzar").code, existsSync(at("Formato1.xlsx"))]).toEqual([
    0,
    true,
  ]);
  expect(liquida("exportar", "malo", "--forzar")).toMatchObject({
    code: 2,
    err: expect.stringContaining("ya existe"),
  });
  expect(liquida("exportar", "malo", "--forzar", "--salida", "malo/Formato1.csv").code).toBe(2);
});

test("exportar says that a .csv has tabs, unless its separator was chosen", () => {
  writeCase("bueno", { Formato1: example.Formato1 });
  const said = (...args) => liquida("exportar", "bueno", "--salida", "f1.csv", ...args).out;
  expect(said()).toMatch(/Se exportaron \d+ filas[^]*tabulaciones/);
  expect(said("--separador", "punto-y-coma")).not.toContain("tabulaciones");
});

test("importar writes nothing while a file is in doubt", () => {
  writeCase("duda", { a: [example.Formato1[0], example.Formato1[1].with(9, "1,234")] });
  expect([
    liquida("importar", "duda", "--salida", "duda.xlsx").code,
    existsSync(at("duda.xlsx")),
  ]).toEqual([1, false]);
  expect(liquida("importar", "duda", "--salida", "duda.xlsx", "--decimal", "punto").code).toBe(0);
  expect(liquida("validar", "duda.xlsx", "--json").json().hallazgos).toMatchObject([
    { mensaje: expect.stringContaining("1,234 kWh"), origen: "a.csv, fila 2" },
  ]);
});

test("a format's template and example, and the SGT's file name", () => {
  expect(liquida("plantilla", "Tabla4", "--salida", "t4").code).toBe(0);
  expect(readFileSync(at("t4/Tabla4.csv"), "utf8").trim()).toBe(
    "Empresa,Mes Reportado,Barra,Fecha,Energía Activa (kWh)",
  );
  expect(
    liquida("plantilla", "--formato", "Facturacion", "--ejemplo", "--salida", "sgt.xlsx").code,
  ).toBe(0);
  expect(liquida("exportar", "sgt.xlsx", "--empresa", "ABC", "--como", "xls").out).toContain(
    "2019_ABC.xls",
  );
  expect(liquida("validar", "2019_ABC.xls").code).toBe(0);
});

test("a folder for each supplier is read, and a file that cannot be is named", () => {
  const [header, ...rows] = example.Formato1;
  writeCase("todos", { Formato1: [header, ...rows.filter(([company]) => company === "GSUR")] });
  writeCase("todos/DCEN", {
    Formato1: [header, ...rows.filter(([company]) => company === "DCEN")],
  });
  expect(liquida("exportar", "todos", "--salida", "todos.txt").out).toContain("15 filas");
  writeFileSync(at("todos/otro.zip"), "");
  expect(liquida("validar", "todos", "--json").json().hallazgos[0]).toMatchObject({
    codigo: "ARCHIVO_NO_RECONOCIDO",
    hoja: "otro.zip",
  });
});
