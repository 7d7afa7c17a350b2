import type { Workbook } from "../actions/workbook";

/** What the pane needs from the program around it. */
export interface PaneHost {
  readonly workbook: Workbook;
  /** The host's theme. Left out, the pane follows the system's. */
  readonly dark?: boolean;
}
