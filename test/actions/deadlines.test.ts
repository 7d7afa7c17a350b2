import { readFileSync } from "node:fs";
import * as LIQ from "../../src";
import { writeDeadlines } from "../../src/actions/deadlines";
import { UNATTENDED } from "../../src/core/task";
import { deadlinesOf } from "../../src/procedures/deadlines";
import { MemoryWorkbook } from "../../src/workbook/file/memory-workbook";
import { serial } from "../support/cases";
import { useCli } from "../support/cli";
import { sheetOf } from "../support/sheets";

const { liquida, at, writeCase } = useCli();

const dueDays = (numeral: string, ...args) =>
  LIQ.PLAZOS(...args)
    .filter((row) => String(row[4]).endsWith(` ${numeral}`))
    .map(([due]) => due);
const days = (...isos: string[]) => isos.map(serial);

test.each([
  // 15 January 2025 is a Wednesday, and 15 March a Saturday.
  ["SGT", "7.1.a", ["2025-01-21"]],
  ["SGT", "7.1.d", ["2025-03-20"]],
  ["SGT", "7.1.e", ["2025-04-16"]],
  // Three whole weeks before 16 April; then five and eight business days.
  ["SGT", "7.1.b", ["2025-03-26"]],
  ["SGT", "7.1.c", ["2025-04-02"]],
  ["Titular", "6.4.2.c", ["2025-04-07"]],
  // 25 January is a Saturday and 30 March a Sunday.
  ["Titular", "6.4.2.a", ["2025-01-24"]],
  ["Titular", "6.4.2.d", ["2025-03-21"]],
  ["Distribuidora", "5.2", ["2025-03-28", "2025-06-30", "2025-09-30", "2025-12-30"]],
])("%s, %s, in 2025", (role, numeral, expected) => {
  expect(dueDays(numeral, role, 2025)).toEqual(days(...expected));
});

test("monthly deadlines step around weekends, Holy Week and Christmas", () => {
  expect(dueDays("6.4.1.b", "Suministrador", 2025)[3]).toBe(serial("2025-04-16"));
  expect(dueDays("6.4.1.a", "Suministrador", 2025)[11]).toBe(serial("2025-12-24"));
  expect(dueDays("6.3", "Distribuidora", 2025)[4]).toBe(serial("2025-05-05"));
  expect(dueDays("7.2", "Distribuidora", 2024).slice(0, 3)).toEqual(
    days("2024-01-31", "2024-02-29", "2024-03-27"),
  );
  expect(dueDays("6.3.f", "Distribuidora", 2025)).toHaveLength(12);
  expect(dueDays("7.3", "Generador", 2025)).toEqual(["Sin fecha fija"]);
});

test("the user's holidays and the real publication move the dates", () => {
  expect(dueDays("7.1.a", "sgt", 2025, serial("2025-01-17"))).toEqual(days("2025-01-22"));
  expect(dueDays("7.1.c", "sgt", 2025, null, null, serial("2025-03-10"))).toEqual(
    days("2025-03-17"),
  );
  expect(() => LIQ.PLAZOS("Banco", 2025)).toThrow(/"Suministrador"/);
  expect(() => LIQ.PLAZOS("SGT", 2025, null, null, serial("2024-03-10"))).toThrow(/de 2025/);
});

test("a publication later than the norm allows, as with day and month swapped, is questioned", () => {
  const detail = (published: string) =>
    deadlinesOf("Titular", { year: 2025, preliquidation: serial(published) }).find(
      ({ followsPreliquidation }) => followsPreliquidation,
    ).detail;
  expect(detail("2025-10-03")).toMatch(/Revise la fecha/);
  expect(detail("2025-03-26")).not.toMatch(/Revise la fecha/);
});

test("the sheet follows the workbook's date system and spares the user's", async () => {
  const own = { name: "Plazos", cells: [["mío"]], columns: [], styles: [] };
  const workbook = new MemoryWorkbook([own], 1904);
  const name = await writeDeadlines(
    workbook,
    "Plazos",
    deadlinesOf("Concesionaria SGT", { year: 2025 }),
    UNATTENDED,
  );
  expect(sheetOf(workbook, name).cells[5][0]).toBe(serial("2025-01-21") - 1462);
  expect(sheetOf(workbook, "Plazos").cells).toEqual([["mío"]]);
});

test("the command prints JSON and saves a calendar", () => {
  const holidays = writeCase("caso", { Feriados: "Fecha,Tipo\n24/01/2025,Feriado" });
  const { code, json } = liquida(
    "plazos",
    "titular",
    "2025",
    "--json",
    "--feriados",
    holidays,
    "--salida",
    "p.ics",
  );
  expect(code).toBe(0);
  expect(json().resultados.plazos[0]).toMatchObject({
    ultimo_dia_habil: "2025-01-23",
    fecha_de_la_norma: "2025-01-25",
  });
  const text = readFileSync(at("p.ics"), "utf8");
  expect(
    text.split("\r\n").filter((line) => Buffer.byteLength(line) > 75 || line.includes("\n")),
  ).toEqual([]);
  const unfolded = text.replaceAll("\r\n ", "");
  // Twelve monthly reports and the five dates of 6.4.2.
  expect(new Set(unfolded.match(/^UID:.*/gm)).size).toBe(17);
  expect(unfolded).toContain(
    "DTSTART;VALUE=DATE:20250123\r\nDTEND;VALUE=DATE:20250124\r\nSUMMARY:Reporte mensual del Titular",
  );
  expect(unfolded).toContain("a Osinergmin\\, con su sustento");
});

test.each([
  [["banco"], /no es un rol/],
  [["sgt", "25"], /no es un año/],
  [["sgt", "2025", "--salida", "p.xlsx"], /\.ics/],
])("the command refuses %j", (args, message) => {
  expect(liquida("plazos", ...args)).toMatchObject({
    code: 2,
    err: expect.stringMatching(message),
  });
});
