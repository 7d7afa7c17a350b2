import { indexBy } from "../core/grouping";
import type { Task } from "../core/task";
import { UserError } from "../core/user-error";
import { numberText } from "../core/wording";
import type { Contents } from "../sheets/template";
import { ACCEPTANCES, MOST_REASON_LENGTH } from "../tables/acceptances";
import { canBeAccepted, locationText, type Finding } from "../tables/findings";
import type { CaseCheck } from "./read-case";
import type { Candidate } from "./sources";
import { validate } from "./validate";
import { printsOf, printText } from "./warning-prints";

function checkReason(reason: string): void {
  if (!/[\p{L}\d]/u.test(reason))
    throw new UserError("Escriba el motivo por el que acepta la advertencia.");
  if (reason.length > MOST_REASON_LENGTH)
    throw new UserError(`El motivo admite ${numberText(MOST_REASON_LENGTH)} caracteres. Acórtelo.`);
}

/** The rows that accept the chosen warnings. The data is checked afresh, so none is stale. */
export async function acceptancesFor(
  candidates: readonly Candidate[],
  isChosen: (finding: Finding) => boolean,
  reason: string,
  task: Task,
  also?: CaseCheck,
): Promise<Contents> {
  checkReason(reason);
  const { findings, data } = await validate(candidates, task, undefined, also);
  const chosen = findings.filter(isChosen);
  const warnings = chosen.filter(canBeAccepted);
  if (warnings.length === 0) throw new UserError(refusalOf(chosen));
  const prints = indexBy(await printsOf(warnings, data, task), printText);
  const rows = [...prints].map(([print, { finding }]) => ({
    reason: reason.trim(),
    code: finding.code,
    print,
    message: `${locationText(finding)}: ${finding.message}`,
  }));
  return { definition: ACCEPTANCES, rows };
}

function refusalOf([first]: readonly Finding[]): string {
  if (!first) return "Esa advertencia no aparece con los datos actuales. Vuelva a validar.";
  if (first.accepted) return "Esa advertencia ya está aceptada.";
  return first.severity === "error"
    ? "Un error no se puede aceptar: hay que corregirlo."
    : "Solo se aceptan advertencias; un aviso no lo necesita.";
}
