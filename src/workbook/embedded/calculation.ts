import { FormulaCalculationSessionService } from "@univerjs/preset-sheets-core";
import type { Injector } from "@univerjs/presets";
import type { Task } from "../../core/task";

/** Univer starts calculating 10 ms after a change, so a longer quiet spell means none is due. */
const QUIET_MILLISECONDS = 30;

/** A busy machine or a hidden tab may never be idle. */
const IDLE_MILLISECONDS = 3000;

/** Tells when every formula shows its final result. Univer numbers its runs of calculation. */
export class Calculation {
  private awaitedRun = 0;

  constructor(private readonly services: Injector) {}

  /** For a workbook just loaded, whose first run may be slow to start. */
  expectRun(): void {
    this.awaitedRun = this.runs.state.id + 1;
  }

  async settled(task: Task): Promise<void> {
    for (;;) {
      const before = this.finishedRun();
      await new Promise((resolve) => setTimeout(resolve, QUIET_MILLISECONDS));
      if (before !== undefined && before === this.finishedRun()) return;
      await task.step("Calculando las fórmulas", this.shareDone());
    }
  }

  /**
   * For a workbook about to be closed. Univer checks drop-downs when the browser is idle, and fails
   * if their workbook is gone by then; idle callbacks run in order, so ours comes after those.
   */
  async drained(task: Task): Promise<void> {
    await this.settled(task);
    await new Promise((resolve) => requestIdleCallback(resolve, { timeout: IDLE_MILLISECONDS }));
  }

  /** Looked up late, because Univer only starts its services with its first workbook. */
  private get runs(): FormulaCalculationSessionService {
    return this.services.get(FormulaCalculationSessionService);
  }

  private finishedRun(): number | undefined {
    const { id, started, completed, resultApplied } = this.runs.state;
    const isIdle = !started || (completed && resultApplied);
    return isIdle && id >= this.awaitedRun ? id : undefined;
  }

  private shareDone(): number | undefined {
    const { progress } = this.runs.state;
    if (!progress?.totalFormulasToCalculate) return undefined;
    return Math.min(1, progress.completedFormulasCount / progress.totalFormulasToCalculate);
  }
}
