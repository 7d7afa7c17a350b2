import fc from "fast-check";
import { BUNDLE } from "../../../src/procedures/tariffs/bundled/bundle";
import { run } from "../../support/cases";
import { BASE, DATING, errorsOf, pliegosCase, resultsOf, round, steady, where } from "./support";

const dollar = (...factors: number[]) => factors.map((factor) => ({ TC: BASE.TC * factor }));
const days = (rows) => rows.map((row) => row.vigente_desde);
const sein = (results) => where(results.actualizaciones, { sistema: "SEIN" });

describe("the thresholds", () => {
  test("a drift of 3 % a month triggers against the last applied factor, not last month's", async () => {
    const results = await resultsOf(
      pliegosCase(dollar(...[1, 2, 3, 4, 5, 6].map((month) => 1.03 ** month))),
    );
    expect(days(sein(results))).toEqual(["2017-06-04", "2017-08-04", "2017-10-04"]);
    expect(sein(results)[0]).toMatchObject({ causa: "FAPCSPT REP", variacion: 0.0609 });
    expect(
      where(results.peajes_unitarios, { nombre: "SPT de REP" }).map((row) => row.cargo),
    ).toEqual([1, 1.0609, 1.1255, 1.1941].map((factor) => round(2.282 * factor, 3)));
  });

  test.each([
    [1.05, 0],
    [1.0501, 1],
    [0.95, 0],
    [0.9499, 1],
  ])("a factor of %d gives %d updates", async (factor, count) => {
    expect(sein(await resultsOf(pliegosCase(dollar(factor))))).toHaveLength(count);
  });

  test("any series of exchange rates triggers as a plain loop says", async () => {
    const series = fc.array(fc.integer({ min: 9000, max: 11_500 }), { minLength: 3, maxLength: 6 });
    await fc.assert(
      fc.asyncProperty(series, async (factors) => {
        let applied = 10_000;
        const expected = factors.flatMap((factor, month) => {
          if (Math.abs(factor - applied) * 20 <= applied) return [];
          applied = factor;
          return [`2017-${String(month + 5).padStart(2, "0")}-04`];
        });
        expect(
          days(sein(await resultsOf(pliegosCase(dollar(...factors.map((each) => each / 1e4)))))),
        ).toEqual(expected);
      }),
      { numRuns: 8 },
    );
  });

  test("one factor's trigger updates them all", async () => {
    const results = await resultsOf(pliegosCase([{ PGN: BASE.PGN * 1.06, TC: BASE.TC * 1.01 }]));
    expect(sein(results)).toMatchObject([{ causa: "FAPEM" }]);
    expect(where(results.peajes_propios, { titular: "REDESUR" })[1].peaje).toBe(
      round(0.4886 * 1.01, 4),
    );
  });

  test("an area's toll factor triggers too", async () => {
    // Area 15 has the most aluminium: 0.1158 × 45 % = 5.2 %.
    expect(sein(await resultsOf(pliegosCase([{ Pal: BASE.Pal * 1.45 }])))).toMatchObject([
      { causa: "FA del área 15" },
    ]);
  });

  test("isolated systems update apart, past 1.5 %", async () => {
    const results = await resultsOf(
      pliegosCase([1.015, 1.0151].map((factor) => ({ IPM: BASE.IPM * factor }))),
    );
    expect(results.actualizaciones).toMatchObject([
      { sistema: "Aislados", vigente_desde: "2017-06-04" },
    ]);
    expect(where(results.reactiva, { sistema: "SEIN" })).toHaveLength(1);
  });

  test("factor p changes its own charge and PPB, and nothing else", async () => {
    const FactoresP =
      "Cargo,Periodo,Factor p\nCVOA-CMg,201706,0.5\nPrima,201706,2\nC.H. Rucuy,201706,1";
    const results = await resultsOf({ ...pliegosCase(steady(3)), FactoresP });
    const charges = (nombre) => where(results.peajes_unitarios, { nombre }).map((row) => row.cargo);
    expect(["CVOA-CMg", "C.H. Chancay", "C.H. Rucuy"].map(charges)).toEqual([
      [2.14, 1.07],
      [0.406, 0.812],
      [0.27],
    ]);
    expect(results.actualizaciones).toEqual([]);
    expect(where(results.precios, { barra: "Lima" }).map((row) => row.ppm)).toEqual([20.15, 20.15]);
  });

  test("a CPSEE updates alone, and not with the SEIN", async () => {
    const Coeficientes = [
      [...DATING, "Sistema", "Coef. a", "Coef. b", "Coef. c", "Coef. d"],
      ["Informe", "2.7", "01/05/2017", "30/04/2021", "Conelsur", 0, 0, 1, 0],
    ];
    const [copper, gas] = [{ Pcu: 225.3333 * 1.04 }, { PGN: BASE.PGN * 1.1 }];
    const results = await resultsOf({
      ...pliegosCase([
        { ...copper, ...gas },
        { ...gas, Pcu: 225.3333 * 1.1 },
      ]),
      Coeficientes,
    });
    expect(days(sein(results))).toEqual(["2017-05-04"]);
    // 0.0281 × 1.1 = 0.0309, with a cargo of −0.0082.
    expect(where(results.peajes_propios, { titular: "CONELSUR" })).toMatchObject([
      { peaje: 0.0199 },
      { vigente_desde: "2017-06-04", peaje: 0.0227 },
    ]);
  });

  test("a BOOT toll also updates on its own 5 %", async () => {
    const CoeficientesPCSPT = BUNDLE.CoeficientesPCSPT.replace(
      /(SPT de \w+),1\.0000,0,/g,
      "$1,0.5000,0.5000,",
    );
    const results = await resultsOf({ ...pliegosCase(dollar(1.06)), CoeficientesPCSPT });
    expect(sein(results)).toEqual([]);
    expect(where(results.peajes_propios, { titular: "REDESUR" })[1].peaje).toBe(
      round(0.4886 * 1.06, 4),
    );
  });
});

describe("isolated systems", () => {
  const effective = (results, empresa) =>
    where(results.aislados, { empresa }).map((row) => [
      row.vigente_desde,
      row.ppm_efectivo,
      row.pemp_efectivo,
    ]);

  test("k accumulates each quarter from August, until PMRsein is reached", async () => {
    const { results, findings } = await run(pliegosCase(steady(12)));
    expect(effective(results, "Adinelsa")).toEqual([
      ["2017-05-01", 22.34, 16.98],
      ["2017-08-04", round(22.34 * 1.0256, 2), round(16.98 * 1.0256, 2)],
      ["2017-11-04", round(22.34 * 1.0512, 2), round(16.98 * 1.0512, 2)],
      // 24.06 × 100 / 324 + 18.28 = 25.71 is past 25.66: the reference prices of Cuadro 7 apply.
      ["2018-02-04", 50.61, 17.65],
    ]);
    expect(where(findings, { code: "PRECIO_DE_REFERENCIA" })[0].message).toMatch(
      /Adinelsa.*04\/02\/2018/,
    );
  });

  test("k may start in May", async () => {
    const tables = pliegosCase(steady(1));
    tables.Parametros.push(["Aplicar k desde mayo", "Sí"]);
    expect(effective(await resultsOf(tables), "Seal")[1]).toEqual(["2017-05-04", 22.95, 18.93]);
  });

  test("an effective price does not fall", async () => {
    const results = await resultsOf(pliegosCase([{ IPM: BASE.IPM * 0.97 }]));
    expect(where(results.aislados, { empresa: "Adinelsa" })[1]).toMatchObject({
      pemp: 28.21,
      pemp_efectivo: 16.98,
    });
  });

  test("no price is under the SEIN's highest", async () => {
    // FAPEM = 1.0917; Toquepala's 15.56 becomes 16.99, above Hidrandina's 15.87.
    const results = await resultsOf(pliegosCase([{ PGN: BASE.PGN * 1.1 }]));
    expect(effective(results, "Hidrandina")[1]).toEqual(["2017-05-04", 22.34, 16.99]);
  });
});

describe("new installations", () => {
  const LINE = "Refuerzo de Línea Trujillo – Chiclayo";
  const header = ["Instalación", "Operación comercial", "Comunicada el"];

  test("a charge starts on the 4th of the month after the notice, and its first year is prorated", async () => {
    const Operaciones = [
      header,
      [LINE, "29/06/2017", "02/07/2017"],
      ["Subestación Orcotuna 220/60 kV", "01/05/2017", ""],
    ];
    const results = await resultsOf({ ...pliegosCase(steady(4)), Operaciones });
    expect(where(results.peajes_unitarios, { nombre: LINE })).toMatchObject([
      { vigente_desde: "2017-08-04", cargo: 0.036 },
    ]);
    expect(
      results.peajes.filter(({ titular }) => /ORCOTUNA|FRIASPATA/.test(titular)),
    ).toMatchObject([{ area: 5, vigente_desde: "2017-06-04", mat: 0.0837, mt: 0.1873 }]);
    // 306 days from 29 June and 270 from 4 August.
    expect(results.primer_anio).toMatchObject([
      { peaje: round((2_862_147 * 306) / 365, 2), peaje_coes: round((2_862_147 * 270) / 365, 2) },
    ]);
  });

  test("a mistyped name is an error, not a charge left out", async () => {
    const Operaciones = [header, ["Refuerso de Linea Trujillo Chiclayo", "29/06/2017", ""]];
    expect(await errorsOf({ ...pliegosCase(steady(1)), Operaciones })).toMatchObject([
      { code: "NOMBRE_DESCONOCIDO", message: expect.stringContaining(LINE) },
    ]);
  });
});

describe("validity and missing data", () => {
  const aYearLater = (text: string) =>
    text
      .replaceAll("30/04/2018", "30/04/2019")
      .replace(/01\/05\/2017(?=,30\/04\/2019)/g, "01/05/2018");
  const YEARLY =
    "PreciosBarra PeajesUnitarios ValoresBase CoeficientesEnergia CombustiblesBase CoeficientesPCSPT SistemasAislados PeajesPublicados";

  test("a later year is an error until its resolutions are loaded", async () => {
    const errors = await errorsOf(pliegosCase(steady(1), 2018));
    expect(new Set(errors.map(({ code }) => code))).toEqual(new Set(["SIN_TARIFA_VIGENTE"]));
    expect(errors.map(({ sheet }) => sheet)).toEqual(
      expect.arrayContaining(["PreciosBarra", "PeajesPublicados"]),
    );
  });

  test("once loaded, its prices start afresh and the four-year tolls start updated", async () => {
    const loaded = Object.fromEntries(
      YEARLY.split(" ").map((name) => [name, aYearLater(BUNDLE[name])]),
    );
    loaded.ValoresBase = loaded.ValoresBase.replace("3.249", "3.3000");
    loaded.PreciosBarra = loaded.PreciosBarra.replaceAll("20.15", "21.00");
    const { results, findings } = await run({ ...pliegosCase([{ TC: 3.3 }], 2018), ...loaded });
    expect(where(results.precios, { barra: "Lima" })).toMatchObject([
      { vigente_desde: "2018-05-01", ppm: 21 },
    ]);
    // FA = 1 + 0.3253 × (3.3 / 3.249 − 1) = 1.0051.
    expect(where(results.peajes, { titular: "LUZ DEL SUR" })).toMatchObject([
      { mt: round(round(1.6142 * 1.0051, 4) - 0.0725, 4) },
    ]);
    expect(findings.map(({ message }) => message).join()).toMatch(
      /SST Aguaytía-Pucallpa» rigió hasta el 30\/04\/2018/,
    );
  });

  const amendment = (to: string) => [
    [...DATING, "Concepto", "Área", "Titular", "MAT", "AT", "MT"],
    [
      "129-2017",
      "6.1",
      "17/06/2017",
      to,
      "Peaje",
      6,
      "Edelnor S.A.A.",
      "0,3000",
      "1,2000",
      "1,7000",
    ],
  ];

  test("an amendment starts a pliego on its own day, for the rows that it names", async () => {
    const { peajes } = await resultsOf({
      ...pliegosCase(steady(3)),
      PeajesPublicados: amendment("30/04/2021"),
    });
    expect(where(peajes, { vigente_desde: "2017-06-17" })).toMatchObject([
      { titular: "ENEL DISTRIBUCION", mt: 1.7673 },
    ]);
  });

  test("what it replaced does not come back when it runs out", async () => {
    expect(
      await errorsOf({ ...pliegosCase(steady(3)), PeajesPublicados: amendment("30/06/2017") }),
    ).toMatchObject([
      { code: "SIN_TARIFA_VIGENTE", message: expect.stringContaining("01/07/2017") },
    ]);
  });

  test("an amendment under an unknown name is flagged, since it adds instead of replacing", async () => {
    const PeajesUnitarios = [
      [...DATING, "Tipo", "Instalación o cargo", "Peaje unitario", "Fórmula"],
      [
        "129-2017",
        "3",
        "17/06/2017",
        "30/04/2018",
        "PCSPT",
        "Cargo Unitario por FISE (3)",
        "0,600",
        "FISE",
      ],
      ["", "", "", "", "", "Central Rucuy", "0,300", "Prima"],
    ];
    const { findings } = await run({ ...pliegosCase(steady(2)), PeajesUnitarios });
    expect(where(findings, { code: "TARIFA_AGREGADA" })).toMatchObject([{ line: 3 }]);
  });

  test.each([
    ["PCSPT", 3],
    ["PTSGT", 4],
  ])("a renamed %s row is said to add to cuadro %d", async (kind, cuadro) => {
    const PeajesUnitarios = [
      [...DATING, "Tipo", "Instalación o cargo", "Peaje unitario", "Fórmula"],
      [
        "129-2017",
        "1",
        "17/06/2017",
        "30/04/2018",
        kind,
        "Otro nombre",
        "0.30",
        kind === "PCSPT" ? "Prima" : "",
      ],
    ];
    const { findings } = await run({ ...pliegosCase(steady(2)), PeajesUnitarios });
    expect(where(findings, { code: "TARIFA_AGREGADA" })[0].message).toContain(
      `060-2017, cuadro ${cuadro}`,
    );
  });

  test("the cargo may be updated with the toll", async () => {
    const tables = pliegosCase(dollar(1.1));
    tables.Parametros.push(["Actualizar el cargo unitario", "Sí"]);
    expect(where((await resultsOf(tables)).peajes, { titular: "LUZ DEL SUR" })[1].mt).toBe(
      round((1.6142 - 0.0725) * 1.0325, 4),
    );
  });

  test.each([
    ["a month", (tables) => tables.Indicadores.splice(2, 1), /201706/],
    ["the gas price", (tables) => (tables.Indicadores[2][5] = ""), /Falta PGN/],
    ["a system's fuel", (tables) => tables.Combustibles.pop(), /Seal en 201707/],
    ["a fuel's tax", (tables) => (tables.Combustibles[1][3] = ""), /ISC/],
  ])("%s that is missing is named", async (_, change, message) => {
    const tables = pliegosCase(steady(3));
    change(tables);
    expect(await errorsOf(tables)).toMatchObject([
      { code: "FALTA_INDICADOR", message: expect.stringMatching(message) },
    ]);
  });

  test("a base that changes within the year is refused", async () => {
    const ValoresBase = [
      [...DATING, "Dato", "Valor"],
      ["X", "1", "01/06/2017", "30/04/2018", "TCo", "3.3000"],
    ];
    expect(await errorsOf({ ...pliegosCase(steady(2)), ValoresBase })).toMatchObject([
      { code: "FORMULA_CAMBIA" },
    ]);
  });
});

describe("063-2017", () => {
  const header = ["Sistema", "Generador", "Compensación mensual (S/)"];
  const sharing = (after) => ({
    Parametros: "Parámetro,Valor\nProcedimiento,REPARTO\nAño tarifario,2016",
    RepartoAnterior: [
      header,
      ["GD", "Edegel", "1 500"],
      ["", "EEPSA", 496],
      ["", "TOTAL", "1 996"],
      ["Adenda 9", "Enel", 100],
    ],
    RepartoNuevo: [header, ...after],
  });

  test("gives each generator's monthly and yearly difference, also to who enters or leaves", async () => {
    const results = await resultsOf(
      sharing([
        ["GD", "ENEL", 1277],
        ["", "ENGIE", 719],
        ["Adenda 9", "ENEL", 60],
        ["", "Enersur", 40],
      ]),
    );
    expect(results.generadores.map(Object.values)).toEqual([
      ["ENEL", -263, -3156],
      ["ENGIE", 759, 9108],
      ["EEPSA", -496, -5952],
    ]);
  });

  test("doubts sharings that add up differently, and refuses a system that one lacks", async () => {
    const { codes } = await run(sharing([["GD", "ENEL", 1277]]));
    expect(codes).toEqual(["NOMBRE_DESCONOCIDO", "REPARTO_DISTINTO", "FILA_OMITIDA"]);
  });
});
