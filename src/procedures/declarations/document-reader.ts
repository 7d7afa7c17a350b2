import type { Contents } from "../../sheets/template";
import type { Finding } from "../../tables/findings";
import type { Source, TableDefinition } from "../../tables/table";
import type { Procedure } from "./procedure";

/** Something that a document may leave unsaid: a field in the pane and a flag of the command. */
export interface Question {
  readonly flag: string;
  readonly label: string;
  /** How an answer looks. */
  readonly example: string;
}

/** By flag, as typed. */
export type Answers = Readonly<Record<string, string | undefined>>;

export interface PrintedDocument {
  /** What the findings call it; their lines are the text's. */
  readonly name: string;
  readonly text: string;
  readonly answers: Answers;
  /** The user's table, so that no row is loaded twice. */
  readonly load: (definition: TableDefinition) => Promise<Source | undefined>;
}

export interface FoundPart {
  /** The document that it belongs to, with its dates. */
  readonly group: string;
  readonly title: string;
  readonly tables: readonly string[];
  readonly rows: number;
  /** None of its rows is among the additions. */
  readonly hasErrors: boolean;
}

export interface Reading {
  readonly found: readonly FoundPart[];
  /** What such a document usually has, and this one does not. */
  readonly missing: readonly string[];
  /** Nothing is added until these are answered. */
  readonly unanswered: readonly Question[];
  readonly findings: readonly Finding[];
  readonly additions: readonly Contents[];
}

/** Turns a published text into rows of a norm's tables: a step in the pane and a command. */
export interface DocumentReader {
  readonly label: string;
  /** What to paste. */
  readonly hint: string;
  readonly offeredWith: readonly Procedure[];
  readonly command: { readonly name: string; readonly description: string };
  readonly questions: readonly Question[];
  read(document: PrintedDocument): Promise<Reading>;
}
