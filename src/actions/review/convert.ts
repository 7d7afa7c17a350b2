import type { Task } from "../../core/task";
import { UserError } from "../../core/user-error";
import type { Dialect } from "../../sheets/book/formula";
import { liquidate, type Liquidation } from "../liquidate";
import type { CaseCheck } from "../read-case";
import type { Workbook } from "../workbook";
import { audit } from "./audit";

const EDITS = [
  "FORMULA_REEMPLAZADA",
  "FORMULA_EDITADA",
  "CELDA_AGREGADA",
  "FILA_INSERTADA",
  "FILA_ELIMINADA",
  "HOJA_FALTANTE",
  "HOJA_DESACTUALIZADA",
];

/**
 * Writes the same liquidation in the other kind of formula. It refuses where that would also change
 * a figure or wipe out an edit. LIQ calls that show an error for want of the add-in are no obstacle.
 */
export async function convert(
  workbook: Workbook,
  dialect: Dialect,
  task: Task,
  also?: CaseCheck,
): Promise<Liquidation> {
  const { findings, hasRetyped } = await audit(workbook, task);
  const all = findings.flatMap((finding) => [finding, ...(finding.consequences ?? [])]);
  if (hasRetyped || all.some(({ code }) => EDITS.includes(code))) {
    throw new UserError(
      "Las hojas de la liquidación fueron modificadas o ya no corresponden a los datos, y convertirlas lo ocultaría. Use Auditar para verlo, o Liquidar para rehacerlas.",
    );
  }
  if (findings.some(({ code }) => code === "LECTURA_CORREGIDA")) {
    throw new UserError(
      "El libro se liquidó con una lectura que Liquida ya corrigió, y convertirlo cambiaría sus cifras. Use Auditar para ver cuáles.",
    );
  }
  return liquidate(workbook, dialect, task, also);
}
