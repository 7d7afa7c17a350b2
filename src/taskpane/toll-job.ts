import type { Workbook } from "../actions/workbook";
import { writeTolls } from "../actions/write-tolls";
import type { Task } from "../formats/task";
import { countText } from "../formats/wording";
import type { Report } from "./jobs";

export async function tollsJob(workbook: Workbook, task: Task): Promise<Report> {
  const { findings, added } = await writeTolls(workbook, task);
  if (added === undefined) {
    const text = "Corrija los errores y vuelva a intentarlo; no se cambió ninguna hoja.";
    return { findings, notice: { intent: "error", title: "No se escribió la tabla Peajes", text } };
  }
  const text =
    added === 0
      ? "Ya tenía todos los pliegos. No se cambió nada."
      : `Se ${added === 1 ? "agregó" : "agregaron"} ${countText(added, "fila")}, sin cambiar las que ya tenía. Es la tabla que lee la liquidación de los SST y SCT.`;
  const warned = findings.some(({ severity }) => severity === "advertencia");
  return {
    findings,
    notice: { intent: warned ? "warning" : "success", title: "Tabla Peajes lista", text },
  };
}
