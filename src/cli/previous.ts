import type { Predecessor } from "../actions/continuity/predecessor";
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
}: PreviousOptions): Promise<Predecessor | undefined> {
  if (anterior === undefined) return undefined;
  const { predecessorIn } = await import("../actions/continuity/predecessor");
  return predecessorIn(candidatesOf(await readSources([anterior], { decimal })), UNATTENDED);
}
