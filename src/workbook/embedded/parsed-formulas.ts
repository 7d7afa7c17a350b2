import { AstTreeBuilder } from "@univerjs/preset-sheets-core";
import type { Injector, LRUMap } from "@univerjs/presets";

/** The example's liquidation has some 25 000. Each one kept takes several kilobytes. */
const FORMULAS_KEPT = 50_000;

/**
 * Univer walks every formula at each edit and remembers only the last 5000 it parsed, so in a larger
 * workbook it parses them all again. It has no setting for this, nor a service before its first
 * workbook.
 */
export function keepParsedFormulas(services: Injector): void {
  const { cacheService } = services.get(AstTreeBuilder);
  (cacheService["_asts"] as LRUMap<string, unknown>).limit = FORMULAS_KEPT;
}
