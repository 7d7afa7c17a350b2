import fc from "fast-check";
import { importSources } from "../../../src/actions/import";
import { liquidate } from "../../../src/actions/liquidate";
import { NAMED_EXAMPLES, PROCEDURES } from "../../../src/procedures/catalog";
import { explainerFor } from "../../../src/actions/review/explain";
import { subjectOf } from "../../../src/actions/review/subject";
import { sheetsOf } from "../../../src/actions/sources";
import { UNATTENDED } from "../../../src/core/task";
import { FUNCTIONS } from "../../../src/functions/catalog";
import { explainOwnCell } from "../../../src/functions/explain-call";
import { renderBook } from "../../../src/sheets/book/render";
import { Explainer } from "../../../src/sheets/review/explainer";
import { Figures } from "../../../src/sheets/review/figures";
import { piecesOf } from "../../../src/sheets/review/notation";
import { isFormula } from "../../../src/sheets/sheet-data";
import { MemoryWorkbook } from "../../../src/workbook/file/memory-workbook";
import { sale, smallCase } from "../../procedures/sst/small-case";
import { serial, textOf, workbookOf } from "../../support/cases";
import { sourcesOf } from "../../support/formats";
import { type } from "../../support/sheets";
import { liquidated } from "./liquidated";

const total = (values) => values.flat().reduce((a, b) => a + b, 0);

/** The words of an explanation, worked out as a reader with a calculator would. */
const WORDS = {
  suma_de_productos: (a, b) => total(a.map((value, index) => value * b[index])),
  suma: (...values) => total(values),
  valor_presente: (rate, flows) =>
    total(flows.map((flow, index) => flow / (1 + rate) ** (index + 1))),
  valor_absoluto: Math.abs,
  redondear: (value, places) =>
    (Math.sign(value) * Math.round(Number((Math.abs(value) * 10 ** places).toPrecision(14)))) /
    10 ** places,
  menor: (...values) => Math.min(...values.flat()),
  mayor: (...values) => Math.max(...values.flat()),
  si: (test, yes, no) => (test ? yes : no),
  fecha: (year, month, day) => serial(new Date(Date.UTC(year, month - 1, day)).toISOString()),
};

const signs = (text) =>
  text
    .replace("−", "-")
    .replace("×", "*")
    .replace("^", "**")
    .replace("=", "==")
    .replace(";", ",")
    .replace(/(?<=\w) (?=\w)/g, "_");

/** By their wording, which all the cells of a column share. */
const calculators = new Map();

function evaluate(term): number {
  const pieces = piecesOf(term);
  const wording = pieces.map((piece) => (typeof piece === "string" ? piece : "")).join("|");
  if (!calculators.has(wording)) {
    const source = pieces.map((piece, index) =>
      typeof piece === "string" ? signs(piece) : `given[${index}]`,
    );
    const make = new Function(...Object.keys(WORDS), `return (given) => ${source.join("")}`);
    calculators.set(wording, make(...Object.values(WORDS)));
  }
  const numbers = (piece) => (Array.isArray(piece) ? piece.map(numbers) : piece.value?.toNumber());
  return Number(calculators.get(wording)(pieces.map(numbers)));
}

/** Each formula of the generated sheets, against its explanation and those of its operands. */
async function faultsOf(tables) {
  const inputs = await sheetsOf(await workbookOf(tables), UNATTENDED);
  const { book, data } = await subjectOf(inputs, UNATTENDED);
  const figures = new Figures(book);
  const explainer = new Explainer(figures, data);
  const rendering = { dialect: "excel", dateSystem: 1900, tables: [], stamp: [] } as const;
  const cells = (await renderBook(book, rendering, UNATTENDED))
    .filter(({ name }) => name !== "Control")
    .flatMap(({ name: sheet, cells }) =>
      cells.flatMap((row, index) =>
        row.flatMap((cell, column) =>
          index > 3 && isFormula(cell)
            ? [{ sheet, row: index, column, value: cell.value as number | string }]
            : [],
        ),
      ),
    );
  expect(cells.length).toBeGreaterThan(10);
  const key = ({ sheet, row, column }) => `${sheet} ${row} ${column}`;
  // A formula that does not open is a fault of its own, so only other operands need opening.
  const checked = new Set(cells.map(key));
  const opens = (place) => checked.has(key(place)) || explainer.explain(place);
  return cells.filter((cell) => {
    const explanation = explainer.explain(cell);
    const isRight =
      explanation &&
      (typeof cell.value === "string"
        ? explanation.value === (cell.value || "vacío")
        : Math.abs(evaluate(figures.at(cell).term) - cell.value) <=
          1e-6 + Math.abs(cell.value) * 1e-11);
    return (
      !isRight ||
      explanation.operands.some(({ place, label }) =>
        place ? !opens(place) : label !== "valor fijo",
      )
    );
  });
}

test.each(PROCEDURES)(
  "every computed cell of $id's example has an explanation that gives its value",
  async (procedure) => {
    expect((await faultsOf(await procedure.example())).slice(0, 3)).toEqual([]);
  },
);

test.each(NAMED_EXAMPLES)("and so has every cell of $example.id", async ({ example }) => {
  expect((await faultsOf(await example.tables())).slice(0, 3)).toEqual([]);
});

test("and so has every cell of any small case", async () => {
  const given = fc.record({
    cost: fc.integer({ min: 1, max: 1e8 }),
    toll: fc.integer({ min: -9999, max: 99_999 }),
    day: fc.integer({ min: 1, max: 28 }),
    balance: fc.integer({ min: -1e6, max: 1e6 }),
    option: fc.constantFrom("Sí", "No"),
  });
  await fc.assert(
    fc.asyncProperty(given, async ({ cost, toll, day, balance, option }) => {
      const tables = smallCase();
      tables.CMA.push([1, "REP", "AT", "Línea", "", cost, 3.249, `${day}/02/2018`, ""]);
      tables.Peajes.push([1, "REP", `${day}/09/2018`, 0, toll / 1e4, 1]);
      tables.SaldoAnterior.push([1, "REP", "AT", balance]);
      tables.Parametros.push(
        ["Repartir el saldo según el CMA", option],
        ["Descontar la demanda del cargo unitario", option],
      );
      expect(await faultsOf(tables)).toEqual([]);
    }),
    { numRuns: 10 },
  );
});

test("a figure shows its numeral, its rule, its numbers and its rounding", async () => {
  const tables = smallCase();
  tables.SaldoAnterior.push([1, "REP", "MT", -1000]);
  const explain = await explainerFor((await liquidated(tables)).workbook, UNATTENDED);
  const { title, whose, facts, operands } = await explain(
    { sheet: "Saldos", row: 9, column: 7 },
    UNATTENDED,
  );
  expect([title, whose, operands.map(({ label }) => label)]).toEqual([
    "Saldo acumulado",
    "Área 1, REP, MT",
    ["Saldo de Liquidación", "Saldo anterior", "Tasa Anual, i"],
  ]);
  expect(Object.fromEntries(facts)).toMatchObject({
    "Unidad y numeral": "USD · 5.7.a",
    "En la norma": expect.stringContaining("ΔL(n−1) × (1 + i)"),
    Fórmula: "[Saldo de Liquidación] + ([Saldo anterior]) × (1 + [Tasa Anual, i])",
    "Con números": expect.stringMatching(/^[\d,.]+ \+ \(-1,000\.00\) × \(1 \+ 0\.12\)$/),
    Redondeo: "No se redondea.",
    "Criterio de la hoja": expect.stringContaining("acumulado del año pasado"),
  });
});

test("a sum opens into its rows and the files that they came from; an altered cell says so", async () => {
  const tables = smallCase();
  const files = Object.fromEntries(
    Object.entries(tables)
      .filter(([, rows]) => rows.length > 1)
      .map(([name, rows]) => [`${name}.csv`, textOf(rows)]),
  );
  const workbook = new MemoryWorkbook();
  await importSources(
    workbook,
    await sourcesOf({
      ...files,
      "tardío.csv": textOf([tables.Formato1[0], sale(201801, { kwh: 700 }).with(3, "B9")]),
    }),
    UNATTENDED,
  );
  await liquidate(workbook, "excel", UNATTENDED);
  await type(workbook, "Energía", "D8", 5);
  const explain = await explainerFor(workbook, UNATTENDED);
  const { operands, alert, value } = await explain(
    { sheet: "Energía", row: 7, column: 3 },
    UNATTENDED,
  );
  expect([value, operands.map((operand) => operand.value), alert]).toEqual([
    "10,000,700",
    ["10,000,000", "700"],
    expect.stringContaining("muestra 5"),
  ]);
  expect(Object.fromEntries((await explain(operands[1].place, UNATTENDED)).facts)).toMatchObject({
    "Archivo de origen": "tardío.csv, fila 2",
    "Punto de Suministro": "B9",
  });
});

describe("a function in the user's own sheet", () => {
  const explained = (formula, value = 0) => {
    const sheets = [
      { name: "Mía", cells: [[{ formula, value }, 100, -50]] },
      { name: "Mis datos", cells: [[0.1]] },
    ];
    return explainOwnCell(
      new MemoryWorkbook(sheets.map((sheet) => ({ ...sheet, columns: [], styles: [] }))),
      { sheet: "Mía", row: 0, column: 0 },
      FUNCTIONS,
      UNATTENDED,
    );
  };

  test("is worked out from its references and arithmetic", async () => {
    const { title, value, facts, operands } = await explained(
      "=ROUND(LIQ.SALDO_ACUMULADO(SUM(B1:C1)*2,$C$1,'Mis datos'!A1),0)",
    );
    expect([title, value, Object.fromEntries(facts)["Con números"]]).toEqual([
      "LIQ.SALDO_ACUMULADO",
      "45",
      "100 + (-50) × (1 + 0.1)",
    ]);
    expect(operands.map(({ place }) => place)).toEqual([
      undefined,
      { sheet: "Mía", row: 0, column: 2 },
      { sheet: "Mis datos", row: 0, column: 0 },
    ]);
  });

  test.each(FUNCTIONS)("$name explains its own example", async ({ name, example }) => {
    const { title, alert } = await explained(`=LIQ.${name}(${example})`);
    expect([title, alert]).toEqual([`LIQ.${name}`, undefined]);
  });

  test("a wrong argument, or one that cannot be read, is said to be", async () => {
    expect((await explained("=LIQ.FA(12,30)")).alert).toContain("0.12");
    expect((await explained("=LIQ.FA(VLOOKUP(1,B1:C1,2),30)")).alert).toContain("celdas aparte");
  });
});
