// Uses an installed Liquida as a newcomer would, and fails at the first thing that does not work.
// Usage: node scripts/try-install.mjs PROJECT, a folder that has it in node_modules.
import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join, resolve } from "node:path";

const PROJECT = resolve(process.argv[2] ?? ".");
const PACKAGE = join(PROJECT, "node_modules/liquida");
const { bin } = JSON.parse(readFileSync(join(PACKAGE, "package.json"), "utf8"));
const CLI = join(PACKAGE, bin.liquida);
const EXAMPLE = "node_modules/liquida/examples/sst-sct-2019";
// Nothing outside the project may stand in for a package that it lacks.
const IN_PROJECT = { cwd: PROJECT, env: { ...process.env, NODE_PATH: "" } };

/**
 * @param {string[]} args
 * @returns {string}
 */
function node(...args) {
  return execFileSync(process.execPath, args, { ...IN_PROJECT, encoding: "utf8" });
}

/** @returns {void} */
function liquidates() {
  const reference = new URL("../test/fixtures/sst-sct-2019-liquidacion.csv", import.meta.url);
  const lines = readFileSync(reference, "utf8").trim().split(/\r?\n/).slice(1);
  const expected = lines.map((line) =>
    line.split(",").map((cell) => (Number.isNaN(Number(cell)) ? cell : Number(cell) + 0)),
  );
  node(CLI, "plantilla", "--ejemplo");
  for (const target of ["ejemplo-sst-sct.xlsx", EXAMPLE]) {
    const { resultados } = JSON.parse(node(CLI, "liquidar", target, "--json"));
    assert.deepEqual(resultados.liquidacion.map(Object.values), expected);
  }
}

/**
 * The library for .xls loads on demand, so no other step would miss it.
 * @returns {void}
 */
function handlesOldWorkbooks() {
  const invoices = "node_modules/liquida/examples/formatos/sgt";
  node(CLI, "exportar", invoices, "--empresa", "ABC", "--salida", "sgt.xls");
  node(CLI, "validar", "sgt.xls");
}

/**
 * Fetches a file of the page and, in turn, every file that it loads at start.
 * @param {URL} url
 * @param {Set<string>} fetched
 * @returns {Promise<void>}
 */
async function fetchWithImports(url, fetched) {
  fetched.add(url.pathname);
  const response = await fetch(url);
  assert.equal(response.status, 200, url.pathname);
  const links = /(?:src="|href="|from"\.\/|import"\.\/)([\w.-]+\.(?:js|css))"/g;
  for (const [, name] of (await response.text()).matchAll(links)) {
    if (!fetched.has(`/${name}`)) await fetchWithImports(new URL(`/${name}`, url), fetched);
  }
}

/** @returns {Promise<void>} */
async function opens() {
  const args = [CLI, "abrir", "--sin-navegador", "--puerto", "0"];
  const server = spawn(process.execPath, args, { ...IN_PROJECT, stdio: ["ignore", "pipe", 2] });
  try {
    const said = await server.stdout?.[Symbol.asyncIterator]().next();
    const [url] = /http:\/\/127\.0\.0\.1:\d+\//.exec(String(said?.value)) ?? [];
    assert.ok(url, "abrir printed no address");
    const fetched = new Set();
    await fetchWithImports(new URL(url), fetched);
    assert.ok(fetched.has("/main.js") && fetched.has("/main.css"));
    const workbook = await fetch(new URL("libro.xlsx", url));
    writeFileSync(join(PROJECT, "abierto.xlsx"), new Uint8Array(await workbook.arrayBuffer()));
  } finally {
    server.kill();
  }
  node(CLI, "validar", "abierto.xlsx");
}

/** @returns {void} */
function loadsAsLibrary() {
  const annuity = 0.12 / (1 - 1.12 ** -30);
  const printed = [
    node("-p", 'require("liquida").FA(0.12, 30)'),
    node("--input-type=module", "-e", 'import { FA } from "liquida"; console.log(FA(0.12, 30))'),
  ];
  for (const text of printed) assert.ok(Math.abs(Number(text) - annuity) < 1e-14, text);
}

/** @returns {void} */
function hasTypes() {
  const script = `import { ArgumentError, FA } from "liquida";
export const factor: number = FA(0.12, 30);
export const failure: Error = new ArgumentError("");
// @ts-expect-error Were the types missing, anything would go.
export const text: string = FA(0.12, 30);
`;
  const files = ["uso.cts", "uso.mts"];
  for (const file of files) writeFileSync(join(PROJECT, file), script);
  const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
  node(tsc, "--noEmit", "--strict", "--module", "node16", "--lib", "es2022", ...files);
}

for (const step of [liquidates, handlesOldWorkbooks, opens, loadsAsLibrary, hasTypes]) {
  await step();
  console.log(`ok ${step.name}`);
}
