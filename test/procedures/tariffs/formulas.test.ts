import { calculation, pliegosCase, where } from "./support";

// One month, June 2017, with every indicator moved. Each comment works out its figure.

const JUNE = { TC: 3.5, IPM: 230, Pcu: 250, Pal: 1800, PGN: 9, PCB: 105, DP: 1000 };
const FROM = { vigente_desde: "2017-06-04" };

let book;
let results;

beforeAll(async () => {
  const tables = pliegosCase([{}, JUNE]);
  tables.Combustibles[2] = ["Electro Oriente", 201706, 5.7, 0.1, 3.9, 0.05];
  tables.OtrasBarras = [
    ["Nombre", "Barra de referencia", "Tensión kV", "Área", "Nivel", "Peaje propio"],
    ["Lima MT", "Santa Rosa", 220, 7, "MT", ""],
    ["Pucallpa AT", "Pucallpa", 60, 14, "AT", "SST Aguaytía-Pucallpa"],
  ];
  tables.ElementosSCT = [
    ["Elemento", "Año de servicio", "CMA inicial (S/)", "Coef. a", "Coef. b", "Coef. c", "Coef. d"],
    ["Celda", 2012, 100_000, 0.4, 0.4, 0.15, 0.05],
  ];
  const done = await calculation(tables);
  [book, results] = [done.book, done.outcome.results];
});

/** The figures under a heading, row by row. */
function figures(name: string, label: string): number[] {
  const { sheet } = book.sheets.find(({ plan }) => plan.name === name);
  return sheet.figures
    .filter(({ meaning }) => meaning.label === label)
    .map(({ term }) => term.value.toNumber());
}

const june = (table: string, wanted: object) => where(results[table], { ...wanted, ...FROM })[0];

describe("060-2017, article 2", () => {
  test.each([
    ["(3)", "FTC", 1.0773], // 3.5 / 3.249
    ["(4)", "FPM", 1.0271], // 230 / 223.923373
    ["(13)", "FPGN", 1.0316], // 9 / 8.7247
    ["(14)", "FCB", 1.152], // 105 / 98.19 × 1.0773
    ["(18)", "FPal", 1.1059], // 1800 / 1627.707
    ["(19)", "FPcu", 1.1095], // 250 / 225.333
  ])("%s %s", (_, label, expected) => {
    expect(figures("Factores de variación", label).at(-1)).toBe(expected);
  });

  test("(11) FD2 and (12) FR6", () => {
    // (5.7 + 0.1) / 5.90 and (3.9 + 0.05) / 4.15.
    expect(figures("Factores de combustible", "Factor").slice(0, 6)).toEqual([
      1, 1, 0.9831, 1, 1, 0.9518,
    ]);
  });

  test("(2) FAPPM and (1) PPM", () => {
    // 0.7845 × 1.0773 + 0.2155 × 1.0271 = 1.06648; 20.15 × 1.0665 = 21.49.
    expect(figures("Resumen", "FAPPM aplicado").at(-1)).toBe(1.0665);
    expect(june("precios", { barra: "Lima" }).ppm).toBe(21.49);
  });

  test("(10) FAPEM, (6) PEMP and (7) PEMF, which article 1 makes (1) PEBP and (2) PEBF", () => {
    // 0.0792 + 0.9170 × 1.0316 + 0.0038 × 1.1520 = 1.02955; × 14.76 = 15.197; × 13.84 = 14.2497.
    expect(figures("Resumen", "FAPEM aplicado").at(-1)).toBe(1.0296);
    expect(june("precios", { barra: "Lima" })).toMatchObject({ pebp: 15.2, pebf: 14.25 });
  });

  test("(10) in an isolated system, where it also updates PPM", () => {
    // 0.1058 × 0.9831 + 0.4889 × 0.9518 + 0.4053 × 1.0271 = 0.9856; × 22.34 = 22.018; × 39.02 = 38.458.
    expect(june("aislados", { empresa: "Electro Oriente" })).toMatchObject({
      ppm: 22.02,
      pemp: 38.46,
    });
  });

  test("(5), (8) and (9) effective prices, and (15) PMsea", () => {
    // 22.34 + 22.34 × 0.0271 = 22.945; 16.98 + 29.08 × 0.0271 = 17.768.
    expect(june("aislados", { empresa: "Adinelsa" })).toMatchObject({
      ppm_efectivo: 22.95,
      pemp_efectivo: 17.77,
      pemf_efectivo: 17.77,
    });
    expect(figures("Sistemas aislados", "PMsea")[2]).toBeCloseTo(2295 / (720 * 0.45) + 17.77, 10);
  });

  test("(17) FAPCSPT and (16) PCSPT", () => {
    // 0.5487 × 1.0773 + 0.3652 × 1.0271 + 0.0769 × 1.1059 + 0.0092 × 1.1095 = 1.06146.
    expect(figures("Actualización del SEIN", "Factor aplicado").slice(-24)[3]).toBe(1.0615);
    expect(june("peajes_unitarios", { nombre: "SPT de Eteselva" }).cargo).toBe(0.106);
    // 2.282 × 1.0773 = 2.4584.
    expect(june("peajes_unitarios", { nombre: "SPT de REP" }).cargo).toBe(2.458);
  });

  test("p of the dual units", () => {
    // 1.0665 × 1000 / 905.543 = 1.1777; × 0.303 = 0.3568.
    expect(june("peajes_unitarios", { nombre: "No Reserva Fría (No RF)" }).cargo).toBe(0.357);
  });

  test("(20) PTSGT", () => {
    // 2.057 × 1.0773 = 2.2160.
    expect(
      june("peajes_unitarios", { nombre: "Línea Chilca – Marcona –Montalvo 500 kV" }).cargo,
    ).toBe(2.216);
  });
});

describe("060-2017, other articles", () => {
  // Cuadro 3 without row 8: 5.685 of the SPT, 3.954 of row 10, 2.140, 7.078 of Prima, 0.506, 0.378
  // and 3.638. Rows 1 to 13 of Cuadro 4 add to 6.049.
  const [PCSPT, PTSGT] = [23.379, 6.049];

  test("article 1 (3): PPB", () => {
    expect(figures("Resumen", "PCSPT")[0]).toBe(PCSPT);
    expect(figures("Resumen", "PTSGT")[0]).toBe(PTSGT);
    expect(where(results.precios, { barra: "Lima" })[0].ppb).toBe(49.58);
  });

  test("article 1 (4), (5) and (6): other bars", () => {
    // Tolls: 1.6372 − 0.0825 of area 7 and 0.0947 − 0.0159 of area 15, or 1.6335.
    // 14.76 × 1.0175 + 1.6335 = 16.652; 13.84 × 1.0175 + 1.6335 = 15.716; 49.58 × 1.0208 = 50.611.
    expect(results.otras_barras[0]).toMatchObject({ pebp: 16.65, pebf: 15.72, ppb: 50.61 });
    // 15.45 × 1.0032 + (0.2816 − 0.0079) + 0.0788 + 1.5515 of the BOOT = 17.403.
    expect(where(results.otras_barras, { barra: "Pucallpa AT" })[0].pebp).toBe(17.4);
  });

  test("article 9 (1): FLT is 1 under the limit, and PMSA / PMBEMT over it", async () => {
    const PMSA = 2234 / (720 * 0.55) + 0.7 * 39.02 + 0.3 * 29.08;
    expect(figures("Precios en otras barras", "PMSA")[0]).toBeCloseTo(PMSA, 10);
    expect(results.otras_barras[0].flt).toBe(1);
    const tables = pliegosCase([{}]);
    tables.OtrasBarras =
      "Nombre,Barra de referencia,Tensión kV,Área,Nivel,Peaje propio\nCara,Lima,220,7,MT,Línea cara";
    tables.PeajesPropios =
      "Resolución,Cuadro,Rige desde,Rige hasta,Tipo,Titular,Instalación,Valor\nX,1,01/05/2017,30/04/2018,BOOT,ISA,Línea cara,20";
    // PMBEMT = 5061 / 396 + 0.35 × 36.65 + 0.65 × 35.72 = 48.8258; 41.6794 / 48.8258 = 0.8536.
    expect((await calculation(tables)).outcome.results.otras_barras[0].flt).toBe(0.8536);
  });

  test("article 6: a month's value is weighted by days", () => {
    // (3 × 20.15 + 27 × 21.49) / 30 = 21.356.
    expect(results.mensual).toMatchObject([{ ppm: 20.15, pcspt: PCSPT }, { ppm: 21.36 }]);
  });

  test("article 8: reactive charges", () => {
    // 1.302, 2.474 and 3.648, × 1.0773.
    expect(june("reactiva", { sistema: "SEIN" })).toMatchObject({
      bloque_1: 1.403,
      bloque_2: 2.665,
      bloque_3: 3.93,
      capacitiva: 2.806,
    });
  });
});

describe("061 and 062-2017", () => {
  test("an area's toll is updated, and its cargo goes on top", () => {
    // FA = 0.3253 × 1.077255 + 0.5697 × 1.027137 + 0.0969 × 1.109468 + 0.0081 × 1.105850 = 1.0521.
    // 1.6142 × 1.0521 = 1.6983, less 0.0725.
    expect(june("peajes", { titular: "LUZ DEL SUR" }).mt).toBe(1.6258);
  });

  test("a generator's compensation", () => {
    // 0.4845 × 1.077255 + 0.5155 × 1.027137 = 1.0514; × 263 660.
    expect(june("compensaciones", { titular: "ELECTROPERÚ" }).compensacion).toBe(277_212.12);
  });

  test("a BOOT toll and compensation follow the exchange rate", () => {
    expect(june("peajes_propios", { titular: "REDESUR" }).peaje).toBe(0.5264); // 0.4886 × 1.0773
    expect(june("compensaciones", { titular: "REDESUR" }).compensacion).toBe(156_197.73);
  });

  test("a CMA takes the indices of its year of service", () => {
    // 0.4 × 3.5 / 2.697 + 0.4 × 230 / 209.4606 + 0.15 × 250 / 409.7158 + 0.05 × 1800 / 2449.4288.
    expect(results.cma[1]).toMatchObject({ factor: 1.0866, cma: 108_660 });
  });
});
