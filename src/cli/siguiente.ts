import type { Command } from "commander";
import { nextCase, UnsoundCase } from "../actions/review/next-case";
import { candidatesOf } from "../actions/sources";
import { UNATTENDED } from "../formats/task";
import { checkIsXlsx } from "./arguments";
import { refuseExisting, writeNew } from "./files";
import { checkNotInput } from "./overlap";
import { EXIT } from "./report";
import { readSources, type ReadOptions } from "./sources";

type Options = ReadOptions & { readonly salida: string };

async function siguiente(target: string, { salida, decimal }: Options): Promise<void> {
  checkIsXlsx(salida);
  await checkNotInput(salida, [target]);
  await refuseExisting(salida);
  const candidates = candidatesOf(await readSources([target], { decimal }));
  try {
    const { sheets, title, pending } = await nextCase(candidates, UNATTENDED);
    const { writeXlsx } = await import("../workbook/file/write-xlsx");
    await writeNew([[salida, writeXlsx(sheets)]]);
    console.log(`${title}\nCaso guardado en ${salida}\n\nAntes de liquidarlo:`);
    for (const line of pending) console.log(`- ${line}`);
  } catch (error) {
    if (!(error instanceof UnsoundCase)) throw error;
    console.error(error.message);
    process.exitCode = EXIT.dataErrors;
  }
}

export function addNextCommand(program: Command): void {
  program
    .command("siguiente")
    .description("crea el caso del año siguiente (en el PNG, de la siguiente revisión)")
    .argument("<caso>", "libro (.xlsx, .xls) o carpeta de archivos CSV")
    .requiredOption("--salida <archivo.xlsx>", "libro nuevo; nunca reemplaza uno que exista")
    .option("--decimal <punto|coma>", "separador decimal de las columnas que no lo muestran")
    .action(siguiente);
}
