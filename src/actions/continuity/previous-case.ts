import type { Task } from "../../core/task";
import { UserError } from "../../core/user-error";
import type { Successor } from "../../procedures/declarations/next-case";
import { subjectOf, type Subject } from "../review/subject";
import type { Candidate } from "../sources";

/** The last period's case, liquidated afresh from its inputs, with what it hands on. */
export interface PreviousCase extends Subject {
  readonly successor: Successor;
}

/** Throws a `UserError` if it has errors, or its procedure has no following case. */
export async function previousCase(
  candidates: readonly Candidate[],
  task: Task,
): Promise<PreviousCase> {
  const subject = await subjectOf(candidates, task, "El caso anterior");
  const successor = await subject.procedure.next?.(subject);
  if (successor) return { ...subject, successor };
  throw new UserError(
    `El caso anterior es de ${subject.procedure.id}, que no pasa nada de un periodo al siguiente.`,
  );
}
