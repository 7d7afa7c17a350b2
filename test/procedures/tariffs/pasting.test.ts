import * as LIQ from "../../../src";
import { makeChanges } from "../../../src/actions/changes";
import { importSources } from "../../../src/actions/import";
import { previewNormalisation } from "../../../src/actions/normalise";
import { sheetsOf } from "../../../src/actions/sources";
import { validate } from "../../../src/actions/validate";
import { parseText } from "../../../src/tables/read/text-file";
import { UNATTENDED } from "../../../src/core/task";
import { MemoryWorkbook } from "../../../src/workbook/file/memory-workbook";
import { serial, textOf, workbookOf } from "../../support/cases";
import { sheetOf } from "../../support/sheets";
import { DATING, errorsOf, pliegosCase, resultsOf, steady, where } from "./support";

const AMENDMENT = ["129-2017", "4", "17/06/2017", "30/04/2018"];
const JULY = serial("2017-07-01");
const UNIT = [...DATING, "Tipo", "Instalación o cargo", "Peaje unitario", "Espera su operación"];
const CARAPONGO = "Subestación Carapongo y enlaces de conexión (1er etapa)";

describe("a cuadro pasted under another", () => {
  const tolls = (...start: string[]) => [
    [...DATING, "Concepto", "Área", "Titular", "MAT", "AT", "MT"],
    ["130-2017", "1", "04/06/2017", "30/04/2018", "Cargo Unitario", 7, "REP", 0, 0, "-0,0200"],
    [...start, 7, "LUZ DEL SUR", "0,3000", "1,2000", "1,7000"],
  ];

  test.each([
    ["Concepto", ["129-2017", "6.1", "17/06/2017", "30/04/2021", ""]],
    ["Concepto", ["", "6.1", "", "", ""]],
    ["Rige desde", ["129-2017", "6.1", "", "30/04/2021", "Peaje"]],
  ])("does not take its %s from the one above", async (header, start) => {
    const PeajesPublicados = tolls(...start);
    expect(await errorsOf({ ...pliegosCase(steady(3)), PeajesPublicados })).toMatchObject([
      { code: "BLOQUE_INCOMPLETO", line: 3, header },
    ]);
    expect(() => LIQ.CARGO_PUBLICADO(7, "MT", JULY, "Luz del Sur", PeajesPublicados)).toThrow(
      header,
    );
  });

  test("nor does Importar or Normalizar fill it in", async () => {
    const cells = tolls("", "6.1", "", "", "");
    const workbook = new MemoryWorkbook();
    const { refused, findings } = await importSources(
      workbook,
      [parseText("anexo", textOf(cells))],
      UNATTENDED,
    );
    expect([refused, findings]).toMatchObject([["anexo"], [{ code: "BLOQUE_INCOMPLETO" }]]);

    await workbook.write(
      [{ name: "PeajesPublicados", cells, columns: [], styles: [] }],
      UNATTENDED,
    );
    const headers = (await previewNormalisation(workbook, UNATTENDED)).map(({ header }) => header);
    expect(headers).toContain("Rige desde");
    expect(headers).not.toContain("Concepto");
  });

  test("shares the dates of its own resolution", async () => {
    const PeajesPublicados = tolls("", "6.1", "", "", "Peaje");
    const { peajes } = await resultsOf({ ...pliegosCase(steady(3)), PeajesPublicados });
    expect(where(peajes, { titular: "LUZ DEL SUR" })).toMatchObject([
      { mt: 1.5417 },
      { vigente_desde: "2017-06-04", mt: 1.6275 },
    ]);
  });
});

describe("a charge that waits for its commercial operation", () => {
  test("goes on waiting when an amendment changes only its value", async () => {
    const PeajesUnitarios = [UNIT, [...AMENDMENT, "PTSGT", CARAPONGO, "0,280", ""]];
    const { mensual } = await resultsOf({ ...pliegosCase(steady(3)), PeajesUnitarios });
    expect(mensual.map(({ ptsgt }) => ptsgt)).toEqual([6.049, 6.049, 6.049]);
    expect(LIQ.PEAJE_UNITARIO("PTSGT", JULY, PeajesUnitarios)).toBe(6.049);
  });

  test("stops waiting when the amendment says so, or in the next year's cuadro", () => {
    const amended = [UNIT, [...AMENDMENT, "PTSGT", CARAPONGO, 0.28, "No"]];
    expect(LIQ.PEAJE_UNITARIO("PTSGT", JULY, amended)).toBe(6.329);
    const later = [UNIT, ["056-2018", "4", "01/05/2018", "30/04/2019", "PTSGT", CARAPONGO, 0.28]];
    expect(LIQ.PEAJE_UNITARIO("PTSGT", serial("2018-06-01"), later)).toBe(0.28);
  });

  test("is not charged just because its footnote went unread", () => {
    const pasted = (waits: string) => [
      UNIT,
      ["056-2018", "4", "01/05/2018", "30/04/2019", "PTSGT", "Línea A", 0.1, ""],
      ["", "", "", "", "", "Línea B (1)", 0.2, waits],
    ];
    const total = (waits: string) =>
      LIQ.PEAJE_UNITARIO("PTSGT", serial("2018-06-01"), pasted(waits));
    expect(() => total("")).toThrow(/fila 3.*Espera su operación/);
    expect([total("Sí"), total("No")]).toEqual([0.1, 0.3]);
  });
});

test("an amendment keeps the formula of the row that it replaces", async () => {
  const { peajes_unitarios, compensaciones } = await resultsOf({
    ...pliegosCase(steady(3)),
    PeajesUnitarios: [UNIT, [...AMENDMENT, "PCSPT", "C.H. La Joya", "0,200", ""]],
    FactoresP: "Cargo,Periodo,Factor p\nPrima,201707,1.5",
    CompensacionesFijadas: [
      [...DATING, "Titular", "Sistema", "Compensación mensual (S/)"],
      [...AMENDMENT, "REP", "SST asociado a la Adenda 7", "400 000"],
    ],
  });
  expect(where(peajes_unitarios, { nombre: "C.H. La Joya" }).map(({ cargo }) => cargo)).toEqual([
    0.102, 0.2, 0.3,
  ]);
  expect(where(compensaciones, { vigente_desde: "2017-06-17" })).toMatchObject([
    { compensacion: 400_000 },
  ]);
});

test.each([
  ["SST Tacna (Los Héroes) - Transf. 220/66/10 kV; 50 MVA [2]", "BOOT", 0.4886],
  ["SST Celda de Transformación 220 kV S.E. Cajamarquilla", "CPSEE", 0.0281],
  ["SST Celda de Transformación 220 kV – S.E. Cajamarquilla", "Cargo", -0.0082],
  ["Transformador 220/60/10 kV en SET Cajamarca Norte", "CPSEE", 0.2001],
  ["LT 60 kV Caylloma - Ares", "Cargo", 0.0533],
])("%s is found as printed", (name, kind, toll) => {
  expect(LIQ.PEAJE_PROPIO(name, kind, JULY)).toBe(toll);
});

test("N° and Nº are one sign", () => {
  expect(LIQ.PEAJE_UNITARIO("SPT de Transmantaro (Addendum N° 8)", JULY)).toBe(0.541);
  expect(LIQ.PEAJE_UNITARIO("Ampliación N° 13", JULY)).toBe(0.082);
});

test("Operaciones may keep an installation that no longer waits, if it started before the year", async () => {
  const errorsFor = (day: string) =>
    errorsOf({
      ...pliegosCase(steady(1)),
      Operaciones: `Instalación,Operación comercial\nLínea Trujillo - Chiclayo 500 kV,${day}`,
    });
  expect(await errorsFor("05/07/2014")).toEqual([]);
  expect(await errorsFor("05/07/2017")).toMatchObject([
    { message: expect.stringContaining("Espera su operación") },
  ]);
});

describe("a cuadro as printed keeps its blocks and its totals", () => {
  const printed = [
    [...DATING, "Concepto", "ÁREA", "TITULARES", "MAT", "AT", "MT"],
    ["070-2021", "6.1", "01/05/2021", "30/04/2025", "Peaje", "1", "REP", "-", "0,1335", "0,1335"],
    ["", "", "", "", "", "", "ADINELSA", "-", "0,0195", "0,0486"],
    ["", "", "", "", "", "", "TOTAL ÁREA", "-", "0,1530", "0,1812"],
  ];
  const Parametros = "Parámetro,Valor\nProcedimiento,RESOLUCION";

  async function check(workbook) {
    const { findings } = await validate(await sheetsOf(workbook, UNATTENDED), UNATTENDED);
    expect(findings).toMatchObject([
      { code: "TARIFA_DESCUADRADA", message: expect.stringMatching(/0\.1812.*0\.1821/) },
    ]);
    expect(sheetOf(workbook, "PeajesPublicados").cells.at(-2).slice(5, 10)).toEqual([
      1,
      "ADINELSA",
      0,
      0.0195,
      0.0486,
    ]);
  }

  test("through Importar", async () => {
    const workbook = await workbookOf({ Parametros });
    await importSources(workbook, [parseText("anexo 6", textOf(printed))], UNATTENDED);
    await check(workbook);
  });

  test("with no Parametros, from rows of uneven length among decimal commas", async () => {
    const workbook = new MemoryWorkbook();
    const text = printed.map((row, index) => row.join(";") + ";".repeat(index)).join("\n");
    await importSources(workbook, [parseText("anexo 6", text)], UNATTENDED);
    await check(workbook);
  });

  test("through Normalizar", async () => {
    const workbook = await workbookOf({ Parametros });
    const sheet = { name: "PeajesPublicados", cells: printed, columns: [], styles: [] };
    await workbook.write([sheet], UNATTENDED);
    await makeChanges(workbook, await previewNormalisation(workbook, UNATTENDED), UNATTENDED);
    await check(workbook);
  });
});
