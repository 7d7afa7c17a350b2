import * as LIQ from "../../../src";
import { liquidate } from "../../../src/actions/liquidate";
import { UNATTENDED } from "../../../src/core/task";
import { run, serial, workbookOf } from "../../support/cases";
import { disagreements, sheetOf, type } from "../../support/sheets";
import { BASE, DATING, errorsOf, pliegosCase, resultsOf, round, steady, where } from "./support";

const IDLE = "Año tarifario,Sistema,Generador,Monto mensual (S/)\n";
const AMOUNTS = "Cargo,Periodo,Monto (S/)\n";
const USES = "Periodo,Empresa,Monto (S/)\n";
const PNG = [...DATING, "Barra", "Tensión kV", "PPN", "PENP", "PENF"];

/** In June the dollar and the gas rise 10 %, and the SEIN is updated on the 4th. */
function updatedInJune() {
  const tables = pliegosCase([{}, { TC: BASE.TC * 1.1, PGN: BASE.PGN * 1.1 }]);
  tables.Parametros.push(["Comunicado de agotamiento", "20/05/2017"]);
  return {
    ...tables,
    CentralesSinOperar: `${IDLE}2017,GD REP,La Virgen,\n2017,GD REP,Enel,59995`,
    MontosCargos: `${AMOUNTS}FISE,201705,1000000\nCargo Unitario por CCSE,201706,100.05`,
    UsosResidual: `${USES}201705,Seal,80000000\n201705,Adinelsa,125718\n201706,Seal,5000000`,
    PNGFijado: [
      PNG,
      ["Inventada 1", "1", "01/05/2017", "03/06/2017", "Lima", 220, 21, 18, 15],
      ["Inventada 2", "1", "04/06/2017", "31/07/2017", "Lima", 220, 22, 19, 16],
    ],
    OtrasBarras: "Nombre,Barra de referencia,Tensión kV,Área,Nivel\nPlanta,Lima,220,7,AT/MT",
  } as Record<string, any>;
}

async function liquidated(tables) {
  const workbook = await workbookOf(tables);
  const { outcome } = await liquidate(workbook, "excel", UNATTENDED);
  return { workbook, results: outcome!.results as any };
}

describe("a year with an update in June", () => {
  let workbook, results;
  beforeAll(async () => ({ workbook, results } = await liquidated(updatedInJune())));
  const column = (table: string, wanted: object, key: string) =>
    where(results[table], wanted).map((row) => row[key]);
  const range = (name: string, blank: unknown = null) =>
    sheetOf(workbook, name).cells.map((cells) => cells.map((cell) => cell?.value ?? cell ?? blank));

  test("energy is weighted by days", () => {
    // FAPEM = 0.0792 + 0.917 × 1.1 + 0.0038 × 1.1 = 1.0921: 14.76 is 16.12, and 13.84 is 15.11.
    // (3 × 14.76 + 27 × 16.12) / 30 = 15.984 and (3 × 13.84 + 27 × 15.11) / 30 = 14.983.
    expect(results.mensual[1]).toMatchObject({ pebp: 15.98, pebf: 14.98 });
  });

  test.each([null, 0, ""])("the functions read the sheets, with blanks as %p", (blank) => {
    const [bars, tolls] = [range("Precios en Barra", blank), range("Pliegos de peajes", blank)];
    const on = (day: string) => LIQ.TARIFA_VIGENTE("lima 220", "PEBP", serial(day), bars);
    expect(["2017-06-03", "2017-06-04", "2017-06-30"].map(on)).toEqual([14.76, 16.12, 16.12]);
    expect(() => on("2017-07-01")).toThrow(/fecha.*01\/05\/2017 al 30\/06\/2017/);
    expect(() => on("2017-04-30")).toThrow(/fecha/);
    expect(LIQ.TARIFA_DEL_MES("Santa Rosa 220 kV", "PEBF", 201706, bars)).toBe(14.98);
    expect(() => LIQ.TARIFA_DEL_MES("Lima 220", "PPM", 201707, bars)).toThrow(/periodo/);
    const june = serial("2017-06-10");
    // FA = 1 + 0.3253 × 0.1 = 1.0325; 1.6142 × 1.0325 = 1.6667, less a cargo of 0.0725.
    expect(LIQ.TARIFA_VIGENTE("Luz del Sur", "MT", june, tolls)).toBe(1.5942);
    expect(LIQ.TARIFA_VIGENTE("Total", "MT", serial("2017-05-10"), tolls, 7)).toBe(1.5547);
    expect(() => LIQ.TARIFA_VIGENTE("REP", "MT", june, tolls)).toThrow(/grupo.*varias filas/);
    expect(() => LIQ.TARIFA_VIGENTE("Luz del Sol", "MT", june, tolls)).toThrow(/LUZ DEL SUR/);
    expect(() => LIQ.TARIFA_VIGENTE("REP", "PPM", june, tolls)).toThrow(/concepto/);
    const unit = range("PCSPT y PTSGT", blank);
    expect(LIQ.TARIFA_VIGENTE("SPT de REP", "Cargo", june, unit)).toBe(2.51);
    expect(LIQ.TARIFA_VIGENTE("Ampliación 13 de REP", "Cargo", june, unit)).toBe(0);
    // 14.76 × 1.0175 + 1.5547 of area 7 + 0.0788 of area 15 = 16.6518.
    const others = range("Precios en otras barras", blank);
    expect(LIQ.TARIFA_VIGENTE("Planta", "PEBP", serial("2017-05-10"), others)).toBe(16.65);
  });

  test("the functions refuse a sheet that is out of date, or has no headings", () => {
    const bars = range("Precios en Barra");
    const call = (rows) => () => LIQ.TARIFA_VIGENTE("Lima 220", "PPM", serial("2017-06-10"), rows);
    expect(call(bars.slice(7))).toThrow(/encabezados/);
    bars[3] = ["Los datos cambiaron. Vuelva a liquidar."];
    expect(call(bars)).toThrow(/ya no valen/);
  });

  test("an annual toll takes the factor of its unit toll", () => {
    const tolls = (instalacion) => column("peajes_anuales", { instalacion }, "peaje");
    // San Gabán: 0.4368 × 1.1 + 0.5619 + 0.0013 = 1.0437. An SGT line follows FTC.
    expect(tolls("SPT de San Gabán")).toEqual([304_600, 317_911.02]);
    expect(tolls("Línea Zapallal – Trujillo 500 kV")).toEqual([89_674_677, 98_642_144.7]);
    expect(tolls("Ampliación 13 de REP")).toEqual([]);
  });

  test("idle plants' payments pass to the other generators", () => {
    const paid = (generador) => column("generadores", { generador }, "compensacion");
    // The table adds to 1 576 109, of which 655 + 59 995 are idle. FA = 1 + 0.3038 × 0.1 = 1.0304.
    const grown = 1_576_109 / (1_576_109 - 655 - 59_995);
    const both = (own: number) => [round(own * grown, 2), round(own * grown * 1.0304, 2)];
    expect(["CELEPSA", "ENEL", "LA VIRGEN"].map(paid)).toEqual([both(11_936), both(300_000), [0]]);
  });

  test("a charge's amount is split as the notes say", () => {
    expect(column("beneficiarios", { cargo: "FISE" }, "monto")).toEqual(
      [0.7, 3.4, 19.4, 23.6, 29.2, 1.6, 14.3, 7.7, 0.1].map((share) => Math.round(share * 10_000)),
    );
    // 83 %, 9 % and 8 % of 100.05, which leave a cent.
    expect(column("beneficiarios", { periodo: "201706" }, "monto")).toEqual([83.04, 9, 8]);
  });

  test("the Residual of 84 125 718 is spent down to zero", () => {
    expect(results.residual).toEqual([
      { periodo: "201705", compensaciones: 80_125_718, saldo: 4_000_000, sin_cubrir: 0 },
      { periodo: "201706", compensaciones: 5_000_000, saldo: 0, sin_cubrir: 1_000_000 },
    ]);
  });

  test("the maximum prices are the PNG and the effective prices", () => {
    expect(column("precios_maximos", { nombre: "Lima 220 kV" }, "punta")).toEqual([18, 19]);
    expect(column("precios_maximos", { nombre: "Seal" }, "punta")).toEqual([18.42]);
    const on = (name, concept) =>
      LIQ.TARIFA_VIGENTE(name, concept, serial("2017-06-10"), range("Precios máximos"));
    expect([on("Lima 220", "PPM"), on("Lima 220", "PEMF"), on("Seal", "PEMP")]).toEqual([
      22, 16, 18.42,
    ]);
  });

  test("the PPEG follows PEMF, and the other values stay", () => {
    const values = (dato) => column("valores", { dato }, "valor");
    expect(["PPEG del SEIN", "PPEG de los aislados", "RAA"].map(values)).toEqual([
      [13.84, 15.11],
      [29.08],
      [56_722_311],
    ]);
  });

  test("in LibreOffice, changed inputs move the sheets as a new run does", async () => {
    await type(workbook, "Indicadores", "B4", 3.7);
    await type(workbook, "MontosCargos", "C3", 2500.55);
    await type(workbook, "UsosResidual", "C3", 70_000_000);
    await type(workbook, "PNGFijado", "H4", 19.5);
    const edited = workbook.sheets();
    await liquidate(workbook, "excel", UNATTENDED);
    expect(await disagreements(edited, workbook.sheets())).toEqual([]);
  });
});

test("after the comunicado a system leaves the reference prices, with the k that it had", async () => {
  const tables = pliegosCase(steady(12));
  tables.Parametros.push(["Aplicar k desde mayo", "Sí"]);
  tables.Parametros.push(["Comunicado de agotamiento", "05/12/2017"]);
  const rows = where((await resultsOf(tables)).aislados, { empresa: "Adinelsa" });
  // Three quarters of 0.0256 reach PMRsein: 22.34 and 16.98 × 1.0768. February adds none.
  expect(rows.slice(-2)).toMatchObject([
    { vigente_desde: "2017-11-04", ppm_efectivo: 50.61, pemp_efectivo: 17.65 },
    { vigente_desde: "2018-01-04", ppm_efectivo: 24.06, pemp_efectivo: 18.28 },
  ]);
});

test("without further inputs a generator pays its published part; doubts are warnings", async () => {
  const { results, findings } = await run({
    ...pliegosCase(steady(1)),
    UsosResidual: `${USES}201705,Seal,84125718`,
    PNGFijado: [PNG, ["Inventada", "1", "10/05/2017", "31/07/2017", "Lima", 220, 21, 18, 15]],
  });
  expect(where(results.generadores, { generador: "EGASA" })).toMatchObject([
    { compensacion: 243_568 },
  ]);
  expect(findings.map(({ code }) => code)).toEqual(
    expect.arrayContaining(["RESIDUAL_SIN_CONCORDAR", "REAJUSTE_FUERA_DE_FECHA"]),
  );
});

test("slips in the inputs are errors that name their cause", async () => {
  const tables = pliegosCase(steady(1));
  tables.Parametros.push(["Comunicado de agotamiento", "20/04/2017"]);
  const errors = await errorsOf({
    ...tables,
    CentralesSinOperar: `${IDLE}2017,GD REP,Celepza,\n2017,GD REP,Olmos,463`,
    MontosCargos: `${AMOUNTS}FISE,201705,10\nPrima,201705,10`,
    Beneficiarios: [
      [...DATING, "Cargo", "Empresa", "Proporción"],
      ["Inventada", "3", "01/05/2017", "30/04/2018", "FISE", "Otra", "5%"],
    ],
  });
  const messages = errors.map(({ message }) => message).join("\n");
  for (const cause of [/CELEPSA/, /pasa de los.*462/, /suman 105/, /«Prima» no es/, /20\/04\/2017/])
    expect(messages).toMatch(cause);
  expect(errors).toHaveLength(5);
});

test("VALOR_FIJADO gives the articles' values, and another year's from its table", () => {
  const names = ["costo de racionamiento", "RAG", "RAA", "CVNC", "Monto Especifico Residual"];
  expect(names.map((name) => LIQ.VALOR_FIJADO(name, serial("2017-06-01")))).toEqual([
    242.375, 76_671_434, 56_722_311, 13.722, 84_125_718,
  ]);
  const [from, to] = ["2018-05-01", "2019-04-30"].map(serial);
  const table = (value) => [
    [...DATING, "Dato", "Valor"],
    ["Inventada", "Art. 18", from, to, "CVNC", value],
  ];
  expect(() => LIQ.VALOR_FIJADO("CVNC", from)).toThrow(/30\/04\/2018/);
  expect(LIQ.VALOR_FIJADO("CVNC", from, table(14.5))).toBe(14.5);
  expect(() => LIQ.VALOR_FIJADO("CVNC", from, table(14_500))).toThrow(/separador decimal/);
});
