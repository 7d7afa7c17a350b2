import { FormulaCalculationSessionService } from "@univerjs/preset-sheets-core";
import { CommandType, ICommandService, type Injector } from "@univerjs/presets";
import type { Task } from "../../core/task";

/** Univer starts calculating 10 ms after a change, so a longer quiet spell means none is due. */
const QUIET_MILLISECONDS = 30;

/** Tells when every formula shows its final result. Univer numbers its runs of calculation. */
export class Calculation {
  private awaitedRun = 0;

  private mutations = 0;
  /** The count of mutations when it was last seen to be settled. */
  private settledAt?: number;

  constructor(private readonly services: Injector) {
    services.get(ICommandService).onCommandExecuted(({ id, type }) => {
      // Typing in a cell mutates only the editor's little document.
      if (type === CommandType.MUTATION && !id.startsWith("doc.")) this.mutations++;
    });
  }

  /** For a workbook just loaded, whose first run may be slow to start. */
  expectRun(): void {
    this.awaitedRun = this.runs.state.id + 1;
    this.settledAt = undefined;
  }

  async settled(task: Task): Promise<void> {
    while (this.settledAt !== this.mutations) {
      const [run, mutations] = [this.finishedRun(), this.mutations];
      await new Promise((resolve) => setTimeout(resolve, QUIET_MILLISECONDS));
      if (run !== undefined && run === this.finishedRun()) this.settledAt = mutations;
      else await task.step("Calculando las fórmulas", this.shareDone());
    }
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
