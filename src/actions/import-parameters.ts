import { uncancellable, type Task } from "../core/task";
import { TOLERANCE_FIELDS } from "../procedures/catalog";
import { parametersTemplate } from "../sheets/template";
import { Findings } from "../tables/findings";
import { PARAMETERS, readParameters } from "../tables/parameters";
import type { Fields } from "../tables/table";
import { TOLERANCES } from "../tables/tolerances";
import type { Drawing } from "./case-sheets";
import { layOut } from "./lay-out";
import { procedureOf } from "./read-case";
import { named, readJoined } from "./sorting";
import type { Candidate } from "./sources";
import type { Workbook } from "./workbook";

/**
 * Settings are not rows to add: they fill their template if it is still empty, and are left out
 * otherwise. Gives whether it wrote any.
 */
export async function importParameters(
  workbook: Workbook,
  files: readonly Candidate[],
  findings: Findings,
  task: Task,
): Promise<boolean> {
  let hasWritten = false;
  for (const definition of [PARAMETERS, TOLERANCES]) {
    const own = new Findings();
    const table = await readJoined(definition, named(definition, files).slice(0, 1), own, task);
    if (!table) continue;
    const procedure = definition === PARAMETERS ? procedureOf(table, own) : undefined;
    const fields: Fields | undefined =
      definition === PARAMETERS ? procedure?.parameters : TOLERANCE_FIELDS;
    const values = fields && readParameters(fields, table, own)?.values;
    findings.include(own.list());
    if (!fields || !values || own.hasErrors) continue;
    const draw: Drawing = (settings) => [
      parametersTemplate(
        { name: definition.name, procedure: procedure?.id },
        fields,
        values,
        settings,
      ),
    ];
    const steps: Task = hasWritten ? uncancellable(task, `Importando ${definition.name}`) : task;
    const { created, kept } = await layOut(workbook, draw, steps);
    hasWritten ||= created.length > 0;
    if (kept.length === 0) continue;
    findings.add(
      "TABLA_DESCONOCIDA",
      { sheet: table.sheet },
      `El libro ya tiene otros valores en ${definition.name}, y este archivo no se usó. Si hace falta, cámbielos en esa hoja.`,
    );
  }
  return hasWritten;
}
