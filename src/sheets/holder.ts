import type { Bridge } from "./bridge/bridge";
import type { ChartFigures } from "./chart";

/** What entered or left service. */
export interface Movements {
  readonly headers: readonly string[];
  readonly rows: readonly (readonly (string | number | null)[])[];
  /** Which ones are listed, or that there are none. */
  readonly text: string;
}

/** One party's result, as plain data: a holder in an area, a contract or a distributor. */
export interface Holder {
  /** Several share it where one party is liquidated in several places. */
  readonly code: string;
  /** Unique in its case: "REP, área 1". */
  readonly name: string;
  /** The values by which a row of the inputs is known to be its own, by the key of their field. */
  readonly fields: Readonly<Record<string, string | number>>;
  /** Its result in words. */
  readonly sentence: string;
  /** Of those of one table, the last is the one to draw. */
  readonly bridges: readonly Bridge[];
  readonly monthly: ChartFigures;
  readonly movements?: Movements;
}
