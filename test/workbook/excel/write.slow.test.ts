import { Cancelled, UNATTENDED } from "../../../src/core/task";
import { UserError } from "../../../src/core/user-error";
import { area, MAX_ROWS, type SheetData } from "../../../src/sheets/sheet-data";
import { ExcelWorkbook } from "../../../src/workbook/excel/excel-workbook";
import { useOfficeJs } from "./host/in-jsdom";
import { Filter } from "./host/model";
import { onEachStep, refusal, sheet, snapshot, tabs } from "./support";

const host = useOfficeJs();
const workbook = new ExcelWorkbook();
const write = (...sheets: SheetData[]): Promise<void> => workbook.write(sheets, UNATTENDED);
const read = (name: string) => workbook.read(name, UNATTENDED);

const LAID_OUT = sheet("Datos", [["Título"], ["Nivel", "Peaje"], ["007", 21]], {
  columns: [
    { width: 20, numberFormat: "@" },
    { width: 12, numberFormat: "0.00" },
  ],
  styles: [
    { area: area(0, 0, 2, 2), style: { bold: true, fill: "#1F3864", borderBottom: "#000000" } },
    { area: area(1, 1), style: { bold: false, numberFormat: "General", align: "right" } },
  ],
  rowHeights: { 0: 30 },
  merges: [area(0, 0, 1, 2)],
  frozen: { rows: 2, columns: 1 },
  dropDowns: [{ area: area(2, 0, MAX_ROWS - 2), source: "Hoja1!$A$1:$A$2" }],
  filter: area(1, 0, 2, 2),
  tabColor: "#1F3864",
  hideGridlines: true,
  print: { landscape: true, titleRows: 2 },
});

const BEFORE = [LAID_OUT, sheet("Total", [[{ formula: "=Datos!B3*2" }]])];
const AFTER = [
  sheet("Nueva", [[{ formula: "=Total!A1+1" }]], { frozen: { rows: 1, columns: 0 } }),
  sheet("Datos", [[], [], [null, 50]], { columns: [{ width: 9, numberFormat: "0" }] }),
  sheet("Total", [[{ formula: "=Datos!B3*3" }]]),
];

/** Starts again from a workbook that holds `BEFORE`. */
async function reset(): Promise<unknown[]> {
  host().saboteur = undefined;
  for (const each of host().book.sheets.slice(1)) host().book.delete(each);
  await write(...BEFORE);
  host().syncs.length = 0;
  return snapshot(host().book);
}

beforeEach(() => jest.spyOn(console, "warn").mockImplementation());
afterEach(() => jest.restoreAllMocks());

describe("layout", () => {
  test.each(["new", "replaced"])("reaches a %s sheet", async (kind) => {
    if (kind === "replaced") await write(sheet("Datos", [[1]]));
    await write(LAID_OUT);
    const made = host().book.sheet("Datos");
    expect(made.visibility).toBe("Visible");
    expect(made.properties.size).toBe(0);
    expect(made.format(MAX_ROWS - 1, 1, "NumberFormat")).toBe("0.00");
    expect(made.format(1, 1, "NumberFormat")).toBe("General");
    expect([made.format(1, 0, "Font.Bold"), made.format(1, 1, "Font.Bold")]).toEqual([true, false]);
    expect(made.format(1, 0, "EdgeBottom.Color")).toBe("#000000");
    expect(made.format(0, 1, "Merged")).toBe(true);
    expect(made.format(MAX_ROWS - 1, 0, "Rule")).toBe("=Hoja1!$A$1:$A$2");
    expect([...made.columnWidths.values(), made.rowHeights.get(0)]).toEqual([108.75, 66.75, 30]);
    expect(made.filter.range).toEqual(LAID_OUT.filter);
    expect(Object.fromEntries(made.settings)).toEqual({
      TabColor: "#1F3864",
      Gridlines: false,
      Frozen: { rows: 2, columns: 1 },
      Orientation: "Landscape",
      PaperSize: "A4",
      Zoom: { horizontalFitToPages: 1, verticalFitToPages: 0 },
      CenterFooter: "Página &P de &N",
      PrintTitleRows: 2,
    });
  });

  test("repeats a wide sheet's labels, and heads an excerpt as one", async () => {
    const print = { landscape: true, titleRows: 2, titleColumns: 1, pagesWide: 3, rows: 30 };
    await write(
      { ...LAID_OUT, print },
      { ...LAID_OUT, name: "Gráfico", print: { ...LAID_OUT.print, onePage: true } },
    );
    expect(Object.fromEntries(host().book.sheet("Datos").settings)).toMatchObject({
      Zoom: { horizontalFitToPages: 3, verticalFitToPages: 0 },
      PrintTitleColumns: "$A:$A",
      PrintArea: "A1:B30",
      CenterHeader: expect.stringContaining("Extracto: filas 1 a 30"),
    });
    expect(host().book.sheet("Gráfico").settings.get("Zoom")).toEqual({
      horizontalFitToPages: 1,
      verticalFitToPages: 1,
    });
  });

  test("of the old sheet does not outlive it", async () => {
    await write(LAID_OUT);
    await write(sheet("Datos", [[1]]));
    const made = host().book.sheet("Datos");
    expect(made.layers).toEqual([]);
    expect(made.filter.range).toBeUndefined();
    expect(made.columnWidths.size + made.rowHeights.size).toBe(0);
    expect(made.settings.has("Frozen")).toBe(false);
  });

  test("a text column leaves numbers and formulas what they are", async () => {
    const columns = [{ width: 9, numberFormat: "@" }];
    await write(sheet("Datos", [[7], [{ formula: "=A1+1" }], ["Set-2018"]], { columns }));
    expect(await read("Datos")).toEqual([[7], [8], ["Set-2018"]]);
  });

  test("a paper size that the printer refuses costs nothing else", async () => {
    host().saboteur = ({ action }) =>
      action.Name === "PaperSize" ? "GeneralException" : undefined;
    await write(LAID_OUT);
    expect(host().book.sheet("Datos").settings.get("PrintTitleRows")).toBe(2);
    expect(workbook.remarks().join()).toContain("configuración de página en «Datos»");
  });
});

describe("all or nothing", () => {
  test("whichever action of whichever sync fails", async () => {
    await reset();
    await write(...AFTER);
    const written = snapshot(host().book);
    const outcomes = { undone: 0, done: 0 };
    for (const [sync, actions] of [...host().syncs].entries()) {
      for (let index = 0; index < actions; index++) {
        const before = await reset();
        host().saboteur = (at) =>
          at.sync === sync && at.index === index ? "GeneralException" : undefined;
        const failure = await write(...AFTER).catch((error: unknown) => error);
        if (failure) expect(failure).toBeInstanceOf(UserError);
        expect([sync, index, snapshot(host().book)]).toEqual([
          sync,
          index,
          failure ? before : written,
        ]);
        outcomes[failure ? "undone" : "done"]++;
      }
    }
    expect(outcomes.undone).toBeGreaterThan(100);
    expect(outcomes.done).toBeGreaterThan(10);
  }, 180_000);

  test("whichever sync the user cancels at", async () => {
    await reset();
    await write(...AFTER);
    const written = snapshot(host().book);
    const total = host().syncs.length;
    let cancelled = 0;
    for (let sync = 0; sync < total; sync++) {
      const before = await reset();
      const task = onEachStep(() => {
        if (host().syncs.length >= sync) throw new Cancelled();
      });
      const failure = await workbook.write(AFTER, task).catch((error: unknown) => error);
      if (failure instanceof Cancelled) cancelled++;
      expect(snapshot(host().book)).toEqual(failure instanceof Cancelled ? before : written);
    }
    expect(cancelled).toBeGreaterThan(5);
  });

  test("a sheet that the user adds meanwhile under the same name is left alone", async () => {
    host().saboteur = ({ action }) => {
      if (action.Name === "Name") host().book.add("Nueva").set(0, 0, "mío");
      return undefined;
    };
    expect(await refusal(write(sheet("Nueva", [[1]])))).toContain("Ya hay una hoja");
    expect(tabs(host().book)).toEqual(["Hoja1", "Nueva"]);
    expect(await read("Nueva")).toEqual([["mío"]]);
  });

  test("if the old cells cannot be put back, their copy is named and outlives later writes", async () => {
    await reset();
    let cleared = false;
    host().saboteur = ({ action }) => {
      cleared ||= action.Name === "Clear";
      return cleared && action.Name === "CopyFrom" ? "MemoryLimitReached" : undefined;
    };
    const copy = /«Datos» en «(.+?)»/.exec(await refusal(write(...AFTER)))?.[1] ?? "";
    host().saboteur = undefined;
    await write(sheet("Otra", []));
    expect(await read(copy)).toEqual(LAID_OUT.cells);
  });

  test("two writes at once both land", async () => {
    await Promise.all([write(sheet("Una", [[1]])), write(sheet("Otra", [[2]]))]);
    expect(tabs(host().book)).toEqual(["Hoja1", "Una", "Otra"]);
  });
});

describe("after a run that died", () => {
  /** As if the pane were closed with the drafts filled: nothing more reaches Excel. */
  async function die(): Promise<void> {
    await reset();
    await new Promise<void>((resolve) => {
      const step = (message: string): Promise<void> =>
        message.startsWith("Colocando") ? new Promise(() => resolve()) : Promise.resolve();
      void new ExcelWorkbook().write(AFTER, { step });
    });
  }

  test("its sheets are not listed, and the next write removes them", async () => {
    await die();
    expect(tabs(host().book)).toContain("Nueva");
    expect(await workbook.sheetNames()).toEqual(["Hoja1", "Datos", "Total"]);
    expect(await read("Total")).toEqual([[42]]);
    await write(...AFTER);
    expect(tabs(host().book)).toEqual(["Hoja1", "Datos", "Total", "Nueva"]);
    expect(await read("Nueva")).toEqual([[151]]);
  });

  test("a sheet that the user unhid, and a hidden look-alike, are theirs", async () => {
    await die();
    host().book.sheet("Nueva").visibility = "Visible";
    host().book.add("~liq0123456789 nueva 1").visibility = "Hidden";
    await write(sheet("Otra", []));
    const kept = ["Hoja1", "Datos", "Total", "Nueva", "~liq0123456789 nueva 1", "Otra"];
    expect(tabs(host().book)).toEqual(kept);
  });
});

describe("what stands in the way", () => {
  test("filters that hide rows, the sheet's or a table's, misplace nothing", async () => {
    await reset();
    const old = host().book.sheet("Datos");
    old.tables.push(new Filter());
    for (const filter of [old.filter, ...old.tables]) filter.hidesRows = true;
    await write(...AFTER);
    expect(await read("Datos")).toEqual([[], [], [null, 50]]);
  });

  test("a protected sheet is named", async () => {
    const before = await reset();
    host().book.sheet("Total").isProtected = true;
    expect(await refusal(write(...AFTER))).toContain("«Total» está protegida");
    expect(snapshot(host().book)).toEqual(before);
  });

  test("a protected workbook", async () => {
    host().book.isProtected = true;
    expect(await refusal(write(LAID_OUT))).toContain("Proteger libro");
  });

  test("a cell being edited refuses the write at once", async () => {
    host().editCell();
    expect(await refusal(write(LAID_OUT))).toContain("Está editando una celda");
  });

  test("a cell edited halfway through only pauses it", async () => {
    const task = onEachStep((message) => {
      if (message.startsWith("Escribiendo")) setTimeout(host().editCell(), 50);
    });
    await workbook.write([LAID_OUT], task);
    expect(await read("Datos")).toEqual(LAID_OUT.cells);
  });
});
