import { strict as assert } from "node:assert";
import { join } from "node:path";
import { assertExampleFigures } from "./liquidation";
import { atMost, MEMORY_LIMIT_MB, noted, type Result, type Section } from "./measure";
import { NATIONAL_SPLIT, writeNationalCase, writeTabla4 } from "./national-case";
import { liquida, run, sideBySide } from "./process";

/** A month at this many bars makes 3 005 760 rows. */
const NATIONAL_BARS = 1010;

function tenfold(name: string, small: string, large: string): Result[] {
  const runs = sideBySide(
    { small: liquida("validar", small), large: liquida("validar", large) },
    3,
  );
  for (const { output } of Object.values(runs)) assert.match(output, /Sin hallazgos/);
  return [
    noted(`validar ${name}`, runs.large.seconds, "s"),
    atMost(`${name} ÷ a tenth of them`, runs.large.seconds / runs.small.seconds, 12, "×"),
    atMost(`${name}, memory`, runs.large.megabytes, MEMORY_LIMIT_MB, "MB"),
  ];
}

/** The whole case, which validating also cross-checks and liquidates unseen. */
function wholeCase(folder: string): Result[] {
  const { seconds, megabytes } = run(liquida("validar", folder));
  return [
    noted("validar the whole case, 2 million rows", seconds, "s"),
    atMost("the whole case, memory", megabytes, MEMORY_LIMIT_MB, "MB"),
  ];
}

/** Two million rows fit no sheet, so the workbook gets their sums and must liquidate the same. */
function summed(folder: string, book: string): Result[] {
  const saved = run(liquida("liquidar", folder, "--salida", book, "--json"));
  assert.match(saved.output, /FILAS_AGRUPADAS/);
  assertExampleFigures(saved);
  assertExampleFigures(run(liquida("liquidar", book, "--json")));
  return [
    noted("liquidar --salida, 2 million rows, summed", saved.seconds, "s"),
    noted("liquidar --salida, 2 million rows, memory", saved.megabytes, "MB"),
  ];
}

export const benchScale: Section = (folder) => {
  const at = (name: string): string => join(folder, name);
  writeNationalCase(at("tenfold"), 10 * NATIONAL_SPLIT);
  writeTabla4(at("Tabla4 small.csv"), NATIONAL_BARS / 10);
  writeTabla4(at("Tabla4.csv"), NATIONAL_BARS);
  return Promise.resolve([
    ...tenfold("2 million rows of Formato 1", at("csv/Formato1.csv"), at("tenfold/Formato1.csv")),
    ...tenfold("3 million rows of Tabla 4", at("Tabla4 small.csv"), at("Tabla4.csv")),
    ...wholeCase(at("tenfold")),
    ...summed(at("tenfold"), at("summed.xlsx")),
  ]);
};
