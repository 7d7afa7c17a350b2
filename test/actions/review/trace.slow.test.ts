import fc from "fast-check";
import { explainerFor } from "../../../src/actions/review/explain";
import { Trace } from "../../../src/actions/review/trace";
import { UNATTENDED } from "../../../src/core/task";
import { constant, presentValue, sumProduct } from "../../../src/core/term";
import { numberText } from "../../../src/core/wording";
import { PROCEDURES } from "../../../src/procedures/catalog";
import { placeKey } from "../../../src/sheets/address";
import { Explainer } from "../../../src/sheets/review/explainer";
import { Figures } from "../../../src/sheets/review/figures";
import { sumsOfProducts } from "../../../src/sheets/review/products";
import { subjectOf } from "../../../src/actions/review/subject";
import { sheetsOf } from "../../../src/actions/sources";
import { carry, IEA, smallCase, YEAR } from "../../procedures/sst/small-case";
import { workbookOf } from "../../support/cases";
import { type } from "../../support/sheets";
import { liquidated } from "./liquidated";

const TOLL = { sheet: "Resumen", row: 7, column: 11 };
const BALANCE = { sheet: "Resumen", row: 7, column: 2 };

async function traceOf(workbook, place) {
  const explain = await explainerFor(workbook, UNATTENDED);
  return Trace.of(place, (cell) => explain(cell, UNATTENDED));
}

const labels = (trace: Trace) => trace.view().lines.map(({ node }) => node.operand.label);
const selected = (trace: Trace) => trace.view().selected.operand.label;
const click = (trace: Trace, label: string, whose = "") =>
  trace.activate(
    trace
      .view()
      .lines.findLast(
        ({ node: { operand } }) => operand.label.startsWith(label) && operand.whose.includes(whose),
      ).node,
  );

describe.each(PROCEDURES)("in $id's Resumen", (procedure) => {
  test("every figure reaches a row of each table that it rests on in three clicks", async () => {
    const sheets = await sheetsOf(await workbookOf(await procedure.example()), UNATTENDED);
    const { book, data } = await subjectOf(sheets, UNATTENDED);
    const figures = new Figures(book);
    const explainer = new Explainer(figures, data);
    const inputs = data.tables.map(({ sheet }) => sheet);

    // The tables at the ends of the tree, found the long way: by opening every operand.
    const ends = new Map<string, string[]>();
    const tablesUnder = (place): string[] => {
      if (inputs.includes(place.sheet)) return [place.sheet];
      if (!ends.has(placeKey(place))) {
        const below = explainer
          .explain(place)
          .operands.flatMap((one) => (one.place ? tablesUnder(one.place) : []));
        ends.set(placeKey(place), [...new Set(below)].sort());
      }
      return ends.get(placeKey(place));
    };

    // Further down, a Resumen only repeats its rows for other holders.
    const summary = figures.all.filter(({ sheet, row }) => sheet === "Resumen" && row < 30);
    expect(summary.filter((figure) => tablesUnder(figure).length > 0).length).toBeGreaterThan(0);
    for (const [index, figure] of summary.entries()) {
      // The first click, on Explicar.
      const trace = await Trace.of(figure, async (place) => explainer.explain(place));
      const tables = trace.view().lines.filter(({ node }) => node.parent?.id === "1");
      expect(tables.map(({ node }) => node.operand.label).sort()).toEqual(tablesUnder(figure));
      const table = tables[index % tables.length]?.node;
      if (!table) continue;
      await trace.activate(table);
      await trace.activate(trace.view().lines.find(({ node }) => node.parent === table).node);
      const { place, facts } = trace.view().explanation;
      expect([place.sheet, facts[0][0]]).toEqual([table.operand.label, "Dato de entrada"]);
    }
  });
});

test("step by step, a toll reaches Formato 1 in six clicks, past the cells that only copy", async () => {
  const trace = await traceOf((await liquidated(smallCase())).workbook, TOLL);
  expect(Object.fromEntries(trace.root.facts)["Copia de"]).toContain("Liquidación!");
  await click(trace, "Peaje Recalculado");
  await click(trace, "Peaje propio", "MT");
  await click(trace, "Valor presente de la demanda");
  await click(trace, "Demanda de la parte", "Ene-2018");
  await click(trace, "Energía (kWh)", "201801");
  expect(trace.view().explanation.place).toEqual({ sheet: "Formato1", row: 2, column: 9 });
  expect(labels(trace)).toContain("Cargo Unitario");
});

test("the keys move, open and fold as in any tree", async () => {
  const trace = await traceOf((await liquidated(smallCase())).workbook, TOLL);
  const start = labels(trace);
  const after = async (...keys: string[]) => {
    for (const key of keys) await trace.press(key);
    return selected(trace);
  };
  expect(await after("ArrowUp", "ArrowDown")).toBe("Peaje Recalculado");
  expect(await after("ArrowRight", "ArrowRight")).toBe("Peaje acumulado");
  expect(trace.view().path).toHaveLength(3);
  expect(await after("ArrowLeft", "ArrowLeft", "ArrowLeft")).toBe("Peaje Recalculado");
  expect(labels(trace)).toEqual(start);
  expect([await after("End"), await after("Home")]).toEqual([start.at(-1), start[0]]);
});

test("a long list of rows shows in pages", async () => {
  const explain = async (place) => ({
    ...{ title: "Suma", whose: "", value: "", place, facts: [] },
    operands: Array.from({ length: 120 }, (_, row) => ({ label: `${row}`, whose: "", value: "" })),
  });
  const trace = await Trace.of(TOLL, explain);
  await click(trace, "Mostrar más");
  expect(selected(trace)).toBe("50");
  await click(trace, "Mostrar más");
  expect(labels(trace)).toEqual(["Suma", ...Array.from({ length: 120 }, (_, row) => `${row}`)]);
});

test("an IEA is a table of months, with the earliest, which carry longest, marked", async () => {
  const { workbook } = await liquidated(smallCase());
  const trace = await traceOf(workbook, { sheet: "IEM", row: 9, column: 15 });
  const [{ rows, total }] = trace.root.products();
  expect(rows.filter(({ isLargest }) => isLargest).map(({ name }) => name)).toEqual([
    "Ene-2018",
    "Feb-2018",
    "Mar-2018",
  ]);
  expect([rows[0].amount, total]).toEqual([
    numberText((IEA / YEAR) * carry(1), 1),
    numberText(IEA, 1),
  ]);
  await trace.activateOperand(rows[4].factors[0].place);
  expect(trace.view().selected.operand.whose).toContain("May-2018");
});

test("the products of any sum add up to it, and none unmarked outweighs a marked one", () => {
  const pairs = fc.array(fc.tuple(fc.integer(), fc.integer({ min: -99, max: 99 })), {
    minLength: 2,
  });
  fc.assert(
    fc.property(pairs, (given) => {
      const [left, right] = [0, 1].map((side) => given.map((pair) => constant(pair[side])));
      for (const term of [sumProduct(left, right), presentValue(constant(0.12), left)]) {
        const [products] = sumsOfProducts(term);
        const amounts = products.map(({ amount }) => amount.toNumber());
        expect(amounts.reduce((a, b) => a + b)).toBeCloseTo(term.value.toNumber(), 3);
        const sizes = (marked: boolean) =>
          amounts.filter((_, index) => products[index].isLargest === marked).map(Math.abs);
        expect(Math.max(...sizes(false))).toBeLessThanOrEqual(Math.min(...sizes(true)));
      }
    }),
  );
});

describe("with errors in the data", () => {
  test("a figure that they do not touch is traced as ever, and the errors are named", async () => {
    const { workbook } = await liquidated(smallCase());
    const clean = await traceOf(workbook, BALANCE);
    await type(workbook, "Formato1", "M3", 5);
    const trace = await traceOf(workbook, BALANCE);
    expect([labels(trace), trace.root.value]).toEqual([labels(clean), clean.root.value]);
    expect(trace.view().caveat).toContain("Formato1, fila 3");
  });

  test.each([
    ["Parametros", "B4", "dos mil"],
    ["CMA", "F3", "mucho"],
    ["Formato1", "I3", "enero"],
    ["TipoCambio", "B2", "Otra cosa"],
  ])(
    "one in %s!%s leaves the sheet's own figure and formulas to follow",
    async (sheet, address, typed) => {
      const { workbook } = await liquidated(smallCase());
      const { value } = (await traceOf(workbook, BALANCE)).root;
      await type(workbook, sheet, address, typed);
      const trace = await traceOf(workbook, BALANCE);
      expect(trace.root).toMatchObject({
        title: "Saldo acumulado",
        value,
        caveat: expect.stringContaining(sheet),
      });
      expect(trace.root.operands.map(({ place }) => place.sheet)).toEqual(
        Array(3).fill("Liquidación"),
      );
    },
  );
});
