import { STATE_NAMES, type Item } from "../actions/guide/checklist";
import { copyCase } from "../actions/guide/copy-case";
import { prepare } from "../actions/guide/prepare";
import { candidatesOf } from "../actions/sources";
import { UNATTENDED } from "../core/task";
import { countText } from "../core/wording";
import { MemoryWorkbook } from "../workbook/file/memory-workbook";
import { writeXlsx } from "../workbook/file/write-xlsx";
import { checkIsXlsx } from "./arguments";
import { refuseExisting, writeNew } from "./files";
import { checkNotInput } from "./overlap";
import { EXIT, printFindings } from "./report";
import { readSources, type ReadOptions } from "./sources";

type Options = ReadOptions & { readonly salida: string };

function printChecklist(items: readonly Item[]): void {
  for (const [state, name] of Object.entries(STATE_NAMES)) {
    const own = items.filter((item) => item.state === state);
    if (own.length === 0) continue;
    if (state !== "incomplete") console.log(`${name}: ${own.map(({ sheet }) => sheet).join(", ")}`);
    else
      for (const { sheet, note, lacks } of own)
        console.log(
          [`${name}: ${sheet}. ${note}`, ...lacks.map(({ text }) => `  - ${text}`)].join("\n"),
        );
  }
}

export async function preparar(target: string, { salida, decimal }: Options): Promise<number> {
  checkIsXlsx(salida);
  await checkNotInput(salida, [target]);
  await refuseExisting(salida);
  const { copied, findings } = await copyCase(
    candidatesOf(await readSources([target], { decimal })),
    UNATTENDED,
  );
  if (findings.length > 0) printFindings(findings);
  if (!copied) {
    console.log("No se preparó: corrija los errores.");
    return EXIT.dataErrors;
  }
  const workbook = new MemoryWorkbook(copied.sheets);
  const { addedRows, checklist } = await prepare(workbook, copied.procedure, {}, UNATTENDED);
  await writeNew([[salida, writeXlsx(workbook.sheets())]]);
  printChecklist(checklist);
  console.log(
    `Caso guardado en ${salida}, con ${countText(addedRows, "fila nueva", "filas nuevas")}.`,
  );
  return EXIT.clean;
}
