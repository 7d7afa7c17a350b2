import Papa from "papaparse";
import { emptySheets } from "../../src/actions/case-sheets";
import { importSources } from "../../src/actions/import";
import { layOut } from "../../src/actions/lay-out";
import { liquidate } from "../../src/actions/liquidate";
import { sheetsOf } from "../../src/actions/sources";
import { validate } from "../../src/actions/validate";
import { UNATTENDED } from "../../src/core/task";
import { OFFICIAL_FORMATS } from "../../src/procedures/catalog";
import { SST_SCT } from "../../src/procedures/sst/procedure";
import { FORMATO_1 } from "../../src/procedures/sst/tables/formats/formato1";
import { MemoryWorkbook } from "../../src/workbook/file/memory-workbook";
import { fixture, serial } from "../support/cases";
import { exampleOf, sourcesOf } from "../support/formats";
import { sheetOf } from "../support/sheets";

const all = { ...exampleOf("056-2020"), ...exampleOf("SGT"), ...exampleOf("084-2018") };
const [header, ...sales] = all.Formato1;
const csv = (rows) => Papa.unparse(rows);

async function imported(files, workbook = new MemoryWorkbook(), extra = {}) {
  const sources = (await sourcesOf(files)).map((source) => ({ ...source, ...extra }));
  const result = await importSources(workbook, sources, UNATTENDED);
  return {
    ...result,
    workbook,
    codes: result.findings.map(({ code }) => code),
    rows: (name) => sheetOf(workbook, name).cells.slice(2),
  };
}

describe.each(OFFICIAL_FORMATS.map(({ name }) => name))("%s", (name) => {
  test("is known by its headers", async () => {
    expect((await imported({ "datos.csv": csv(all[name]) })).tables).toMatchObject([{ name }]);
  });

  test("is known by its shape, unless another has the same", async () => {
    const { tables, findings } = await imported({ "datos.csv": csv(all[name].slice(1)) });
    if (["Transferencias", "IngresosIT"].includes(name))
      expect(findings[0].message).toContain("Transferencias o IngresosIT");
    else expect(tables).toMatchObject([{ name }]);
  });
});

test("a folder's worth of files makes a case that liquidates in live formulas", async () => {
  const files = Object.entries(await SST_SCT.example()).map(([name, text]) => [
    `${name}.csv`,
    text,
  ]);
  const { outcome, findings } = await liquidate(
    (await imported(Object.fromEntries(files))).workbook,
    "excel",
    UNATTENDED,
  );
  expect(outcome.results.liquidacion).toEqual(fixture("sst-sct-2019-liquidacion.csv"));
  expect(findings.map(({ code }) => code)).toEqual(["AREA_15_SUMADA"]);
});

test("a bad cell comes along, and its finding names the file and line", async () => {
  const { workbook, tables } = await imported({
    "agosto.csv": csv([header, ...sales.slice(0, 5)]),
    "setiembre.csv": csv([["Ventas"], header, sales[5].with(9, "n/d")]),
  });
  expect(tables).toEqual([{ name: "Formato1", files: 2, rows: 6 }]);
  const { findings } = await validate(await sheetsOf(workbook, UNATTENDED), UNATTENDED);
  expect(findings).toMatchObject([
    { code: "NUMERO_INVALIDO", sheet: "Formato1", line: 8, origin: "setiembre.csv, fila 3" },
  ]);
});

test("rows go below the user's own, in the sheet's column order", async () => {
  const own = [
    [...header.toReversed(), "Mi nota"],
    [...sales[0].toReversed(), "mía"],
  ];
  const { workbook } = await imported(
    { "nuevo.csv": csv([header, sales[1]]) },
    new MemoryWorkbook([{ name: "Formato 1", cells: own, columns: [], styles: [] }]),
  );
  const { cells } = sheetOf(workbook, "Formato 1");
  expect(cells.slice(0, 2)).toEqual([[...own[0], "Archivo de origen", "Fila de origen"], own[1]]);
  expect(cells[2].slice(11)).toEqual(["SE0101", 1, "GSUR", null, "nuevo.csv", 2]);
});

test("an empty template is filled, and the same file is not taken twice", async () => {
  const workbook = new MemoryWorkbook();
  await layOut(workbook, emptySheets([FORMATO_1]), UNATTENDED);
  await imported({ "a.csv": csv(all.Formato1) }, workbook);
  const again = await imported({ "b.csv": csv(all.Formato1) }, workbook);
  expect([again.codes, again.refused, again.rows("Formato1").length]).toEqual([
    ["ARCHIVO_REPETIDO"],
    ["b.csv"],
    sales.length,
  ]);
});

test("a column of only 1,234 is asked about, and read once the user says", async () => {
  const file = { "a.csv": csv([header, sales[0].with(9, "1,234")]) };
  expect((await imported(file)).codes).toEqual(["NUMERO_AMBIGUO"]);
  expect((await imported(file, undefined, { notation: "point" })).rows("Formato1")[0][9]).toBe(
    1234,
  );
});

test("a format that lacks a column is not taken for a smaller one", async () => {
  const { findings } = await imported({
    "a.csv": csv(all.Anexo2Titulares.map((row) => row.toSpliced(13, 1))),
  });
  expect(findings).toMatchObject([{ code: "COLUMNA_FALTANTE", header: "Demanda (MWh)" }]);
});

describe("publishers' downloads", () => {
  const bcrp = (...titles) =>
    `"",${titles.map((_, index) => `"PD0463${index}PD"`)}\n"",${titles.map((title) => `"Tipo de cambio - TC ${title}"`)}\n`;
  const SELLING = "Sistema bancario SBS (S/ por US$) - Venta";

  test.each([
    [
      "SBS",
      "FECHA;MONEDA;COMPRA;VENTA\n03/09/2018;Dólar de N.A.;3.301;3.305\n03/09/2018;Euro;3.7;3.9\n04/09/2018;Dólar de N.A.;;\n05/09/2018;Dólar de N.A.;3.316;3.319",
    ],
    [
      "SBS as a page",
      "<table><tr><td>FECHA</td><td>MONEDA</td><td>COMPRA</td><td>VENTA</td></tr><tr><td>03/09/2018</td><td>D&oacute;lar de N.A.</td><td>3.301</td><td>3.305</td></tr><tr><td>05/09/2018</td><td>D&#243;lar de N.A.</td><td>3.316</td><td>3.319</td></tr></table>",
    ],
    [
      "BCRP",
      `${bcrp("Interbancario (S/ por US$) - Venta", SELLING)}"03Set18","3.3","3.305"\n"04Set18","3.3","n.d."\n"05Set18","3.3","3.319"`,
    ],
    [
      "BCRP's service",
      `Fecha,"Tipo de cambio - TC ${SELLING}"<br>"03.Set.18","3.305"<br>"05.Set.18","3.319"<br>`,
    ],
  ])("%s", async (_, text) => {
    const { rows } = await imported({ "descarga.xls": text });
    expect(rows("TipoCambio").map((row) => row.slice(0, 2))).toEqual([
      [serial("2018-09-03"), 3.305],
      [serial("2018-09-05"), 3.319],
    ]);
  });

  test("the interbank rate is refused, and an overlapping download adds only its new days", async () => {
    expect(
      (await imported({ "a.csv": `${bcrp("Interbancario (S/ por US$) - Venta")}"02Ene97","2.6"` }))
        .codes,
    ).toEqual(["SERIE_DISTINTA"]);
    const { rows } = await imported({
      "a.csv": `${bcrp(SELLING)}"02Ene97","2.6"`,
      "b.csv": `${bcrp(SELLING)}"02Ene97","2.6"\n"03Ene97","2.61"`,
    });
    expect(rows("TipoCambio").map(([day]) => day)).toEqual([
      serial("1997-01-02"),
      serial("1997-01-03"),
    ]);
  });

  test.each([
    [
      "FRED",
      "observation_date,WPSFD4131\n1974-01-01,49.7\n2015-08-01,193.000\n2015-09-01,193.125\n2015-10-01,.",
      [null, null],
    ],
    [
      "BLS columns",
      "Series ID,Year,Period,Label,Value\nWPSFD4131,2015,M08,2015 Aug,193.0\nWPSFD4131,2015,M09,2015 Sep,193.125(P)\nWPSFD4131,2015,M13,2015,192",
      ["Definitivo", "Preliminar"],
    ],
    [
      "BLS text",
      "series_id\tyear\tperiod\tvalue\tfootnote_codes\nWPSFD4131   \t2015\tM08\t  193.0\t\nWPSFD4131   \t2015\tM09\t193.125\tP",
      ["Definitivo", "Preliminar"],
    ],
    [
      "BLS table",
      "PPI Commodity Data\nSeries Id:,WPSFD4131\n\nYear,Jan,Feb,Mar,Apr,May,Jun,Jul,Aug,Sep,Oct,Nov,Dec\n2015,,,,,,,,193.0,193.125(P),,,\nP : Preliminary.",
      ["Definitivo", "Preliminar"],
    ],
  ])("%s", async (_, text, [august, september]) => {
    const { rows } = await imported({ "descarga.csv": text });
    expect(rows("Indices").map((row) => row.slice(0, 4))).toEqual([
      ["WPSFD4131", 201508, 193, august],
      ["WPSFD4131", 201509, 193.125, september],
    ]);
  });
});
