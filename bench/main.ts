// Usage: npm run bench [-- section...]. Exits with 1 if a target is missed.
import { mkdtempSync, rmSync } from "node:fs";
import { cpus, tmpdir, totalmem } from "node:os";
import { join } from "node:path";
import { benchFunctions } from "./functions";
import { benchLiquidation } from "./liquidation";
import type { Result, Section } from "./measure";
import { writeNationalCase } from "./national-case";
import { benchPage } from "./page";
import { benchPane } from "./pane";
import { benchScale } from "./scale";
import { benchValidation } from "./validation";

const SECTIONS: Readonly<Record<string, Section>> = {
  validation: benchValidation,
  liquidation: benchLiquidation,
  scale: benchScale,
  functions: benchFunctions,
  pane: benchPane,
  page: benchPage,
};

function print({ name, measured, target }: Result): void {
  const verdict = target ? `${target.text.padEnd(10)} ${target.isMet ? "met" : "MISSED"}` : "";
  console.log(`  ${name.padEnd(56)} ${measured.padStart(9)}  ${verdict}`.trimEnd());
}

async function main(asked: readonly string[]): Promise<void> {
  const memory = Math.round(totalmem() / 2 ** 30);
  console.log(
    `Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model ?? "CPU"}, ${memory} GB`,
  );
  const folder = mkdtempSync(join(tmpdir(), "liquida-bench-"));
  try {
    writeNationalCase(join(folder, "csv"));
    for (const name of asked.length > 0 ? asked : Object.keys(SECTIONS)) {
      const section = SECTIONS[name];
      if (!section) throw new Error(`Choose from: ${Object.keys(SECTIONS).join(", ")}.`);
      console.log(`\n${name}`);
      const results = await section(folder);
      results.forEach(print);
      if (results.some(({ target }) => target?.isMet === false)) process.exitCode = 1;
    }
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

void main(process.argv.slice(2));
