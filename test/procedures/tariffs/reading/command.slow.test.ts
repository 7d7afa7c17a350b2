import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { useCli } from "../../../support/cli";
import { BARS, PRICES, tabbed } from "./printed";

const { at, liquida } = useCli();
const DATING = ["--numero", "050-2030", "--desde", "01/05/2030", "--hasta", "30/04/2031"];

test("asks for what a cuadro lacks, and adds its rows to a case only once", () => {
  writeFileSync(at("barras.txt"), tabbed(BARS));
  const asking = liquida("resolucion", "barras.txt", "--salida", "caso");
  expect([asking.code, existsSync(at("caso"))]).toEqual([1, false]);
  expect(asking.out).toContain("--numero 060-2017, --desde dd/mm/aaaa y --hasta dd/mm/aaaa");

  expect(liquida("resolucion", "barras.txt", "--salida", "caso", ...DATING).code).toBe(0);
  const saved = readFileSync(at("caso/PreciosBarra.csv"), "utf8");
  expect(saved).toContain("050-2030,21,01/05/2030,30/04/2031,Chimbote 1,138,30.10,19.50,17.25");

  writeFileSync(at("barras.txt"), tabbed(BARS.replace("19,50", "19,60")));
  const again = liquida("resolucion", "barras.txt", "--salida", "caso", ...DATING);
  expect(again.out).toMatch(/1 advertencia\.\n0 filas nuevas/);
  expect(again.out).toContain("ya tiene este dato en la fila 3");
  expect(readFileSync(at("caso/PreciosBarra.csv"), "utf8")).toBe(saved);
});

test("saves nothing of a text with errors, unless forced", () => {
  writeFileSync(at("precios.txt"), tabbed(PRICES.replace("19,50", "19,5O")));
  const args = ["resolucion", "precios.txt", "--salida", "tarifas.xlsx"];
  expect([liquida(...args).code, existsSync(at("tarifas.xlsx"))]).toEqual([1, false]);
  expect(liquida(...args, "--forzar").code).toBe(1);
  const { out } = liquida("validar", "tarifas.xlsx");
  expect(out).toContain("PeajesUnitarios");
  expect(out).not.toContain("PreciosBarra");
});

test("says that a PDF is no text", () => {
  writeFileSync(at("r.pdf"), "%PDF-1.7\n");
  expect(liquida("resolucion", "r.pdf")).toMatchObject({
    code: 2,
    err: expect.stringContaining("no es un archivo de texto"),
  });
});
