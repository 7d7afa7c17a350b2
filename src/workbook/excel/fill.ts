import { groupBy } from "../../core/grouping";
import type { Task } from "../../core/task";
import type { Area } from "../../sheets/address";
import { area, MAX_ROWS, type Cell, type SheetData } from "../../sheets/sheet-data";
import { cellBytes, sendInBatches } from "./batches";
import { cellInput } from "./cell-input";
import { ExcelRefusal } from "./errors";
import { runPatiently } from "./run";
import { rangeOf, sheetById } from "./sheets";
import { applyStyle, setNumberFormat } from "./style";
import type { Placement } from "./write-plan";

/** What a style with several properties adds to a request. */
const DECORATION_BYTES = 2_000;
/** Rows below the data that get a column's format where Excel refuses the whole column. */
const SPARE_ROWS = 20_000;

type Decoration = (sheet: Excel.Worksheet) => void;

function longestRow(data: SheetData): number {
  return data.cells.reduce((longest, row) => Math.max(longest, row.length), 1);
}

/** How many columns `fillSheets` may touch. */
export function filledColumns(data: SheetData): number {
  const placed = [...data.styles, ...(data.dropDowns ?? [])].map((each) => each.area);
  return [...placed, ...(data.merges ?? [])].reduce(
    (widest, each: Area) => Math.max(widest, each.column + each.columns),
    Math.max(longestRow(data), data.columns.length),
  );
}

interface Row {
  readonly draft: Placement;
  readonly index: number;
  readonly cells: readonly Cell[];
  /** Its sheet's longest row. */
  readonly columns: number;
}

function rowsOf(draft: Placement): Row[] {
  const columns = longestRow(draft.data);
  return draft.data.cells.map((cells, index) => ({ draft, index, cells, columns }));
}

function writeRows(context: Excel.RequestContext, batch: readonly Row[]): void {
  context.application.suspendApiCalculationUntilNextSync();
  for (const rows of groupBy(batch, ({ draft }) => draft.draftId).values()) {
    const [{ draft, index, columns }] = rows;
    const range = rangeOf(sheetById(context, draft.draftId), area(index, 0, rows.length, columns));
    range.formulas = rows.map(({ cells }) =>
      Array.from({ length: columns }, (_, column) => cellInput(cells[column])),
    );
  }
}

function writeCells(drafts: readonly Placement[], task: Task): Promise<void> {
  return sendInBatches({
    items: drafts.flatMap(rowsOf),
    bytes: ({ cells, columns }) =>
      cells.reduce<number>(
        (total, cell) => total + cellBytes(cell),
        (columns - cells.length) * cellBytes(null),
      ),
    step: (done, { draft }) => task.step(`Escribiendo la hoja ${draft.data.name}`, done),
    send: (rows) => runPatiently((context) => writeRows(context, rows)),
  });
}

/**
 * Microsoft documents that a whole column may refuse a number format, but not with what code. So
 * any refusal counts, once a second try has shown that it was no passing fault.
 */
async function formatColumns(drafts: readonly Placement[]): Promise<void> {
  const downTo = (rows: (data: SheetData) => number): Promise<void> =>
    runPatiently((context) => {
      for (const { draftId, data } of drafts) {
        data.columns.forEach(({ numberFormat }, column) => {
          if (!numberFormat) return;
          const range = rangeOf(sheetById(context, draftId), area(0, column, rows(data)));
          setNumberFormat(range, numberFormat);
        });
      }
    });
  const whole = (): Promise<void> => downTo(() => MAX_ROWS);
  try {
    await whole().catch(whole);
  } catch (error) {
    if (!(error instanceof ExcelRefusal)) throw error;
    await downTo(({ cells }) => Math.min(cells.length + SPARE_ROWS, MAX_ROWS - 1));
  }
}

function decorationsOf({ styles, merges = [], dropDowns = [] }: SheetData): Decoration[] {
  return [
    ...styles.map((each): Decoration => (sheet) => {
      applyStyle(rangeOf(sheet, each.area), each.style);
    }),
    ...merges.map((merged): Decoration => (sheet) => {
      rangeOf(sheet, merged).merge();
    }),
    ...dropDowns.map((each): Decoration => (sheet) => {
      const list = { inCellDropDown: true, source: `=${each.source}` };
      rangeOf(sheet, each.area).dataValidation.rule = { list };
    }),
  ];
}

/**
 * Puts on the empty drafts all that travels with a copy of their cells; `finish.ts` has the rest.
 * A batch takes as many sheets as fit, since on the web each one is a round trip.
 */
export async function fillSheets(drafts: readonly Placement[], task: Task): Promise<void> {
  // Cells go first: under a text format, Excel would store numbers and formulas as text.
  await writeCells(drafts, task);
  await formatColumns(drafts);
  await sendInBatches({
    items: drafts.flatMap((draft) => decorationsOf(draft.data).map((apply) => ({ draft, apply }))),
    bytes: () => DECORATION_BYTES,
    step: (done, { draft }) => task.step(`Dando formato a la hoja ${draft.data.name}`, done),
    send: (batch) =>
      runPatiently((context) => {
        for (const [id, own] of groupBy(batch, ({ draft }) => draft.draftId)) {
          const sheet = sheetById(context, id);
          for (const { apply } of own) apply(sheet);
        }
      }),
  });
}
