import type { Workbook } from "../actions/workbook";
import type { FunctionDeclaration } from "../procedures/declarations/functions/declaration";

/** What the pane needs from the program around it. */
export interface PaneHost {
  readonly workbook: Workbook;
  /** The host's theme. Left out, the pane follows the system's. */
  readonly dark?: boolean;
  /** Those that the host registered, if not all of them. */
  readonly functions?: readonly FunctionDeclaration[];
  /** Opens an .xlsx in another window, where the host can. */
  readonly openWorkbook?: (bytes: Uint8Array) => Promise<void>;
}
