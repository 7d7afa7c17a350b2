import path from "node:path";
import { acceptancesFor } from "../actions/accept";
import { applyPlan } from "../actions/apply-edits";
import { candidatesOf } from "../actions/sources";
import { UNATTENDED } from "../core/task";
import { UserError } from "../core/user-error";
import { ACCEPTANCES } from "../tables/acceptances";
import { acceptedText } from "../tables/findings";
import { addToCsv } from "./add-to-csv";
import { filesIn } from "./files";
import { checkOutput, chooser, opened, save, type MendingOptions } from "./mending";
import { isWorkbook } from "./open-workbook";
import { readPrevious } from "./previous";
import { EXIT } from "./report";
import { readSources } from "./sources";

export async function aceptar(
  target: string,
  options: MendingOptions & { motivo: string },
): Promise<number> {
  const { salida, motivo } = options;
  const isFolder = (await filesIn(target)) !== undefined;
  if (isFolder ? salida !== undefined : salida === undefined || !isWorkbook(target))
    throw new UserError(
      `Indique una carpeta, que recibe ${ACCEPTANCES.name}.csv, o un libro .xlsx y su copia en --salida.`,
    );
  if (salida !== undefined) await checkOutput(salida);
  const sources = candidatesOf(await readSources([target], options));
  const contents = await acceptancesFor(
    sources,
    chooser(options),
    motivo,
    UNATTENDED,
    (await readPrevious(options))?.check,
  );
  console.log(`${acceptedText(contents.rows.length)}.`);
  if (salida === undefined) {
    const file = path.join(target, `${ACCEPTANCES.name}.csv`);
    await addToCsv(file, contents);
    console.log(`El motivo quedó en ${file}`);
  } else {
    const workbook = await opened(target);
    await applyPlan(workbook, { changes: [], additions: [contents] }, UNATTENDED);
    await save(workbook, target, salida);
  }
  return EXIT.clean;
}
