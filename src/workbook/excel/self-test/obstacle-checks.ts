// How this Excel behaves where the adapter rests on documentation alone.
import {
  expectCells,
  expectThat,
  scratchSheet,
  TOP,
  type Bench,
  type Check,
} from "../../../actions/self-test/check";
import { allOrNothing } from "../../../actions/workbook";
import { UserError } from "../../../core/user-error";
import { area } from "../../../sheets/sheet-data";
import { probeDateSystem } from "../date-system";
import { ExcelRefusal } from "../errors";
import { runPatiently } from "../run";
import { rangeOf } from "../sheets";

/** More than one batch takes, each way. */
const MANY_ROWS = 25_000;

const TABLE = [
  ["Nivel", "Peaje"],
  ["MT", 1],
  ["AT", 2],
  ["MT", 3],
];
const TABLE_AREA = area(TOP, 0, TABLE.length, 2);
const OTHER = [
  ["Nivel", "Cargo"],
  ["MAT", 7],
  ["MAT", 8],
];

function onFirst({ first }: Bench, work: (sheet: Excel.Worksheet) => unknown): Promise<void> {
  return runPatiently((context) => void work(context.workbook.worksheets.getItem(first)));
}

/** The `UserError` that `work` rejects with, if it does. */
async function refusalOf(work: Promise<unknown>): Promise<UserError | undefined> {
  try {
    await work;
    return undefined;
  } catch (error) {
    if (error instanceof UserError) return error;
    throw error;
  }
}

const manyRows: Check = {
  name: "Escribir y leer 25 000 filas por partes",
  async run(bench) {
    const rows = Array.from({ length: MANY_ROWS }, (_, row) => [row, `Suministro ${row}`, row / 8]);
    await bench.write(scratchSheet(bench.first, rows));
    await expectCells(bench, bench.first, rows);
  },
};

/** More whole columns than the web copies at once. */
const MANY_COLUMNS = 40;

const wide: Check = {
  name: "Reemplazar una hoja de 40 columnas",
  async run(bench) {
    const rowsFrom = (start: number): number[][] => [
      [start],
      Array.from({ length: MANY_COLUMNS }, (_, column) => start + column),
    ];
    const merges = [area(TOP, 0, 1, MANY_COLUMNS)];
    for (const start of [1, 100])
      await bench.write(scratchSheet(bench.first, rowsFrom(start), { merges }));
    await expectCells(bench, bench.first, rowsFrom(100));
  },
};

/** An action goes on without it, so only this shows a refusal. */
const probe: Check = {
  name: "Excel deja comprobar el sistema de fechas",
  async run() {
    await runPatiently(probeDateSystem);
  },
};

const filtered: Check = {
  name: "Filas filtradas",
  async run(bench) {
    const { workbook, first, write, task } = bench;
    await write(scratchSheet(first, TABLE));
    await onFirst(bench, (sheet) =>
      sheet.autoFilter.apply(rangeOf(sheet, TABLE_AREA), 0, { filterOn: "Values", values: ["MT"] }),
    );
    const edits = [1, 2, 3].map((row) => ({ row: TOP + row, column: 1, cell: row * 10 }));
    await workbook.edit(first, edits, task);
    await expectCells(bench, first, [
      ["Nivel", "Peaje"],
      ["MT", 10],
      ["AT", 20],
      ["MT", 30],
    ]);
    await write(scratchSheet(first, OTHER));
    await expectCells(bench, first, OTHER);
  },
};

const table: Check = {
  name: "Reemplazar una hoja que tiene una tabla",
  async run(bench) {
    await bench.write(scratchSheet(bench.first, TABLE));
    await onFirst(bench, (sheet) => sheet.tables.add(rangeOf(sheet, TABLE_AREA), true));
    await bench.write(scratchSheet(bench.first, OTHER));
    await expectCells(bench, bench.first, OTHER);
  },
};

const merged: Check = {
  name: "Una celda combinada no pierde un valor sin avisar",
  async run(bench) {
    const { workbook, first, write, task } = bench;
    await write(scratchSheet(first, [["a"]], { merges: [area(TOP, 0, 1, 2)] }));
    const refusal = await refusalOf(workbook.edit(first, [{ row: TOP, column: 1, cell: 5 }], task));
    await expectCells(bench, first, [refusal ? ["a"] : ["a", 5]]);
    return refusal ? "Lo rechaza." : "Lo guarda, oculto.";
  },
};

const protection: Check = {
  name: "Una hoja protegida se reconoce",
  async run(bench) {
    const { workbook, first, write, task } = bench;
    await write(scratchSheet(first, TABLE));
    await onFirst(bench, (sheet) => sheet.protection.protect());
    const told = await refusalOf(workbook.edit(first, [{ row: TOP, column: 0, cell: 1 }], task));
    expectThat(told !== undefined && !(told instanceof ExcelRefusal), "No se vio la protección.");
    const refusal = await refusalOf(
      onFirst(bench, (sheet) => (rangeOf(sheet, area(TOP, 0)).formulas = [[1]])),
    );
    const code = refusal instanceof ExcelRefusal ? refusal.code : "ningún error";
    expectThat(code === "AccessDenied", `Escribir en ella da ${code} y no AccessDenied.`);
  },
};

const undoing: Check = {
  name: "Deshacer una operación que falla",
  async run(bench) {
    const { workbook, first, second, write, task } = bench;
    await write(scratchSheet(first, [["007", 2, { formula: "=B5*2" }, { formula: "=B5*3" }]]));
    const planned = new UserError("Falla prevista.");
    const failing = async (): Promise<never> => {
      await workbook.edit(
        first,
        [0, 2].map((column) => ({ row: TOP, column, cell: 9 })),
        task,
      );
      await write(scratchSheet(first, OTHER), scratchSheet(second, OTHER));
      throw planned;
    };
    const failure = await refusalOf(allOrNothing(workbook, failing));
    expectThat(failure === planned, failure?.message ?? "");
    expectThat(!(await workbook.sheetNames()).includes(second), "Quedó la hoja nueva.");
    await workbook.edit(first, [{ row: TOP, column: 1, cell: 3 }], task);
    await expectCells(bench, first, [["007", 3, 6, 9]]);
  },
};

export const OBSTACLE_CHECKS: readonly Check[] = [
  probe,
  manyRows,
  wide,
  filtered,
  table,
  merged,
  protection,
  undoing,
];
