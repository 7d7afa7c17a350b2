import type { Term } from "../../../core/term";

export const NAMESPACE = "LIQ";

/** A wrong argument. Hosts show it as #VALUE! with this message. */
export class ArgumentError extends Error {}

export interface ParameterDeclaration {
  readonly name: string;
  readonly description: string;
  readonly optional: boolean;
  /** Takes a range, as an array of rows, instead of one value. */
  readonly range: boolean;
  /** Takes date serials. */
  readonly dates: boolean;
}

/** How the pane lists and inserts a function. All of it has a default. */
export interface Listing {
  /** Its place among the main functions, from 1. */
  readonly featured?: number;
  /** The task it is listed under, if not its norm's `functionGroup`. */
  readonly group?: string;
  /** One for each column of its answer. Left out, one number gets a format that suits its size. */
  readonly numberFormats?: readonly string[];
}

export const DATES_GROUP = "Hallar fechas y plazos";

/** A table that spills from the formula's cell: at least one row, all of the same length. */
export type Spill = (number | string)[][];

export type Answer = number | Spill;

/** One declaration drives Excel's metadata, the embedded host, the pane's list and the docs. */
export interface FunctionDeclaration<R extends Answer = Answer> extends Listing {
  /** Letters and digits only. Workbooks store it, so it never changes. */
  readonly id: string;
  readonly name: string;
  /** Spanish help, with units and numeral. */
  readonly description: string;
  readonly parameters: readonly ParameterDeclaration[];
  /** Arguments of a call that works as it stands, in US formula syntax. */
  readonly example: string;
  readonly returnsDate: boolean;
  /** Answers with a `Spill` instead of one number. */
  readonly spills: boolean;
  /** Takes or gives date serials, so its answer only holds in the 1900 date system. */
  readonly usesDates: boolean;
  /** Takes what Excel passes (null for omitted or blank) and throws `ArgumentError`. */
  readonly call: (...args: unknown[]) => R;
  /** As `call`, but gives how the number was reached. A function that spills has none. */
  readonly trace?: (...args: unknown[]) => Term;
}
