import { readFileSync } from "node:fs";
import path from "node:path";
import * as LIQ from "../../../src";
import { calculate } from "../../../src/actions/calculate";
import { candidatesOf } from "../../../src/actions/sources";
import { Findings } from "../../../src/tables/findings";
import { UNATTENDED } from "../../../src/core/task";
import { PNG } from "../../../src/procedures/png/procedure";
import { filesOf, fixture, months, ROOT, run } from "../../support/cases";
import { billed, column, shift, smallCase, transfer, without } from "./small-case";

test("in the example, each distributor receives or pays within a tenth of its balance", async () => {
  const { results } = await run(await PNG.example());
  const ratios = [
    ...results.saldos.map((row) => row.a_recibir / row.saldo_ejecutado),
    ...results.saldos_mensuales.map((row) => row.a_recibir / row.saldo_mensual),
  ];
  expect(ratios).toHaveLength(30);
  expect(ratios.filter((ratio) => !(Math.abs(ratio - 1) < 0.1))).toEqual([]);
});

test("the reference case agrees with a separate implementation on every value", async () => {
  // It is the example with another PNG in force and other previous balances.
  const own = ["PNGVigente", "Tabla5", "SaldoAnterior"].map((name) => [
    name,
    readFileSync(path.join(ROOT, "test/fixtures/png-2019-04", `${name}.csv`), "utf8"),
  ]);
  const { results, findings } = await run({ ...(await PNG.example()), ...Object.fromEntries(own) });
  for (const table of ["resumen", "saldos", "precios"])
    expect(results[table]).toMatchObject(fixture(`png-2019-04-${table}.csv`));
  expect(findings.filter(({ severity }) => severity !== "aviso")).toEqual([]);
});

test("a small review, worked out step by step", async () => {
  const tables = smallCase();
  tables.SaldoAnterior[1][1] = 1000;
  tables.Parametros.push(["Ajuste del PNG de Energía HP", -0.5]);
  const { results } = await run(tables);
  expect(results.saldos).toMatchObject([
    {
      empresa: "ANDE",
      resultado: 9000,
      saldo_ejecutado: 10_000,
      saldo_estimado: 9000,
      a_recibir: 7500,
    },
    { empresa: "BAJA", saldo_ejecutado: -6000, a_recibir: -6000 },
    { empresa: "CIMA", saldo_ejecutado: -1500, a_recibir: -1500 },
  ]);
  // 100 × (2500 + 1500) / (3 × (500 000 + 2 × (150 000 + 300 000))) = 0.095238.
  expect(results.resumen).toEqual([
    { mes: 201904, saldo_compensacion: 4000, cargo_unitario: 0.0952 },
  ]);
  // Power: (1000 × 23 + 2500 × 18) / 3500 = 19.428571. Peak: (15 + 3 × 14) / 4 − 0.5 = 13.75.
  // Off peak: (4 × 10 + 6 × 9) / 10 = 9.4.
  expect(results.precios).toEqual([
    { barra: "B1", potencia: 19.43, punta: 13.85, fuera_punta: 9.5 },
    { barra: "B2", potencia: 24.29, punta: 20.72, fuera_punta: 7.15 },
  ]);
  expect(results.transferencias).toEqual([
    { aportante: "BAJA", receptora: "ANDE", monto: 6000 },
    { aportante: "CIMA", receptora: "ANDE", monto: 1500 },
  ]);
  // February's estimate, and what the review's own transfers leave of each balance.
  expect(column(results.saldos_mensuales, "saldo_mensual")).toEqual([3000 + 2500, -2000, -500]);
});

test("the functions give that review's figures", () => {
  expect(LIQ.MONTO_COMPRA(1000, 100_000, 400_000, 23, 15, 10)).toBe(78_000);
  expect(LIQ.SALDO_EJECUTADO(9000, 1000, 300)).toBe(9700);
  expect(LIQ.SALDO_MENSUAL(3000, 10_000, 7500)).toBe(5500);
  expect(LIQ.CARGO_UNITARIO_PNG(4000, 4_200_000)).toBeCloseTo(0.095238, 6);
  expect(LIQ.PNG_EN_BARRA(13.75, 1.5, 0.095238)).toBe(20.72);
  expect(LIQ.PNG_EN_BARRA(19.428571, 1.25)).toBe(24.29);
  expect(() => LIQ.CARGO_UNITARIO_PNG(4000, 0)).toThrow(/energia.*mayor que cero/);
});

test.each([
  ["M", [201811, 201812, 201901]],
  ["P", [201811, 201812, 201901]],
  ["S", [201901, 201902, 201903]],
])("April's review deducts type %s of %j", async (type, deducted) => {
  const tables = smallCase();
  // A power of two for each month, so that the sum tells which were taken.
  const all = months(201809, 10);
  tables.Tabla3.push(...all.flatMap((month, at) => transfer("BAJA", "ANDE", 2 ** at, type, month)));
  const paid = deducted.reduce((sum, month) => sum + 2 ** all.indexOf(month), 0);
  const { results } = await run(tables);
  expect(column(results.saldos, "saldo_ejecutado")).toEqual([9000 - paid, -6000 + paid, -1500]);
});

test("a review's own transfers count once in its monthly balance, reported or not", async () => {
  const tables = smallCase();
  tables.Tabla3.push(...transfer("BAJA", "ANDE", 6000, "S", 201904));
  expect((await run(tables)).results).toEqual((await run(smallCase())).results);
});

describe("between reviews", () => {
  function june() {
    const { Parametros, Tabla3, Tabla5, SaldoAnterior } = smallCase(201906);
    SaldoAnterior.splice(
      1,
      3,
      ["ANDE", 9000, 201904],
      ["BAJA", -6000, 201904],
      ["CIMA", -1500, 201904],
    );
    Tabla3.push(
      ...transfer("BAJA", "ANDE", 6000, "S", 201905),
      ...transfer("CIMA", "ANDE", 400, "M", 201905),
      // Before the review but not deducted by it; deducted by it; and after month t.
      ...transfer("CIMA", "ANDE", 20, "M", 201903),
      ...transfer("CIMA", "ANDE", 7, "M", 201901, 201904),
      ...transfer("CIMA", "ANDE", 3, "M", 201907),
    );
    return { Parametros: Parametros.slice(0, 3), Tabla3, Tabla5, SaldoAnterior };
  }

  test("by the letter, the monthly transfers are net only of what was paid since the review", async () => {
    const tables = june();
    tables.Parametros.push(["Descontar transferencias previas a la revisión", "No"]);
    const { results, codes } = await run(tables);
    expect(Object.keys(results)).toEqual([
      "saldos_mensuales",
      "transferencias_mensuales",
      "conceptos",
    ]);
    expect(results.saldos_mensuales).toMatchObject([
      { saldo_mensual: 3000 + 9000 - 6400, a_recibir: 3600 },
      { saldo_mensual: -2000 - 6000 + 6000, a_recibir: -2000 },
      { saldo_mensual: -500 - 1500 + 400, a_recibir: -1600 },
    ]);
    expect(codes).toEqual(["SALDO_SIN_TRANSFERIR", "MENSUAL_SIN_REPORTAR", "TRANSFERENCIA_PREVIA"]);
  });

  test.each(["", "Sí"])(
    "with %j, what was paid just before the review is deducted too",
    async (answer) => {
      const tables = june();
      tables.Parametros.push(["Descontar transferencias previas a la revisión", answer]);
      const { results, codes } = await run(tables);
      expect(column(results.saldos_mensuales, "saldo_mensual")).toEqual([5580, -2000, -1580]);
      expect(codes).toEqual(["SALDO_SIN_TRANSFERIR", "MENSUAL_SIN_REPORTAR"]);
    },
  );

  async function told(tables, code: string) {
    return column(
      (await run(tables)).findings.filter((one) => one.code === code),
      "message",
    );
  }

  test("each payer is named until it reports all that the review ordered", async () => {
    const tables = june();
    tables.Tabla3.push(...transfer("CIMA", "ANDE", 1000, "S", 201905));
    expect(await told(tables, "SALDO_SIN_TRANSFERIR")).toEqual([
      expect.stringContaining("tipo S de CIMA (S/ 1,000.00 de S/ 1,500.00) desde"),
    ]);
    tables.Tabla3.push(...transfer("CIMA", "ANDE", 500, "S", 201906));
    expect(await told(tables, "SALDO_SIN_TRANSFERIR")).toEqual([]);
  });

  test("a distributor with only its own balance is warned too", async () => {
    const { Parametros, Tabla5, SaldoAnterior } = june();
    const own = {
      Parametros,
      Tabla5: Tabla5.filter((row, line) => line === 0 || row[1] === "BAJA"),
      SaldoAnterior: [SaldoAnterior[0], SaldoAnterior[2]],
    };
    expect(await told(own, "SALDO_SIN_TRANSFERIR")).toHaveLength(1);
  });

  test("a transfer made after the review that its month belongs to is not dropped in silence", async () => {
    const tables = june();
    tables.Tabla3.push(...transfer("CIMA", "ANDE", 1500, "S", 201901, 201905));
    expect(await told(tables, "TRANSFERENCIA_TARDIA")).toEqual([
      expect.stringMatching(/CIMA.*abril de 2019.*14\/05\/2019.*201905/),
      expect.stringMatching(/ANDE/),
    ]);
  });

  test("unreported transfers of the review, and balances of no stated review, are warned of", async () => {
    const tables = june();
    tables.Tabla3.splice(1, 2);
    tables.SaldoAnterior[1][2] = "";
    expect((await run(tables)).codes).toEqual(
      expect.arrayContaining(["SALDO_SIN_TRANSFERIR", "REVISION_SUPUESTA"]),
    );
  });
});

test.each([
  ["the month that it settles, by the letter", -2, "No"],
  ["the month that it settles, by default", -2, ""],
  ["the month of payment, by default", 1, ""],
])(
  "eight quarters pay no balance twice when a monthly transfer is reported in %s",
  async (_, reportedIn, deductsEarlier) => {
    const [start, companies] = [201811, ["ANDE", "BAJA", "CIMA"]];
    const gapsIn = (month: number) => {
      const [a, b] = [((month * 37) % 900) * 10 - 4000, ((month * 53) % 700) * 10 - 3500];
      return { ANDE: a, BAJA: b, CIMA: -a - b };
    };
    const accrued = (company: string, last: number) =>
      months(start, 40).reduce(
        (sum, month) => sum + (month <= last ? gapsIn(month)[company] : 0),
        0,
      );
    const received = { ANDE: 0, BAJA: 0, CIMA: 0 };
    const ledger: any[][] = [];
    let [review, balances] = [201901, companies.map((company) => [company, 0, 201901])];
    for (const t of months(201904, 24)) {
      const tables = smallCase(t, gapsIn);
      tables.Parametros.push(["Descontar transferencias previas a la revisión", deductsEarlier]);
      tables.Tabla3.push(...ledger);
      tables.SaldoAnterior.splice(1, 3, ...balances);
      const { results } = await run(tables);
      const pay = (rows: any[] = [], type: string, reported: number) => {
        for (const { aportante, receptora, monto } of rows) {
          ledger.push(...transfer(aportante, receptora, monto, type, reported, shift(t, 1)));
          received[aportante] -= monto;
          received[receptora] += monto;
        }
      };
      pay(results.transferencias, "S", shift(t, 1));
      pay(results.transferencias_mensuales, "M", shift(t, reportedIn));
      if (results.saldos)
        [review, balances] = [
          t,
          results.saldos.map((row) => [row.empresa, row.saldo_ejecutado, t]),
        ];
      // Each company holds, once, all that the last review liquidated and the estimate of t−2.
      expect(companies.map((company) => received[company])).toEqual(
        companies.map(
          (company) => accrued(company, shift(review, -3)) + gapsIn(shift(t, -2))[company],
        ),
      );
    }
    expect(review).toBe(202101);
  },
);

describe("a distributor that has not reported", () => {
  function unreported() {
    const tables = smallCase(201904, (month) => ({
      ANDE: 3000,
      BAJA: month === 201812 ? -700 : -2000,
    }));
    tables.Tabla1 = without(tables.Tabla1, 201901, "BAJA");
    tables.Tabla5 = without(tables.Tabla5, 201904, "BAJA");
    // Power was dearer in the missing month, which adds 1000 to its MPG.
    tables.PNGVigente.find((row) => row[0] === 201901 && row[1] === "B2")[2] = 21;
    return tables;
  }

  test("is an error that offers its last data", async () => {
    const { results, findings } = await run(unreported());
    expect(results).toBeUndefined();
    expect(
      column(
        findings.filter(({ code }) => code === "FALTA_REPORTE"),
        "message",
      ),
    ).toEqual([
      expect.stringMatching(/BAJA.*enero de 2019.*Tabla1 de diciembre de 2018.*Usar la última/),
      expect.stringMatching(/BAJA.*abril de 2019.*Tabla5 de marzo de 2019/),
    ]);
  });

  test("is completed on request, at the missing month's PNG, and marked", async () => {
    const tables = unreported();
    tables.Parametros.push(["Usar la última información disponible", "Sí"]);
    const { results, codes } = await run(tables);
    expect(results.saldos).toMatchObject([
      { empresa: "ANDE", datos: "reportados" },
      { resultado: -2000 - 700 - 1700, saldo_estimado: -6000, datos: "completados" },
    ]);
    expect(codes.filter((code) => code === "REPORTE_COMPLETADO")).toHaveLength(2);
  });

  test("is completed with all of a month that came in two files", async () => {
    const tables = smallCase();
    tables.Parametros.push(["Usar la última información disponible", "Sí"]);
    tables.Tabla1 = without(tables.Tabla1, 201901, "BAJA");
    tables["Tabla1 anexo"] = [tables.Tabla1[0], billed(201812, "BAJA", -300).with(3, "B1")];
    const files = filesOf(tables).map(({ head }) => ({ ...head, file: { label: head.name } }));
    const { outcome } = await calculate(candidatesOf(files), new Findings(), UNATTENDED);
    // November, then December's two rows, for December and again for January.
    expect(outcome.results.saldos[1].resultado).toBe(-2000 + 2 * (-2000 - 300));
  });
});

test("a distributor with only its own tables gets its balances, and is told what it lacks", async () => {
  const all = smallCase();
  all.Tabla3.push(...transfer("BAJA", "ANDE", 100, "M", 201812));
  const own = (rows: any[][], at: number) =>
    rows.filter((row, line) => line === 0 || row[at] === "BAJA");
  const { results, findings } = await run({
    Parametros: all.Parametros.slice(0, 3),
    Tabla1: own(all.Tabla1, 1),
    Tabla3: own(all.Tabla3, 0),
    Tabla5: own(all.Tabla5, 1),
    PNGVigente: all.PNGVigente,
    SaldoAnterior: all.SaldoAnterior,
  });
  expect(results).toEqual({
    saldos: [
      {
        empresa: "BAJA",
        resultado: -6000,
        saldo_ejecutado: -5900,
        saldo_estimado: -6000,
        datos: "reportados",
      },
    ],
    conceptos: [],
  });
  expect(findings).toMatchObject([
    {
      code: "SOLO_SALDO_PROPIO",
      message: expect.stringMatching(/Cargo Unitario.*todas las distribuidoras/),
    },
  ]);
  all.Parametros.push(["Distribuidora", "baja"]);
  expect((await run(all)).results).toEqual(results);
});

test("concepts and congestion rents are listed by company, and change no balance", async () => {
  const tables = smallCase();
  tables.Tabla1[2].splice(18, 3, 1, "4 Canje de deuda", 250.5);
  tables.Tabla1[4].splice(18, 3, 1, 2, 80);
  tables.Tabla3.push(["ANDE", "ANDE", 201812, "14/12/2018", "M", "I", 0, "", 1200]);
  const { results } = await run(tables);
  expect(results.conceptos).toEqual([
    { empresa: "ANDE", mes: 201812, concepto: "Comisiones", monto: 80 },
    { empresa: "ANDE", mes: 201812, concepto: "Rentas de congestión", monto: 1200 },
    {
      empresa: "BAJA",
      mes: 201811,
      concepto: "Otra ventaja económica: Canje de deuda",
      monto: 250.5,
    },
  ]);
  expect(column(results.saldos, "saldo_ejecutado")).toEqual([9000, -6000, -1500]);
});

test.each([
  ["", "BAJA>ANDE 900, BAJA>DUNA 1200, CIMA>ANDE 900"],
  ["No", "BAJA>ANDE 1800, BAJA>DUNA 300, CIMA>DUNA 900"],
])("with %j as «Empezar por la aportante menor», a review orders %s", async (answer, table) => {
  const tables = smallCase(201904, () => ({ ANDE: 600, BAJA: -700, CIMA: -300, DUNA: 400 }));
  tables.Parametros.push(["Empezar por la aportante menor", answer]);
  const { results } = await run(tables);
  const text = (rows: any[], times: number) =>
    rows.map((row) => `${row.aportante}>${row.receptora} ${row.monto * times}`).join(", ");
  expect(text(results.transferencias, 1)).toBe(table);
  // One month's estimate is a third of the quarter.
  expect(text(results.transferencias_mensuales, 3)).toBe(table);
});
