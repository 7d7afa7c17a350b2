// Behaviours of Excel that Microsoft documents or that its users report.
import { liquidate } from "../../../src/actions/liquidate";
import { allOrNothing } from "../../../src/actions/workbook";
import { UNATTENDED } from "../../../src/core/task";
import { FUNCTIONS } from "../../../src/functions/catalog";
import { registerFunctions } from "../../../src/functions/excel";
import { area, MAX_ROWS, type SheetData } from "../../../src/sheets/sheet-data";
import { ExcelWorkbook } from "../../../src/workbook/excel/excel-workbook";
import { withSstCase } from "./faults/actions";
import { shownCells } from "./faults/state";
import { catalogRuntime } from "./host/catalog-runtime";
import { useOfficeJs } from "./host/in-jsdom";
import { sheet } from "./support";

const host = useOfficeJs();
let workbook: ExcelWorkbook;
const write = (...sheets: SheetData[]): Promise<void> => workbook.write(sheets, UNATTENDED);

beforeEach(() => {
  workbook = new ExcelWorkbook({ pending: 50, poll: 1, still: 60_000 });
  jest.spyOn(console, "warn").mockImplementation();
});
afterEach(() => jest.restoreAllMocks());

describe("the date system, whose probe office.js sends as a write,", () => {
  const MARCH_29_2019 = 43_553;
  const REFUSED = { code: "#VALUE!", message: expect.stringContaining("1904") };

  function lastWorkingDay(): () => Promise<unknown> {
    const associate = jest.spyOn(CustomFunctions, "associate");
    registerFunctions(FUNCTIONS, () => workbook.dates.forFunctions());
    const bound = new Map(associate.mock.calls as unknown as [string, any][]);
    return () => bound.get("ULTIMODIAHABIL")(201903, null, null);
  }

  test("is never probed by a function, and an unanswered probe does not hold one up", async () => {
    host().refusesWrites = true;
    expect(await lastWorkingDay()()).toBe(MARCH_29_2019);
    expect(host().syncs).toEqual([]);
  });

  test("reaches a function that was called before the pane had probed", async () => {
    workbook = new ExcelWorkbook({ pending: 60_000 });
    host().book.dateSystem = 1904;
    const early = expect(lastWorkingDay()()).rejects.toMatchObject(REFUSED);
    await workbook.dates.learn();
    await early;
    expect(host().book.fullCalculations).toBe(0);
  });

  test("is probed again if refused, and what was answered meanwhile is recalculated", async () => {
    const call = lastWorkingDay();
    Object.assign(host(), { refusesWrites: true }).book.dateSystem = 1904;
    await call();
    host().refusesWrites = false;
    host().saboteur = ({ sync }) => (sync < 2 ? "GeneralException" : undefined);
    await workbook.dates.learn();
    expect(host().book.fullCalculations).toBe(1);
    await expect(call()).rejects.toMatchObject(REFUSED);
  });

  test("is assumed, and said to be, in a read-only file, which can still be read", async () => {
    host().book.add("Oculta").visibility = "Hidden";
    host().refusesWrites = true;
    expect(await workbook.dateSystem()).toBe(1900);
    expect(await workbook.sheetNames()).toEqual(["Hoja1", "Oculta"]);
    expect(workbook.remarks().join()).toContain("se supuso el de 1900");
  });

  test("stays as last seen when a later probe is refused", async () => {
    host().book.dateSystem = 1904;
    await workbook.dateSystem();
    host().refusesWrites = true;
    expect([await workbook.dateSystem(), workbook.remarks()]).toEqual([1904, []]);
  });
});

test.each(["zero", "old"] as const)(
  "a pending function that shows «%s» does not void a right liquidation",
  async (shown) => {
    host().calculator.custom = catalogRuntime();
    host().calculator.whilePending = shown;
    await withSstCase(workbook);
    const { findings, outcome } = await liquidate(workbook, "liq", UNATTENDED);
    expect(findings.filter(({ severity }) => severity === "error")).toEqual([]);
    expect(outcome).toBeDefined();
  },
);

test("a wrong result that stays still does void it", async () => {
  workbook = new ExcelWorkbook({ poll: 1, still: 20 });
  host().calculator.custom = { ...catalogRuntime(), invoke: async (calls) => calls.map(() => 1) };
  await withSstCase(workbook);
  expect((await liquidate(workbook, "liq", UNATTENDED)).outcome).toBeUndefined();
  expect(shownCells(host().book).Resumen).toContain("CIFRAS NO VÁLIDAS");
});

describe.each([31, 32, 70])("a sheet of %d columns, under the web's limit of cells,", (width) => {
  const last = width - 1;
  const wide = (start: number, numberFormat: string): SheetData =>
    sheet("Ancha", [["Título"], Array.from({ length: width }, (_, at) => start + at)], {
      columns: Array.from({ length: width }, () => ({ width: 9, numberFormat })),
      merges: [area(0, 0, 1, width)],
      dropDowns: [{ area: area(1, last, MAX_ROWS - 1), source: `Hoja1!$A$1:$A$${start}` }],
    });

  async function expectWhole(start: number, numberFormat: string): Promise<void> {
    expect(await workbook.read("Ancha", UNATTENDED)).toEqual(wide(start, numberFormat).cells);
    const made = host().book.sheet("Ancha");
    expect(made.isCovered(0, last)).toBe(true);
    for (const row of [1, 2, MAX_ROWS - 1]) {
      const formats = Array.from({ length: width }, (_, at) =>
        made.format(row, at, "NumberFormat"),
      );
      expect(formats).toEqual(Array(width).fill(numberFormat));
      expect(made.format(row, last, "Rule")).toBe(`=Hoja1!$A$1:$A$${start}`);
    }
  }

  test("is replaced whole, and put back whole", async () => {
    await write(wide(1, "0"));
    await write(wide(100, "0.0"));
    await expectWhole(100, "0.0");
    const failing = () => write(wide(200, "0.00")).then(() => Promise.reject(7));
    await expect(allOrNothing(workbook, failing)).rejects.toBe(7);
    await expectWhole(100, "0.0");
  });
});

test.each(["InvalidOperation", "GeneralException", "RequestPayloadSizeLimitExceeded"])(
  "a whole column's format refused with %s covers the data and spare rows",
  async (code) => {
    host().book.wholeColumnRefusal = code;
    await write(sheet("Datos", [[1]], { columns: [{ width: 9, numberFormat: "0.00" }] }));
    expect(host().book.sheet("Datos").format(10_000, 0, "NumberFormat")).toBe("0.00");
  },
);

test("with another workbook in front only panes and gridlines are lost, and that is told", async () => {
  const laidOut = (name: string): SheetData =>
    sheet(name, [["Nivel"], ["MT"]], {
      columns: [{ width: 20 }],
      frozen: { rows: 1, columns: 0 },
      filter: area(0, 0, 2),
      print: { landscape: true, titleRows: 1 },
    });
  await write(laidOut("Vieja"));
  expect(workbook.remarks()).toEqual([]);
  host().book.hasFocus = false;
  await allOrNothing(workbook, () => write(laidOut("Vieja"), laidOut("Nueva")));
  for (const name of ["Vieja", "Nueva"]) {
    const { columnWidths, filter, settings } = host().book.sheet(name);
    const kept = [columnWidths.get(0), filter.range, settings.get("PrintTitleRows")];
    expect(kept).toEqual([108.75, area(0, 0, 2), 1]);
  }
  expect(workbook.remarks()).toEqual([expect.stringMatching(/paneles.*«Vieja» y «Nueva»/)]);
  host().book.hasFocus = true;
  await allOrNothing(workbook, () => write(laidOut("Nueva")));
  expect(workbook.remarks()).toEqual([]);
});
