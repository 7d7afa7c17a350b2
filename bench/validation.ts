import { strict as assert } from "node:assert";
import { execSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { atLeast, atMost, noted, type Section } from "./measure";
import { NATIONAL_ROWS } from "./national-case";
import { liquida, node, sideBySide } from "./process";

export const benchValidation: Section = (folder) => {
  if (!existsSync("bench/rivals/node_modules/udsv"))
    execSync("npm ci --no-audit --no-fund --ignore-scripts", { cwd: "bench/rivals" });
  const file = join(folder, "csv/Formato1.csv");
  const { ours, crossed, papaparse, udsv, frictionless } = sideBySide(
    {
      ours: liquida("validar", file),
      crossed: liquida("validar", file, join(folder, "csv/Peajes.csv")),
      papaparse: node("bench/rivals/papaparse.js", file),
      udsv: node("bench/rivals/udsv.js", file),
      frictionless: node("bench/rivals/tableschema.js", file),
    },
    15,
  );
  for (const { output } of [ours, crossed]) assert.match(output, /Sin hallazgos/);
  for (const { output } of [papaparse, udsv, frictionless])
    assert.equal(Number(output), NATIONAL_ROWS);
  return Promise.resolve([
    noted("validar Formato 1", ours.seconds, "s"),
    noted("validar Formato 1, crossed with Peajes", crossed.seconds, "s"),
    noted("papaparse, bare parse", papaparse.seconds, "s"),
    noted("uDSV, typed parse", udsv.seconds, "s"),
    noted("tableschema, types only", frictionless.seconds, "s"),
    atMost("validar ÷ papaparse", ours.seconds / papaparse.seconds, 1.2, "×"),
    noted("validar ÷ uDSV", ours.seconds / udsv.seconds, "×"),
    atMost("validar, crossed ÷ papaparse", crossed.seconds / papaparse.seconds, 2, "×"),
    atLeast("tableschema ÷ validar", frictionless.seconds / ours.seconds, 1, "×"),
  ]);
};
