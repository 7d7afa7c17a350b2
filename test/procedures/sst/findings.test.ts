import { run } from "../../support/cases";
import { CMA, sale, smallCase } from "./small-case";

const without = (rows, unwanted) => rows.filter((row, index) => index === 0 || !unwanted(row));

const ERRORS: [string, (tables: any) => unknown, string, object, RegExp][] = [
  ["no Peajes", (t) => delete t.Peajes, "TABLA_FALTANTE", { sheet: "Peajes" }, /Agregue/],
  ["an empty CMA", (t) => t.CMA.pop(), "TABLA_VACIA", { sheet: "CMA" }, /no tiene filas/],
  [
    "a table twice",
    (t) => (t["Formato 1"] = t.Formato1),
    "TABLA_REPETIDA",
    { sheet: "Formato 1" },
    /Formato1/,
  ],
  [
    "an unknown procedure",
    (t) => (t.Parametros[1][1] = "XYZ"),
    "VALOR_NO_PERMITIDO",
    { line: 2 },
    /SST-SCT/,
  ],
  [
    "no year",
    (t) => t.Parametros.splice(2, 1),
    "PARAMETRO_FALTANTE",
    { sheet: "Parametros" },
    /Año de liquidación/,
  ],
  [
    "a mistyped option",
    (t) => t.Parametros.push(["Taza anual", 0.1]),
    "PARAMETRO_DESCONOCIDO",
    { line: 5 },
    /«Tasa anual»/,
  ],
  [
    "12 for 12 %",
    (t) => t.Parametros.push(["Tasa anual", 12]),
    "FUERA_DE_RANGO",
    { line: 5, header: "Valor" },
    /0\.12/,
  ],
  [
    "a year outside its period",
    (t) => (t.Parametros[3][1] = 2019),
    "PARAMETRO_INCOHERENTE",
    { line: 4 },
    /entre 2015 y 2018/,
  ],
  [
    "an unknown holder",
    (t) => t.Parametros.push(["Titular", "REPP"]),
    "PARAMETRO_INCOHERENTE",
    { line: 5 },
    /escriba REP/,
  ],
  [
    "an area without holders",
    (t) => t.Parametros.push(["Áreas de Demanda", "1; 9"]),
    "PARAMETRO_INCOHERENTE",
    { line: 5 },
    /área 9/,
  ],
  [
    "a month without energy",
    (t) => t.Formato1.splice(3, 2),
    "FALTA_ENERGIA",
    { sheet: "Formato1" },
    /área 1 .* 201803 a 201804/,
  ],
  [
    "a wrong amount",
    (t) => (t.Formato1[2][12] += 0.01),
    "ARITMETICA",
    { line: 3, header: "Facturación (Soles)" },
    /S\/ 100,000\.00, no S\/ 100,000\.01/,
  ],
  [
    "a missing quote",
    (t) => (t.TipoCambio = without(t.TipoCambio, ([day]) => day === "2018-02-14")),
    "FALTA_TIPO_CAMBIO",
    { sheet: "TipoCambio" },
    /14\/02\/2018.*enero de 2018/,
  ],
  [
    "a past month of demand",
    (t) => t.Demanda.splice(1, 1),
    "FALTA_DEMANDA",
    { sheet: "Demanda" },
    /Regulados en MT del área 1 en 201705\./,
  ],
  [
    "a growth rate",
    (t) => (t.Demanda = without(t.Demanda, (row) => row[1] === 202002)),
    "FALTA_CRECIMIENTO",
    { sheet: "Crecimiento" },
    /2020 del área 1/,
  ],
  [
    "a year of CMA",
    (t) => (t.CMA[1][4] = 2018),
    "FALTA_CMA",
    { line: 2 },
    /2017, 2019 ni para 2020/,
  ],
  [
    "a baja before its alta",
    (t) => t.CMA[1].splice(7, 2, "02/02/2018", "01/02/2018"),
    "FECHAS_INCOHERENTES",
    { header: "Fecha de Baja" },
    /02\/02\/2018/,
  ],
  [
    "an element with two altas",
    (t) => t.CMA.push([1, "REP", "MT", "Celda", 2018, CMA, 3, "01/02/2018", ""]),
    "FECHAS_INCOHERENTES",
    { line: 3 },
    /fila 2/,
  ],
  [
    "an element spelled two ways",
    (t) => t.CMA.push([1, "REP", "MT", "CELDA", "", CMA, 3, "", ""]),
    "FILA_DUPLICADA",
    { line: 3 },
    /fila 2/,
  ],
  [
    "two pliegos on one day",
    (t) => t.Peajes.push([1, "rep", "2010-05-01", 0, 0, 1]),
    "FILA_DUPLICADA",
    { line: 3 },
    /fila 2/,
  ],
];

test.each(ERRORS)("%s stops the liquidation", async (_, change, code, place, message) => {
  const tables = smallCase();
  change(tables);
  const { results, findings } = await run(tables);
  expect(results).toBeUndefined();
  expect(findings.filter((finding) => finding.severity === "error")).toMatchObject([
    { code, ...place, message: expect.stringMatching(message) },
  ]);
});

const WARNINGS: [string, (tables: any) => unknown, string][] = [
  ["a row of another year", (t) => t.Formato1.push(sale(201712)), "FUERA_DE_PERIODO"],
  [
    "demand given for the liquidated year",
    (t) => t.Demanda.push([1, 201805, "MT", "R", 1]),
    "FUERA_DE_PERIODO",
  ],
  [
    "fixed tolls out of their year",
    (t) => t.PeajeFijado.push([1, "REP", 1, 1, 1]),
    "FUERA_DE_PERIODO",
  ],
  ["a table under another name", (t) => (t.Ventas = t.Formato1), "TABLA_DESCONOCIDA"],
  [
    "area 51",
    (t) =>
      t.Formato1.push(
        ...t.Formato1.slice(1).map((row) => row.with(t.Formato1[0].indexOf("Área de Demanda"), 51)),
      ),
    "AREA_DESCONOCIDA",
  ],
];

test.each(WARNINGS)("%s is left out, with a warning", async (_, change, code) => {
  const tables = smallCase();
  change(tables);
  const { results, findings } = await run(tables);
  expect(results).toEqual((await run(smallCase())).results);
  expect(findings.filter((finding) => finding.severity === "advertencia")).toMatchObject([
    { code },
  ]);
});

test.each([
  ["SUMINISTRO_REPETIDO", (t) => t.Formato1.push(sale(201801, { kwh: 500 }))],
  ["ENERGIA_NEGATIVA", (t) => (t.Formato1[1] = sale(201801, { kwh: -100 }))],
  ["TITULAR_INCOMPLETO", (t) => (t.Peajes[1][1] = "REPP")],
  [
    "SERIE_INCOMPLETA",
    (t) =>
      t.Demanda.push(...t.Demanda.slice(1).map(([area, period]) => [area, period, "AT", "L", 5])),
  ],
  ["AREA_SIN_TITULAR", (t) => t.Formato1.push(sale(201801, { area: 2 }))],
])("%s is reported and the case is liquidated", async (code, change) => {
  const tables = smallCase();
  change(tables);
  const { results, codes } = await run(tables);
  expect(results).toBeDefined();
  expect(codes).toContain(code);
});

test("a cost or a balance on a part without demand is an error; an idle part is not", async () => {
  const onlyHighVoltage = () => {
    const tables = smallCase();
    for (const row of tables.Formato1.slice(1)) row[4] = "MAT";
    for (const row of tables.Demanda.slice(1)) row[2] = "MAT";
    return tables;
  };
  const idle = onlyHighVoltage();
  idle.CMA[1][2] = "MAT";
  const owed = structuredClone(idle);
  owed.SaldoAnterior.push([1, "REP", "AT", 10]);
  expect((await run(idle)).results).toBeDefined();
  expect((await run(onlyHighVoltage())).findings[0]).toMatchObject({
    code: "SIN_DEMANDA",
    message: expect.stringMatching(/MT de REP.*CMA/),
  });
  expect((await run(owed)).findings[0]).toMatchObject({
    code: "SIN_DEMANDA",
    message: expect.stringMatching(/AT de REP.*saldo/),
  });
});

test("the last liquidation asks for each holder's fixed toll", async () => {
  const tables = smallCase(2021, 2017);
  tables.PeajeFijado.push([1, "ISA", 0, 0, 0]);
  expect((await run(tables)).findings[0]).toMatchObject({
    code: "FALTA_PEAJE_FIJADO",
    message: expect.stringContaining("REP en el área 1"),
  });
});

test("a balance cannot be shared by CMA when every element has been retired", async () => {
  const tables = smallCase();
  tables.CMA[1][8] = "01/06/2018";
  tables.Parametros.push(["Repartir el saldo según el CMA", "Sí"]);
  expect((await run(tables)).codes[0]).toBe("SIN_CMA_PARA_REPARTO");
});
