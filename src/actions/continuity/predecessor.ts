import type { Task } from "../../core/task";
import type { Liquidated } from "../../procedures/declarations/next-case";
import type { CaseCheck } from "../read-case";
import type { Candidate } from "../sources";
import { continuing } from "./check";
import { previousCase } from "./previous-case";

/** What the actions on a case take from the one before it. */
export interface Predecessor {
  /** The previous case, as the user is told of it. */
  readonly title: string;
  readonly check: CaseCheck;
  /** Its liquidation, with which this one's bridges are split. */
  readonly liquidated: Liquidated;
}

export async function predecessorIn(
  candidates: readonly Candidate[],
  task: Task,
): Promise<Predecessor> {
  const previous = await previousCase(candidates, task);
  return { title: previous.outcome.title, check: continuing(previous), liquidated: previous };
}
