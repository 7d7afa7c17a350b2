import Papa from "papaparse";
import { calculate } from "../../../src/actions/calculate";
import { Findings } from "../../../src/tables/findings";
import { UNATTENDED } from "../../../src/core/task";
import { SST_SCT } from "../../../src/procedures/sst/procedure";
import { writeXls } from "../../../src/workbook/file/write-xls";
import { writeXlsx } from "../../../src/workbook/file/write-xlsx";
import { fixture, serial } from "../../support/cases";
import { candidatesFrom, rowsOf } from "../../support/formats";

// Area 7 of the national example, with its Formato 1 saved in each of the ways that people save it.

const [PERIOD, ENERGY, TOLL, AMOUNT] = [8, 9, 11, 12];
const NUMBERS = [5, ENERGY, TOLL, AMOUNT];
const MONTHS = "Ene Feb Mar Abr May Jun Jul Ago Set Oct Nov Dic".split(" ");

let others, header, rows;

beforeAll(async () => {
  const { Formato1, ...example } = await SST_SCT.example();
  example.Parametros += "Áreas de Demanda,7\n";
  others = Object.fromEntries(Object.entries(example).map(([name, text]) => [`${name}.csv`, text]));
  [header, ...rows] = rowsOf(Formato1).filter((row, index) => index === 0 || row[1] === "7");
});

const csv = (table, delimiter = ",") => Papa.unparse(table, { delimiter });
const changed = (columns: number[], change) => [
  header,
  ...rows.map((row) => row.map((cell, index) => (columns.includes(index) ? change(cell) : cell))),
];
const headed = (change) => csv([header.map(change), ...rows]);
const grouped = (locale) => (cell) =>
  Number(cell).toLocaleString(locale, { maximumFractionDigits: 4 });
const firstDay = (period) => `${period.slice(0, 4)}-${period.slice(4)}-01`;
const sheet = (cells) => ({ name: "Hoja1", cells, columns: [], styles: [] });
const typed = (period = Number) =>
  changed([1, ...NUMBERS], Number).map((row, index) =>
    index ? row.with(PERIOD, period(row[PERIOD])) : row,
  );

const FORMS: Record<string, () => any> = {
  "UTF-8 with a mark": () => `\uFEFF${csv([header, ...rows])}`,
  "UTF-16 with tabs": () => Buffer.from(`\uFEFF${csv([header, ...rows], "\t")}`, "utf16le"),
  "Windows-1252": () => Buffer.from(csv([header, ...rows]), "latin1"),
  pipes: () => csv([header, ...rows], "|"),
  "no header": () => csv(rows),
  "titles, blank rows and totals": () =>
    csv([
      ["Ventas 2018"],
      [],
      header,
      [],
      ...rows,
      [],
      ["TOTAL", ...Array(8).fill(""), 99, "", "", 9],
    ]),
  "a row of units": () =>
    csv([
      header,
      header.map((_, index) => ({ 5: "kV", 9: "kWh", 12: "S/" })[index] ?? ""),
      ...rows,
    ]),
  "reordered and extra columns": () =>
    csv([header, ...rows].map((row, index) => [index ? "x" : "Lote", ...row.toReversed()])),
  "upper-case headers without accents or units": () =>
    headed((name) =>
      name.replace(/ \(.*/, "").normalize("NFD").replace(/\p{M}/gu, "").toUpperCase(),
    ),
  "headers with notes and line breaks": () =>
    headed((name, index) => `${name.replace(" ", "\n")} (${index + 1}) *`),
  "padded lower-case codes": () =>
    csv(changed([0, 3, 4, 7, 10], (cell) => ` ${cell.toLowerCase()} `)),
  "decimal commas": () =>
    csv(
      changed(NUMBERS, (cell) => cell.replace(".", ",")),
      ";",
    ),
  "thousands commas": () => csv(changed(NUMBERS, grouped("en-US"))),
  "thousands points": () => csv(changed(NUMBERS, grouped("de-DE")), ";"),
  "thousands spaces": () => csv(changed(NUMBERS, grouped("fr-FR")), ";"),
  "S/": () => csv(changed([AMOUNT], (cell) => `S/ ${grouped("en-US")(cell)}`)),
  "an adjustment in brackets": () =>
    csv([
      header,
      ...rows,
      ...["1000", "(1000)"].map((kwh) =>
        rows[0]
          .with(3, "B9999")
          .with(ENERGY, kwh)
          .with(TOLL, 1)
          .with(AMOUNT, kwh.replace("1000", "10")),
      ),
    ]),
  "2018-02": () => csv(changed([PERIOD], (cell) => firstDay(cell).slice(0, 7))),
  "Set-2018": () =>
    csv(changed([PERIOD], (cell) => `${MONTHS[cell.slice(4) - 1]}-${cell.slice(0, 4)}`)),
  "dd/mm/yyyy": () => csv(changed([PERIOD], (cell) => `01/${cell.slice(4)}/${cell.slice(0, 4)}`)),
  "ISO dates": () => csv(changed([PERIOD], firstDay)),
  "a workbook": () => ({ "ventas.xlsx": writeXlsx([sheet(typed())]) }),
  "numbers stored as text": () => ({ "ventas.xlsx": writeXlsx([sheet([header, ...rows])]) }),
  "date cells": () => ({
    "ventas.xlsx": writeXlsx([sheet(typed((cell) => serial(firstDay(cell))))]),
  }),
  "1904 date cells": () => ({
    "ventas.xlsx": writeXlsx([sheet(typed((cell) => serial(firstDay(cell)) - 1462))], {
      dateSystem: 1904,
    }),
  }),
  ".xls": async () => ({ "ventas.xls": await writeXls(sheet(typed())) }),
  "text called .xls": () => ({ "ventas.xls": csv([header, ...rows], "\t") }),
  "a web page called .xls": () => ({
    "ventas.xls": `<html><table>${[header, ...rows].map((row) => `<tr><td>${row.join("</td><td>")}</td></tr>`).join("")}</table></html>`,
  }),
  "a file for each month, in two notations, some without header": () =>
    Object.fromEntries(
      MONTHS.map((month, index) => {
        const own = (index % 2 ? changed(NUMBERS, grouped("de-DE")).slice(1) : rows).filter(
          (row) => +row[PERIOD] === 201801 + index,
        );
        return [`${month}.txt`, csv(index % 3 ? [header, ...own] : own, ";")];
      }),
    ),
};

test.each(Object.keys(FORMS))("%s gives the same liquidation", async (form) => {
  const saved = await FORMS[form]();
  const files =
    typeof saved === "string" || saved instanceof Uint8Array ? { "Formato1.csv": saved } : saved;
  const findings = new Findings();
  const calculation = await calculate(
    await candidatesFrom({ ...others, ...files }),
    findings,
    UNATTENDED,
  );
  expect(findings.list().filter(({ severity }) => severity === "error")).toEqual([]);
  expect(calculation.outcome.results.liquidacion).toEqual(
    fixture("sst-sct-2019-liquidacion.csv").filter(({ area }) => area === 7),
  );
});

test("a copy of a file among the others is an error, not twice the energy", async () => {
  const findings = new Findings();
  await calculate(
    await candidatesFrom({
      ...others,
      "Formato1.csv": csv([header, ...rows]),
      "copia.csv": csv(rows),
    }),
    findings,
    UNATTENDED,
  );
  expect(findings.list()[0]).toMatchObject({
    code: "FILA_DUPLICADA",
    sheet: "copia",
    line: 1,
    related: { sheet: "Formato1", line: 2 },
  });
});
