import { liquidate } from "../../../src/actions/liquidate";
import { UNATTENDED } from "../../../src/core/task";
import { FUNCTIONS } from "../../../src/functions/catalog";
import { PLIEGOS, REPARTO, RESOLUCION } from "../../../src/procedures/tariffs/procedures";
import { workbookOf } from "../../support/cases";
import { recalculate } from "../../support/libreoffice";
import { disagreements, sheetOf, type } from "../../support/sheets";
import { calculation, pliegosCase, steady } from "./support";

async function liquidated(tables) {
  const workbook = await workbookOf(tables);
  expect((await liquidate(workbook, "excel", UNATTENDED)).outcome).toBeDefined();
  return workbook;
}

test("in LibreOffice, a changed indicator moves the pliegos as a new run does", async () => {
  const workbook = await liquidated(await PLIEGOS.example());
  expect(sheetOf(workbook, "Resumen").cells[10][1].value).toBe("");
  await type(workbook, "Indicadores", "F5", 9.9);
  await type(workbook, "Indicadores", "C12", 245);
  const edited = workbook.sheets();
  await liquidate(workbook, "excel", UNATTENDED);
  expect(sheetOf(workbook, "Resumen").cells[10][1].value).toBe("FAPEM");
  // The index records the moment of its own run, and gains a line with the update.
  const live = workbook.sheets().filter(({ name }) => name !== "Índice");
  expect(await disagreements(edited, live)).toEqual([]);
});

test.each([RESOLUCION, REPARTO])("LibreOffice agrees with $id", async (procedure) => {
  expect(await disagreements((await liquidated(await procedure.example())).sheets())).toEqual([]);
});

test("a date that picks a pliego trips the warning", async () => {
  const Operaciones = "Instalación,Operación comercial\nAmpliación 13 de REP,10/05/2017";
  const workbook = await liquidated({ ...pliegosCase(steady(2)), Operaciones });
  await type(workbook, "Operaciones", "B3", 43_000);
  expect((await recalculate(workbook.sheets())).get("Resumen")[3][0]).toMatch(/Vuelva a liquidar/);
});

test("each LIQ call of the pliegos gives what its plain formula gives", async () => {
  const { book } = await calculation(await PLIEGOS.example());
  const rulesIn = (term) =>
    Array.isArray(term)
      ? term.flatMap(rulesIn)
      : [...(term.kind === "rule" ? [term] : []), ...rulesIn(term.args ?? term.operands ?? [])];
  const rules = book.sheets.flatMap(({ sheet }) => rulesIn(sheet.figures.map(({ term }) => term)));
  const given = (arg) => (Array.isArray(arg) ? [arg.map(given)] : arg.value.toNumber());
  const wrong = rules.filter(({ name, args, value }) => {
    const answer = FUNCTIONS.find((each) => each.name === name)!.call(...args.map(given));
    return !(Math.abs(Number(answer) - value.toNumber()) < 1e-9);
  });
  expect(new Set(rules.map(({ name }) => name)).size).toBe(6);
  expect(wrong).toEqual([]);
});
