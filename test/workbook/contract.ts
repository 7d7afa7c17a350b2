import type { Workbook } from "../../src/actions/workbook";
import type { CellValue } from "../../src/tables/cells";
import { Cancelled, type Task, UNATTENDED } from "../../src/core/task";
import { UserError } from "../../src/core/user-error";
import { area, type Cell, type SheetData } from "../../src/sheets/sheet-data";

// prettier-ignore
const LOOKALIKES = [
  "=1+1", "+51", "-3", "@A1", "007", "1.50", "1e3", "12%", "2018-02-01", "TRUE", "#N/A", "'cita",
  " mt ", "dos\nlíneas", "Año «ñ» <&>",
];

function sheet(name: string, cells: Cell[][], rest: Partial<SheetData> = {}): SheetData {
  return { name, cells, columns: [], styles: [], ...rest };
}

/** A host may or may not pad its rows with blanks. */
async function read(book: Workbook, name: string, maxRows?: number): Promise<CellValue[][]> {
  const grid = await book.read(name, UNATTENDED, maxRows);
  return grid.map((row) => row.slice(0, row.findLastIndex((value) => value !== null) + 1));
}

async function contents(book: Workbook): Promise<[string, CellValue[][]][]> {
  const all: [string, CellValue[][]][] = [];
  for (const name of await book.sheetNames()) all.push([name, await read(book, name)]);
  return all;
}

/** Like a real cancellation, it rejects every step from then on. */
function stoppingAfter(steps: number, error: Error): Task {
  return { step: () => (steps-- > 0 ? Promise.resolve() : Promise.reject(error)) };
}

/** What every adapter promises. `open` gives a new workbook, with no sheet or one blank sheet. */
export function describeWorkbookContract(name: string, open: () => Promise<Workbook>): void {
  describe(`${name} keeps the workbook contract`, () => {
    let book: Workbook;
    let initial: string[];
    const write = (...sheets: SheetData[]): Promise<void> => book.write(sheets, UNATTENDED);

    beforeEach(async () => {
      book = await open();
      initial = await book.sheetNames();
    });

    test("a new workbook counts dates from 1900", async () => {
      expect(await book.dateSystem()).toBe(1900);
    });

    test("looks gives each cell's number format, and nothing hidden in a new sheet", async () => {
      const styles = [{ area: area(1, 1), style: { numberFormat: "0.000" } }];
      await write(
        sheet(
          "Datos",
          [
            [1, 2],
            [3, 4],
          ],
          { styles },
        ),
      );
      const { formats, hiddenRows, hiddenColumns } = await book.looks("Datos", UNATTENDED);
      expect(formats[1].map((format) => format || "General")).toEqual(["General", "0.000"]);
      expect([hiddenRows, hiddenColumns, await book.hiddenSheets()]).toEqual([[], [], []]);
    });

    describe("read", () => {
      test("gives each kind of value in its place, counting from A1", async () => {
        const cells = [[], [null, "Área", 0, -1234.5678], [], [true, false, null, 0.000123456789]];
        await write(sheet("Datos", cells));
        expect(await read(book, "Datos")).toEqual(cells);
      });

      test("gives text as typed, whatever it looks like", async () => {
        await write(sheet("Datos", [LOOKALIKES]));
        expect(await read(book, "Datos")).toEqual([LOOKALIKES]);
      });

      test("gives a date as its serial", async () => {
        const columns = [{ width: 12, numberFormat: "dd/mm/yyyy" }];
        await write(sheet("Datos", [[43132]], { columns }));
        expect(await read(book, "Datos")).toEqual([[43132]]);
      });

      test("gives the results of formulas, errors included", async () => {
        const sum = { formula: "=A1+B1", value: 5 };
        const broken = { formula: "=A1/0", value: { error: "#DIV/0!" } };
        await write(sheet("Datos", [[2, 3, sum, broken]]));
        expect(await read(book, "Datos")).toEqual([[2, 3, 5, { error: "#DIV/0!" }]]);
      });

      test("stops at the last cell that holds something, not at the last styled one", async () => {
        const styles = [{ area: area(0, 0, 9, 4), style: { fill: "#DDEEFF" } }];
        await write(sheet("Datos", [[1], [null, null], []], { styles }));
        expect(await read(book, "Datos")).toEqual([[1]]);
      });

      test("gives no rows for an empty sheet", async () => {
        await write(sheet("Datos", []));
        expect(await book.read("Datos", UNATTENDED)).toEqual([]);
      });

      test("gives at most maxRows", async () => {
        await write(sheet("Datos", [[1], [2], [3]]));
        expect(await read(book, "Datos", 2)).toEqual([[1], [2]]);
        expect(await read(book, "Datos", 50)).toEqual([[1], [2], [3]]);
      });

      test("gives every row of a long sheet once and in order", async () => {
        const cells = Array.from({ length: 12_345 }, (_, row) => [row, `fila ${row}`]);
        await write(sheet("Datos", cells));
        expect(await read(book, "Datos")).toEqual(cells);
      });

      test("can be cancelled", async () => {
        await write(sheet("Datos", [[1]]));
        const task = stoppingAfter(0, new Cancelled());
        await expect(book.read("Datos", task)).rejects.toBeInstanceOf(Cancelled);
      });
    });

    describe("write", () => {
      test("adds sheets after the last tab, in the order given", async () => {
        await write(sheet("Zeta", [[1]]), sheet("Año 2019", [[2]]));
        await write(sheet("Medio", [[3]]));
        expect(await book.sheetNames()).toEqual([...initial, "Zeta", "Año 2019", "Medio"]);
      });

      test("lets a formula point at a sheet that comes later in the same call", async () => {
        const total = sheet("Total", [[{ formula: "='Año 2019'!A1*2", value: 42 }]]);
        await write(total, sheet("Año 2019", [[21]]));
        expect(await read(book, "Total")).toEqual([[42]]);
      });

      test("takes every layout feature without disturbing a value", async () => {
        const cells = [["Título"], ["Nivel", "Peaje"], ["MT", 1.2345], ["007", 2]];
        const laidOut = sheet("Datos", cells, {
          columns: [{ width: 20 }, { width: 12, numberFormat: "0.00" }],
          styles: [
            { area: area(0, 0, 1, 2), style: { bold: true, fontSize: 14, align: "center" } },
            { area: area(1, 0, 1, 2), style: { color: "#FFFFFF", fill: "#1F3864", wrap: true } },
            { area: area(2, 0, 2, 2), style: { borderTop: "#999999", borderBottom: "#000000" } },
            { area: area(3, 0), style: { italic: true, verticalAlign: "top" } },
          ],
          rowHeights: { 0: 30 },
          merges: [area(0, 0, 1, 2)],
          frozen: { rows: 2, columns: 1 },
          dropDowns: [{ area: area(2, 0, 100, 1), source: "Listas!$A$1:$A$2" }],
          filter: area(1, 0, 3, 2),
          tabColor: "#1F3864",
          hideGridlines: true,
          print: { landscape: true, titleRows: 2 },
        });
        await write(laidOut, sheet("Listas", [["MT"], ["007"]]));
        expect(await read(book, "Datos")).toEqual(cells);
      });

      test("replaces a sheet whole and in its place", async () => {
        const old = sheet("Datos", [[1], [2, 3], [4]], { merges: [area(0, 0, 1, 2)] });
        await write(old, sheet("Otra", [["queda"]]));
        await write(sheet("Nueva", []), sheet("Datos", [[null, "nuevo"]]));
        expect(await book.sheetNames()).toEqual([...initial, "Datos", "Otra", "Nueva"]);
        expect(await read(book, "Datos")).toEqual([[null, "nuevo"]]);
        expect(await read(book, "Otra")).toEqual([["queda"]]);
      });

      test("keeps formulas that point at a replaced sheet working", async () => {
        await write(
          sheet("Datos", [[21]]),
          sheet("Total", [[{ formula: "=Datos!A1*2", value: 42 }]]),
        );
        await write(sheet("Datos", [[50]]));
        expect(await read(book, "Total")).toEqual([[book.calculates ? 100 : 42]]);
      });

      test.each([
        ["a cancellation", new Cancelled()],
        ["a failure", new Error("broken")],
      ])("leaves the workbook as it was after %s at any step", async (_, error) => {
        await write(
          sheet("Datos", [[21], [1]]),
          sheet("Total", [[{ formula: "=Datos!A1*2", value: 42 }]]),
        );
        const before = await contents(book);
        const sheets = [sheet("Nueva", [["a"]]), sheet("Datos", [[50]]), sheet("Final", [["b"]])];
        let steps = 0;
        for (; ; steps++) {
          const failure = await book.write(sheets, stoppingAfter(steps, error)).catch((e) => e);
          if (failure === undefined) break;
          if (error instanceof Cancelled) expect(failure).toBeInstanceOf(Cancelled);
          expect(await contents(book)).toEqual(before);
          expect(steps).toBeLessThan(100);
        }
        expect(steps).toBeGreaterThan(0);
        expect(await book.sheetNames()).toEqual([...initial, "Datos", "Total", "Nueva", "Final"]);
        expect(await read(book, "Datos")).toEqual([[50]]);
      });
    });

    describe("edit", () => {
      test("changes, clears and adds cells and leaves the rest alone", async () => {
        await write(
          sheet("Datos", [
            ["a", "b", "007"],
            [1, 2, { formula: "=A2+B2", value: 3 }],
          ]),
        );
        const edits = [
          { row: 0, column: 0, cell: null },
          { row: 0, column: 1, cell: 43132, numberFormat: "dd/mm/yyyy" },
          { row: 3, column: 1, cell: { formula: "=A2+B2", value: 3 } },
        ];
        await book.edit("Datos", edits, UNATTENDED);
        expect(await read(book, "Datos")).toEqual([[null, 43132, "007"], [1, 2, 3], [], [null, 3]]);
      });

      test("keeps text as typed", async () => {
        await write(sheet("Datos", [[1, 2]]));
        const edits = LOOKALIKES.map((cell, column) => ({ row: 0, column, cell }));
        await book.edit("Datos", edits, UNATTENDED);
        expect(await read(book, "Datos")).toEqual([LOOKALIKES]);
      });

      test("moves the formulas that depend on a cell, where the host calculates", async () => {
        await write(sheet("Datos", [[2, 3, { formula: "=A1+B1", value: 5 }]]));
        await book.edit("Datos", [{ row: 0, column: 0, cell: 10 }], UNATTENDED);
        expect(await read(book, "Datos")).toEqual([[10, 3, book.calculates ? 13 : 5]]);
      });

      test("does not change the data that the sheet was written from", async () => {
        const cells = [[1]];
        await write(sheet("Datos", cells));
        await book.edit("Datos", [{ row: 0, column: 0, cell: 2 }], UNATTENDED);
        expect(cells).toEqual([[1]]);
      });
    });

    test("remove deletes the sheets that exist, even the active one, and no other", async () => {
      await write(sheet("Datos", [[1]]), sheet("Otra", [[2]]), sheet("Área", [[3]]));
      await book.select({ sheet: "Datos", row: 0, column: 0 });
      await book.remove(["Datos", "Ausente", "ÁREA"]);
      expect(await book.sheetNames()).toEqual([...initial, "Otra"]);
      expect(await read(book, "Otra")).toEqual([[2]]);
      expect([...initial, "Otra"]).toContain((await book.activeCell()).sheet);
    });

    describe("selection", () => {
      test("follows select from sheet to sheet", async () => {
        await write(sheet("Datos", [[1]]), sheet("Otra", [[1]]));
        for (const position of [
          { sheet: "Otra", row: 6, column: 2 },
          { sheet: "Datos", row: 1, column: 3 },
        ]) {
          await book.select(position);
          expect(await book.activeCell()).toEqual({ ...position, empty: true });
        }
      });

      test.each<[string, Cell]>([
        ["text", "a"],
        ["zero", 0],
        ["false", false],
        ["a formula that shows nothing", { formula: '=""', value: "" }],
      ])("a cell with %s is not empty", async (_, cell) => {
        await write(sheet("Datos", [[null, cell]]));
        await book.select({ sheet: "Datos", row: 0, column: 1 });
        expect((await book.activeCell()).empty).toBe(false);
      });
    });

    test("formulas are told from values, even from text that looks like one", async () => {
      await write(sheet("Datos", [[2, "=A1"], [], [{ formula: "=A1*2", value: 4 }]]));
      const found = await book.formulas("Datos", UNATTENDED);
      expect([found[0]?.[0], found[0]?.[1], found[2][0]].map((formula) => formula ?? null)).toEqual(
        [null, null, "=A1*2"],
      );
    });

    describe("sheet names", () => {
      test("match in any case", async () => {
        await write(sheet("Área", [[1]]));
        await book.edit("ÁREA", [{ row: 0, column: 1, cell: 2 }], UNATTENDED);
        expect(await read(book, "área")).toEqual([[1, 2]]);
        await book.select({ sheet: "área", row: 0, column: 0 });
        expect((await book.activeCell()).sheet).toBe("Área");
        await write(sheet("ÁREA", [[3]]));
        expect(await book.sheetNames()).toHaveLength(initial.length + 1);
        expect(await read(book, "Área")).toEqual([[3]]);
      });

      test.each<[string, () => Promise<unknown>]>([
        ["read", () => book.read("Ausente", UNATTENDED)],
        ["edit", () => book.edit("Ausente", [{ row: 0, column: 0, cell: 1 }], UNATTENDED)],
        ["select", () => book.select({ sheet: "Ausente", row: 0, column: 0 })],
      ])("%s tells the user which sheet is missing", async (_, call) => {
        const failure = await call().catch((error: unknown) => error);
        expect(failure).toBeInstanceOf(UserError);
        expect((failure as UserError).message).toContain("Ausente");
        expect(await book.sheetNames()).toEqual(initial);
      });
    });
  });
}
