import fc from "fast-check";
import { applyPlan, undoPlan } from "../../src/actions/apply-edits";
import { restoreOriginals } from "../../src/actions/changes";
import { runAction } from "../../src/actions/extra-action";
import { planRemedies, withTyped } from "../../src/actions/remedies";
import { sheetsOf } from "../../src/actions/sources";
import { validate } from "../../src/actions/validate";
import { UNATTENDED } from "../../src/core/task";
import { FILL_FORMATS } from "../../src/procedures/sst/formats";
import { HOLIDAYS } from "../../src/tables/holidays";
import { addRows } from "../../src/tables/remedy";
import { causesAmong } from "../../src/taskpane/finding-groups";
import { MemoryWorkbook } from "../../src/workbook/file/memory-workbook";
import { smallCase } from "../procedures/sst/small-case";
import { filesOf, serial, workbookOf } from "../support/cases";
import { exampleOf } from "../support/formats";
import { type } from "../support/sheets";

const workbookWith = (tables) =>
  new MemoryWorkbook(
    Object.entries<any>(tables).map(([name, cells]) => ({ name, cells, columns: [], styles: [] })),
  );
const read = (workbook, sheet) => workbook.read(sheet, UNATTENDED);
const found = async (workbook, code?): Promise<any[]> =>
  (await validate(await sheetsOf(workbook, UNATTENDED), UNATTENDED)).findings.filter((one) =>
    code ? one.code === code : one.severity === "error",
  );
const remediesOf = (findings) => findings.map(({ remedy }) => remedy);
const mend = async (workbook, remedies) =>
  applyPlan(workbook, await planRemedies(workbook, remedies, UNATTENDED), UNATTENDED);

const { Formato1, Formato2, Peajes } = exampleOf("056-2020");
const [HEADER, ...SALES] = Formato1;
const sale = (energy, amount, user = "CL0001") =>
  SALES[0].with(6, user).with(9, energy).with(11, 1.25).with(12, amount);

test("any edited energies get their amounts, and undoing leaves no trace", async () => {
  const hundreds = fc.array(fc.integer({ min: 1, max: 1e6 }), { minLength: 1, maxLength: 4 });
  await fc.assert(
    fc.asyncProperty(hundreds, async (energies) => {
      const rows = energies.map((energy, at) => sale(energy * 400, 1, `CL000${at}`));
      const workbook = workbookWith({ Formato1: [HEADER, ...rows] });
      const before = await read(workbook, "Formato1");
      const applied = await mend(workbook, remediesOf(await found(workbook, "ARITMETICA")));
      // 400 kWh at 1.25 céntimos are S/ 5.
      const amounts = (await read(workbook, "Formato1")).slice(1).map((row) => row[12]);
      expect(amounts).toEqual(energies.map((energy) => energy * 5));
      await undoPlan(workbook, applied, UNATTENDED);
      expect(await read(workbook, "Formato1")).toEqual(before);
      expect((await read(workbook, "Originales")).flat()).not.toContain("Formato1");
    }),
    { seed: 15, numRuns: 10 },
  );
});

test("a remedy is not applied to another row, to one edited since, or over a formula", async () => {
  const rows = [sale(400, 1), sale(800, 1, "CL0002"), sale(1200, 1, "CL0003")];
  const formula = sale(1600, { formula: "=1", value: 1 }, "CL0004");
  const workbook = workbookWith({ Formato1: [HEADER, ...rows, formula] });
  const remedies = remediesOf(await found(workbook, "ARITMETICA"));
  expect(remedies).toHaveLength(4);
  const later = workbookWith({
    Formato1: [HEADER, rows[1], rows[0], rows[2].with(9, 2000), formula],
  });
  expect((await planRemedies(later, remedies, UNATTENDED)).changes).toEqual([]);
});

test("undoing the last of two corrections keeps the first original", async () => {
  const workbook = workbookWith({ Formato1: [HEADER, sale(400, 1)] });
  await mend(workbook, remediesOf(await found(workbook)));
  await type(workbook, "Formato1", "J2", 800);
  await undoPlan(workbook, await mend(workbook, remediesOf(await found(workbook))), UNATTENDED);
  expect((await read(workbook, "Formato1"))[1][12]).toBe(5);
  expect(await restoreOriginals(workbook, UNATTENDED)).toEqual({ restored: 1, left: 0 });
  expect((await read(workbook, "Formato1"))[1][12]).toBe(1);
});

test("one typed value serves all the cells alike, and is checked first", async () => {
  const levels = ["Alta", "Otra", "Alta"];
  const rows = levels.map((level, at) => sale(400, 5, `CL000${at}`).with(4, `${level} X`));
  const workbook = workbookWith({ Formato1: [HEADER, ...rows] });
  const causes = [...causesAmong(await found(workbook)).shared.values()];
  expect(causes.map((cause) => cause.map(({ line }) => line))).toEqual([[2, 4], [3]]);
  expect(() => withTyped(remediesOf(causes[0]), "ZZ")).toThrow("no es un valor permitido");
  await mend(workbook, withTyped(remediesOf(causes[0]), " at "));
  expect((await read(workbook, "Formato1")).slice(1).map((row) => row[4])).toEqual([
    "AT",
    "Otra X",
    "AT",
  ]);
});

test("a typed date goes in the workbook's date system", async () => {
  const workbook = await workbookOf(smallCase(), 1904);
  await type(workbook, "Peajes", "C3", "ayer");
  await mend(workbook, withTyped(remediesOf(await found(workbook)), "01/05/2010"));
  expect((await read(workbook, "Peajes"))[2][2]).toBe(serial("2010-05-01") - 1462);
});

test("the nearest code and a misspelt parameter", async () => {
  const listed = workbookWith({
    Formato1: [HEADER, sale(400, 5, "CL0510")],
    UsuariosLibres: [["Código"], ["CL0511"], ["ZZ9999"]],
  });
  await mend(listed, remediesOf(await found(listed, "CODIGO_DESCONOCIDO")));
  expect((await read(listed, "Formato1"))[1][6]).toBe("CL0511");

  const workbook = await workbookOf(smallCase());
  const [name] = (await read(workbook, "Parametros"))[3];
  await type(workbook, "Parametros", "A4", `${name}x`);
  await mend(workbook, remediesOf(await found(workbook, "PARAMETRO_DESCONOCIDO")));
  expect(await found(workbook)).toEqual([]);
});

test("blank tolls and amounts are one finding, and Completar can be undone", async () => {
  const blank = SALES.map((row) => row.toSpliced(11, 2, null, null));
  const workbook = workbookWith({ Formato1: [HEADER, ...blank], Peajes });
  const before = await read(workbook, "Formato1");
  expect(await found(workbook)).toMatchObject([
    {
      line: 2,
      message: expect.stringContaining(`${SALES.length} filas`),
      remedy: { kind: "action", command: FILL_FORMATS.command.name },
    },
  ]);
  const { applied } = await runAction(workbook, FILL_FORMATS, false, UNATTENDED);
  expect(await found(workbook)).toEqual([]);
  expect(await undoPlan(workbook, applied, UNATTENDED)).toEqual({
    cells: 2 * SALES.length,
    rows: Formato2.length - 1,
    left: 0,
  });
  expect(await read(workbook, "Formato1")).toEqual(before);
  expect(await read(workbook, "Formato2")).toHaveLength(2);
});

test("a transfer takes the amount of formula (13)", async () => {
  const wrong = Formato2.with(1, Formato2[1].with(6, 1));
  const workbook = workbookWith({ Formato1, Peajes, Formato2: wrong });
  await mend(workbook, remediesOf(await found(workbook, "TRANSFERENCIA_DISTINTA")));
  expect((await read(workbook, "Formato2"))[1][6]).toBe(Number(Formato2[1][6]));
});

test("a row asked for twice is added once, and undoing spares one that the user filled", async () => {
  const [key] = Object.keys(HOLIDAYS.fields);
  const days = ["2026-01-02", "2026-01-05"].map((day) => ({ [key]: serial(day) }));
  const workbook = new MemoryWorkbook();
  const applied = await mend(workbook, [addRows(HOLIDAYS, days), addRows(HOLIDAYS, [days[0]])]);
  expect(applied.rows).toBe(2);
  await type(workbook, HOLIDAYS.name, "B3", "No");
  expect(await undoPlan(workbook, applied, UNATTENDED)).toEqual({ cells: 0, rows: 1, left: 1 });
  expect((await read(workbook, HOLIDAYS.name)).slice(2)).toEqual([[serial("2026-01-02"), "No"]]);
});

test("a file's finding never changes a sheet of the same name", async () => {
  const tables = { Formato1: [HEADER, sale(400, 1)] };
  const { findings } = await validate(filesOf(tables), UNATTENDED);
  const workbook = workbookWith({ Formato1: [HEADER, sale(800, "1")] });
  expect(remediesOf(findings)).toMatchObject([{ value: 5 }]);
  expect((await planRemedies(workbook, remediesOf(findings), UNATTENDED)).changes).toEqual([]);
});
