import path from "node:path";
import Papa from "papaparse";
import {
  emptySheets,
  formatsExample,
  newSheets,
  procedureExample,
  procedureSheets,
  FORMATS_EXAMPLE_NOTE,
  type Drawing,
} from "../actions/case-sheets";
import { UNATTENDED } from "../core/task";
import { UserError } from "../core/user-error";
import { listText } from "../core/wording";
import { findExample, findProcedure, PROCEDURES, TABLES, familyOf } from "../procedures/catalog";
import { examplesOf, type Example, type Procedure } from "../procedures/declarations/procedure";
import { wasGenerated } from "../sheets/ownership";
import { isNamed } from "../tables/read/recognise";
import type { TableDefinition } from "../tables/table";
import { toGrid } from "../workbook/file/sheet-grid";
import { writeXlsx } from "../workbook/file/write-xlsx";
import { formatOf, SAMPLE_TABLE } from "./arguments";
import { writeNew } from "./files";
import { EXIT } from "./report";

/** What can be laid out: a procedure's tables, or one table. */
interface Kit {
  readonly id: string;
  readonly empty: Drawing;
  /** Asked for by an example's name, so it is never laid out empty. */
  readonly isExample?: true;
  readonly example?: {
    readonly note: string;
    draw(): Promise<Drawing>;
    texts(): Promise<Readonly<Record<string, string>>>;
  };
}

function procedureKit(procedure: Procedure, chosen: Example = examplesOf(procedure)[0]): Kit {
  const example = {
    note: chosen.note,
    draw: () => procedureExample(procedure, UNATTENDED, chosen),
    texts: () => chosen.tables(),
  };
  return { id: chosen.id, empty: procedureSheets(procedure), example };
}

function tableKit(table: TableDefinition): Kit {
  const family = familyOf(table);
  const example = family && {
    note: FORMATS_EXAMPLE_NOTE,
    draw: () => formatsExample(family, UNATTENDED),
    texts: () => family.example(),
  };
  return { id: table.name, empty: emptySheets([table]), example };
}

function kitOf(id: string): Kit {
  const [procedure, table] = [findProcedure(id), TABLES.find((one) => isNamed(one, id))];
  if (procedure) return procedureKit(procedure);
  if (table) return tableKit(table);
  const named = findExample(id);
  if (named) return { ...procedureKit(named.procedure, named.example), isExample: true };
  throw new UserError(
    `«${id}» no es un procedimiento ni una tabla. Use ${listText(
      PROCEDURES.map((known) => known.id),
      "o",
    )}, o un nombre como ${SAMPLE_TABLE}.`,
  );
}

/** A text file takes a template's headers and rows, without its line of help. */
function emptyTexts({ empty }: Kit): Record<string, string> {
  const tables = newSheets(empty)
    .map(({ name, cells }) => ({ name, grid: toGrid(cells) }))
    .filter(({ grid }) => !wasGenerated(grid));
  return Object.fromEntries(
    tables.map(({ name, grid }) => [
      name,
      `${Papa.unparse(grid.slice(1).map((row) => [...row]))}\r\n`,
    ]),
  );
}

async function filesFor(
  kit: Kit,
  output: string,
  example?: Kit["example"],
): Promise<[string, Uint8Array | string][]> {
  if (/\.xlsx$/i.test(output))
    return [[output, writeXlsx(newSheets((await example?.draw()) ?? kit.empty))]];
  if (/\.(csv|txt|xls|xlsm|ods)$/i.test(output))
    throw new UserError(
      "--salida debe ser un archivo .xlsx o una carpeta, que tendrá un CSV por tabla.",
    );
  // Without the byte-order mark, Excel garbles the accents.
  return Object.entries((await example?.texts()) ?? emptyTexts(kit)).map(([name, text]) => [
    path.join(output, `${name}.csv`),
    `\uFEFF${text}`,
  ]);
}

export async function plantilla(
  id: string | undefined,
  { formato, salida, ejemplo }: { formato?: string; salida?: string; ejemplo?: boolean },
): Promise<number> {
  const kit = formato === undefined ? kitOf(id ?? PROCEDURES[0].id) : tableKit(formatOf(formato));
  if (ejemplo && !kit.example)
    throw new UserError(
      `${kit.id} no tiene un ejemplo propio. Pida el de un procedimiento o el de un formato oficial.`,
    );
  const example = ejemplo || kit.isExample ? kit.example : undefined;
  const output = salida ?? `${example ? "ejemplo" : "plantilla"}-${kit.id.toLowerCase()}.xlsx`;
  await writeNew(await filesFor(kit, output, example));
  console.log(
    example
      ? `Ejemplo guardado en ${output}\n${example.note}`
      : `Plantillas guardadas en ${output}`,
  );
  return EXIT.clean;
}
