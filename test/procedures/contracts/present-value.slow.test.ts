import { FM, IM, sale, smallCase } from "../sst/small-case";
import { months, run } from "../../support/cases";
import {
  annuity,
  bootInvoice,
  contract,
  FACILITY,
  INVESTMENT,
  parameters,
  revision,
  sgtInvoice,
  table,
  UPKEEP,
} from "./small-case";

// Each year's tariff comes from the product. The billing, the remuneration due and both present
// values are worked out here.

const [FIRST, LAST] = [2022, 2052];
const DATES = { "Fecha de POC": "16/09/2022", "Fecha de fin": "16/09/2052" };
const ALL = months(202001, 12 * 38);
const YEARS = Array.from({ length: LAST - FIRST + 1 }, (_, index) => FIRST + index);

function wander(start: number, step: number, seed: number): (period: number) => number {
  let [value, state] = [start, seed];
  const values = ALL.map(() => {
    state = (state * 48271) % 2147483647;
    value *= 1 + step * (2 * (state / 2147483647) - 1);
    return Number(value.toFixed(3));
  });
  return (period) => values[ALL.indexOf(period)];
}

const rateOf = wander(3.5, 0.04, 562020);
const kwhOf = (
  (level) => (period: number) =>
    Math.round(level(period))
)(wander(40_000_000, 0.02, 2422021));
const indexOf = (year: number) => 200 + 5 * (year - FIRST);
const tariffYear = (period: number) => Math.floor((period - 5) / 100);
const shareOf = (period: number) =>
  period === 202209 || period === 205209 ? 0.5 : Number(period > 202209 && period < 205209);
const discount = (period: number) => (1 + IM) ** -(ALL.indexOf(period) - ALL.indexOf(202208));
const presentValue = (amount: (period: number) => number) =>
  ALL.filter(shareOf).reduce((total, period) => total + amount(period) * discount(period), 0);

function quotesFor(periods: number[]) {
  const days = periods.flatMap((period) =>
    Array.from({ length: 8 }, (_, day) => [
      new Date(Date.UTC(Math.floor(period / 100), period % 100, 7 + day))
        .toISOString()
        .slice(0, 10),
      rateOf(period),
    ]),
  );
  return [["Fecha", "Venta"], ...days];
}

type Past = Map<number, any>;

interface Regime {
  id: string;
  contract: ReturnType<typeof contract>;
  interval: number;
  /** Soles of one month in service, under the tariff that a liquidation set. */
  bill(result: any, period: number): number;
  tables(year: number, served: number[], bill: (period: number) => number, past: Past): object;
}

const cents = (amount: number) => Number(amount.toFixed(2));
const invoices =
  (name: string, row: typeof bootInvoice): Regime["tables"] =>
  (_, served, bill) =>
    served.length > 0 ? { [name]: table(served.map((period) => row(period, bill(period)))) } : {};

const REGIMES: Record<string, Regime> = {
  SGT: {
    id: "SGT",
    interval: 1,
    contract: contract("SGT", DATES),
    bill: (result, period) => cents(result.peaje_unitario * 6_220_570 * shareOf(period)),
    tables: invoices("Facturacion", sgtInvoice),
  },
  SCT: {
    id: "Contratos-SCT",
    interval: 1,
    contract: contract("SCT", DATES),
    // Half a month's toll is rounded half up to four decimals (5.6.b).
    bill: (result, period) =>
      (Math.round(Math.round(result.peaje_mt * 1e4) * shareOf(period)) / 1e6) * kwhOf(period),
    tables(year, _, __, past) {
      const { Formato1, Demanda, Peajes } = smallCase();
      const liquidated = months((year - 1) * 100 + 1, 12);
      const tolls = [...past].filter(([each]) => each >= year - 2 && each <= LAST);
      return {
        Asignacion: [
          [FACILITY, "Área de Demanda", "Parte", "Porcentaje del CMA"],
          ["L1", 1, "MT", 1],
        ],
        Formato1: [
          Formato1[0],
          ...liquidated.map((period) => sale(period, { kwh: kwhOf(period) })),
        ],
        // The forecast is last December's energy, which the wandering demand never honours.
        Demanda: [
          Demanda[0],
          ...months((year - 3) * 100 + 5, 84)
            .filter((period) => !liquidated.includes(period))
            .map((period) => [1, period, "MT", "R", kwhOf(liquidated[11])]),
        ],
        Peajes: [
          Peajes[0],
          ...tolls.map(([each, result]) => [
            1,
            "L1",
            each === FIRST ? DATES["Fecha de POC"] : `01/05/${each}`,
            0,
            0,
            result.peaje_mt,
          ]),
          [1, "L1", DATES["Fecha de fin"], 0, 0, 0],
        ],
      };
    },
  },
  "BOOT paid by generation": {
    id: "BOOT",
    interval: 4,
    contract: contract("BOOT", { ...DATES, "Remunerada por": "Generación" }),
    bill: (result, period) => cents(result.compensacion_mensual_soles * shareOf(period)),
    tables: invoices("BOOT", bootInvoice),
  },
  "BOOT paid by demand": {
    id: "BOOT",
    interval: 4,
    contract: contract("BOOT", { ...DATES, "Remunerada por": "Demanda" }),
    bill: (result, period) => cents((result.peaje * kwhOf(period) * shareOf(period)) / 100),
    tables: (year, served, bill, past) => ({
      ...invoices("BOOT", bootInvoice)(year, served, bill, past),
      HistoriaBOOT: [
        [FACILITY, "Año de liquidación", "IEA sin saldo (USD)", "IAF (USD)"],
        ...[...past].map(([each, result]) => ["L1", each, result.iea_sin_saldo, result.iaf]),
      ],
      DemandaBOOT: [
        [FACILITY, "Año tarifario", "Demanda (MWh)"],
        ...YEARS.map((each) => [
          "L1",
          each,
          Math.round((12 * kwhOf((year - 1) * 100 + 12)) / 1000),
        ]),
      ],
    }),
  },
};

async function simulate(regime: Regime) {
  const past: Past = new Map();
  const bill = (period: number) => regime.bill(past.get(tariffYear(period)), period);
  for (const year of [...YEARS, LAST + 1]) {
    const liquidated = months((year - 1) * 100 + (regime.id === "SGT" ? 3 : 1), 12);
    const { results, findings } = await run({
      Parametros: parameters(regime.id, year, rateOf(year * 100 + 2)),
      Contratos: table([regime.contract]),
      Revisiones: table(
        YEARS.map((each) =>
          revision(each, {
            IPP: (each - FIRST) % regime.interval === 0 ? indexOf(each) : "",
            "Saldo incluido (USD)": past.get(each)?.saldo_capitalizado ?? "",
          }),
        ),
      ),
      TipoCambio: quotesFor(liquidated),
      ...regime.tables(year, liquidated.filter(shareOf), bill, past),
    });
    expect(findings.filter(({ severity }) => severity === "error")).toEqual([]);
    past.set(year, results.liquidacion[0]);
  }
  return { past, billed: presentValue((period) => bill(period) / rateOf(period)) };
}

test.each(Object.keys(REGIMES))(
  "over 30 years, a holder collects the present value of its remuneration: %s",
  async (name) => {
    const regime = REGIMES[name];
    const due = presentValue((period) => {
      const revised = tariffYear(period) - ((tariffYear(period) - FIRST) % regime.interval);
      return (
        (annuity(0.12, 30) * INVESTMENT + UPKEEP) * (indexOf(revised) / 200) * FM * shareOf(period)
      );
    });
    const { past, billed } = await simulate(regime);
    const closing = past.get(LAST + 1).saldo_de_cierre;
    const collected = billed + closing * discount((LAST + 1) * 100 + (regime.id === "SGT" ? 2 : 4));
    expect(due).toBeGreaterThan(14_000_000);
    // Only the rounding of each year's balance to whole dollars is left.
    expect(Math.abs(collected - due)).toBeLessThan(3);
    // The tariffs did the work, not the closing payment; and there was work to do.
    expect(Math.abs(billed - due) / due).toBeLessThan(0.001);
    expect(Math.max(...[...past.values()].map(({ saldo }) => Math.abs(saldo)))).toBeGreaterThan(
      50_000,
    );
  },
  120_000,
);
