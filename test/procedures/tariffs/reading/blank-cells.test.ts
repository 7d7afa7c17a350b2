import fc from "fast-check";
import { read } from "./printed";

type Row = readonly (string | number)[];
type Copy = (rows: readonly Row[]) => string;

const printed = (cell: string | number): string =>
  typeof cell === "string" ? cell : cell ? cell.toLocaleString("en-US").replaceAll(",", " ") : "";
const joined =
  (gap: string, end = ""): Copy =>
  (rows) =>
    rows.map((row) => row.map(printed).join(gap) + end).join("\n");
const closed =
  (gap: string, end = ""): Copy =>
  (rows) =>
    joined(gap, end)(rows.map((row) => row.filter(Boolean)));
const aligned: Copy = (rows) =>
  joined("  ")(rows.map((row) => row.map((cell) => printed(cell).padStart(24))));

const KEEPING = {
  tabs: joined("\t"),
  "a space for each tab": joined(" "),
  "four spaces for each tab": joined("    "),
};
const pdf = closed(" ");
const trimmed: Copy = (rows) => joined(" ")(rows).replace(/ +$/gm, "");
const LOSING = [pdf, trimmed, closed(" ", " "), closed(" ", "  "), closed("  "), aligned];

const COSTS = ["ÁREA", "TITULARES", "MAT", "MAT/AT", "AT", "AT/MT", "TOTAL"];

async function costs(copy: Copy, rows: readonly Row[]) {
  const reading = await read(
    `Cuadro 1.1: CMA preliminar\n${copy([COSTS, ...rows])}\n(*) Se podrán licitar.`,
  );
  return {
    ...reading,
    loaded: reading.rows("CMAPublicado", "area", "holder", "MAT", "MAT/AT", "AT", "AT/MT", "total"),
  };
}

async function transfers(
  copy: Copy,
  receivers: readonly string[],
  rows: readonly Row[],
  above = "",
) {
  const table = copy([["", ...receivers], ...rows]);
  const reading = await read(
    `Cuadro N° 2\nAportante \\ Receptor Receptor\n${table}\nArtículo 3°.- ${above}`,
  );
  return { ...reading, loaded: reading.rows("MontosPublicados", "name", "group", "amount") };
}

describe("a cuadro of costs with blank cells", () => {
  const rows = [
    [1, "ALFA", 0, 0, 2000, 1000, 3000],
    ["", "ALFA(*)", 4000, 0, 0, 0, 4000],
    ["", "BETA SUR", 0, 700_100, 0, 0, 700_100],
    ["", "TOTAL ÁREA", 4000, 700_100, 2000, 1001, 707_100],
    [2, "GAMMA", 5000, 0, 0, 6000, 11_000],
    ["", "TOTAL ÁREA", 5000, 0, 0, 6000, 11_000],
  ];
  const expected = [
    [1, "ALFA", 0, 0, 2000, 1000, 3000],
    [1, "ALFA por licitar", 4000, 0, 0, 0, 4000],
    [1, "BETA SUR", 0, 700_100, 0, 0, 700_100],
    [1, "TOTAL ÁREA", 4000, 700_100, 2000, 1001, 707_100],
    [2, "GAMMA", 5000, 0, 0, 6000, 11_000],
    [2, "TOTAL ÁREA", 5000, 0, 0, 6000, 11_000],
  ];

  test.each(Object.entries(KEEPING))("is read whole by %s", async (_, copy) => {
    expect(await costs(copy, rows)).toMatchObject({ loaded: expected, faults: [] });
  });

  test("by single spaces, gives the areas that their totals settle and reports the others", async () => {
    const { loaded, faults, findings } = await costs(pdf, rows);
    expect(loaded).toEqual(expected.slice(0, 4));
    expect(faults).toEqual([7, 8].map((line) => ["LECTURA_DUDOSA", line]));
    expect(findings.find(({ line }) => line === 7)?.message).toContain("Escriba un guion");
  });

  test("needs dashes in the total's row only", async () => {
    const marked = rows.with(5, ["", "TOTAL ÁREA", 5000, "-", "-", 6000, 11_000]);
    expect(await costs(pdf, marked)).toMatchObject({ loaded: expected, faults: [] });
  });

  test("takes no stray space for a blank cell", async () => {
    const stray: Copy = (all) => pdf(all).replaceAll("5 000 6 000", "5 000   6 000");
    expect((await costs(stray, rows)).loaded).toEqual(expected.slice(0, 4));
  });

  test("takes counted spaces only where the area's total bears them out", async () => {
    const area = [
      [1, "ALFA", 2000, 1000, 3000, 0, 6000],
      ["", "BETA", 1500, 2500, 3500, 4500, 12_000],
      ["", "TOTAL ÁREA", 3500, 3500, 6500, 4500, 18_000],
    ];
    const stray: Copy = (all) => pdf(all).replace("2 000 1 000", "2 000  1 000");
    const { loaded, faults } = await costs(stray, area);
    expect([loaded, faults[0]]).toEqual([[area[1].with(0, 1)], ["LECTURA_DUDOSA", 3]]);
  });

  test("places nothing by a total that its rows do not add up to", async () => {
    const { loaded, findings } = await costs(pdf, rows.toSpliced(2, 1).slice(0, 3));
    expect(loaded).toEqual([]);
    expect(findings.find(({ line }) => line === 3)?.message).toContain("no cuadran con su total");
  });

  test("is refused if a row does not add up to its own total", async () => {
    const { loaded, faults } = await costs(pdf, rows.with(0, [1, "ALFA", 2000, 1000, 3100]));
    expect([loaded, faults]).toEqual([[], [["LINEA_NO_ENTENDIDA", 3]]]);
  });
});

describe("a cuadro of transfers", () => {
  const receivers = ["Alfa S.A.", "Luz de Beta S.A.C.", "Seal"];
  const rows = [
    ["Gamma S.A.", 0, 10_500, 0],
    ["EGEDELTA", 0, 0, 479],
    ["Luz de Beta S.A.C.", 75, 4029, 80],
  ];
  const expected = [
    ["Gamma S.A.", "Luz de Beta S.A.C.", 10_500],
    ["EGEDELTA", "Seal", 479],
    ["Luz de Beta S.A.C.", "Alfa S.A.", 75],
    ["Luz de Beta S.A.C.", "Luz de Beta S.A.C.", 4029],
    ["Luz de Beta S.A.C.", "Seal", 80],
  ];
  const dashed = rows.map((row) => row.map((cell) => cell || "-"));

  test.each(Object.entries(KEEPING))("is read whole by %s", async (_, copy) => {
    expect(await transfers(copy, receivers, rows)).toMatchObject({ loaded: expected, faults: [] });
  });

  test("by single spaces, gives its full rows and reports the others", async () => {
    expect(await transfers(pdf, receivers, rows)).toMatchObject({
      loaded: expected.slice(2),
      faults: [4, 5].map((line) => ["LECTURA_DUDOSA", line]),
    });
    expect(await transfers(pdf, receivers, dashed)).toMatchObject({ loaded: expected, faults: [] });
  });

  test("takes no stray space for a blank cell", async () => {
    const stray: Copy = (all) => pdf(all).replace(" 80", "  80");
    const { loaded } = await transfers(stray, ["Alfa S.A.", "Seal"], [["Gamma S.A.", 80, 0]]);
    expect(loaded).toEqual([]);
  });

  test("does not cut an amount in two to make up for a forgotten dash", async () => {
    const { loaded, faults } = await transfers(pdf, receivers, [["Gamma S.A.", "-", 10_500]]);
    expect([loaded, faults.at(-1)]).toEqual([[], ["LECTURA_DUDOSA", 4]]);
  });

  test("does not cut an amount in two to make up for a line's trimmed end", async () => {
    const paid = [
      ["Gamma S.A.", 10_524, 0],
      ["Delta S.A.", 0, 4029],
    ];
    expect(await transfers(trimmed, ["Alfa S.A.", "Beta S.A."], paid)).toMatchObject({
      loaded: [["Delta S.A.", "Beta S.A.", 4029]],
      faults: [["LECTURA_DUDOSA", 4]],
    });
  });

  test.each([
    ["names wrapped side by side", "Electro     Seal\nAlfa S.A.\nGamma S.A.  80  -", 3],
    ["more cells than receivers", "Alfa S.A.  Beta S.A.\nGamma 674 746 - 75", 4],
    ["an amount in the payer's cell", "\tAlfa S.A.\tBeta S.A.\nGamma S.A. 75\t60", 4],
  ])("is refused for %s", async (_, text, line) => {
    const { loaded, faults } = await transfers(() => text, [], []);
    expect(loaded).toEqual([]);
    expect(faults).toContainEqual(["LINEA_NO_ENTENDIDA", line]);
  });

  test("warns of two known receivers that only one space parts", async () => {
    const text = "Alfa S.A.  Seal Hidrandina\nGamma S.A. 80 75";
    expect((await transfers(() => text, [], [])).faults).toEqual([["LECTURA_DUDOSA", 3]]);
  });

  test("parts new receivers by the article's list, or says that it cannot", async () => {
    const [names, paid] = [["Río Alto", "Luz Nueva"], [["Gamma S.A.", "-", 80]]];
    expect((await transfers(pdf, names, paid)).faults).toEqual([["LINEA_NO_ENTENDIDA", 3]]);
    const article = "Se paga a las empresas Luz Nueva y Río Alto, antes de junio.";
    expect(await transfers(pdf, names, paid, article)).toMatchObject({
      loaded: [["Gamma S.A.", "Luz Nueva", 80]],
      faults: [],
    });
  });

  test("warns of a new receiver that may be two", async () => {
    const { faults } = await transfers(pdf, ["EGEALFA", "Beta S.A."], [["Gamma S.A.", 80]]);
    expect(faults).toEqual([["LECTURA_DUDOSA", 3]]);
  });

  test("takes other receivers under a repeated header", async () => {
    const page: Copy = (all) =>
      `${pdf(all)}\nAportante \\ Receptor Receptor\nZeta S.A. Eta S.A.\nGamma S.A. - 90`;
    expect((await transfers(page, receivers, dashed)).loaded).toEqual([
      ...expected,
      ["Gamma S.A.", "Eta S.A.", 90],
    ]);
  });
});

describe("made-up cuadros, copied in any way, give the right figures or report the line", () => {
  const amount = fc.oneof(
    { arbitrary: fc.constant(0), weight: 3 },
    fc.integer({ min: 1, max: 999 }),
    fc.integer({ min: 1, max: 9 }).map((digit) => digit * 100_100),
    fc.integer({ min: 1000, max: 40_000_000 }),
  );
  const amounts = (length: number) =>
    fc.array(amount, { minLength: length, maxLength: length }).filter((row) => row.some(Boolean));
  const copies = fc.constantFrom(...Object.values(KEEPING), ...LOSING);
  const sum = (figures: readonly number[]): number => figures.reduce((a, b) => a + b);
  const runs = { numRuns: 60, seed: 2030 };

  /** `byLine` has what each line from `first` on should give. */
  function expectRightOrReported({ loaded, faults }, byLine: unknown[][][], first: number): void {
    const reported = new Set(faults.map(([, line]) => line));
    const isRefused = faults.some(([code]) => code === "LINEA_NO_ENTENDIDA");
    const silent = byLine.filter((_, at) => !reported.has(first + at)).flat();
    expect(byLine.flat()).toEqual(expect.arrayContaining(loaded));
    expect(isRefused).toBe(false);
    expect(loaded).toEqual(expect.arrayContaining(silent));
  }

  test("costs", async () => {
    const holders = ["ALFA", "LUZ DE BETA", "SEAL", "GAMMA SUR"];
    const areas = fc.array(fc.array(amounts(4), { minLength: 1, maxLength: 4 }), {
      minLength: 1,
      maxLength: 3,
    });
    await fc.assert(
      fc.asyncProperty(areas, copies, async (all, copy) => {
        const rows = all.flatMap((own, area) =>
          [...own, own[0].map((_, at) => sum(own.map((row) => row[at])))].map((parts, at) => [
            area + 1,
            at < own.length ? holders[at] : "TOTAL ÁREA",
            ...parts,
            sum(parts),
          ]),
        );
        const merged = rows.map((row) => (row[1] === holders[0] ? row : row.with(0, "")));
        expectRightOrReported(
          await costs(copy, merged),
          rows.map((row) => [row]),
          3,
        );
      }),
      runs,
    );
  });

  test("transfers", async () => {
    const payers = ["Gamma S.A.", "Electro Delta S.A.A.", "EGEMSA", "Río Épsilon S.R.L."];
    const tables = fc
      .subarray(
        ["Alfa S.A.", "Seal S.A.", "Luz de Beta S.A.C.", "Electro Sur Este S.A.", "Hidrandina"],
        { minLength: 1 },
      )
      .chain((names) =>
        fc.tuple(
          fc.constant(names),
          fc.array(amounts(names.length), { minLength: 1, maxLength: 4 }),
        ),
      );
    await fc.assert(
      fc.asyncProperty(tables, copies, async ([names, all], copy) => {
        const rows = all.map((own, at) => [payers[at], ...own]);
        const byLine = all.map((own, payer) =>
          own.flatMap((paid, at) => (paid ? [[payers[payer], names[at], paid]] : [])),
        );
        expectRightOrReported(await transfers(copy, names, rows), byLine, 4);
      }),
      runs,
    );
  });
});
