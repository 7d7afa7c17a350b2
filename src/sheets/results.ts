import { bridgeTables } from "./bridge/bridge";
import type { ChartFigures } from "./chart";
import type { Holder } from "./holder";

/** Rows by table name. `--json` prints this, so its names are a promise. */
export type Results = Readonly<
  Record<string, readonly Readonly<Record<string, string | number>>[]>
>;

export interface Outcome {
  readonly title: string;
  readonly results: Results;
  /** A few figures for the pane and the terminal, as label and text. */
  readonly highlights: readonly (readonly [string, string])[];
  /** The sheets' charts, for the pane. */
  readonly charts?: readonly ChartFigures[];
  /** Each party's result with its bridges, which explain `results` and are never compared. */
  readonly holders?: readonly Holder[];
  /** Unrounded figures that the following period's bridges are split with. Never shown. */
  readonly basis?: Results[string];
  /** The quantities that its prices will be billed on, to weigh a difference in one. */
  readonly billed?: Results[string];
}

/** What `liquidar --json` gives. */
export function resultsWithBridges({ results, holders = [] }: Outcome): Results {
  return { ...results, ...bridgeTables(holders.flatMap(({ bridges }) => bridges)) };
}

export type ResultRow = Results[string][number];
