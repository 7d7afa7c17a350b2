import type { Attached } from "../actions/continuity/attached";
import { candidatesOf } from "../actions/sources";
import { UNATTENDED } from "../core/task";
import { readSources, type ReadOptions } from "./sources";

export interface PreviousOptions extends ReadOptions {
  readonly anterior?: string;
}

/** The case that `--anterior` names, if it was given. */
export async function readPrevious({
  anterior,
  decimal,
}: PreviousOptions): Promise<Attached | undefined> {
  if (anterior === undefined) return undefined;
  const { previousCase } = await import("../actions/continuity/previous-case");
  const { continuing } = await import("../actions/continuity/check");
  const candidates = candidatesOf(await readSources([anterior], { decimal }));
  const previous = await previousCase(candidates, UNATTENDED);
  return { title: previous.outcome.title, check: continuing(previous), liquidated: previous };
}
