import { Cancelled, UNATTENDED, type Task } from "../../core/task";
import { listText, quoted } from "../../core/wording";
import { isOwnSheet, MARK_ROW } from "../../sheets/ownership";
import { PRODUCT_VERSION } from "../../sheets/version";
import type { Workbook } from "../workbook";
import {
  expectThat,
  TOP,
  type Bench,
  type Check,
  type CheckGroup,
  type Fact,
  type CheckedWorkbook,
} from "./check";
import { FIRST_CHECK, WORKBOOK_CHECKS } from "./workbook-checks";

export interface CheckResult {
  readonly group: string;
  readonly name: string;
  readonly passed: boolean;
  readonly detail: string | undefined;
  readonly seconds: number;
}

/** Holds nothing of the user's: no cell and no sheet name. */
export interface Diagnosis {
  readonly facts: readonly Fact[];
  readonly results: readonly CheckResult[];
}

const PREFIX = "Autodiagnóstico ";
const WORKBOOK_GROUP = "Libro";

/** Those of a run whose pane was closed. */
async function leftovers(workbook: Workbook, task: Task): Promise<string[]> {
  const found: string[] = [];
  for (const name of await workbook.sheetNames()) {
    if (name.startsWith(PREFIX) && isOwnSheet(name, await workbook.read(name, task, MARK_ROW + 1)))
      found.push(name);
  }
  return found;
}

/** They are deleted by name, so they must be names that the user neither has nor would think of. */
function scratchNames(taken: readonly string[]): [string, string] {
  const stem = PREFIX + Math.random().toString(36).slice(2, 8);
  const isTaken = taken.some((name) => name.toLowerCase().startsWith(stem.toLowerCase()));
  return isTaken ? scratchNames(taken) : [`${stem} A`, `${stem} B`];
}

async function resultOf(
  group: string,
  name: string,
  work: () => Promise<string | void>,
): Promise<CheckResult> {
  const start = Date.now();
  const result = (passed: boolean, detail: string | void): CheckResult => ({
    group,
    name,
    passed,
    detail: detail ?? undefined,
    seconds: (Date.now() - start) / 1000,
  });
  try {
    return result(true, await work());
  } catch (error) {
    if (error instanceof Cancelled) throw error;
    return result(false, error instanceof Error ? error.message : String(error));
  }
}

class Runner {
  readonly results: CheckResult[] = [];
  private hasSheets = false;

  constructor(
    private readonly workbook: Workbook,
    private readonly names: readonly [string, string],
  ) {}

  async run(group: string, check: Check, task: Task): Promise<boolean> {
    const result = await resultOf(group, check.name, async () => {
      await task.step(check.name);
      if (this.hasSheets) await this.workbook.remove(this.names);
      this.hasSheets = false;
      return check.run(this.bench(task));
    });
    this.results.push(result);
    return result.passed;
  }

  async cleanUp(): Promise<void> {
    const remove = (): Promise<void> => this.workbook.remove(this.names);
    const result = await resultOf(WORKBOOK_GROUP, "Eliminar las hojas de prueba", async () => {
      await remove()
        .catch(remove)
        .catch(() => undefined);
      const names = await this.workbook.sheetNames().catch(() => this.names);
      const left = this.names.filter((name) => names.includes(name)).map(quoted);
      expectThat(left.length === 0, `Si ve ${listText(left, "o")} en el libro, puede eliminarla.`);
    });
    this.results.push(result);
  }

  private bench(task: Task): Bench {
    const { workbook, names } = this;
    return {
      workbook,
      task,
      first: names[0],
      second: names[1],
      write: (...sheets) => {
        this.hasSheets = true;
        return workbook.write(sheets, task);
      },
      read: async (sheet) => (await workbook.read(sheet, task)).slice(TOP),
    };
  }
}

async function runAll(runner: Runner, groups: readonly CheckGroup[], task: Task): Promise<void> {
  const all = groups.flatMap(({ title, checks }) => checks.map((check) => ({ title, check })));
  for (const [index, { title, check }] of all.entries()) {
    const step = (): Promise<void> => task.step(check.name, index / all.length);
    const passed = await runner.run(title, check, { step });
    if (!passed && check === FIRST_CHECK) return;
  }
}

/** Tries the host on scratch sheets, which it removes however the run ends. */
export async function selfTest(
  workbook: CheckedWorkbook,
  more: readonly CheckGroup[],
  task: Task,
): Promise<Diagnosis> {
  // A chart may be selected, and then there is no active cell.
  const active = await workbook.activeCell().catch(() => undefined);
  const stale = await leftovers(workbook, UNATTENDED);
  if (stale.length > 0) await workbook.remove(stale);
  const own = await workbook.hostChecks?.();
  const checks = [FIRST_CHECK, ...WORKBOOK_CHECKS, ...(own?.checks ?? [])];
  const runner = new Runner(workbook, scratchNames(await workbook.sheetNames()));
  try {
    await runAll(runner, [{ title: WORKBOOK_GROUP, checks }, ...more], task);
  } finally {
    await runner.cleanUp();
    if (active) await workbook.select(active).catch(() => undefined);
  }
  const program = own?.facts ?? [["Programa", "Hoja de cálculo integrada"]];
  return { facts: [["Liquida", PRODUCT_VERSION], ...program], results: runner.results };
}
