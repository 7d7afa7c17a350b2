import { requestImmediateMacroTask } from "@univerjs/presets";

const BREATH_MILLISECONDS = 50;

/** For long work to await often: now and then it lets the page paint and take keys. */
export function breather(): () => Promise<void> {
  let last = performance.now();
  return async () => {
    if (performance.now() - last < BREATH_MILLISECONDS) return;
    await new Promise((resolve) => requestImmediateMacroTask(resolve));
    last = performance.now();
  };
}
