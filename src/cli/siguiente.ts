import { nextCase, UnsoundCase } from "../actions/review/next-case";
import { candidatesOf } from "../actions/sources";
import { UNATTENDED } from "../core/task";
import { writeXlsx } from "../workbook/file/write-xlsx";
import { checkIsXlsx } from "./arguments";
import { refuseExisting, writeNew } from "./files";
import { checkNotInput } from "./overlap";
import { EXIT } from "./report";
import { readSources, type ReadOptions } from "./sources";

type Options = ReadOptions & { readonly salida: string };

export async function siguiente(target: string, { salida, decimal }: Options): Promise<number> {
  checkIsXlsx(salida);
  await checkNotInput(salida, [target]);
  await refuseExisting(salida);
  const candidates = candidatesOf(await readSources([target], { decimal }));
  try {
    const { sheets, title, pending } = await nextCase(candidates, UNATTENDED);
    await writeNew([[salida, writeXlsx(sheets)]]);
    console.log(`${title}\nCaso guardado en ${salida}\n\nAntes de liquidarlo:`);
    for (const line of pending) console.log(`- ${line}`);
    return EXIT.clean;
  } catch (error) {
    if (!(error instanceof UnsoundCase)) throw error;
    console.error(error.message);
    return EXIT.dataErrors;
  }
}
