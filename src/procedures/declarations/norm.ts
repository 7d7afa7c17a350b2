import type { Timetable } from "../../core/deadlines/obligations";
import type { FindingKind } from "../../tables/finding-kind";
import type { TableCheck } from "../../tables/sense/context";
import type { TableDefinition } from "../../tables/table";
import type { ToleranceFields } from "../../tables/tolerances";
import type { CrossContext, CrossChecks } from "./cross-check";
import type { DocumentReader } from "./document-reader";
import type { ExtraAction } from "./extra-action";
import type { Family } from "./family";
import type { FunctionDeclaration } from "./functions/declaration";
import type { Procedure } from "./procedure";
import type { Concept } from "./vocabulary";

/** Everything that one folder of `procedures/` gives to the engine, the pane and the command line. */
export interface Norm {
  readonly procedures?: readonly Procedure[];
  /** Its official formats. */
  readonly family?: Family;
  /** Tables that publishers offer for download. */
  readonly series?: readonly TableDefinition[];
  /** What other systems call its columns, for importing their exports. */
  readonly vocabulary?: readonly Concept[];
  readonly codes?: Readonly<Record<string, FindingKind>>;
  readonly crossChecks?: (context: CrossContext) => CrossChecks;
  /** Whether each table's figures make sense, in a case or alone. Loaded on demand. */
  readonly sense?: () => Promise<readonly TableCheck[]>;
  /** Its rows of `Tolerancias`. */
  readonly tolerances?: ToleranceFields;
  readonly functions?: readonly FunctionDeclaration[];
  /** The task that the pane lists its functions under. */
  readonly functionGroup?: string;
  readonly timetable?: Timetable;
  readonly actions?: readonly ExtraAction[];
  /** Published texts that it turns into rows of its tables. */
  readonly documents?: readonly DocumentReader[];
}
