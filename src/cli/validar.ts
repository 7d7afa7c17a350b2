import { candidatesOf } from "../actions/sources";
import { validate } from "../actions/validate";
import { UNATTENDED } from "../core/task";
import { listText } from "../core/wording";
import { isKnown } from "../tables/remedy";
import { formatOf } from "./arguments";
import { readPrevious, type PreviousOptions } from "./previous";
import { applyProfile, merged, type ProfileOptions } from "./profile";
import { exitCodeOf, printFindings, printJson, printTables } from "./report";
import { readSources } from "./sources";

export async function validar(
  targets: string[],
  options: PreviousOptions & ProfileOptions & { json?: boolean },
): Promise<number> {
  const format = options.formato === undefined ? undefined : formatOf(options.formato);
  const converted = await applyProfile(await readSources(targets, options), options);
  const validation = await validate(
    candidatesOf(converted.sources),
    UNATTENDED,
    format,
    (await readPrevious(options))?.check,
  );
  const { results, looseTables } = validation;
  const findings = merged(converted.findings, validation.findings.map(converted.relocate));
  if (options.json) printJson(results, findings);
  else {
    if (looseTables) console.log(`Tablas revisadas: ${listText(looseTables)}.`);
    printFindings(findings);
    if (findings.some(({ severity, remedy }) => severity === "error" && remedy && isKnown(remedy)))
      console.log("«liquida corregir» muestra y aplica las correcciones que Liquida conoce.");
    printTables(results);
  }
  return exitCodeOf(findings);
}
