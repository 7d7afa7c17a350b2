import { validate } from "../../../src/actions/validate";
import { UNATTENDED } from "../../../src/core/task";
import { filesOf, run } from "../../support/cases";
import { billed, smallCase, transfer } from "./small-case";

type Change = (tables: Record<string, any[][]>) => unknown;

const paid = () => transfer("BAJA", "ANDE", 100, "M", 201812);

function sound() {
  const tables = smallCase();
  tables.Tabla3.push(...paid(), ...transfer("BAJA", "ANDE", 50, "M", 201904));
  return tables;
}

test("a sound case has no findings", async () => {
  expect((await run(sound())).findings).toEqual([]);
});

test.each<[string, string, RegExp, Change]>([
  ["TABLA_FALTANTE", "Factores", /revisión trimestral de abril/, (t) => delete t.Factores],
  ["TABLA_VACIA", "Tabla1", /Complétela/, (t) => t.Tabla1.splice(1)],
  ["PARAMETRO_FALTANTE", "Parametros", /Energía HFP/, (t) => t.Parametros.pop()],
  [
    "PARAMETRO_INCOHERENTE",
    "Parametros",
    /«OTRA»/,
    (t) => t.Parametros.push(["Distribuidora", "OTRA"]),
  ],
  [
    "PARAMETRO_INCOHERENTE",
    "SaldoAnterior",
    /octubre de 2018.*enero de 2019/,
    (t) => (t.SaldoAnterior[1][2] = 201810),
  ],
  [
    "FALTA_PNG_VIGENTE",
    "PNGVigente",
    /noviembre de 2018 en la barra B2/,
    (t) => t.PNGVigente.splice(2, 1),
  ],
  ["FALTA_FACTOR_DE_BARRA", "Factores", /barra B2/, (t) => t.Factores.pop()],
  ["FALTA_REPORTE", "Tabla5", /CIMA.*mayo de 2019/, (t) => t.Tabla5.pop()],
  ["ARITMETICA", "Tabla5", /78,000.00/, (t) => (t.Tabla5[1][19] += 1)],
  [
    "SIN_COMPRAS",
    "Tabla5",
    /Potencia de mayo/,
    (t) => t.Tabla5.slice(-3).forEach((row) => row.fill(0, 7, 10).fill(0, 18)),
  ],
])("%s in %s stops the calculation", async (code, sheet, message, change) => {
  const tables = sound();
  change(tables);
  const { results, findings } = await run(tables);
  expect(results).toBeUndefined();
  expect(findings).toMatchObject([{ code, sheet, message: expect.stringMatching(message) }]);
});

test.each<[string, string, RegExp, Change]>([
  [
    "TRANSFERENCIA_DESCUADRADA",
    "Tabla3",
    /BAJA.*100.00.*ANDE.*99.99/,
    (t) => (t.Tabla3[2][6] = 99.99),
  ],
  ["TRANSFERENCIA_DESCUADRADA", "Tabla3", /ingresos por S\/ 0.00/, (t) => t.Tabla3.pop()],
  ["PNG_DISTINTO", "Tabla5", /usa 15.00.*B1 es 16.00/, (t) => (t.PNGVigente[7][3] = 16)],
  ["FALTA_SALDO_EJECUTADO", "SaldoAnterior", /CIMA.*enero de 2019/, (t) => t.SaldoAnterior.pop()],
  [
    "FUERA_DE_PERIODO",
    "Tabla1",
    /201811 a 201901.*1 fila/,
    (t) => t.Tabla1.push(billed(201810, "ANDE", 0)),
  ],
  ["PRECIO_DUDOSO", "Parametros", /Energía HFP» es 90.*10.00/, (t) => (t.Parametros[5][1] = 90)],
  ["PRECIO_DUDOSO", "Tabla1", /es 150 y.*B1 es 15\./, (t) => (t.Tabla1[1][11] = 150)],
  [
    "CONTRATO_INTERRUMPIDO",
    "Tabla1",
    /ANDE_GEN_20150101_1_00.*B2.*201812/,
    (t) =>
      t.Tabla1.push(...[201811, 201901].map((month) => billed(month, "ANDE", 0).with(3, "B2"))),
  ],
  ["APORTES_EN_EXCESO", "Tabla5", /7,400.00.*7,300.00/, (t) => (t.SaldoAnterior[1][1] = -1600)],
])("%s in %s is told, and the calculation goes on", async (code, sheet, message, change) => {
  const tables = sound();
  change(tables);
  const { results, findings } = await run(tables);
  expect(results).toBeDefined();
  expect(findings).toMatchObject([{ code, sheet, message: expect.stringMatching(message) }]);
});

test("a company known only from a transfer or a balance is not left out in silence", async () => {
  const tables = sound();
  tables.Tabla3.push(transfer("BAJA", "DUNA", 5, "M", 201812)[0]);
  tables.SaldoAnterior.push(["ESTE", 10, ""]);
  const missing = (await run(tables)).findings.filter(({ code }) => code === "FALTA_REPORTE");
  expect(new Set(missing.map(({ message }) => message.slice(0, 4)))).toEqual(
    new Set(["DUNA", "ESTE"]),
  );
  expect(missing[0].message).toMatch(/DUNA sobra o está mal escrita en SaldoAnterior o en Tabla3/);
});

test("with no positive balance nothing is transferred", async () => {
  const { results, codes } = await run(smallCase(201904, () => ({ ANDE: -10, BAJA: -20 })));
  expect(results.saldos).toMatchObject([{ a_recibir: 0 }, { a_recibir: 0 }]);
  expect(results.transferencias).toEqual([]);
  expect(codes).toContain("SIN_RECEPTORAS");
});

test("with 30 distributors the table is not claimed to be the shortest", async () => {
  const gaps = Array.from({ length: 30 }, (_, at) => [
    `D${at}`,
    (at % 2 ? -1 : 1) * (500 + 10 * at * at),
  ]);
  expect((await run(smallCase(201904, () => Object.fromEntries(gaps)))).codes).toContain(
    "MINIMO_NO_DEMOSTRADO",
  );
});

test("Tabla 3 by itself is checked between the companies that report in it", async () => {
  const codesOf = async (...rows: any[][]) =>
    (
      await validate(filesOf({ Tabla3: [...smallCase().Tabla3, ...rows] }), UNATTENDED)
    ).findings.map(({ code }) => code);
  const [aporte, ingreso] = paid();
  expect(await codesOf(aporte)).toEqual([]);
  expect(await codesOf(aporte, ingreso.with(6, 60), ingreso.with(6, 40))).toEqual([]);
  expect(await codesOf(aporte, ingreso.with(6, 60))).toEqual(["TRANSFERENCIA_DESCUADRADA"]);
});

test("a review warns when none of the previous review's transfers is reported", async () => {
  const tables = sound();
  [tables.SaldoAnterior[1][1], tables.SaldoAnterior[2][1]] = [800, -800];
  expect((await run(tables)).findings).toMatchObject([
    { code: "SALDO_SIN_TRANSFERIR", message: expect.stringMatching(/enero de 2019.*dos veces/) },
  ]);
  tables.Tabla3.push(...transfer("BAJA", "ANDE", 800, "S", 201902));
  expect((await run(tables)).findings).toEqual([]);
});

test("with no transfers at all the calculation goes on, and says what that may leave out", async () => {
  const { results, findings } = await run(smallCase());
  expect(results).toBeDefined();
  expect(findings).toMatchObject([
    { code: "MENSUAL_SIN_REPORTAR", sheet: "Tabla3" },
    { code: "TABLA_OPCIONAL", sheet: "Tabla3", message: expect.stringMatching(/no descuentan/) },
  ]);
});
