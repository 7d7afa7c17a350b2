import { SST_SCT } from "../../../src/procedures/sst/procedure";
import { fixture, months, run } from "../../support/cases";
import {
  carry,
  charge,
  CMA,
  demandRows,
  FM,
  IAF,
  IEA,
  IM,
  KWH,
  quotes,
  RATE,
  RECALCULATED,
  round4,
  rowOf,
  sale,
  smallCase,
  sumOver,
  TOLL,
  YEAR,
} from "./small-case";

async function liquidated(tables, ...where) {
  const { results, findings } = await run(tables);
  expect(findings.filter((finding) => finding.severity === "error")).toEqual([]);
  return rowOf(results, ...where);
}

test("the national example gives the reference figures, with one notice", async () => {
  const { results, codes } = await run(await SST_SCT.example());
  expect(results.liquidacion).toEqual(fixture("sst-sct-2019-liquidacion.csv"));
  expect(codes).toEqual(["AREA_15_SUMADA"]);
});

test("a flat year, figure by figure", async () => {
  expect(await liquidated(smallCase())).toEqual({
    area: 1,
    titular: "REP",
    parte: "MT",
    iea: Math.round(IEA),
    iaf: Math.round(IAF),
    saldo: Math.round(IEA - IAF),
    saldo_acumulado: Math.round(IEA - IAF),
    peaje_recalculado: round4(RECALCULATED),
    cargo_unitario: round4(charge(IEA - IAF)),
    peaje_reajustado: round4(round4(RECALCULATED) + round4(charge(IEA - IAF))),
  });
});

test("a period's first liquidation takes January to April from the tariff year before it", async () => {
  const tables = smallCase(2018, 2017);
  tables.CMA.push([1, "REP", "MT", "Celda", 2016, CMA / 2, 3, "", ""]);
  const row = await liquidated(tables);
  expect(row.iea).toBe(Math.round(IEA - (CMA / 2 / 3) * FM * sumOver(4, carry)));
  expect(row.peaje_recalculado).toBe(round4(RECALCULATED));
});

describe("a period's last liquidation", () => {
  function lastCase() {
    const tables = smallCase(2021, 2017);
    tables.PeajeFijado.push([1, "REP", 0.1, 0.25, 1.2345]);
    return tables;
  }

  test("adds the cargo to the fixed toll, which comes accumulated", async () => {
    const { results } = await run(lastCase());
    expect(["MAT", "AT", "MT"].map((part) => rowOf(results, part).peaje_recalculado)).toEqual([
      0.1, 0.25, 1.2345,
    ]);
    expect(rowOf(results).peaje_reajustado).toBe(round4(1.2345 + round4(charge(IEA - IAF))));
  });

  test("needs only the demand of the year of collection", async () => {
    const tables = lastCase();
    tables.Formato1 = [
      tables.Formato1[0],
      ...months(202001, 12).map((period) => sale(period, { user: "L" })),
    ];
    tables.Demanda = [
      tables.Demanda[0],
      ...months(202105, 12).map((period) => [1, period, "MT", "L", KWH]),
    ];
    tables.SaldoAnterior.push([1, "REP", "MT", 1000]);
    const { results, codes } = await run(tables);
    expect(rowOf(results).cargo_unitario).toBe(round4(charge(IEA - IAF + 1120)));
    expect(codes).toContain("COBRO_NO_ESTIMADO");
  });

  test("a holder new in the next period gets its toll and no balance", async () => {
    const tables = lastCase();
    tables.PeajeFijado.push([1, "ISA", 0.01, 0.01, 0.01]);
    expect(await liquidated(tables, "MT", 1, "ISA")).toMatchObject({
      saldo: 0,
      peaje_reajustado: 0.01,
    });
  });
});

describe("a leap February", () => {
  test("weighs tolls over 29 days", async () => {
    const tables = smallCase(2021, 2020);
    tables.Peajes.push([1, "REP", "29/02/2020", 0, 0, 1.9], [1, "REP", "01/03/2020", 0, 0, TOLL]);
    const february = 0.9345; // (28 × 0.9 + 1 × 1.9) / 29 = 0.93448…
    expect((await liquidated(tables)).iaf).toBe(
      Math.round(IAF + (((february - TOLL) * KWH) / 100 / RATE) * carry(2)),
    );
  });

  test("counts an alta's days over 29", async () => {
    const tables = smallCase(2021, 2020);
    tables.CMA[1][7] = "20/02/2020";
    const carried = YEAR - carry(1) - carry(2) * (19 / 29);
    expect((await liquidated(tables)).iea).toBe(Math.round((CMA / 3) * FM * carried));
  });
});

describe("the billing day", () => {
  const withRateOn = (year, firstYear, day) => ({
    ...smallCase(year, firstYear),
    TipoCambio: quotes(year, (iso) => (iso === day ? 4 : RATE)),
  });
  const iafWithMarchAt4 = Math.round(IAF + ((TOLL * KWH) / 100) * (1 / 4 - 1 / RATE) * carry(3));

  test("steps back over Holy Thursday and Good Friday, 13 and 14 April 2017", async () => {
    expect((await liquidated(withRateOn(2018, 2017, "2017-04-12"))).iaf).toBe(iafWithMarchAt4);
  });

  test("follows Feriados both ways", async () => {
    const closed = withRateOn(2018, 2017, "2017-04-11");
    closed.Feriados.push(["12/04/2017", ""]);
    const open = withRateOn(2018, 2017, "2017-04-13");
    open.Feriados.push(["13/04/2017", "hábil"]);
    expect([(await liquidated(closed)).iaf, (await liquidated(open)).iaf]).toEqual([
      iafWithMarchAt4,
      iafWithMarchAt4,
    ]);
  });

  test("the cargo converts on 28 March 2018, as Holy Week took the 29th and 30th", async () => {
    expect((await liquidated(withRateOn(2018, 2017, "2018-03-28"))).cargo_unitario).toBe(
      round4(charge(IEA - IAF, 4)),
    );
  });
});

describe("area 15", () => {
  function withArea15() {
    const tables = smallCase();
    tables.CMA.push([15, "REP", "MAT", "Línea", "", CMA, 3, "", ""]);
    tables.Peajes.push([15, "REP", "01/05/2010", TOLL, TOLL, TOLL]);
    tables.Formato1.push(
      ...months(201801, 12).map((period) => sale(period, { area: 2, part: "AT", user: "L" })),
    );
    tables.Demanda.push(...demandRows(2019, 2017, { area: 2, part: "AT", user: "L" }));
    return tables;
  }

  test("without rows takes the other areas' energy, and says which are absent", async () => {
    const { results, findings } = await run(withArea15());
    expect(rowOf(results, "MAT", 15)).toMatchObject({
      iaf: Math.round(2 * IAF),
      peaje_recalculado: round4(RECALCULATED / 2),
    });
    expect(findings.find(({ code }) => code === "AREA_15_PARCIAL").message).toContain("3, 4, 5");
  });

  test("a company's share cannot rest on a few areas' energy", async () => {
    const tables = withArea15();
    tables.Parametros.push(["Titular", "REP"]);
    expect((await run(tables)).findings[0]).toMatchObject({
      severity: "error",
      message: expect.stringContaining("suma del área 15"),
    });
  });

  test("with rows of its own takes those alone, past and projected", async () => {
    const tables = withArea15();
    tables.Formato1.push(
      ...months(201801, 12).map((period) => sale(period, { area: 15, kwh: 5 * KWH })),
    );
    tables.Demanda.push(...demandRows(2019, 2017, { area: 15, kwh: 5 * KWH }));
    const { results, codes } = await run(tables);
    expect(rowOf(results, "MAT", 15)).toMatchObject({
      iaf: Math.round(5 * IAF),
      peaje_recalculado: round4(RECALCULATED / 5),
    });
    expect(codes).not.toContain("AREA_15_SUMADA");
  });
});

describe("options", () => {
  function withParameter(name, value) {
    const tables = smallCase();
    tables.Parametros.push([name, value]);
    return tables;
  }

  test("a stated exchange rate needs no quote for March", async () => {
    const tables = withParameter("Tipo de cambio del cargo unitario", 3.75);
    tables.TipoCambio = tables.TipoCambio.filter(([day]) => !day.startsWith("2019-03"));
    expect((await liquidated(tables)).cargo_unitario).toBe(round4(charge(IEA - IAF, 3.75)));
  });

  test("discounting the cargo's demand", async () => {
    const discounted = sumOver(12, (month) => KWH / (1 + IM) ** month);
    const row = await liquidated(withParameter("Descontar la demanda del cargo unitario", "si"));
    expect(row.cargo_unitario).toBe(round4(charge(IEA - IAF, RATE, discounted)));
  });

  test("sharing the balance by CMA moves the cargo and leaves each part's saldo", async () => {
    const tables = withParameter("Repartir el saldo según el CMA", "Sí");
    tables.CMA.push([1, "REP", "AT", "Línea", "", 3 * CMA, 3, "", ""]);
    const { results } = await run(tables);
    const whole = 4 * IEA - IAF;
    expect(rowOf(results, "AT")).toMatchObject({
      saldo: Math.round(3 * IEA),
      cargo_unitario: round4(charge(0.75 * whole)),
    });
    expect(rowOf(results, "MT").cargo_unitario).toBe(round4(charge(whole)));
  });

  test("another annual rate", async () => {
    const im = 1.1 ** (1 / 12) - 1;
    const row = await liquidated(withParameter("Tasa anual", "10%"));
    expect(row.iea).toBe(
      Math.round((CMA / 3) * (im / 0.1) * sumOver(12, (k) => (1 + im) ** (16 - k))),
    );
  });
});

describe("one company's share of the national example", () => {
  const reference = fixture("sst-sct-2019-liquidacion.csv");

  test("its areas and holder give the same rows as the whole", async () => {
    const example = await SST_SCT.example();
    const { results } = await run({
      ...example,
      Parametros: `${example.Parametros}Áreas de Demanda,"1; 15"\nTitular,rep\n`,
    });
    expect(results.liquidacion).toEqual(
      reference.filter((row) => row.titular === "REP" && [1, 15].includes(row.area)),
    );
  });

  test("it needs no other area's data", async () => {
    const example = { ...(await SST_SCT.example()) };
    const only = (text, pattern) =>
      text
        .split("\n")
        .filter((line, index) => index === 0 || pattern.test(line))
        .join("\n");
    example.Formato1 = only(example.Formato1, /^\w+,7,/);
    example.Demanda = only(example.Demanda, /^7,/);
    example.Parametros += "Áreas de Demanda,7\nTitular,LDS\n";
    expect((await run(example)).results.liquidacion).toEqual(
      reference.filter((row) => row.titular === "LDS"),
    );
  });
});

test("regulated demand is projected on its own projection", async () => {
  const tables = smallCase();
  tables.Demanda = tables.Demanda.filter((row, index) => index === 0 || row[1] < 201801);
  tables.Crecimiento.push([1, 2019, "10%"], [1, 2020, 0.2], [1, 2021, 0]);
  const demand = KWH * (8 * 1.1 + 4 * 1.1 * 1.2);
  expect((await liquidated(tables)).cargo_unitario).toBe(round4(charge(IEA - IAF, RATE, demand)));
});

test.each([
  ["an alta on 31 December counts", "31/12/2018", "", round4(RECALCULATED)],
  ["an alta on 1 January does not", "01/01/2019", "", 0],
  ["a baja on 31 December does not", "", "31/12/2018", 0],
  ["a baja on 1 January counts", "", "01/01/2019", round4(RECALCULATED)],
])("in the Peaje Recalculado, %s", async (_, start, end, toll) => {
  const tables = smallCase();
  tables.CMA[1].splice(7, 2, start, end);
  expect((await liquidated(tables)).peaje_recalculado).toBe(toll);
});

test("before its first pliego a holder's toll is zero, with a notice", async () => {
  const tables = smallCase();
  tables.Peajes[1][2] = "16/11/2018";
  const { results, codes } = await run(tables);
  expect(rowOf(results).iaf).toBe(
    Math.round((KWH / 100 / RATE) * (0.45 * carry(11) + TOLL * carry(12))),
  );
  expect(codes).toContain("SIN_PLIEGO");
});
