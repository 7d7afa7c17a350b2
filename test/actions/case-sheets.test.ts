import { readCase } from "../../src/actions/read-case";
import { liquidationWorkbook } from "../../src/cli/liquidation-workbook";
import { UNATTENDED } from "../../src/core/task";
import { Findings } from "../../src/tables/findings";
import { readXlsx } from "../../src/workbook/file/read-xlsx";
import { smallCase } from "../procedures/sst/small-case";
import { filesOf, workbookOf } from "../support/cases";
import { sheetOf } from "../support/sheets";

const tolerances = (...rows) => ({
  ...smallCase(),
  Tolerancias: [["Parámetro", "Valor"], ...rows],
});

test("a liquidation's file keeps the case's tolerances and code lists", async () => {
  const given = {
    ...tolerances(["Salto de un monto", 7.5]),
    Empresas: [
      ["Código", "Nombre"],
      ["ELNO", "Electronoroeste"],
      ["REP", "Red de Energía del Perú"],
    ],
  };
  const findings = new Findings();
  const files = filesOf(given);
  const read = await readCase(files, findings, UNATTENDED);
  const { sheets } = await readXlsx((await liquidationWorkbook(read, files, findings)).bytes);
  const cells = (name: string) => sheets.find((sheet) => sheet.name === name).cells;
  expect(cells("Tolerancias").find(([name]) => name === "Salto de un monto")[1]).toBe(7.5);
  expect(cells("Empresas")[2]).toEqual(["ELNO", "Electronoroeste"]);
});

test("tolerances that cannot be read are copied as they came", async () => {
  const rows = [
    ["Salto de un monto", "mucho"],
    ["Otra cosa", "poco"],
  ];
  const workbook = await workbookOf(tolerances(...rows));
  expect(sheetOf(workbook, "Tolerancias").cells.slice(2)).toEqual(rows);
});
