import { acceptancesFor } from "../../src/actions/accept";
import { applyPlan } from "../../src/actions/apply-edits";
import { liquidate } from "../../src/actions/liquidate";
import { audit } from "../../src/actions/review/audit";
import { memorandumOf } from "../../src/actions/review/memorandum";
import { subjectOf } from "../../src/actions/review/subject";
import { sheetsOf } from "../../src/actions/sources";
import { validate } from "../../src/actions/validate";
import { UNATTENDED } from "../../src/core/task";
import { MemoryWorkbook } from "../../src/workbook/file/memory-workbook";
import { withAdjustment } from "../support/adjustment";
import { workbookOf } from "../support/cases";
import { exampleOf } from "../support/formats";
import { sheetOf, type } from "../support/sheets";

const REASON = "=Ajuste de julio, según carta";
const sheets = (workbook) => sheetsOf(workbook, UNATTENDED);
const found = async (workbook, code) =>
  (await validate(await sheets(workbook), UNATTENDED)).findings.filter((one) => one.code === code);
const reasons = async (workbook, code = "ENERGIA_NEGATIVA") =>
  (await found(workbook, code)).map(({ accepted }) => accepted);

async function accept(workbook, code = "ENERGIA_NEGATIVA", reason = REASON) {
  const isChosen = (one) => one.code === code;
  const rows = await acceptancesFor(await sheets(workbook), isChosen, reason, UNATTENDED);
  await applyPlan(workbook, { changes: [], additions: [rows] }, UNATTENDED);
}

async function reverse(workbook, name, top) {
  const sheet = sheetOf(workbook, name);
  const cells = [...sheet.cells.slice(0, top), ...sheet.cells.slice(top).reverse()];
  await workbook.write([{ ...sheet, cells }], UNATTENDED);
}

test("the reason reaches the memoria and the notes, and the audit sees no change", async () => {
  const workbook = await workbookOf(withAdjustment());
  await liquidate(workbook, "excel", UNATTENDED);
  await accept(workbook);
  const audited = await audit(workbook, UNATTENDED);
  expect(audited.findings.filter(({ severity }) => severity !== "aviso")).toEqual([]);
  const memoria = await memorandumOf(
    await subjectOf(await sheets(workbook), UNATTENDED),
    UNATTENDED,
  );
  expect(memoria.sections.find(({ title }) => title === "Advertencias aceptadas").rows).toEqual([
    [expect.stringContaining("Formato1, fila 3"), expect.stringContaining("-400 kWh"), REASON],
  ]);
  await liquidate(workbook, "excel", UNATTENDED);
  const note = sheetOf(workbook, "Advertencias").cells.find((row) => row[0] === "aceptada");
  expect(note.at(-1)).toContain(REASON);
});

test("it outlives sorting and a comment, and lapses with the figure", async () => {
  const workbook = await workbookOf(withAdjustment());
  await accept(workbook);
  await type(workbook, "Formato1", "N3", "Ver carta");
  await reverse(workbook, "Formato1", 2);
  expect(await reasons(workbook)).toEqual([REASON]);
  expect(await found(workbook, "ACEPTACION_VENCIDA")).toEqual([]);
  await reverse(workbook, "Formato1", 2);
  await type(workbook, "Formato1", "J3", -800);
  await type(workbook, "Formato1", "M3", -10);
  expect(await reasons(workbook)).toEqual([undefined]);
  expect(await found(workbook, "ACEPTACION_VENCIDA")).toHaveLength(1);
});

test("it does not pass to another row that says the same", async () => {
  const workbook = await workbookOf(withAdjustment());
  await accept(workbook);
  await type(workbook, "Formato1", "G3", "CL0777");
  expect(await reasons(workbook)).toEqual([undefined]);
});

test("a warning that cites rows, or stands for several, survives their sorting", async () => {
  const { Formato1, Formato2, Peajes } = exampleOf("056-2020");
  const tables = {
    Formato1: [
      ...Formato1,
      ...["CL0901", "CL0902"].map((user) => Formato1[1].with(1, 14).with(6, user)),
    ],
    Formato2: Formato2.with(1, Formato2[1].with(6, 1)),
    // A zero toll in area 14 gives one warning for both of its rows.
    Peajes: [...Peajes, Peajes[1].with(0, 14).toSpliced(3, 3, 0, 0, 0)],
  };
  const workbook = new MemoryWorkbook(
    Object.entries(tables).map(([name, cells]) => ({ name, cells, columns: [], styles: [] })),
  );
  const codes = ["TRANSFERENCIA_DISTINTA", "SIN_PEAJE"];
  for (const code of codes) await accept(workbook, code);
  for (const name of Object.keys(tables)) await reverse(workbook, name, 1);
  for (const code of codes)
    expect(new Set(await reasons(workbook, code))).toEqual(new Set([REASON]));
});

test("an error, a blank reason and a second acceptance are refused", async () => {
  const workbook = await workbookOf(withAdjustment());
  await expect(accept(workbook, "ENERGIA_NEGATIVA", " . ")).rejects.toThrow("Escriba el motivo");
  await accept(workbook);
  await expect(accept(workbook)).rejects.toThrow("ya está aceptada");
  await type(workbook, "Formato1", "M3", 7);
  await expect(accept(workbook, "ARITMETICA")).rejects.toThrow("Un error no se puede aceptar");
});
