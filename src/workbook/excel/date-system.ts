import { dateOffset, type DateSystem } from "../../tables/cells";
import { UserError } from "../../core/user-error";
import { pause, type Patience } from "./calculation";
import { ExcelRefusal } from "./errors";
import { attempt, run, runPatiently } from "./run";

const FIRST_OF_2000 = 36_526;
const SYSTEMS: readonly DateSystem[] = [1900, 1904];
const USUAL: DateSystem = 1900;
/** With a wait that doubles each time, these span some three minutes. */
const FIRST_PROBES = 10;

const ASSUMED =
  "Excel no dejó comprobar el sistema de fechas del libro y se supuso el de 1900, que es el habitual. Si usa el de 1904, guarde una copia editable y repita la operación.";

/** `use1904DateSystem` is a preview API, so this asks the workbook for a known date's serial. */
export async function probeDateSystem(context: Excel.RequestContext): Promise<DateSystem> {
  const serial = context.workbook.functions.date(2000, 1, 1);
  serial.load("value");
  await context.sync();
  const system = SYSTEMS.find((each) => serial.value + dateOffset(each) === FIRST_OF_2000);
  if (system) return system;
  throw new UserError(
    "No se pudo comprobar el sistema de fechas del libro. Ciérrelo y vuelva a abrirlo.",
  );
}

function unlessRefused(error: unknown): undefined {
  if (error instanceof ExcelRefusal && error.code !== "InvalidOperationInCellEditMode")
    return undefined;
  throw error;
}

/**
 * office.js sends the probe as a write, which a custom function may not make and a read-only file
 * may refuse. So the pane probes, and the functions get what it last saw.
 */
export class Dates {
  private known: DateSystem | undefined;
  /** What the functions' cells were worked out with. */
  private told: DateSystem | undefined;
  private firstAnswer: Promise<void> | undefined;
  private endWait: (() => void) | undefined;

  constructor(
    private readonly patience: Patience,
    private readonly remark: (text: string) => void,
  ) {}

  /** Asks Excel nothing. It waits only briefly, since Excel may hold a probe until functions answer. */
  async forFunctions(): Promise<DateSystem> {
    if (!this.known) {
      await (this.firstAnswer ??= new Promise((resolve) => {
        const timer = setTimeout(resolve, this.patience.pending);
        this.endWait = () => {
          clearTimeout(timer);
          resolve();
        };
      }));
    }
    return (this.told = this.known ?? USUAL);
  }

  /** For when the page starts. It never fails. */
  async learn(): Promise<void> {
    for (let probes = 0; probes < FIRST_PROBES && !this.known; probes++) {
      const system = await runPatiently(probeDateSystem).catch(() => undefined);
      await (system ? this.note(system) : pause(this.patience.poll * 2 ** probes));
    }
  }

  /** For an action: the user may have changed it. */
  async current(): Promise<DateSystem> {
    const probe = (): Promise<DateSystem | undefined> => run(probeDateSystem).catch(unlessRefused);
    const system = (await probe()) ?? (await probe());
    if (system) await this.note(system);
    else if (!this.known) this.remark(ASSUMED);
    return this.known ?? USUAL;
  }

  private async note(system: DateSystem): Promise<void> {
    const wereMisled = this.told !== undefined && this.told !== system;
    this.known = system;
    this.endWait?.();
    if (!wereMisled) return;
    this.told = system;
    await attempt((context) => context.application.calculate("Full"));
  }
}
