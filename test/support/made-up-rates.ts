import { BUNDLED_RATES } from "../../src/procedures/common/bundled/sbs-rates";

/** For the rest of the test file: a case with made-up quotes would be warned of each real one. */
export function forgetBundledRates(): void {
  (BUNDLED_RATES as Map<number, number>).clear();
}
