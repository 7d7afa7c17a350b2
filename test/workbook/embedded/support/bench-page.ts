// Runs in Chromium: the spreadsheet and the LIQ functions, without the page around them.
import {
  BuiltInUIPart,
  IFormulaRuntimeService,
  IFunctionService,
  IUIPartsService,
} from "@univerjs/preset-sheets-core";
import type { SheetData } from "../../../../src/sheets/sheet-data";
import { Cancelled, UNATTENDED, type Task } from "../../../../src/core/task";
import { UserError } from "../../../../src/core/user-error";
import { FUNCTIONS } from "../../../../src/functions/catalog";
import { registerFunctions } from "../../../../src/functions/embedded";
import {
  EmbeddedWorkbook,
  type WorkbookContents,
} from "../../../../src/workbook/embedded/embedded-workbook";
import { createSpreadsheet } from "../../../../src/workbook/embedded/spreadsheet";
import { NUMERAR } from "../../../support/spilling-function";

export type Outcome =
  { value: unknown } | { failure: "cancelled" | "user" | "other"; message: string };

declare global {
  /** The test's side of a task: it answers how the step failed, if it did. */
  function stepTask(message: string, done?: number): Promise<"cancelled" | "other" | undefined>;
  function callWorkbook(method: string, json: string): Promise<string>;
}

const task: Task = {
  async step(message, done) {
    const failure = await stepTask(message, done);
    if (failure) throw failure === "cancelled" ? new Cancelled() : new Error("The task failed.");
  },
};

function failureOf(error: unknown): Outcome {
  const { message, stack = message } = error as Error;
  if (error instanceof Cancelled) return { failure: "cancelled", message };
  return error instanceof UserError
    ? { failure: "user", message }
    : { failure: "other", message: stack };
}

async function start(): Promise<void> {
  document.body.style.cssText = "margin: 0; height: 100vh";
  document.body.innerHTML = '<div id="sheet" style="height: 100%"></div>';
  const spreadsheet = createSpreadsheet("sheet");
  // Drawing the toolbar again for each workbook would be much of the suite's time.
  const parts = spreadsheet.services.get(IUIPartsService);
  const isVisible = parts.isUIVisible.bind(parts);
  parts.isUIVisible = (part) => part !== BuiltInUIPart.TOOLBAR && isVisible(part);
  let workbook = await EmbeddedWorkbook.open(spreadsheet, { sheets: [], dateSystem: 1900 });
  const runtime = spreadsheet.services.get(IFormulaRuntimeService);
  const store = runtime.setRuntimeData.bind(runtime);
  let evaluated = 0;
  runtime.setRuntimeData = (result) => (evaluated++, store(result));
  const extras = {
    /** How many formulas were evaluated since it was last asked. */
    takeEvaluated(): Promise<number> {
      const count = evaluated;
      evaluated = 0;
      return Promise.resolve(count);
    },
    explainError: registerFunctions(spreadsheet, [...FUNCTIONS, NUMERAR]),
    /** Makes the calls as one action, which then fails. */
    failAfter: (calls: [string, ...unknown[]][]): Promise<void> =>
      workbook.atomically(async () => {
        for (const [method, ...args] of calls)
          await (Reflect.get(workbook, method) as (...args: unknown[]) => Promise<void>).call(
            workbook,
            ...args,
            UNATTENDED,
          );
        throw new UserError("Falló.");
      }),
    /** Gives whether the late check ran, with or without the user's hand on a cell before it. */
    async isCheckedAfter(sheet: SheetData, isTouched: boolean): Promise<boolean> {
      await workbook.write([sheet], UNATTENDED);
      const check = workbook.afterCalculating(() => Promise.resolve(true));
      if (isTouched)
        spreadsheet.api.getActiveWorkbook()?.getActiveSheet().getRange("A1").setValue(7);
      return (await check) ?? false;
    },
    insertRow(row: number): Promise<void> {
      spreadsheet.api.getActiveWorkbook()?.getActiveSheet().insertRowBefore(row);
      return Promise.resolve();
    },
    /** One of the toolbar's or the menus' commands, on the selection. */
    command: (id: string, params?: object): Promise<boolean> =>
      spreadsheet.api.executeCommand(id, params),
    shownAt: (cell: string): Promise<string | undefined> =>
      Promise.resolve(
        spreadsheet.api.getActiveWorkbook()?.getActiveSheet().getRange(cell).getDisplayValue(),
      ),
    unknownFunctions: (names: string[]): Promise<string[]> =>
      Promise.resolve(
        names.filter((name) => !spreadsheet.services.get(IFunctionService).hasExecutor(name)),
      ),
    async open(contents: WorkbookContents): Promise<void> {
      workbook = await EmbeddedWorkbook.open(spreadsheet, contents);
    },
  };

  globalThis.callWorkbook = async (method, json) => {
    const args = (JSON.parse(json) as unknown[]).map((arg) => (arg === "<task>" ? task : arg));
    const target = method in extras ? extras : workbook;
    const call = Reflect.get(target, method) as (...args: unknown[]) => Promise<unknown>;
    return JSON.stringify(await call.apply(target, args).then((value) => ({ value }), failureOf));
  };
}

void start();
