import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import { ROOT, textOf, type Tables } from "./cases";

/** A scratch folder for the test file, and the built CLI running in it. */
export function useCli() {
  const folder = mkdtempSync(path.join(os.tmpdir(), "liquida-cli-"));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  const at = (name: string) => path.join(folder, name);
  return {
    at,
    liquida(...args: string[]) {
      const run = spawnSync(process.execPath, [path.join(ROOT, "dist/node/cli.js"), ...args], {
        cwd: folder,
        encoding: "utf8",
        maxBuffer: 1e8,
      });
      return {
        code: run.status,
        out: run.stdout,
        err: run.stderr,
        json: () => JSON.parse(run.stdout),
      };
    },
    writeCase(name: string, tables: Tables) {
      mkdirSync(at(name));
      for (const [table, rows] of Object.entries(tables))
        writeFileSync(at(`${name}/${table}.csv`), textOf(rows));
      return name;
    },
  };
}
