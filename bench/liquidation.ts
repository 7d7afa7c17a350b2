import { strict as assert } from "node:assert";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { withoutCachedValues } from "../test/support/libreoffice";
import { atLeast, atMost, MEMORY_LIMIT_MB, noted, type Section } from "./measure";
import { EXAMPLE } from "./national-case";
import { liquida, run, sideBySide, type Command, type Run } from "./process";

/** The national case is the example with its rows split, so it has the example's figures. */
export function assertExampleFigures({ output }: Run): void {
  const resultsOf = (json: string): unknown =>
    (JSON.parse(json) as { resultados: unknown }).resultados;
  assert.deepEqual(
    resultsOf(output),
    resultsOf(run(liquida("liquidar", EXAMPLE, "--json")).output),
  );
}

/** Saves only the first sheet, the summary, so that little time goes to writing. */
function libreOffice(folder: string, book: string): Command {
  const profile = `-env:UserInstallation=${pathToFileURL(join(folder, "profile")).href}`;
  return ["soffice", profile, "--headless", "--convert-to", "csv", "--outdir", folder, book];
}

export const benchLiquidation: Section = (folder) => {
  const at = (name: string): string => join(folder, name);
  const saving = liquida("liquidar", at("csv"), "--salida", at("national.xlsx"));
  run(saving);
  // Without stored results, LibreOffice has to calculate.
  writeFileSync(at("bare.xlsx"), withoutCachedValues(readFileSync(at("national.xlsx"))));
  // This first run also makes its profile, which is not counted.
  run(liquida("liquidar", EXAMPLE, "--salida", at("example.xlsx")));
  run(libreOffice(folder, at("example.xlsx")));
  const { csv, saved, xlsx, calc } = sideBySide(
    {
      csv: liquida("liquidar", at("csv"), "--json"),
      saved: saving,
      xlsx: liquida("liquidar", at("national.xlsx"), "--json"),
      calc: libreOffice(folder, at("bare.xlsx")),
    },
    3,
  );
  [csv, xlsx].forEach(assertExampleFigures);
  assert.equal(readFileSync(at("bare.csv"), "utf8"), readFileSync(at("example.csv"), "utf8"));
  return Promise.resolve([
    noted("liquidar from CSV", csv.seconds, "s"),
    noted("liquidar from .xlsx", xlsx.seconds, "s"),
    noted("LibreOffice, load and recalculate", calc.seconds, "s"),
    atLeast("LibreOffice ÷ liquidar from CSV", calc.seconds / csv.seconds, 5, "×"),
    atLeast("LibreOffice ÷ liquidar from .xlsx", calc.seconds / xlsx.seconds, 1.5, "×"),
    noted("liquidar --salida", saved.seconds, "s"),
    atMost("liquidar --salida ÷ liquidar", saved.seconds / csv.seconds, 2.5, "×"),
    atMost("liquidar --salida, memory", saved.megabytes, MEMORY_LIMIT_MB, "MB"),
  ]);
};
