import type { DateSystem, Grid } from "../../tables/cells";

export interface WorkbookValues {
  readonly sheets: { readonly name: string; readonly grid: Grid }[];
  readonly dateSystem: DateSystem;
}
