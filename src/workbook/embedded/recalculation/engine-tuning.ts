// What Univer needs for a liquidation's 35 000 formulas, and has no setting for.
import {
  AstTreeBuilder,
  BaseReferenceObject,
  IFormulaDependencyGenerator,
  NullValueObject,
} from "@univerjs/preset-sheets-core";
import { SheetsDataValidationValidatorService } from "@univerjs/preset-sheets-data-validation";
import {
  isTextFormat,
  IUniverInstanceService,
  type Injector,
  type LRUMap,
  type Workbook,
} from "@univerjs/presets";
import { breather } from "../breather";
import type { Generator, Reference } from "./engine-parts";
import { catchMissedChanges } from "./missed-changes";
import { shortenValueEdits } from "./value-edits";

/** Each one kept takes several kilobytes. */
const FORMULAS_KEPT = 50_000;

/** It walks every formula at each edit, and remembers only the last 5000 that it parsed. */
function keepParsedFormulas(services: Injector): void {
  const { cacheService } = services.get(AstTreeBuilder);
  (cacheService["_asts"] as LRUMap<string, unknown>).limit = FORMULAS_KEPT;
}

/** It parses a whole new workbook in one go, which would freeze the page for seconds. */
function breatheWhileParsing(generator: Generator): void {
  const rangesOf = generator._getRangeListByNode.bind(generator);
  const pause = breather();
  generator._getRangeListByNode = async (node) => {
    const ranges = await rangesOf(node);
    await pause();
    return ranges;
  };
}

/** At each edit it indexes every formula for the sake of INDIRECT and OFFSET, even with none. */
function skipUnusedIndex(generator: Generator): void {
  const resolve = generator._calculateListByFunctionRefNode.bind(generator);
  generator._calculateListByFunctionRefNode = async (formulas) => {
    if (formulas.some(({ addressFunctionNodes }) => addressFunctionNodes.length > 0))
      await resolve(formulas);
  };
}

/** At each edit it searches every formula for a function such as TODAY. */
function rememberVolatiles(generator: Generator): void {
  const search = generator._detectForcedRecalculationNode.bind(generator);
  const known = new WeakMap<object, boolean>();
  generator._detectForcedRecalculationNode = (formula, node) => {
    if (node && !known.has(node)) known.set(node, search(formula, node));
    return node ? known.get(node) === true : false;
  };
}

/** It checks drop-downs when the browser is idle, and fails if their sheet is gone by then. */
function skipClosedWorkbooks(services: Injector): void {
  const validator = services.get(SheetsDataValidationValidatorService);
  const check = validator.validatorRanges.bind(validator);
  validator.validatorRanges = (book, sheet, ranges) =>
    services.get(IUniverInstanceService).getUnit<Workbook>(book)?.getSheetBySheetId(sheet)
      ? check(book, sheet, ranges)
      : Promise.resolve([]);
}

/** It stores its one blank on the class again for each empty cell, which V8 makes very slow. */
function shareBlank(): void {
  const blank = NullValueObject.create();
  NullValueObject.create = () => blank;
}

/** It reads a number as text once its cell has the text format, though it calculates nothing then. */
function keepNumbers(): void {
  const reference = BaseReferenceObject.prototype as unknown as Reference;
  const patternOf = reference._getPatternByCell;
  reference._getPatternByCell = function (cell) {
    const pattern = patternOf.call(this, cell);
    return isTextFormat(pattern) ? "" : pattern;
  };
}

/** Once, after the first workbook: the engine does not exist before. */
export function tuneEngine(services: Injector): void {
  const generator = services.get(IFormulaDependencyGenerator) as unknown as Generator;
  keepParsedFormulas(services);
  breatheWhileParsing(generator);
  skipUnusedIndex(generator);
  rememberVolatiles(generator);
  shortenValueEdits(services);
  skipClosedWorkbooks(services);
  shareBlank();
  keepNumbers();
  catchMissedChanges(services);
}
