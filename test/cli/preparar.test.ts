import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { readXlsx } from "../../src/workbook/file/read-xlsx";
import { ROOT } from "../support/cases";

const folder = mkdtempSync(path.join(tmpdir(), "liquida-"));
afterAll(() => rmSync(folder, { recursive: true }));

test("preparar writes a case from its parameters alone, and never over a file", async () => {
  const [source, output] = [path.join(folder, "caso"), path.join(folder, "caso.xlsx")];
  mkdirSync(source);
  writeFileSync(
    path.join(source, "Parametros.csv"),
    "Parámetro,Valor\nProcedimiento,SST-SCT\nAño de liquidación,2026\nÁreas de Demanda,3\nTitular,TDEMO\n",
  );
  const args = [path.join(ROOT, "dist/node/cli.js"), "preparar", source, "--salida", output];
  const first = spawnSync(process.execPath, args, { encoding: "utf8" });
  expect(first.status).toBe(0);
  // Energy 24, two growths of 4, CMA 3, pliegos 2, balances 3 and rates 13.
  expect(first.stdout).toContain("53 filas nuevas");
  expect(first.stdout).toContain("Tasa: 4 celdas por llenar.");
  const bytes = readFileSync(output);
  const { sheets } = await readXlsx(bytes);
  expect(sheets.find(({ name }) => name === "TipoCambio")!.cells.at(-1)![1]).toBe(3.495);
  expect(spawnSync(process.execPath, args).status).toBe(2);
  expect(readFileSync(output)).toEqual(bytes);
});
