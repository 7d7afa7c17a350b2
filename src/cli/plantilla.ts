import path from "node:path";
import Papa from "papaparse";
import { readExample } from "../actions/case-sheets";
import { findProcedure, PROCEDURES } from "../actions/procedures";
import { PARAMETERS, PROCEDURE_PARAMETER } from "../formats/parameters";
import type { TableDefinition } from "../formats/table";
import { UNATTENDED } from "../formats/task";
import { UserError } from "../formats/user-error";
import { listText } from "../formats/wording";
import type { Procedure } from "../sheets/procedure";
import { exists, writeAtomically } from "./files";
import { EXIT } from "./report";
import { caseWorkbook } from "./workbooks";

type Files = readonly (readonly [file: string, content: Uint8Array | string])[];

function emptyText(table: TableDefinition, procedure: Procedure): string {
  const header = Object.values(table.fields).map((field) => field.header);
  const names = Object.values(procedure.parameters).map((field) => [field.header, ""]);
  const rows = table === PARAMETERS ? [[PROCEDURE_PARAMETER, procedure.id], ...names] : [];
  return `${Papa.unparse([header, ...rows])}\r\n`;
}

async function textFiles(procedure: Procedure, folder: string, filled: boolean): Promise<Files> {
  const example = filled ? await procedure.example() : {};
  // Without the byte-order mark, Excel garbles the accents.
  return [PARAMETERS, ...procedure.tables].map((table) => [
    path.join(folder, `${table.name}.csv`),
    `\uFEFF${example[table.name] ?? emptyText(table, procedure)}`,
  ]);
}

async function filesFor(procedure: Procedure, output: string, filled: boolean): Promise<Files> {
  if (/\.xlsx$/i.test(output))
    return [
      [
        output,
        caseWorkbook(procedure, filled ? await readExample(procedure, UNATTENDED) : undefined),
      ],
    ];
  if (/\.(csv|txt|xls|xlsm|ods)$/i.test(output))
    throw new UserError(
      "--salida debe ser un archivo .xlsx o una carpeta, que tendrá un CSV por tabla.",
    );
  return textFiles(procedure, output, filled);
}

export async function plantilla(
  id: string | undefined,
  { salida, ejemplo = false }: { salida?: string; ejemplo?: boolean },
): Promise<number> {
  const procedure = id === undefined ? PROCEDURES[0] : findProcedure(id);
  if (!procedure)
    throw new UserError(
      `«${id ?? ""}» no es un procedimiento. Use ${listText(
        PROCEDURES.map((known) => known.id),
        "o",
      )}.`,
    );
  const output =
    salida ?? `${ejemplo ? "ejemplo" : "plantilla"}-${procedure.id.toLowerCase()}.xlsx`;
  const files = await filesFor(procedure, output, ejemplo);
  for (const [file] of files) {
    if (await exists(file))
      throw new UserError(
        `«${file}» ya existe y podría tener datos. Bórrelo o indique otra --salida.`,
      );
  }
  for (const [file, content] of files) await writeAtomically(file, content);
  console.log(`${ejemplo ? "Ejemplo guardado" : "Plantillas guardadas"} en ${output}`);
  if (ejemplo) console.log(procedure.exampleNote);
  return EXIT.clean;
}
