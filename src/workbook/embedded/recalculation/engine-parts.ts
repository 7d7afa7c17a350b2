// The members of Univer's formula engine that are tuned here. They are private to it, so its version is pinned.
import type { Region } from "./cell-map";

export interface Tree {
  readonly unitId: string;
  readonly subUnitId: string;
  readonly row: number;
  readonly column: number;
  readonly formula: string;
  /** Only a formula of no cell has one, such as a drop-down's. Its row and column mean nothing. */
  readonly formulaId?: string;
  readonly rangeList: readonly Region[];
  readonly addressFunctionNodes: readonly unknown[];
}

export interface Generator {
  generate: (wantsModel?: boolean) => Promise<Tree[]>;
  readonly _reusableSheetSignature: string | null;
  _getSheetSignature: (sheets: unknown) => string;
  _generateTreeList: (texts: unknown, ...others: unknown[]) => Promise<Tree[]>;
  _includeTree: (tree: Tree, node?: object) => boolean;
  _canShareRanges: (...args: unknown[]) => boolean;
  _detectForcedRecalculationNode: (tree: Tree, node?: object) => boolean;
  _getRangeListByNode: (node: unknown) => Promise<unknown>;
  _calculateListByFunctionRefNode: (trees: Tree[]) => Promise<void>;
}

export interface Reference {
  _getPatternByCell: (this: Reference, cell: unknown) => string;
}

export interface Calculator {
  _getCalculationSteps: (
    trees: Tree[],
  ) => AsyncGenerator<{ tree: Tree; preserve: boolean; iteration: number }, void>;
}
