import { explained } from "./errors";

type Work<T> = (context: Excel.RequestContext) => T | Promise<T>;

async function runWith<T>(options: Excel.RunOptions, work: Work<T>): Promise<T> {
  try {
    return await Excel.run(options, async (context) => work(context));
  } catch (error) {
    throw explained(error);
  }
}

let underWay = 0;

/** Until the returned function is called, `run` waits like `runPatiently`. */
export function bePatient(): () => void {
  underWay++;
  return () => void underWay--;
}

/**
 * Runs `work` and sends whatever it left queued. Refused while a cell is being edited, so an
 * operation starts with this and the user learns at once why nothing happens.
 */
export function run<T>(work: Work<T>): Promise<T> {
  return runWith({ delayForCellEdit: underWay > 0 }, work);
}

/** For work under way: a stray double click on a cell pauses it instead of ruining it. */
export function runPatiently<T>(work: Work<T>): Promise<T> {
  return runWith({ delayForCellEdit: true }, work);
}

/** For work whose failure must not change an outcome, such as appearance. Tries twice. */
export async function attempt(work: Work<unknown>): Promise<void> {
  await runPatiently(work)
    .catch(() => runPatiently(work))
    .catch((error: unknown) => {
      console.warn(error);
    });
}
