import type { Task } from "../../core/task";
import type { Book } from "../../sheets/book/book";
import type { History } from "../../sheets/book/history";
import type { Holder } from "../../sheets/holder";
import type { Outcome, Results } from "../../sheets/results";
import type { PublishedChange } from "../../sheets/review/published";
import type { Case } from "../../tables/case";
import type { Findings } from "../../tables/findings";
import type { Parameters } from "../../tables/parameters";
import type { CaseSense } from "../../tables/sense/context";
import type { Fields, TableDefinition } from "../../tables/table";
import type { Causes } from "./causes";
import type { Guide } from "./guide";
import type { Liquidated, Successor } from "./next-case";

export interface Context<F extends Fields = Fields> {
  readonly data: Case;
  readonly parameters: Parameters<F>;
  readonly book: Book;
  readonly findings: Findings;
  readonly task: Task;
}

export interface Example {
  /** What the command line calls it. */
  readonly id: string;
  /** On the button that loads it. */
  readonly label: string;
  /** Says which of its data is made up. */
  readonly note: string;
  /** Its tables as CSV text, by name. */
  tables(): Promise<Readonly<Record<string, string>>>;
}

export interface Procedure<F extends Fields = Fields> {
  /** What `Parametros` calls it. */
  readonly id: string;
  readonly name: string;
  readonly description: string;
  readonly parameters: F;
  /** In tab order, after `Parametros`. */
  readonly tables: readonly TableDefinition[];
  readonly requiredTables: readonly TableDefinition[];
  /** A table that, if it has rows, makes a required one unnecessary. */
  readonly substitutes?: ReadonlyMap<TableDefinition, TableDefinition>;
  /** Without it, a guided case asks for the required parameters and tables. Load it on demand. */
  readonly guide?: () => Promise<Guide>;
  /** For the audit of what earlier releases wrote. */
  readonly history?: History;
  /** Says which of the example's data is made up. */
  readonly exampleNote: string;
  /** The example's tables as CSV text, by name. */
  example(): Promise<Readonly<Record<string, string>>>;
  readonly otherExamples?: readonly Example[];
  /**
   * Fills the book from tables that have passed their own checks. It goes on past missing data
   * so as to report all of it; with an error among the findings, the outcome means nothing.
   * Load its code on demand, as `example` and `next` do, to keep the pane's first load small.
   */
  calculate(context: Context<F>): Promise<Outcome | undefined>;
  /** Whether the case makes sense as a whole, once it is liquidated. Load its code on demand. */
  readonly sense?: (sense: CaseSense) => Promise<void>;
  /** It takes no parameter and only checks, so its tables get it even outside a case. */
  readonly checksLooseTables?: true;
  /** For a comparison, which takes the first whose table the results have. */
  readonly causes?: readonly Causes[];
  /** The parameters that state a figure in place of the norm's, each with the values worth weighing while it is blank. */
  readonly statedFigures?: Readonly<
    Record<string, (read: Pick<Context, "data" | "parameters">) => number[]>
  >;
  /** Its results as resolutions print them. `titles` is what heads the pasted table, as `plain` gives it. */
  readonly asPublished?: (results: Results, titles: string) => Results;
  /** The same for every spelling that resolutions give a name. Without it, letters and digits must match. */
  readonly nameKey?: (name: string | number) => string;
  /** For the draft of the observations to a published table. */
  readonly observing?: {
    /** What entitles its author to make them. */
    readonly basis: string;
    /** In a sentence, what a difference is worth in money, where it is not money itself. */
    readonly worth?: (outcome: Outcome, change: PublishedChange) => string | undefined;
  };
  /** Its holders, with the causes that only the previous period's case tells apart. Undefined if it is not that one. */
  readonly splitBridges?: (
    current: Liquidated,
    previous: Liquidated,
  ) => Promise<readonly Holder[] | undefined>;
  /** The case of the following period. */
  readonly next?: (liquidated: Liquidated) => Promise<Successor>;
}

/** Its main example, which goes by the procedure's own id, and then any others. */
export function examplesOf(procedure: Procedure): [Example, ...Example[]] {
  const { id, exampleNote: note, otherExamples = [] } = procedure;
  return [
    { id, label: "Cargar ejemplo", note, tables: () => procedure.example() },
    ...otherExamples,
  ];
}
