import fc from "fast-check";
import { holdersAfter } from "../../../src/actions/review/holder-page";
import { legsOf } from "../../../src/sheets/bridge/bridge";
import { exampleOf, subject } from "../../actions/review/liquidated";
import { bridgesOf, expectCauses, expectToClose } from "../../support/bridges";
import { months } from "../../support/cases";
import { FM, IM, KWH, quotes, RATE, sumOver } from "../sst/small-case";
import * as contracts from "./small-case";

const RUNS = { numRuns: 6 };
const { COST, revision, sgtCase, sgtInvoice, table } = contracts;

/** Billed in dollars, month by month, exactly what a CTT of `cost` expects. */
function billing(cost: (month: number) => number, own = {}) {
  const invoices = months(201803, 12)
    .filter(cost)
    .map((month) => sgtInvoice(month, Number((cost(month) * FM).toFixed(2)), { Moneda: "USD" }));
  return { ...sgtCase(own), Facturacion: table(invoices) };
}
const only = async (tables) => (await bridgesOf(tables))[0];
/** Cents lost in the invoices do not reach half a dollar. */
const expectOnly = async (tables, key: string, amount: number) => {
  const bridge = await only(tables);
  expectToClose(bridge);
  const moved = legsOf(bridge)[0].causes.filter(({ value }) => value !== 0);
  expect(moved.map((step) => step.key)).toEqual([key]);
  expect(Math.abs(moved[0].value - amount)).toBeLessThan(1);
};

test("the index alone", () =>
  fc.assert(
    fc.asyncProperty(fc.integer({ min: 201, max: 230 }), (index) => {
      const Revisiones = table([revision(2017), revision(2018), revision(2019, { IPP: index })]);
      return expectOnly(
        { ...billing(() => COST), Revisiones },
        "por_ipp",
        COST * (index / 200 - 1),
      );
    }),
    RUNS,
  ));

test("the billing alone", () =>
  fc.assert(
    fc.asyncProperty(fc.integer({ min: 100, max: 200_000 }), (short) =>
      expectOnly(
        billing(() => COST - short),
        "por_facturacion",
        short * (1 + IM) ** 14,
      ),
    ),
    RUNS,
  ));

test("the previous balance alone", () => {
  const included = revision(2018, { "Saldo incluido (USD)": 50_000 });
  const tables = billing((month) => COST + (month >= 201805 ? 50_000 : 0));
  const Revisiones = table([revision(2017), included, revision(2019)]);
  return expectOnly({ ...tables, Revisiones }, "por_saldo_anterior", -50_000);
});

test("an alta alone, and a baja alone", async () => {
  const alta = billing((month) => (month >= 201811 ? COST : 0), { "Fecha de POC": "01/11/2018" });
  const firstHalf = COST * FM * sumOver(6, (j) => (1 + IM) ** (12 - j));
  await expectOnly(alta, "por_altas_y_bajas", firstHalf);
  const baja = billing(() => COST, { "Fecha de fin": "01/05/2019" });
  await expectOnly(baja, "por_altas_y_bajas", -COST);
});

test("every bridge closes, whenever the contract starts or ends", () =>
  fc.assert(
    fc.asyncProperty(
      fc.constantFrom(contracts.sgtCase, contracts.bootCase, contracts.sctCase),
      fc.constantFrom("01/05/2012", "17/02/2018", "09/10/2018", "15/03/2019", "20/08/2019"),
      fc.constantFrom("", "11/12/2018", "01/04/2019", "23/01/2020"),
      fc.integer({ min: -80_000, max: 80_000 }),
      async (make, start, end, included) => {
        fc.pre(!end || !start.endsWith("2019") || end.endsWith("2020"));
        const tables = make({ "Fecha de POC": start, "Fecha de fin": end });
        tables.Peajes?.splice(1, 1, [1, "L1", start, 0, 0, 3.84]);
        tables.Revisiones = table([
          revision(2017),
          revision(2018, { IPP: 204, "Saldo incluido (USD)": included }),
          revision(2019, { IPP: 211 }),
        ]);
        if (end) tables.Peajes?.push([1, "L1", end, 0, 0, 0]);
        expectToClose(await only(tables));
      },
    ),
    { numRuns: 20 },
  ));
test.each(["SGT", "Contratos-SCT", "BOOT"])("the example of %s closes", async (id) => {
  const bridges = await bridgesOf(await exampleOf(id));
  expect(bridges.length).toBeGreaterThan(2);
  bridges.forEach(expectToClose);
});

describe("with last year's case", () => {
  const split = async (tables, last, rate: number) => {
    last.Parametros[3][1] = rate;
    return (await holdersAfter(await subject(tables), await subject(last)))[0];
  };
  const lastSgt = () => ({
    ...sgtCase(),
    Parametros: contracts.parameters("SGT", 2018),
    Revisiones: table([2016, 2017, 2018].map((year) => revision(year))),
    Facturacion: table(months(201703, 12).map((month) => sgtInvoice(month))),
    TipoCambio: quotes(2018),
  });

  test("a toll that would pay the CTT at the setting's rate leaves it all to the exchange rate", () =>
    fc.assert(
      fc.asyncProperty(fc.integer({ min: 2900, max: 3100 }), async (thousandths) => {
        const set = thousandths / 1000;
        const soles = (month) => Number((COST * FM * (month < 201805 ? RATE : set)).toFixed(2));
        const Facturacion = table(
          months(201803, 12).map((month) => sgtInvoice(month, soles(month))),
        );
        const { bridges, sentence } = await split({ ...sgtCase(), Facturacion }, lastSgt(), set);
        // May to February, carried 14 months.
        const short = COST * FM * (1 - set / RATE) * sumOver(10, (j) => (1 + IM) ** (10 - j + 14));
        const moved = legsOf(bridges[0])[0].causes.filter(({ value }) => value !== 0);
        expect(moved.map(({ key }) => key)).toEqual(["por_tipo_de_cambio"]);
        expect(Math.abs(moved[0].value - short)).toBeLessThan(1);
        expectToClose(bridges[0]);
        expect(sentence).toContain("lo que más lo sube es «Tipo de cambio»");
      }),
      { numRuns: 3 },
    ));

  test.each([
    ["BOOT", contracts.bootCase, contracts.BILLED],
    ["SCT", contracts.sctCase, (3.84 * KWH) / 100],
  ])("%s: May to December at the setting's rate, and the rest", async (_, make, soles) => {
    const { bridges } = await split(make(), make({}, 2018), 3);
    const year = (first: number) =>
      sumOver(12, (k) => (k < first ? 0 : 1.12 * (1 + IM) ** (16 - k)));
    const exchange = soles * (1 / 3 - 1 / RATE) * year(5);
    expectCauses(bridges[0], {
      por_tipo_de_cambio: exchange,
      por_demanda_frente_al_costo: (COST * FM - soles / RATE) * year(1) - exchange,
    });
  });

  test("the same year's is refused", () =>
    expect(split(sgtCase(), sgtCase(), 3)).rejects.toThrow("no es el caso anterior"));
});
