import { isNamed, TABLES } from "../actions/procedures";
import { candidatesOf } from "../actions/sources";
import { validate } from "../actions/validate";
import type { TableDefinition } from "../formats/table";
import { UNATTENDED } from "../formats/task";
import { UserError } from "../formats/user-error";
import { listText } from "../formats/wording";
import { readSources } from "./files";
import { exitCodeOf, printFindings, printJson } from "./report";

function formatOf(id: string): TableDefinition {
  const format = TABLES.find((table) => isNamed(table, id));
  if (format) return format;
  throw new UserError(
    `«${id}» no es un formato. Use ${listText(
      TABLES.map((table) => table.name),
      "o",
    )}.`,
  );
}

export async function validar(
  target: string,
  { formato, json }: { formato?: string; json?: boolean },
): Promise<number> {
  const format = formato === undefined ? undefined : formatOf(formato);
  const { findings, looseTables } = await validate(
    candidatesOf(await readSources(target)),
    UNATTENDED,
    format,
  );
  if (json) printJson({}, findings);
  else {
    if (looseTables) console.log(`Se revisó cada tabla por separado: ${listText(looseTables)}.`);
    printFindings(findings);
  }
  return exitCodeOf(findings);
}
