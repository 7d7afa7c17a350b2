import { advance, importBatch, newBatch, settled } from "../../../src/actions/mapping/import-any";
import { parseProfile } from "../../../src/actions/mapping/parse-profile";
import { planOver } from "../../../src/actions/mapping/plan";
import { UNATTENDED } from "../../../src/core/task";
import { FORMATO_1 } from "../../../src/procedures/sst/tables/formats/formato1";
import { FIRST_REPORT_ROW } from "../../../src/sheets/list-report";
import { Findings } from "../../../src/tables/findings";
import { MemoryWorkbook } from "../../../src/workbook/file/memory-workbook";
import { sheetOf } from "../../support/sheets";
import { BILLING, proposed, sourceOf, STORED, TOLLS } from "./support";

const profile = parseProfile(STORED, "de prueba");
const APRIL = BILLING.replaceAll("mar-26", "abr-26");

/** Gives the draft that the user is asked about, unless there is an `answer` to it. */
async function bring(workbook, sources, answer?, profiles?) {
  const findings = new Findings();
  const start = await newBatch(
    workbook,
    sources,
    { chosen: FORMATO_1, reviews: false, profiles },
    findings,
    UNATTENDED,
  );
  let { batch, draft } = await advance(start, UNATTENDED);
  if (draft && answer)
    ({ batch, draft } = await advance(settled(batch, planOver(draft.foreign, answer)), UNATTENDED));
  return {
    draft,
    findings,
    ...(!draft && { imported: await importBatch(workbook, batch, findings, UNATTENDED) }),
  };
}

async function afterMarch(answer = profile) {
  const workbook = new MemoryWorkbook();
  // Under the name of another table, as a billing export may well be.
  await bring(workbook, [sourceOf(BILLING, "Facturacion"), sourceOf(TOLLS, "pliegos")], answer);
  return workbook;
}

test("an export is asked about once, and the next month's goes in unasked", async () => {
  expect((await bring(new MemoryWorkbook(), [sourceOf(BILLING)])).draft?.table).toBe(FORMATO_1);
  const workbook = await afterMarch();
  const { imported } = await bring(workbook, [sourceOf(APRIL, "abril")]);
  expect(imported?.tables).toEqual([{ name: "Formato1", rows: 39, files: 1 }]);
  expect(sheetOf(workbook, "Formato1").cells.at(-1)?.slice(-2)).toEqual(["abril.csv", 44]);
  expect(sheetOf(workbook, "Peajes").cells).toHaveLength(4);
  expect((await bring(workbook, [sourceOf(APRIL)])).imported?.findings[0].code).toBe(
    "ARCHIVO_REPETIDO",
  );
});

test.each([
  ["a new value", APRIL.replace(";BT;", ";EAT;")],
  ["another column", APRIL.replace("Importe Total", "Importe Neto")],
  ["another unit", APRIL.replace("Consumo kWh", "Consumo MWh")],
])("%s brings the question back", async (_, text) => {
  expect((await bring(await afterMarch(), [sourceOf(text)])).draft?.table).toBe(FORMATO_1);
});

test("a fixed month is never carried over to the next file", async () => {
  const columnas = Object.fromEntries(
    Object.entries(profile.columnas).filter(([ours]) => ours !== "Periodo"),
  );
  const workbook = await afterMarch({
    ...profile,
    columnas,
    fijos: { ...profile.fijos, Periodo: 202603 },
  });
  expect((await bring(workbook, [sourceOf(APRIL)])).draft?.profile.fijos).toEqual(profile.fijos);
});

test("a profile with a column for each meter does not take every file that has a date", async () => {
  const workbook = new MemoryWorkbook();
  const meters = "Fecha;B0001;B0002\n01/02/2019 00:15;1;2\n";
  await bring(workbook, [sourceOf(meters)], {
    ...proposed(meters, "Tabla4"),
    fijos: { Empresa: "ANDE" },
  });
  const { imported } = await bring(workbook, [
    sourceOf("Fecha;Venta\n14/02/2019;3.33\n"),
    sourceOf(meters.replace("/02/", "/03/")),
  ]);
  expect(imported?.tables.map(({ name }) => name)).toEqual(["TipoCambio", "Tabla4"]);
});

test("a profile picked with its file is used and kept", async () => {
  const workbook = new MemoryWorkbook();
  await bring(workbook, [sourceOf(BILLING)], undefined, [profile]);
  expect((await bring(workbook, [sourceOf(APRIL)])).imported?.tables[0].rows).toBe(39);
});

test("a damaged profile in the workbook is reported and not used", async () => {
  const workbook = await afterMarch();
  await workbook.edit("Perfiles", [{ row: FIRST_REPORT_ROW, column: 3, cell: "{" }], UNATTENDED);
  const { draft, findings } = await bring(workbook, [sourceOf(APRIL)]);
  expect(draft?.profile.fijos).toEqual({});
  expect(findings.list()).toMatchObject([{ code: "PERFIL_INVALIDO", line: FIRST_REPORT_ROW + 1 }]);
});

test("a conversion that fails writes nothing", async () => {
  const workbook = new MemoryWorkbook();
  const before = await workbook.sheetNames();
  const { imported } = await bring(
    workbook,
    [sourceOf(BILLING.replace("Andinas 3 ", "Andinas;3")), sourceOf(TOLLS, "pliegos")],
    profile,
  );
  expect(imported?.findings[0].code).toBe("FILA_DESBORDADA");
  expect(await workbook.sheetNames()).toEqual(before);
});
