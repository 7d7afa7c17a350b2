import type { Task } from "../../core/task";
import type { Change } from "../../sheets/cell-change";
import type { Results, Outcome } from "../../sheets/results";
import type { Contents } from "../../sheets/template";
import type { Findings } from "../../tables/findings";
import type { TableDefinition, Source } from "../../tables/table";
import type { Procedure } from "./procedure";

/** What an extra action may ask of the user's workbook. It writes nothing itself. */
export interface ActionContext {
  /** The sheet that bears the table's name. */
  readonly load: (definition: TableDefinition) => Promise<Source | undefined>;
  /** Liquidates unseen; with the procedure's defaults if `Parametros` is another one's. Undefined on errors. */
  readonly results: (procedure: Procedure) => Promise<Results | undefined>;
  /** The answer to the action's `option`. */
  readonly option: boolean;
  readonly findings: Findings;
  readonly task: Task;
}

/** What is to be written, unless there are errors among the findings. */
export interface Edits {
  readonly changes: readonly Change[];
  readonly additions: readonly Contents[];
  /** The table to bring into view. */
  readonly shows?: TableDefinition;
  /** For the pane, once it is known how many cells could be changed. */
  describe(cells: number): { readonly text: string; readonly highlights?: Outcome["highlights"] };
}

/** Something that a norm offers beyond liquidating: a button in the pane and a command. */
export interface ExtraAction {
  readonly label: string;
  /** The button shows while one of these is chosen. */
  readonly offeredWith: readonly (Procedure | TableDefinition)[];
  readonly option?: { readonly label: string; readonly flag: string; readonly help: string };
  readonly done: string;
  readonly failed: { readonly title: string; readonly text: string };
  readonly command: {
    readonly name: string;
    readonly description: string;
    /** The tables that its input must have, in words. */
    readonly needs: string;
    /** The command adds rows to this table's CSV. Without it, it writes a new workbook. */
    readonly addsTo?: TableDefinition;
  };
  plan(context: ActionContext): Promise<Edits | undefined>;
}
