import { execFileSync, execSync, spawnSync } from "node:child_process";
import {
  mkdirSync,
  mkdtempSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  symlinkSync,
} from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { ROOT } from "../support/cases";

const project = mkdtempSync(path.join(tmpdir(), "liquida-package-"));
const installed = path.join(project, "node_modules/liquida");
const readJson = (file: string) => JSON.parse(readFileSync(path.join(ROOT, file), "utf8"));
const manifest = readJson("package.json");
let files: string[];

/** What npm would install, without the registry: the tarball, and only what it says it needs. */
beforeAll(() => {
  const pack = `npm pack --json --ignore-scripts --offline --no-update-notifier --pack-destination "${project}"`;
  const [packed] = JSON.parse(execSync(pack, { cwd: ROOT, encoding: "utf8" }));
  files = packed.files.map((file) => file.path);
  execFileSync("tar", ["-xzf", packed.filename], { cwd: project });
  mkdirSync(path.dirname(installed));
  renameSync(path.join(project, "package"), installed);
  for (const name of Object.keys(manifest.dependencies)) {
    const link = path.join(project, "node_modules", name);
    mkdirSync(path.dirname(link), { recursive: true });
    symlinkSync(path.join(ROOT, "node_modules", name), link, "junction");
  }
}, 120_000);

afterAll(() => rmSync(project, { recursive: true, force: true }));

test("the tarball holds the build, the examples and the docs, and nothing else", () => {
  const entries = [manifest.main, manifest.types, manifest.bin.liquida];
  expect(files).toEqual(expect.arrayContaining([...entries, "README.md", "docs/guia.md"]));
  const shipped = /^(dist\/(node|types|embedded)|examples|docs)\/|^(package\.json|README\.md)$/;
  expect(files.filter((file) => !shipped.test(file))).toEqual([]);
});

test("its command can be started by a shell", () => {
  const command = path.join(installed, manifest.bin.liquida);
  expect(readFileSync(command, "utf8").split("\n", 1)).toEqual(["#!/usr/bin/env node"]);
  expect(statSync(command).mode & 0o111).toBe(0o111);
});

test("outside the checkout it liquidates and opens the example, and loads with its types", () => {
  const script = path.join(ROOT, "scripts/try-install.mjs");
  const run = spawnSync(process.execPath, [script, project], {
    encoding: "utf8",
    timeout: 170_000,
  });
  expect(run).toMatchObject({ status: 0, stderr: "", stdout: expect.stringMatching(/hasTypes/) });
}, 180_000);

test("the lock file matches the manifest and names no registry", () => {
  const { packages } = readJson("package-lock.json");
  const { dependencies, devDependencies } = manifest;
  expect(packages[""].dependencies).toEqual(dependencies);
  expect(packages[""].devDependencies).toEqual(devDependencies);
  expect(Object.keys(packages).filter((name) => "resolved" in packages[name])).toEqual([]);
});
