import type { ChartFigures } from "./chart";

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
}

export type ResultRow = Results[string][number];
