// At each edit Univer works out anew what every formula reads, and evaluates all that could depend
// on the cell: most of a liquidation, for one energy. While only values change, this keeps what it
// worked out, and evaluates a formula only if something that it reads did change. Any other edit,
// and any workbook whose references can move with its values, goes Univer's own way.
import {
  ICalculateFormulaService,
  IFormulaCurrentConfigService,
  IFormulaDependencyGenerator,
  IFormulaRuntimeService,
} from "@univerjs/preset-sheets-core";
import { Tools, type Injector } from "@univerjs/presets";
import type { Calculator, Generator, Tree } from "./engine-parts";
import { inOrder, reachedBy, type Formula } from "./propagation";

interface TreeFormula extends Formula {
  readonly tree: Tree;
}

/** What Univer found the last time that it went through the formulas. */
interface Survey {
  readonly texts: unknown;
  readonly formulas: readonly TreeFormula[];
  /** Null if they are circular. */
  ordered?: readonly TreeFormula[] | null;
}

function holdsAnything(value: unknown): boolean {
  return typeof value === "object"
    ? Object.values(value ?? {}).some(holdsAnything)
    : value !== undefined && value !== false;
}

class ValueEdits {
  private survey: Survey | undefined;
  private readonly config: IFormulaCurrentConfigService;
  private readonly runtime: IFormulaRuntimeService;
  private readonly generator: Generator;

  constructor(services: Injector) {
    this.config = services.get(IFormulaCurrentConfigService);
    this.runtime = services.get(IFormulaRuntimeService);
    this.generator = services.get(IFormulaDependencyGenerator) as unknown as Generator;
  }

  /** Notes each formula's ranges as Univer finds them, since it drops them straight after. */
  watchSurveys(): void {
    const { generator } = this;
    const volatiles = new WeakSet<Tree>();
    let isSteady = true;
    const includes = generator._includeTree.bind(generator);
    generator._includeTree = (tree, node) => {
      if (generator._detectForcedRecalculationNode(tree, node)) volatiles.add(tree);
      return includes(tree, node);
    };
    // False for OFFSET, INDIRECT and whatever else reads a range that depends on values.
    const hasFixedRanges = generator._canShareRanges.bind(generator);
    generator._canShareRanges = (...args) => hasFixedRanges(...args) || (isSteady = false);
    const listTrees = generator._generateTreeList.bind(generator);
    generator._generateTreeList = async (texts, ...others) => {
      [this.survey, isSteady] = [undefined, true];
      const trees = await listTrees(texts, ...others);
      if (isSteady && trees.every(({ formula }) => formula))
        this.survey = {
          texts,
          formulas: trees.map((tree) => formulaOf(tree, volatiles.has(tree))),
        };
      return trees;
    };
  }

  /** The formulas in order, if this calculation follows a change of values alone. */
  order(): readonly TreeFormula[] | undefined {
    const { survey, config, generator } = this;
    const otherChanges = { ...config.getDirtyData(), dirtyRanges: [], externalReferences: {} };
    if (
      !survey ||
      holdsAnything([otherChanges, config.getArrayFormulaRange(), config.getExcludedRange()]) ||
      // Univer forgets its signature when a calculation is interrupted.
      generator._reusableSheetSignature !== generator._getSheetSignature(config.getUnitData()) ||
      !Tools.diffValue(survey.texts, config.getFormulaData())
    )
      return undefined;
    if (survey.ordered === undefined) survey.ordered = inOrder(survey.formulas) ?? null;
    return survey.ordered ?? undefined;
  }

  *trees(ordered: readonly TreeFormula[]): Iterable<Tree> {
    const edited = this.config.getDirtyRanges();
    for (const { tree } of reachedBy(edited, ordered, ({ tree }) => this.hasChanged(tree)))
      yield tree;
  }

  private hasChanged({ unitId, subUnitId, row, column }: Tree): boolean {
    const before = this.config.getUnitData()[unitId]?.[subUnitId]?.cellData.getValue(row, column);
    const now = this.runtime.getUnitData()[unitId]?.[subUnitId]?.getValue(row, column);
    const spills = this.runtime.getUnitArrayFormula()[unitId]?.[subUnitId]?.[row]?.[column];
    return (
      !!spills || !before || !now || now.v === undefined || now.v !== before.v || now.t !== before.t
    );
  }
}

const NO_SHEET = "";

function formulaOf(tree: Tree, isVolatile: boolean): TreeFormula {
  const { row, column, rangeList } = tree;
  const sheetId = tree.formulaId ? NO_SHEET : tree.subUnitId;
  return { tree, sheetId, row, column, reads: [...rangeList], isVolatile };
}

export function shortenValueEdits(services: Injector): void {
  const generator = services.get(IFormulaDependencyGenerator) as unknown as Generator;
  const calculator = services.get(ICalculateFormulaService) as unknown as Calculator;
  const edits = new ValueEdits(services);
  edits.watchSurveys();

  const orders = new WeakMap<readonly Tree[], readonly TreeFormula[]>();
  const generate = generator.generate.bind(generator);
  generator.generate = (wantsModel) => {
    const ordered = wantsModel ? undefined : edits.order();
    if (!ordered) return generate(wantsModel);
    // Univer only counts these, and takes them one by one from the steps below.
    const trees = ordered.map(({ tree }) => tree);
    orders.set(trees, ordered);
    return Promise.resolve(trees);
  };
  const stepsOf = calculator._getCalculationSteps.bind(calculator);
  calculator._getCalculationSteps = async function* (trees) {
    const ordered = orders.get(trees);
    if (!ordered) return yield* stepsOf(trees);
    for (const tree of edits.trees(ordered)) yield { tree, preserve: false, iteration: 0 };
  };
}
