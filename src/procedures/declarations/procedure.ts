import type { Case } from "../../tables/case";
import type { Findings } from "../../tables/findings";
import type { Parameters } from "../../tables/parameters";
import type { Fields, TableDefinition } from "../../tables/table";
import type { Task } from "../../core/task";
import type { Book } from "../../sheets/book/book";
import type { History } from "../../sheets/book/history";
import type { ChartFigures } from "../../sheets/chart";

export interface Context<F extends Fields = Fields> {
  readonly data: Case;
  readonly parameters: Parameters<F>;
  readonly book: Book;
  readonly findings: Findings;
  readonly task: Task;
}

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
   */
  calculate(context: Context<F>): Promise<Outcome | undefined>;
}

/** Its main example, which goes by the procedure's own id, and then any others. */
export function examplesOf(procedure: Procedure): [Example, ...Example[]] {
  const { id, exampleNote: note, otherExamples = [] } = procedure;
  return [
    { id, label: "Cargar ejemplo", note, tables: () => procedure.example() },
    ...otherExamples,
  ];
}
