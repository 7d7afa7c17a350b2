import type { DateSystem, Grid } from "../../tables/cells";

export interface WorkbookValues {
  readonly sheets: { readonly name: string; readonly grid: Grid }[];
  readonly dateSystem: DateSystem;
  /** Of a web page: rows with figures that it does not show. */
  readonly hiddenRows?: number;
}
