import fc from "fast-check";
import { holdersAfter } from "../../../src/actions/review/holder-page";
import { resultsWithBridges } from "../../../src/sheets/results";
import { subject } from "../../actions/review/liquidated";
import { bridgesOf, expectCauses, expectToClose } from "../../support/bridges";
import { months } from "../../support/cases";
import * as sst from "./small-case";

const { CMA, FM, IM, KWH, YEAR, carry, sumOver } = sst;
const RUNS = { numRuns: 6 };
const RATE = 3.2;
const TOLL = 0.9;
/** The CMA that the toll covers exactly. */
const COST = Number(((TOLL * KWH) / 100 / FM).toFixed(2));
const perKwh = (soles: number) => (100 * soles) / (12 * KWH);

/** Nothing moves its toll. */
function steady(year = 2019, firstYear = 2017) {
  const tables = sst.smallCase(year, firstYear);
  tables.CMA[1] = [1, "REP", "MT", "Celda", "", COST, RATE, "", ""];
  tables.PeajeFijado.push([1, "REP", 0, 0, TOLL]);
  return tables;
}
const inMt = async (tables) => (await bridgesOf(tables))[2];
const firstOf = (month: number) => `01/${String(month).padStart(2, "0")}/2018`;
const from = (month: number) => sumOver(12, (k) => (k >= month ? carry(k) : 0));

test("a steady case has no cause", async () => expectCauses(await inMt(steady()), {}));

test("an alta alone moves the balance and the Peaje Recalculado", () =>
  fc.assert(
    fc.asyncProperty(fc.integer({ min: 1, max: 12 }), fc.nat(900_000), async (month, cost) => {
      const tables = steady();
      tables.CMA.push([1, "REP", "MT", "Nueva", "", cost, RATE, firstOf(month), ""]);
      expectCauses(await inMt(tables), {
        por_altas_y_bajas: perKwh(cost * FM * from(month)) + (100 * cost * FM) / KWH,
      });
    }),
    RUNS,
  ));

test("a baja alone, even of an element with no CMA for the years after", () =>
  fc.assert(
    fc.asyncProperty(fc.integer({ min: 1, max: 5 }), fc.nat(900_000), async (month, cost) => {
      const tables = steady();
      tables.CMA[1][5] = Number((COST - cost).toFixed(2));
      tables.CMA.push([1, "REP", "MT", "Vieja", 2017, cost, RATE, "", firstOf(month)]);
      expectCauses(await inMt(tables), {
        por_altas_y_bajas: -perKwh(cost * FM * from(month)) - (100 * cost * FM) / KWH,
      });
    }),
    RUNS,
  ));

test("the exchange rate alone", () =>
  fc.assert(
    fc.asyncProperty(fc.integer({ min: 2900, max: 3900 }), async (thousandths) => {
      const rate = thousandths / 1000;
      const tables = { ...steady(), TipoCambio: sst.quotes(2019, () => rate) };
      expectCauses(await inMt(tables), {
        por_tipo_de_cambio: perKwh(COST * FM * YEAR * (rate / RATE - 1)),
      });
    }),
    RUNS,
  ));

// In the period's last year the toll is fixed, so the year's demand reaches only the balance.
test("demand alone", () =>
  fc.assert(
    fc.asyncProperty(fc.integer({ min: 8e6, max: 12e6 }), async (kwh) => {
      const tables = steady(2021);
      tables.Formato1.splice(1, 12, ...months(202001, 12).map((one) => sst.sale(one, { kwh })));
      expectCauses(await inMt(tables), {
        por_demanda_frente_al_costo: perKwh((TOLL / 100) * (KWH - kwh) * YEAR),
      });
    }),
    RUNS,
  ));

test("the previous balance alone", () =>
  fc.assert(
    fc.asyncProperty(fc.integer({ min: -90_000, max: 90_000 }), async (balance) => {
      const tables = steady();
      tables.SaldoAnterior.push([1, "REP", "MT", balance]);
      expectCauses(await inMt(tables), { por_saldo_anterior: perKwh(balance * 1.12 * RATE) });
    }),
    RUNS,
  ));

test("a later CMA alone moves only the Peaje Recalculado", async () => {
  const tables = steady();
  tables.CMA.push([1, "REP", "MT", "Celda", 2020, COST + 400_000, RATE, "", ""]);
  const demand = sumOver(48, (m) => KWH / (1 + IM) ** m);
  expectCauses(await inMt(tables), {
    por_peaje_recalculado: (100 * 400_000) / 1.12 ** 4 / demand,
  });
});

test("the toll in force is the last pliego before May", async () => {
  const tables = steady();
  tables.Peajes.splice(1, 0, [1, "REP", "01/05/2019", 0, 0, 2], [1, "REP", "04/02/2019", 0, 0, 1]);
  const bridge = await inMt(tables);
  expect(bridge.steps[0]).toMatchObject({ key: "peaje_vigente", value: 1 });
  expectCauses(bridge, { por_peaje_recalculado: -0.1 });
});

const day = fc.option(
  fc.date({ min: new Date("2017-11-01"), max: new Date("2019-03-01"), noInvalidDate: true }),
);
const element = fc.record({
  part: fc.constantFrom("MAT", "AT", "MT"),
  cost: fc.integer({ min: 1000, max: 2e6 }),
  rate: fc.constantFrom(3, 3.161, 3.4),
  days: fc.tuple(day, day),
});
const yesOrNo = fc.constantFrom("Sí", "No");

test("every bridge closes, under every option", () =>
  fc.assert(
    fc.asyncProperty(
      fc.array(element, { maxLength: 4 }),
      fc.tuple(yesOrNo, yesOrNo, fc.constantFrom(2015, 2016, 2017, 2018)),
      fc.integer({ min: -50_000, max: 50_000 }),
      async (elements, [shared, discounted, firstYear], balance) => {
        const tables = sst.smallCase(2019, firstYear);
        tables.Parametros.push(
          ["Repartir el saldo según el CMA", shared],
          ["Descontar la demanda del cargo unitario", discounted],
        );
        elements.forEach(({ part, cost, rate, days }, index) => {
          const [start, end] = days.map((one) => one?.toISOString().slice(0, 10) ?? "");
          const baja = start && end <= start ? "" : end;
          tables.CMA.push([1, "REP", part, `E${index}`, "", cost, rate, start, baja]);
        });
        tables.Peajes.push([1, "REP", "04/09/2018", 0.1, 0.35, 1.2]);
        tables.PeajeFijado.push([1, "REP", 0.2, 0.4, 1.1]);
        tables.IT.push([1, "REP", "MT", 2018, 50_000, 3.25]);
        tables.SaldoAnterior.push([1, "REP", "AT", balance]);
        tables.TipoCambio = sst.quotes(2019, (iso) => 3.1 + Number(iso.slice(5, 7)) / 50);
        (await bridgesOf(tables)).forEach(expectToClose);
      },
    ),
    { numRuns: 20 },
  ));

describe("with last year's case", () => {
  /** Last year is steady, and `change` is this year's news. */
  async function split(change, last = steady(2018)) {
    const tables = steady();
    change(tables);
    const [holder] = await holdersAfter(await subject(tables), await subject(last));
    return holder.bridges[2];
  }
  const value = (from: number, to: number) =>
    sumOver(48, (m) => (m >= from && m <= to ? KWH / (1 + IM) ** m : 0));
  const scaled = (from: number, to: number, by: number) =>
    TOLL * (value(1, 48) / (value(1, 48) + by * value(from, to)) - 1);

  test("a CMA", async () => {
    const bridge = await split(({ CMA }) =>
      CMA.push([1, "REP", "MT", "Celda", 2020, COST + 400_000, RATE, "", ""]),
    );
    expectCauses(bridge, { por_cma: (100 * 400_000) / 1.12 ** 4 / value(1, 48) });
  });

  // Months 9 to 20 of the period are those of 2018.
  test("the demand recorded, which also leaves a balance", async () => {
    const sales = months(201801, 12).map((month) => sst.sale(month, { kwh: 1.1 * KWH }));
    expectCauses(await split(({ Formato1 }) => Formato1.splice(1, 12, ...sales)), {
      por_demanda_registrada: scaled(9, 20, 0.1),
      por_demanda_frente_al_costo: perKwh(-(TOLL / 100) * 0.1 * KWH * YEAR),
    });
  });

  test("the projection", async () => {
    const bridge = await split(({ Demanda }) => {
      for (const row of Demanda.slice(1)) if (row[1] >= 201901) row[4] = 1.2 * KWH;
    });
    expectCauses(bridge, { por_proyeccion: scaled(21, 48, 0.2) });
  });

  test("last year's cargo and a later update leave the toll", async () => {
    const last = steady(2018);
    last.SaldoAnterior.push([1, "REP", "MT", 10_000]);
    const cargo = sst.round4(perKwh(10_000 * 1.12 * RATE));
    const bridge = await split(
      ({ Peajes }) => Peajes.push([1, "REP", "04/02/2019", 0, 0, 1]),
      last,
    );
    expectCauses(bridge, { por_cargo_anterior: -cargo, por_actualizaciones: TOLL + cargo - 1 });
  });

  test("a fixed toll is not split", async () => {
    const tables = steady(2021);
    tables.PeajeFijado[1][4] = 1.25;
    const [holder] = await holdersAfter(await subject(tables), await subject(steady(2020)));
    expectCauses(holder.bridges[2], { por_peaje_fijado: 0.35 });
  });

  test("another year's is refused", () =>
    expect(split(() => undefined, steady())).rejects.toThrow("no es el caso anterior"));
});

test("--json has the table of the design", async () => {
  const { outcome } = await subject(sst.smallCase());
  const row = resultsWithBridges(outcome).variacion[2];
  expect(Object.keys(row).join(" ")).toMatch(
    /^area titular parte peaje_vigente (por_\w+ )+peaje_nuevo$/,
  );
  expect(row).toMatchObject({
    peaje_vigente: sst.TOLL,
    por_peaje_recalculado: sst.round4((100 * CMA * FM) / KWH - sst.TOLL),
    peaje_nuevo: sst.rowOf(outcome.results).peaje_reajustado,
  });
});
