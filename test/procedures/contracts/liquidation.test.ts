import * as LIQ from "../../../src";
import { FM, IM, KWH, quotes, round4, sumOver, YEAR } from "../sst/small-case";
import { months, run } from "../../support/cases";
import {
  annuity,
  BILLED,
  bootCase,
  bootInvoice,
  contract,
  COST,
  DEMAND,
  FACILITY,
  INVESTMENT,
  parameters,
  revision,
  sctCase,
  sgtCase,
  sgtInvoice,
  table,
  UPKEEP,
} from "./small-case";

const USD = BILLED / 3.2;
const toFebruary = (j: number) => (1 + IM) ** (12 - j);
const SGT_YEAR = sumOver(12, toFebruary);

async function resultOf(tables) {
  const { results, findings } = await run(tables);
  expect(findings.filter(({ severity }) => severity === "error")).toEqual([]);
  return results.liquidacion[0];
}

async function messageOf(tables, code: string) {
  return (await run(tables)).findings
    .filter((finding) => finding.code === code)
    .map(({ message }) => message)
    .join("\n");
}

describe("SGT", () => {
  test("a credit note subtracts with either sign, and dollars need no rate", async () => {
    const tables = sgtCase();
    tables.Facturacion = table([
      ...months(201803, 11).map((period) => sgtInvoice(period)),
      sgtInvoice(201902, 100_000, { Moneda: "USD" }),
      sgtInvoice(201901, 3200, { "Tipo de documento": "NCREDITO" }),
      sgtInvoice(201901, -6400, { "Tipo de documento": "NCREDITO", "N° de Documento": "NC-2" }),
    ]);
    tables.TipoCambio = tables.TipoCambio.filter(([day]) => !day.startsWith("2019-03"));
    expect((await resultOf(tables)).iaf).toBe(
      Math.round(USD * (SGT_YEAR - 1) + 100_000 - 3000 * (1 + IM)),
    );
  });

  test("only a preliquidation repeats December's dollars", async () => {
    const tables = sgtCase();
    tables.Facturacion = table(
      months(201803, 10).map((period) =>
        sgtInvoice(period, period === 201812 ? 2 * BILLED : BILLED),
      ),
    );
    expect(await messageOf(tables, "FALTA_FACTURACION")).toMatch(/L1 de 201901 a 201902/);
    tables.Parametros.push(["Etapa", "Preliquidación"]);
    expect((await resultOf(tables)).iaf).toBe(
      Math.round(sumOver(12, (j) => USD * (j >= 10 ? 2 : 1) * toFebruary(j))),
    );
    tables.Facturacion.pop();
    expect(await messageOf(tables, "FALTA_FACTURACION")).toMatch(/L1 de 201812\./);
  });

  test("repeating a month partly in service is a warning", async () => {
    const tables = sgtCase({ "Fecha de POC": "22/12/2018" });
    tables.Parametros.push(["Etapa", "Preliquidación"]);
    tables.Facturacion = table([sgtInvoice(201812)]);
    expect((await resultOf(tables)).iaf).toBe(Math.round(USD * ((1 + IM) ** 2 + (1 + IM) + 1)));
    expect(await messageOf(tables, "PROYECCION_DUDOSA")).toMatch(/enero de 2019.*no prorratea/);
  });

  test("a balance typed for the next year is questioned unless it is the one computed", async () => {
    const carried = Math.round((COST - USD * SGT_YEAR) * (1 + IM) ** 14);
    const typed = (balance: number) => ({
      ...sgtCase(),
      Revisiones: table([
        revision(2017),
        revision(2018),
        revision(2019, { "Saldo incluido (USD)": balance }),
      ]),
    });
    expect(await messageOf(typed(5000), "SALDO_DISTINTO")).toContain(
      `USD ${carried.toLocaleString("en-US")}.`,
    );
    expect(await messageOf(typed(carried), "SALDO_DISTINTO")).toBe("");
  });

  test("a last year collects its whole included balance and leaves a closing one", async () => {
    const tables = sgtCase({ "Fecha de fin": "16/09/2018" });
    tables.Facturacion.splice(8);
    tables.Revisiones = table([revision(2017), revision(2018, { "Saldo incluido (USD)": 50_000 })]);
    const served = (j: number) => (j < 7 ? 1 : j === 7 ? 0.5 : 0);
    // The balance is dated 30 April 2019, two months after the valuation.
    const expected =
      sumOver(12, (j) => COST * FM * served(j) * toFebruary(j)) + 50_000 / (1 + IM) ** 2;
    const closing = Math.round(expected - sumOver(7, (j) => USD * toFebruary(j)));
    expect(await resultOf(tables)).toMatchObject({
      iae: Math.round(expected),
      saldo_de_cierre: closing,
      ctt_siguiente: 0,
      peaje_unitario: 0,
    });
  });

  test("the options leave the factor unrounded and divide the toll by 12", async () => {
    const tables = sgtCase({ "IPP inicial": 183.7 });
    expect((await resultOf(tables)).iae).toBe(Math.round(COST * 1.0887));
    tables.Parametros.push(
      ["Redondear el factor de actualización", "No"],
      ["Mensualizar el peaje con FM", "No"],
    );
    const result = await resultOf(tables);
    expect(result.iae).toBe(Math.round((COST * 200) / 183.7));
    expect(result.peaje_unitario).toBe(Number((result.peaje_soles / 12 / DEMAND).toFixed(3)));
  });

  test("the unit toll takes the legal rate's FM, whatever the contract's rate", async () => {
    const result = await resultOf(sgtCase({ Tasa: 0.08, "Inversión (USD)": 5e8 }));
    expect(result.peaje_unitario).toBe(Number(((result.peaje_soles * FM) / DEMAND).toFixed(3)));
  });

  test("an option takes the contract's FM instead", async () => {
    const tables = sgtCase({ Tasa: 0.08, "Inversión (USD)": 5e8 });
    tables.Parametros.push(["FM del peaje con la tasa legal", "No"]);
    const { peaje_unitario, peaje_soles } = await resultOf(tables);
    const own = (1.08 ** (1 / 12) - 1) / 0.08;
    expect(peaje_unitario).toBe(Number(((peaje_soles * own) / DEMAND).toFixed(3)));
  });

  test("the function gives the S/ 9.47 of Resolución 584-2007 with a rate, and twelfths without", () => {
    const yearly = 37.625 * 3.184;
    expect(LIQ.PEAJE_UNITARIO_SGT(yearly, 1, 0.12)).toBeCloseTo(9.47, 2);
    expect(LIQ.PEAJE_UNITARIO_SGT(yearly, 1)).toBeCloseTo(yearly / 12, 12);
    expect(LIQ.PEAJE_UNITARIO_SGT(yearly, 1, null)).toBeCloseTo(yearly / 12, 12);
  });

  test.each([
    [2020, false],
    [2021, true],
  ])("a liquidation of %i says that 055-2020 is not followed: %s", async (year, says) => {
    const { codes } = await run({
      Parametros: parameters("SGT", year),
      Contratos: table([contract("SGT", { "Fecha de POC": `01/05/${year}` })]),
      Revisiones: table([revision(year)]),
    });
    expect(codes.includes("NORMA_REEMPLAZADA")).toBe(says);
  });

  test("a contract's own rate, term and exchange day prevail, and are named", async () => {
    const tables = sgtCase({ Tasa: 0.1, Plazo: 20, "Día del tipo de cambio": 1 });
    tables.TipoCambio = quotes(2019, (iso) => (Number(iso.slice(8)) > 24 ? 4 : 3));
    const result = await resultOf(tables);
    expect(result.iae).toBe(Math.round(annuity(0.1, 20) * INVESTMENT + UPKEEP));
    expect(result.iaf).toBe(Math.round(sumOver(12, (j) => (BILLED / 4) * 1.1 ** ((12 - j) / 12))));
    expect(await messageOf(tables, "CONDICION_PROPIA")).toMatch(
      /tasa de 10 %, plazo de 20 años y tipo de cambio anterior al día 1/,
    );
  });
});

describe("SCT", () => {
  const balance = (COST * FM - USD) * YEAR;
  const tollFor = (cost: number) => round4((100 * cost * 3.2 * FM) / KWH);

  test.each([2019, 2021])("in %i the balance enters the next CMA and its toll", async (year) => {
    expect(await resultOf(sctCase({}, year))).toMatchObject({
      saldo: Math.round(balance),
      cma_siguiente: Math.round(COST + balance * 1.12),
      peaje_at: 0,
      peaje_mt: tollFor(COST + balance * 1.12),
    });
  });

  test("only a period's last liquidation takes the fixed toll, and needs no forecast", async () => {
    const withFixed = (year: number): Record<string, any[][]> => ({
      ...sctCase({}, year),
      PeajeFijado: [
        ["Área de Demanda", "Titular", "MAT", "AT", "MT"],
        [1, "L1", 0.5, 1.25, 4.1234],
      ],
    });
    const last = withFixed(2021);
    delete last.Demanda;
    expect(await resultOf(last)).toMatchObject({
      cma_siguiente: Math.round(COST + balance * 1.12),
      peaje_mat: 0.5,
      peaje_at: 1.25,
      peaje_mt: 4.1234,
    });
    expect((await resultOf(withFixed(2019))).peaje_mt).toBe(tollFor(COST + balance * 1.12));
    expect(await messageOf(sctCase({}, 2021), "PEAJE_DEL_NUEVO_PERIODO")).toMatch(/se calcula/);
  });

  test("the option adds the balance as it is", async () => {
    const tables = sctCase();
    tables.Parametros.push(["Capitalizar el saldo", "No"]);
    expect((await resultOf(tables)).cma_siguiente).toBe(Math.round(COST + balance));
  });

  test("the Ingreso Tarifario converts at its own rate, and tolls accumulate down the parts", async () => {
    const tables = sctCase();
    const income = { "Ingreso Tarifario (Soles)": 90_000, "Tipo de Cambio": 3 };
    tables.Revisiones = table([2017, 2018, 2019].map((year) => revision(year, income)));
    tables.Asignacion.splice(1, 1, ["L1", 1, "MAT", 0.25], ["L1", 1, "MT", 0.75]);
    const net = COST + (balance - 30_000 * FM * YEAR) * 1.12 - 90_000 / 3.2;
    expect(await resultOf(tables)).toMatchObject({
      iaf: Math.round((USD + 30_000 * FM) * YEAR),
      peaje_mat: tollFor(net / 4),
      peaje_mt: tollFor(net),
    });
  });
});

describe("BOOT", () => {
  test("the VNR holds for four years, and a percentage COyM follows it", async () => {
    const tables = bootCase({
      "Años entre revisiones": "",
      "COyM (USD)": "",
      "Porcentaje de COyM": 0.03,
      "Primera revisión": 2015,
    });
    tables.Revisiones = table([
      revision(2015, { IPP: 220 }),
      revision(2017, { IPP: "" }),
      revision(2018, { IPP: 230 }),
      revision(2019, { IPP: 240 }),
    ]);
    const next = COST * 1.2 + (COST * 1.1 * FM - USD) * YEAR * 1.12;
    expect(await resultOf(tables)).toMatchObject({
      iea: Math.round(COST * 1.1 * FM * YEAR),
      ctt_siguiente: Math.round(next),
      compensacion_mensual: Math.round(next * FM),
    });
    expect(await messageOf(tables, "REVISION_NO_USADA")).toMatch(/En 2018 no toca.*de 2015/);
  });

  test("2021 liquidates ten months, with k the calendar month", async () => {
    const tenMonths = sumOver(10, (index) => (1 + IM) ** (16 - (index + 2)));
    expect(await resultOf(bootCase({}, 2021))).toMatchObject({
      iea: Math.round(COST * FM * tenMonths),
      iaf: Math.round(USD * tenMonths),
    });
    expect(await messageOf(bootCase({}, 2021), "FUERA_DE_PERIODO")).toMatch(/2 filas/);
  });

  function demandCase(growth: number, own = {}) {
    const tables = bootCase({ "Remunerada por": "Demanda", "Fecha de POC": "01/05/2016", ...own });
    const demand = (year: number) => Math.round(120_000 * growth ** (year - 2019));
    tables.HistoriaBOOT = [
      [FACILITY, "Año de liquidación", "IEA sin saldo (USD)", "IAF (USD)"],
      ["L1", 2017, 1e6, 9e5],
      ["L1", 2018, 1.6e6, 1.65e6],
    ];
    tables.DemandaBOOT = [
      [FACILITY, "Año tarifario", "Demanda (MWh)"],
      ...Array.from({ length: 30 }, (_, index) => ["L1", 2017 + index, demand(2017 + index)]),
    ];
    return { tables, demand };
  }

  test.each([
    [1.05, 0],
    [0.95, 1],
  ])("with demand × %d a year, the dearer horizon sets the toll", async (growth, dearer) => {
    const { tables, demand } = demandCase(growth);
    const arrears =
      1e5 * 1.12 ** 2 - 5e4 * 1.12 + (COST * FM - USD) * sumOver(16, (k) => (1 + IM) ** (16 - k));
    const tolls = [12, 27].map(
      (left) =>
        (100 * 3.2 * (arrears + sumOver(left, (t) => COST / 1.12 ** t))) /
        sumOver(12 * left, (m) => (demand(2018 + Math.ceil(m / 12)) * 1000) / 12 / (1 + IM) ** m),
    );
    expect(tolls[dearer]).toBeGreaterThan(tolls[1 - dearer]);
    expect((await resultOf(tables)).peaje).toBe(round4(tolls[dearer]));
  });

  test("January to April repeat a whole month, when service began in December", async () => {
    const { tables } = demandCase(1, { "Fecha de POC": "22/12/2018" });
    const share = 10 / 31;
    delete tables.HistoriaBOOT;
    tables.BOOT = table([bootInvoice(201812, 10 * 12_400)]);
    const shortfall = COST * FM - (31 * 12_400) / 3.2;
    const arrears = shortfall * (share * (1 + IM) ** 4 + sumOver(4, (k) => (1 + IM) ** (4 - k)));
    tables.DemandaBOOT.push(["L1", 2047, 120_000], ["L1", 2048, 120_000]);
    // With flat demand the shorter horizon, 14 more years, is the dearer.
    const months = sumOver(12 * 14, (m) => (1 + IM) ** -m);
    expect(arrears).toBeGreaterThan(0);
    expect((await resultOf(tables)).peaje).toBe(
      round4((100 * 3.2 * (arrears / months + COST * FM)) / 1e7),
    );
  });

  test("an Ampliación's toll spreads its next CTT over the tariff period", async () => {
    const { tables, demand } = demandCase(1.05, { Régimen: "Ampliación" });
    const next = COST + (COST * FM - USD) * YEAR * 1.12;
    const energy = sumOver(
      48,
      (m) => (demand(2016 + Math.ceil(m / 12)) * 1000) / 12 / (1 + IM) ** m,
    );
    expect((await resultOf(tables)).peaje).toBe(
      round4((100 * 3.2 * sumOver(4, (t) => next / 1.12 ** t)) / energy),
    );
  });

  test("a missing year of history or of demand is named", async () => {
    const { tables } = demandCase(1);
    tables.HistoriaBOOT.pop();
    tables.DemandaBOOT.splice(10, 1);
    expect(await messageOf(tables, "FALTA_HISTORIA")).toMatch(/L1 de 2018:/);
    expect(await messageOf(tables, "FALTA_DEMANDA")).toMatch(/año tarifario 2026\./);
  });
});

test.each([
  ["Sí", "Sí", 1.12 ** (17 / 12)],
  ["Sí", "No", 1],
  ["No", "Sí", 1],
])("an audit's difference, with interest %s and on time %s", async (carries, onTime, factor) => {
  const tables = bootCase();
  const row = (year: number) => ({
    [FACILITY]: "L1",
    "Año de liquidación": year,
    Periodo: 201711,
    "Remuneración provisional (USD)": 100_000,
    "Remuneración definitiva (USD)": 90_000,
    "El contrato reconoce intereses": carries,
    "Presentada en plazo": onTime,
  });
  tables.Auditorias = table([row(2019), row(2020)]);
  expect(await resultOf(tables)).toMatchObject({
    ajuste_auditoria: Math.round(-10_000 * factor),
    saldo: Math.round((COST * FM - USD) * YEAR - 10_000 * factor),
  });
});

describe("an index from the series", () => {
  function indexCase(own, august2015 = 193) {
    const tables = sgtCase();
    tables.Revisiones = table([
      revision(2017),
      revision(2018),
      revision(2019, { IPP: "", ...own }),
    ]);
    tables.Indices = [
      ["Periodo", "Índice"],
      [201508, august2015],
      ...months(201808, 8).map((period, index) => [period, 206 + 2 * index]),
    ];
    return tables;
  }

  test("is taken at the revision's date", async () => {
    const result = await resultOf(indexCase({ "Fecha de revisión": "01/04/2019" }));
    expect(result.ctt_siguiente).toBe(
      Math.round(COST * 1.05 + (COST - USD * SGT_YEAR) * (1 + IM) ** 14),
    );
  });

  test("is only proposed without a date", async () => {
    expect(await messageOf(indexCase({}), "FALTA_INDICE")).toMatch(
      /L1 para la revisión de 2019.*210 \(octubre de 2018\)/,
    );
  });

  test("warns of an unadjusted or outdated series", async () => {
    expect(await messageOf(indexCase({}, 192.4), "INDICE_DUDOSO")).toMatch(/WPUFD4131/);
    expect(
      await messageOf(indexCase({ "Fecha de revisión": "01/07/2019" }), "INDICE_DUDOSO"),
    ).toMatch(/enero de 2019.*noviembre de 2018/);
  });
});

const without = (name: string, row: number) => (tables) => tables[name].splice(row, 1);
const asItIs = () => undefined;
const incomeIn2018 = (tables) =>
  (tables.Revisiones = table([
    revision(2017),
    revision(2018, { "Ingreso Tarifario (Soles)": 5 }),
    revision(2019),
  ]));

test.each<[string, () => any, (tables) => unknown, RegExp]>([
  ["FALTA_REVISION", sgtCase, without("Revisiones", 2), /L1 para el año tarifario 2018/],
  ["FALTA_FACTURACION", bootCase, without("BOOT", 3), /L1 de 201803/],
  [
    "FALTA_TIPO_CAMBIO",
    sgtCase,
    (tables) => (tables.TipoCambio = tables.TipoCambio.filter(([day]) => day !== "2018-04-13")),
    /13\/04\/2018.*marzo de 2018/,
  ],
  ["FALTA_TIPO_CAMBIO", sctCase, incomeIn2018, /L1 para 2018/],
  ["INSTALACION_DESCONOCIDA", sgtCase, (tables) => (tables.Facturacion[1][9] = "L2"), /«L2»/],
  [
    "FACTURA_REPETIDA",
    sgtCase,
    (tables) =>
      tables.Facturacion.push(Object.values(sgtInvoice(201803, BILLED, { Empresa: "KLP" }))),
    /fila 2/,
  ],
  [
    "MES_SIN_PEAJE",
    sgtCase,
    (tables) => (tables.Facturacion[5][6] = "IT-SGT"),
    /julio de 2018, L1/,
  ],
  ["MES_SIN_PEAJE", bootCase, (tables) => (tables.BOOT[2][3] = "NC"), /febrero de 2018, L1/],
  [
    "PLIEGO_AJENO",
    sctCase,
    (tables) => tables.Peajes.push([1, "L-1", "01/05/2018", 0, 0, 4]),
    /pliegos de L-1/,
  ],
  ["SIN_INGRESO_TARIFARIO", sgtCase, incomeIn2018, /el de 2019 está vacío/],
  ["SIN_CONTRATOS", () => sgtCase({ Régimen: "SCT" }), asItIs, /régimen SGT/],
  ["CAMPO_CONDICIONAL", () => sgtCase({ "Porcentaje de COyM": 0.03 }), asItIs, /una sola manera/],
  ["CAMPO_CONDICIONAL", () => bootCase({ "Remunerada por": "" }), asItIs, /Demanda o Generación/],
  ["FUERA_DE_SERVICIO", () => sgtCase({ "Fecha de POC": "01/04/2018" }), asItIs, /marzo de 2018/],
  ["CONTRATO_VENCIDO", () => sgtCase({ Plazo: 7 }), asItIs, /01\/05\/2019/],
  ["FALTA_ASIGNACION", sctCase, (tables) => (tables.Asignacion[1][3] = 0.9), /suma 90 %/],
  ["FALTA_PLIEGO", sctCase, without("Peajes", 1), /peajes de L1/],
  ["FALTA_PLIEGO", () => sctCase({ "Fecha de fin": "01/10/2018" }), asItIs, /pliego en cero/],
  [
    "PARAMETRO_INCOHERENTE",
    sctCase,
    (tables) => tables.Parametros.push(["Inicio del periodo del nuevo peaje", 2013]),
    /entre 2016 y 2019/,
  ],
])("%s says what is wrong", async (code, make, change, message) => {
  const tables = make();
  change(tables);
  expect(await messageOf(tables, code)).toMatch(message);
});

test("a COyM of 1, meant as 1 %, is refused", async () => {
  const { findings } = await run(sgtCase({ "COyM (USD)": "", "Porcentaje de COyM": 1 }));
  expect(findings).toContainEqual(
    expect.objectContaining({ severity: "error", message: expect.stringMatching(/20 %/) }),
  );
});
