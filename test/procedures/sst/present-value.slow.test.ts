import fc from "fast-check";
import { months, run } from "../../support/cases";
import { FM, IM, KWH, quotes, rowOf, sale, smallCase } from "./small-case";

const YEARS = 8;
const FIRST = 2018;

const history = fc.record({
  cost: fc.integer({ min: 500_000, max: 5_000_000 }),
  firstToll: fc.integer({ min: 0, max: 40_000 }),
  energy: fc.array(fc.integer({ min: 80_000, max: 125_000 }), {
    minLength: 12 * YEARS,
    maxLength: 12 * YEARS,
  }),
  rates: fc.array(fc.integer({ min: 280, max: 400 }), {
    minLength: 12 * YEARS + 12,
    maxLength: 12 * YEARS + 12,
  }),
});

/** Liquidates year after year, each year billing the toll that the one before produced. */
async function simulate({ cost, firstToll, energy, rates }) {
  const periods = months((FIRST - 1) * 100 + 1, 12 * YEARS + 12);
  const pliegos = [[1, "REP", "01/05/2010", 0, 0, firstToll / 1e4]];
  const balances: number[] = [];
  for (let year = FIRST; year < FIRST + YEARS; year += 1) {
    const tables = smallCase(year, 2017 + 4 * Math.floor((year - FIRST) / 4));
    tables.CMA[1][5] = cost;
    tables.Formato1.splice(
      1,
      12,
      ...months((year - 1) * 100 + 1, 12).map((period) =>
        sale(period, { kwh: 100 * energy[periods.indexOf(period)] }),
      ),
    );
    tables.TipoCambio = quotes(
      year,
      (iso) => rates[periods.indexOf(Number(iso.slice(0, 7).replace("-", "")))] / 100,
    );
    tables.Peajes.splice(1, 1, ...pliegos);
    tables.SaldoAnterior.push([1, "REP", "MT", balances.at(-1) ?? 0]);
    tables.PeajeFijado.push([1, "REP", 0, 0, ((100 * cost * FM) / KWH).toFixed(4)]);
    const row = rowOf((await run(tables)).results);
    pliegos.push([1, "REP", `01/05/${year}`, 0, 0, row.peaje_reajustado]);
    balances.push(row.saldo_acumulado);
  }
  return { tolls: pliegos.map((pliego) => pliego[5] as number), balances };
}

test("over two tariff periods, what was collected plus what is still owed is worth what was due", async () => {
  await fc.assert(
    fc.asyncProperty(history, async (given) => {
      const { tolls, balances } = await simulate(given);
      let [due, collected] = [0, 0];
      for (let month = 0; month < 12 * YEARS; month += 1) {
        const toll = tolls[Math.max(0, Math.floor((month - 4) / 12))];
        const discount = (1 + IM) ** -(month + 1);
        due += (given.cost / 3) * FM * discount;
        collected += ((toll * given.energy[month]) / (given.rates[month + 1] / 100)) * discount;
      }
      const owed = balances.at(-1) * (1 + IM) ** -(12 * YEARS + 4);
      // Each year's balance is carried in whole dollars.
      expect(Math.abs(due - collected - owed)).toBeLessThan(0.5 * YEARS);
      // It holds because the cargo collects the balance, not because the balance piles up.
      expect(Math.abs(balances.at(-1))).toBeLessThan(given.cost / 3);
    }),
    { numRuns: 12 },
  );
});
