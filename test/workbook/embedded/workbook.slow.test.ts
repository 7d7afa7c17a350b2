import { UNATTENDED } from "../../../src/core/task";
import type { CellValue, DateSystem } from "../../../src/tables/cells";
import { FUNCTIONS } from "../../../src/functions/catalog";
import { FA, IEA } from "../../../src";
import { area, MAX_ROWS, type Cell, type SheetData } from "../../../src/sheets/sheet-data";
import { ENGLISH_NAMES } from "../../../src/workbook/embedded/spanish-formula";
import { enter } from "../../support/cell-entry";
import { LINE } from "../chart-samples";
import { describeWorkbookContract } from "../contract";
import { startBench, type Bench } from "./support/bench";

let bench: Bench;

beforeAll(async () => {
  bench = await startBench();
}, 240_000);

afterAll(() => bench.close());

afterEach(() => expect(bench.errors.splice(0)).toEqual([]));

function sheet(cells: Cell[][], rest: Partial<SheetData> = {}): SheetData {
  return { name: "Datos", cells, columns: [], styles: [], ...rest };
}

function open(sheets: SheetData[], dateSystem: DateSystem = 1900): Promise<void> {
  return bench.book.open({ sheets, dateSystem });
}

/** The formulas go in the first row of a sheet of their own, and may read `data` in Datos. */
async function calculate(
  formulas: string[],
  data = sheet([]),
  dateSystem: DateSystem = 1900,
): Promise<readonly CellValue[]> {
  const cells = [formulas.map((formula) => ({ formula }))];
  await open([sheet(cells, { name: "Calculo" }), data], dateSystem);
  return (await bench.book.read("Calculo", UNATTENDED))[0] ?? [];
}

async function explain(column: number): Promise<string | undefined> {
  await bench.book.select({ sheet: "Calculo", row: 0, column });
  return bench.book.explainError();
}

async function typeAt(row: number, column: number, text: string): Promise<void> {
  await bench.book.select({ sheet: "Datos", row, column });
  await enter(bench.page, text);
}

describeWorkbookContract("EmbeddedWorkbook", async () => {
  await open([]);
  return bench.book;
});

describe("plain formulas", () => {
  test("keep full double precision", async () => {
    const formulas = ["=1.12^(1/12)-1", "=123456789012.345+0.001", "=1/3", "=NPV(0.12,100,200)"];
    const [rate, sum, third, npv] = await calculate(formulas);
    expect([sum, third]).toEqual([123456789012.345 + 0.001, 1 / 3]);
    expect(rate).toBeCloseTo(1.12 ** (1 / 12) - 1, 15);
    expect(npv).toBeCloseTo(100 / 1.12 + 200 / 1.12 ** 2, 12);
  });

  test("round halves away from zero, also those that binary holds a little short", async () => {
    const formulas = [
      "=ROUND(1.005,2)",
      "=ROUND(-2.5,0)",
      "=ROUND(0.00145,4)",
      "=ROUND(1.00499,2)",
    ];
    expect(await calculate(formulas)).toEqual([1.01, -3, 0.0015, 1]);
  });

  test("read whole columns, and ranges that run past the sheet's last row", async () => {
    const data = sheet([
      ["MT", 1],
      ["AT", 2],
      ["MT", 4],
      ["MT", "8"],
    ]);
    const formulas = [
      '=SUMIFS(Datos!B:B,Datos!A:A,"MT")',
      "=COUNT(Datos!B:B)",
      "=COUNTA(Datos!A1:A50000)",
      `=SUM(Datos!B2:B${MAX_ROWS})`,
    ];
    expect(await calculate(formulas, data)).toEqual([5, 3, 4, 6]);
  });

  test("sum by criteria of every kind, and follow the rows as they change", async () => {
    // Enough other rows for the lookup to go through an index.
    const others = Array.from({ length: 20 }, () => ["BT", 9, 1000]);
    const rows = [
      ["MT", 1, 1],
      ["mt", 2, 2],
      ["MAT", 1, 4],
      ["MT", "1", 8],
      [null, 1, 16],
    ];
    const sums: [criteria: string, sum: number][] = [
      ['Datos!A:A,"MT"', 1 + 2 + 8],
      ['Datos!A:A,"MT",Datos!B:B,1', 1 + 8],
      ["Datos!B:B,Datos!B1,Datos!A:A,Datos!A3", 4],
      ['Datos!A:A,"M*T"', 1 + 2 + 4 + 8],
      ['Datos!A:A,"MT",Datos!C:C,">1"', 2 + 8],
      ['Datos!A:A,"",Datos!B:B,1', 16],
      ['Datos!A:A,"AT"', 0],
      // Excel takes a blank criterion for 0, which no blank cell matches.
      ["Datos!A:A,Datos!D1", 0],
    ];
    const formulas = sums.map(([criteria]) => `=SUMIFS(Datos!C:C,${criteria})`);
    const listed = '=SUM(SUMIFS(Datos!C:C,Datos!A:A,{"MT","MAT"}))';
    const uneven = '=SUMIFS(Datos!C1:C2,Datos!A1:A3,"MT")';
    expect(await calculate([...formulas, listed, uneven], sheet([...rows, ...others]))).toEqual([
      ...sums.map(([, sum]) => sum),
      1 + 2 + 4 + 8,
      { error: "#VALUE!" },
    ]);
    await bench.book.edit("Datos", [{ row: 4, column: 0, cell: "MT" }], UNATTENDED);
    const [after] = await bench.book.read("Calculo", UNATTENDED);
    expect(after.slice(0, 2)).toEqual([1 + 2 + 8 + 16, 1 + 8 + 16]);
  });

  test("sum by plain codes only numbers, and pass on an error among them", async () => {
    const data = sheet([
      ["Parte", "Área", "kWh"],
      ["MT", 1, 0.1],
      ["mt", 1, 0.2],
      ["MT", 1, "4"],
      ["MT", 2, { error: "#N/A" }],
      ["MT ", 1, 8],
      ["MT", null, 16],
      ["MT", true, 32],
    ]);
    const formulas = [1, 2, 0].map((key) => `=SUMIFS(Datos!C:C,Datos!A:A,"MT",Datos!B:B,${key})`);
    expect(await calculate(formulas, data)).toEqual([
      expect.closeTo(0.3, 15),
      { error: "#N/A" },
      0,
    ]);
  });

  test("add a number that sits in a column formatted as text", async () => {
    const data = sheet([[1], [2]], { columns: [{ width: 10, numberFormat: "@" }] });
    expect(await calculate(["=SUM(Datos!A1:A2)"], data)).toEqual([3]);
  });

  test("take empty text for the blank that is read back", async () => {
    expect(await calculate(["=Datos!A1*2+1"], sheet([["", 5]]))).toEqual([1]);
    expect(await bench.book.read("Datos", UNATTENDED)).toEqual([[null, 5]]);
  });

  test("are calculated anew, whatever result came with them", async () => {
    await open([sheet([[{ formula: "=1+1", value: 3 }]])]);
    expect(await bench.book.read("Datos", UNATTENDED)).toEqual([[2]]);
  });
});

describe("LIQ functions", () => {
  test("each one's example gives a number", async () => {
    const scalars = FUNCTIONS.filter(({ spills }) => !spills);
    const results = await calculate(scalars.map(({ name, example }) => `=LIQ.${name}(${example})`));
    expect(results).toEqual(scalars.map(() => expect.any(Number) as unknown));
  });

  test("spill a table, whose text stays text and whose cells other formulas can use", async () => {
    await open([sheet([[{ formula: "=LIQ.NUMERAR({5,7})" }, null, { formula: "=SUM(B1:B2)" }]])]);
    const rows = await bench.book.read("Datos", UNATTENDED);
    expect(rows[0]).toEqual(["1", 5, 12]);
    expect(rows[1]?.slice(0, 2)).toEqual(["2", 7]);
  });

  test("take cells, ranges and omitted arguments", async () => {
    const months = Array.from({ length: 12 }, (_, month) => [1000.25 * (month + 1), 0.1]);
    const amounts = months.map((row) => row.slice(0, 1));
    const formulas = [
      "=LIQ.FA(Datos!B1,30)",
      '=LIQ.IEA(Datos!A1:A12,,"SGT")',
      "=LIQ.IEA(Datos!A1:A12,Datos!C1)",
    ];
    expect(await calculate(formulas, sheet(months))).toEqual([
      FA(0.1, 30),
      IEA(amounts, null, "SGT"),
      IEA(amounts),
    ]);
  });

  test("give #VALUE! for a wrong argument, and say why for the selected cell", async () => {
    const formulas = [
      "=LIQ.FA(12,30)",
      "=ROUND(LIQ.IEM(Datos!A1),0)",
      '="a"+1',
      "=LIQ.FA(0.12,30)",
    ];
    const error = { error: "#VALUE!" };
    expect(await calculate(formulas)).toEqual([error, error, error, FA(0.12, 30)]);
    expect(await explain(0)).toMatch(/^LIQ\.FA · tasa: .*se recibió 12/);
    expect(await explain(1)).toMatch(/^LIQ\.IEM · cma: está vacío/);
    expect(await explain(2)).toBeUndefined();
    expect(await explain(3)).toBeUndefined();
  });

  test("pass on an error in an argument", async () => {
    expect(await calculate(["=LIQ.IEM(1/0)"])).toEqual([{ error: "#DIV/0!" }]);
  });
});

test("a 1904 workbook counts from 1904, and refuses the functions that would be four years off", async () => {
  const formulas = ["=DATE(2018,2,1)", "=LIQ.FECHA_TIPO_CAMBIO(201803)", "=LIQ.FA(0.12,30)"];
  expect(await calculate(formulas, sheet([]), 1904)).toEqual([
    43132 - 1462,
    { error: "#VALUE!" },
    FA(0.12, 30),
  ]);
  expect(await explain(1)).toContain("1904");
  await bench.book.write([sheet([[1]])], UNATTENDED);
  expect((await bench.book.contents()).dateSystem).toBe(1904);
});

test("a late check runs only on the cells that it was meant for", async () => {
  const written = sheet([[1, { formula: "=A1*2", value: 2 }]]);
  await open([written]);
  expect(await bench.book.isCheckedAfter(written, false)).toBe(true);
  expect(await bench.book.isCheckedAfter(written, true)).toBe(false);
});

describe("after an edit of values", () => {
  const put = (row: number, column: number, cell: Cell) =>
    bench.book.edit("Datos", [{ row, column, cell }], UNATTENDED);
  const shown = async () => bench.book.read("Calculo", UNATTENDED);

  test("a formula is evaluated only if something that it reads changed", async () => {
    await calculate(["=SIGN(Datos!A1)", "=A1*10", "=B1+Datos!A2"], sheet([[2], [3]]));
    await bench.book.takeEvaluated();
    const after = async (row: number, cell: Cell) => {
      await put(row, 0, cell);
      return [(await shown())[0], await bench.book.takeEvaluated()];
    };
    expect(await after(0, 5)).toEqual([[1, 10, 10 + 3], 1]);
    expect(await after(0, -5)).toEqual([[-1, -10, -10 + 3], 3]);
    expect(await after(5, "nadie me lee")).toEqual([[-1, -10, -10 + 3], 0]);
    await after(1, { formula: "=A1*2" });
    expect(await after(0, -4)).toEqual([[-1, -10, -10 - 8], 3]);
    await after(1, 7);
    expect(await after(0, -3)).toEqual([[-1, -10, -10 + 7], 1]);
  });

  test("a result that starts or stops spilling reaches whoever reads the spill", async () => {
    await calculate(["=SEQUENCE(Datos!A1)", "=SUM(A1:A9)", "=A3*10"], sheet([[1]]));
    await put(0, 0, 3);
    expect((await shown())[0]).toEqual([1, 1 + 2 + 3, 30]);
    await put(0, 0, 2);
    expect((await shown())[0]).toEqual([1, 1 + 2, 0]);
  });

  test("a result that only changes its type is passed on", async () => {
    await calculate(["=IF(Datos!A1>0,1,TRUE)", "=ISNUMBER(A1)"], sheet([[1]]));
    await put(0, 0, -1);
    expect((await shown())[0]).toEqual([true, false]);
  });
});

describe("results stay right", () => {
  const shown = async () => (await bench.book.read("Calculo", UNATTENDED))[0];
  const selectFirst = () => bench.book.select({ sheet: "Datos", row: 0, column: 0 });
  const command = (name: string, params?: object) =>
    bench.book.command(`sheet.command.${name}`, params);

  test("when a number is given the text format, and when it loses it", async () => {
    await calculate(["=SUM(Datos!A1:A2)"], sheet([[2], [3]]));
    const sumWith = async (cell: number) => {
      await bench.book.edit("Datos", [{ row: 1, column: 0, cell }], UNATTENDED);
      return shown();
    };
    await selectFirst();
    await command("numfmt.set.numfmt", { values: [{ row: 0, col: 0, pattern: "@" }] });
    expect(await sumWith(4)).toEqual([2 + 4]);
    expect(await command("clear-selection-format")).toBe(true);
    expect(await sumWith(5)).toEqual([2 + 5]);
  });

  test("when a filter is taken away", async () => {
    const data = sheet([["kWh"], [2], [3]], { filter: area(0, 0, 3, 1) });
    await calculate(["=SUBTOTAL(9,Datos!A2:A3)"], data);
    await selectFirst();
    const criteria = { colId: 0, filters: { filters: ["2"] } };
    await command("set-filter-criteria", { col: 0, criteria });
    expect(await shown()).toEqual([2]);
    await command("remove-sheet-filter");
    expect(await shown()).toEqual([2 + 3]);
  });

  test("when a sheet typed in other capitals gets a new row, and then an awaited name", async () => {
    await calculate(["=SUM(Ventas!A1:A9)"], sheet([[2], [3]]));
    const formula = `=datos!A2&'DATOS'!A2&"datos!"`;
    await bench.book.edit("Calculo", [{ row: 0, column: 1, cell: { formula } }], UNATTENDED);
    await selectFirst();
    await bench.book.insertRow(1);
    await shown();
    await command("set-worksheet-name", { name: "Ventas" });
    expect(await shown()).toEqual([2 + 3, "33datos!"]);
    await bench.book.edit("Ventas", [{ row: 0, column: 0, cell: 4 }], UNATTENDED);
    expect(await shown()).toEqual([4 + 3, "33datos!"]);
  });
});

describe("typing", () => {
  test("reads numbers and dates as Peru writes them, and keeps codes in a text column", async () => {
    const columns = [
      { width: 12 },
      { width: 12 },
      { width: 12, numberFormat: "@" },
      { width: 12, numberFormat: "0.00" },
    ];
    await open([sheet([], { columns })]);
    await bench.page.mouse.click(300, 300);
    for (const [column, text] of ["1,234.5", "01/02/2018", "007", "1.234"].entries())
      await typeAt(0, column, text);
    expect(await bench.book.read("Datos", UNATTENDED)).toEqual([[1234.5, 43132, "007", 1.234]]);
  });

  test("takes a formula in Spanish, stores it in English and makes room for its result", async () => {
    await open([sheet([])]);
    await bench.page.mouse.click(300, 300);
    await typeAt(0, 0, "=SUMA(FECHA(2018;2;1);1000000000)");
    await bench.book.read("Datos", UNATTENDED);
    // The column grows at its own next look at the calculation: a timer that is due before this one.
    await bench.page.evaluate(() => new Promise((resolve) => setTimeout(resolve, 50)));
    const [saved] = (await bench.book.contents()).sheets;
    expect(saved?.cells).toEqual([
      [{ formula: "=SUM(DATE(2018,2,1),1000000000)", value: 1_000_043_132 }],
    ]);
    expect(saved?.columns[0]?.width).toBeGreaterThanOrEqual(10);
    expect(await bench.book.unknownFunctions([...ENGLISH_NAMES.values(), "SUMA"])).toEqual([
      "SUMA",
    ]);
  });

  test("shows a calculated date with the day first", async () => {
    await open([sheet([])]);
    await bench.page.mouse.click(300, 300);
    await typeAt(0, 0, "=FECHA(2018;2;1)");
    expect(await bench.book.read("Datos", UNATTENDED)).toEqual([[43132]]);
    expect(await bench.book.shownAt("A1")).toBe("01/02/2018");
  });

  test("leaves no stale result, after a figure, a formula, a new row or a sheet written again", async () => {
    const results = (factor: number): SheetData => {
      const formulas = [
        "=B1+1",
        `=Datos!B1*${factor}`,
        "=SUM(Datos!A1:A2)",
        "=SUM(OFFSET(Datos!A1,1,0))",
      ];
      return sheet([formulas.map((formula) => ({ formula }))], { name: "Calculo" });
    };
    const shown = async (): Promise<unknown> => (await bench.book.read("Calculo", UNATTENDED))[0];
    await open([sheet([[2, { formula: "=A1*10" }], [3]]), results(2)]);
    expect(await shown()).toEqual([41, 2 * 10 * 2, 2 + 3, 3]);
    await bench.page.mouse.click(300, 300);
    await typeAt(0, 0, "5");
    expect(await shown()).toEqual([101, 5 * 10 * 2, 5 + 3, 3]);
    await typeAt(0, 1, "=A2*100");
    expect(await shown()).toEqual([601, 3 * 100 * 2, 5 + 3, 3]);
    await typeAt(1, 0, "4");
    expect(await shown()).toEqual([801, 4 * 100 * 2, 5 + 4, 4]);
    await bench.book.insertRow(1);
    await typeAt(1, 0, "7");
    await typeAt(2, 0, "6");
    expect(await shown()).toEqual([1201, 6 * 100 * 2, 5 + 7 + 6, 7]);
    await bench.book.write([results(3)], UNATTENDED);
    expect(await shown()).toEqual([1801, 6 * 100 * 3, 5 + 7, 7]);
    await bench.page.mouse.click(300, 300);
    await typeAt(2, 0, "8");
    expect(await shown()).toEqual([2401, 8 * 100 * 3, 5 + 7, 7]);
  });

  test("a figure away leaves a blank, which formulas take for 0", async () => {
    await open([sheet([[7, { formula: "=A1*2+1" }]])]);
    await bench.page.mouse.click(300, 300);
    await bench.book.select({ sheet: "Datos", row: 0, column: 0 });
    for (const key of ["F2", "Backspace", "Enter"])
      await bench.page.keyboard.press(key, { delay: 50 });
    expect(await bench.book.read("Datos", UNATTENDED)).toEqual([[null, 1]]);
  });

  test("still under way is part of what is read", async () => {
    await open([sheet([[1, { formula: "=A1*2" }]])]);
    await bench.page.mouse.click(300, 300);
    await bench.book.select({ sheet: "Datos", row: 0, column: 0 });
    await bench.page.keyboard.type("21", { delay: 20 });
    expect(await bench.book.read("Datos", UNATTENDED)).toEqual([[21, 42]]);
  });
});

describe("contents", () => {
  const heading = { bold: true, fontSize: 14, color: "#FFFFFF", fill: "#1F3864", wrap: true };
  const total = { numberFormat: "#,##0", borderTop: "#999999", borderBottom: "#000000" };
  const laidOut = sheet(
    [["Título"], ["007", 1.5], ["#N/A", true], [{ error: "#N/A" }, { formula: "=B2*2", value: 3 }]],
    {
      columns: [
        { width: 20.5, numberFormat: "@" },
        { width: 12, numberFormat: "0.00" },
      ],
      styles: [
        { area: area(0, 0), style: heading },
        { area: area(1, 0, 3), style: { italic: true, align: "center", verticalAlign: "top" } },
        { area: area(3, 1), style: total },
      ],
      rowHeights: { 0: 31 },
      merges: [area(0, 0, 1, 2)],
      frozen: { rows: 1, columns: 0 },
      dropDowns: [{ area: area(1, 0, MAX_ROWS - 1), source: "Listas!$A$1:$A$2" }],
      filter: area(1, 0, 3, 2),
      charts: [LINE],
      tabColor: "#1F3864",
      hideGridlines: true,
      print: { landscape: true, titleRows: 1 },
    },
  );
  const lists = sheet([["MT"], ["AT"]], { name: "Listas" });

  test("gives back all that was opened, also after a write to another sheet", async () => {
    await open([laidOut]);
    await bench.book.write([lists], UNATTENDED);
    const expected = { sheets: [laidOut, lists], dateSystem: 1900, dropped: [] };
    expect(await bench.book.contents()).toEqual(expected);
  });

  test("is as it was after an action that fails half way", async () => {
    await open([laidOut, lists]);
    const edits = [
      { row: 1, column: 1, cell: { formula: "=9" }, numberFormat: "0%" },
      { row: 3, column: 1, cell: "x" },
    ];
    const failing = bench.book.failAfter([
      ["edit", "Datos", edits],
      ["write", [sheet([[1]]), sheet([[2]], { name: "Nueva" })]],
      ["edit", "Nueva", edits],
      ["remove", ["Listas"]],
    ]);
    await expect(failing).rejects.toThrow("Falló.");
    expect((await bench.book.contents()).sheets).toEqual([laidOut, lists]);
  });

  test("has nothing left of a replaced sheet", async () => {
    await open([laidOut, lists]);
    await bench.book.write([sheet([[1]])], UNATTENDED);
    expect((await bench.book.contents()).sheets).toEqual([sheet([[1]]), lists]);
  });

  test("has a formula that the user filled down, row by row", async () => {
    await open([sheet([[1, { formula: "=A1*2" }], [2], [3]])]);
    await bench.page.mouse.click(300, 300);
    await bench.book.select({ sheet: "Datos", row: 0, column: 1 });
    for (const key of ["Shift+ArrowDown", "Shift+ArrowDown", "Control+d"])
      await bench.page.keyboard.press(key);
    const { sheets } = await bench.book.contents();
    expect(sheets[0]?.cells[2]).toEqual([3, { formula: "=A3*2", value: 6 }]);
  });

  test("holds a formula that mixes separators as one that still fails", async () => {
    await open([sheet([[{ formula: "=SUM(1,5;2)" }]])]);
    await bench.book.open(await bench.book.contents());
    expect((await bench.book.contents()).sheets[0]?.cells).toEqual([
      [{ formula: '=VALUE("=SUM(1,5;2)")', value: { error: "#VALUE!" } }],
    ]);
  });

  test("keeps the values of a formula that spills, and says that it cannot keep the spill", async () => {
    await open([sheet([[{ formula: "=SEQUENCE(2)" }]])]);
    const { sheets, dropped } = await bench.book.contents();
    expect(sheets[0]?.cells).toEqual([[{ formula: "=SEQUENCE(2)", value: 1 }], [2]]);
    expect(dropped).toEqual([expect.stringContaining("varias celdas")]);
  });
});

test("a heading that is a date in text reaches a function as text", async () => {
  const { example } = FUNCTIONS.find(({ name }) => name === "TARIFA_VIGENTE")!;
  const pliego = sheet([
    ["Barra", "PPM"],
    [null, "01/05/2017", "04/05/2017"],
    ["Lima 220 kV", 20, 23.1],
  ]);
  const formulas = [
    `=LIQ.TARIFA_VIGENTE(${example})`,
    '=LIQ.TARIFA_DEL_MES("Lima 220","PPM",201705,Datos!A1:F9)',
  ];
  // (3 × 20 + 28 × 23.1) / 31.
  expect(await calculate(formulas, pliego)).toEqual([21.08, 22.8]);
});
