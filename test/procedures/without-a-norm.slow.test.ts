import { spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { buildSync } from "esbuild";
import { ROOT } from "../support/cases";

const folder = fs.mkdtempSync(path.join(os.tmpdir(), "liquida-"));
const at = (file: string) => path.join(folder, file);
const node = (...args: string[]) =>
  spawnSync(process.execPath, args, { cwd: folder, encoding: "utf8" });

beforeAll(() => {
  for (const copied of ["src", "examples", "package.json"])
    fs.cpSync(path.join(ROOT, copied), at(copied), { recursive: true });
  fs.symlinkSync(path.join(ROOT, "node_modules"), at("node_modules"), "junction");
  fs.rmSync(at("src/procedures/png"), { recursive: true });
  for (const file of ["src/procedures/index.ts", "src/index.ts"].map(at))
    fs.writeFileSync(file, fs.readFileSync(file, "utf8").replace(/^.*png.*\n/gim, ""));
  buildSync({
    absWorkingDir: folder,
    entryPoints: {
      cli: "src/cli/main.ts",
      index: "src/index.ts",
      pane: "src/taskpane/excel/main.ts",
    },
    outdir: "dist",
    bundle: true,
    platform: "node",
    packages: "external",
    jsx: "automatic",
    loader: { ".csv": "text" },
  });
});

afterAll(() => fs.rmSync(folder, { recursive: true }));

test("with its folder and its lines deleted, no trace of the PNG is left", () => {
  for (const bundle of ["cli", "index", "pane"])
    expect(fs.readFileSync(at(`dist/${bundle}.js`), "utf8")).not.toMatch(
      /Tabla5|PNGVigente|PNG_EN_BARRA/,
    );
  const refused = node("dist/cli.js", "liquidar", "examples/png-2019-04");
  expect([refused.status, refused.stdout]).toEqual([
    1,
    expect.stringContaining("no es un procedimiento"),
  ]);
});

test("and the other norms run", () => {
  const { resultados } = JSON.parse(
    node("dist/cli.js", "liquidar", "examples/sgt-2019", "--json").stdout,
  );
  expect(resultados.liquidacion).toHaveLength(3);
  expect(Number(node("-p", 'require("./dist").FA(0.12, 30)').stdout)).toBeCloseTo(
    0.124143657551943,
    14,
  );
});
