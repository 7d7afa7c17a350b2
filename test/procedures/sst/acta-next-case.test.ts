import { nextCase } from "../../../src/actions/review/next-case";
import { UNATTENDED } from "../../../src/core/task";
import { filesOf, months, run, serial } from "../../support/cases";
import { actaCase, LINE } from "./acta-case";
import { FM, quotes, sale } from "./small-case";

test("an Acta that missed a liquidation is carried into the next, which states the months lost", async () => {
  const tables = actaCase(["01/10/2018", "", "15/04/2019", ""]);
  expect((await run(tables)).codes).toContain("ACTA_FUERA_DE_PLAZO");
  const { sheets } = await nextCase(filesOf(tables), UNATTENDED);
  const carried = (name: string) =>
    sheets.find((one) => one.name === name)!.cells.slice(1) as any[][];
  const [header, , line] = carried("CMA");
  expect(line![header!.indexOf("Fecha del Acta de Alta")]).toBe(serial("2019-04-15"));

  const names = ["Parametros", "CMA", "Peajes", "SaldoAnterior", "Demanda"];
  const { results, codes } = await run({
    ...Object.fromEntries(names.map((name) => [name, carried(name)])),
    Formato1: [tables.Formato1![0]!, ...months(201901, 12).map((month) => sale(month))],
    TipoCambio: quotes(2020),
  });
  expect(codes).not.toContain("ACTA_FUERA_DE_PLAZO");
  // October to December 2018, at 3 soles to the dollar.
  expect(results.actas_tardias).toMatchObject([
    { elemento: "Línea", sin_intereses: Math.round((LINE / 3) * FM * 3) },
  ]);
});
