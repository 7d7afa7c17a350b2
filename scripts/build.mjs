// Builds into dist/ whatever is out of date. Usage: node scripts/build.mjs [node | embedded]
import { spawnSync } from "node:child_process";
import { chmodSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { buildIfStale } from "./build-cache.mjs";
import { fewChunks } from "./few-chunks.js";
import { plainFields } from "./plain-fields.js";
import { promptGrid } from "./prompt-grid.js";

/** @typedef {import("./build-cache.mjs").BuiltFiles} BuiltFiles */

const ROOT = fileURLToPath(new URL("..", import.meta.url));
const LIBRARY_ENTRY = "src/index.ts";
const DEPENDENCIES = Object.keys(
  JSON.parse(readFileSync(`${ROOT}package.json`, "utf8")).dependencies,
);
/** Every command needs these, so they are compiled with it. */
const ALWAYS_LOADED = [
  "@noble/hashes",
  "commander",
  "decimal.js",
  "fastest-levenshtein",
  "papaparse",
];
const SAMPLE_CASE = "examples/sst-sct-2019";

/**
 * @param {import("esbuild").BuildOptions} options
 * @returns {Promise<BuiltFiles & { metafile: import("esbuild").Metafile }>}
 */
async function bundle(options) {
  const { metafile } = await build({
    charset: "utf8",
    ...options,
    absWorkingDir: ROOT,
    bundle: true,
    loader: { ".csv": "text", ...options.loader },
    logLevel: "warning",
    metafile: true,
  });
  return { inputs: Object.keys(metafile.inputs), outputs: Object.keys(metafile.outputs), metafile };
}

/**
 * @param {string} entry
 * @param {string} outfile
 * @param {import("esbuild").BuildOptions} [options]
 * @returns {Promise<BuiltFiles>}
 */
function bundleForNode(entry, outfile, options = {}) {
  return bundle({
    entryPoints: [entry],
    outfile,
    platform: "node",
    target: "node20",
    format: "cjs",
    external: DEPENDENCIES,
    // Node compiles the whole file at each start, and sooner if it is short and plain ASCII.
    // Names are kept, for the stack of an unexpected error.
    charset: "ascii",
    minifyWhitespace: true,
    minifySyntax: true,
    lineLimit: 200,
    ...options,
  });
}

/** @returns {Promise<BuiltFiles>} */
function buildLibrary() {
  return bundleForNode(LIBRARY_ENTRY, "dist/node/index.js");
}

/** @returns {string[]} */
function compiledFiles() {
  return readdirSync("dist/node")
    .filter((name) => name.endsWith(".cache"))
    .map((name) => `dist/node/${name}`);
}

/**
 * The launcher, src/cli/launch.ts, runs the program with the compiled code that a sample run leaves.
 * @returns {Promise<BuiltFiles>}
 */
async function buildCli() {
  const command = "dist/node/cli.js";
  const launcher = await bundleForNode("src/cli/launch.ts", command, {
    banner: { js: "#!/usr/bin/env node" },
  });
  chmodSync(command, 0o755);
  // V8 would take them for the new program's, were it as long as the old.
  compiledFiles().forEach((file) => rmSync(file));
  const program = await bundleForNode("src/cli/main.ts", "dist/node/program.js", {
    banner: { js: "(function (require, __dirname) {" },
    footer: { js: "})" },
    external: DEPENDENCIES.filter((name) => !ALWAYS_LOADED.includes(name)),
    // A script has no `import()`.
    supported: { "dynamic-import": false },
  });
  spawnSync(process.execPath, [command, "validar", SAMPLE_CASE], {
    env: { ...process.env, LIQUIDA_KEEP_COMPILED: "1" },
  });
  return {
    inputs: [...launcher.inputs, ...program.inputs],
    outputs: [...launcher.outputs, ...program.outputs, ...compiledFiles()],
  };
}

/** @returns {Promise<BuiltFiles>} */
async function buildTypes() {
  const { default: ts } = await import("typescript");
  const { config } = ts.readConfigFile("tsconfig.json", ts.sys.readFile);
  const overrides = { noEmit: false, declaration: true, emitDeclarationOnly: true, types: [] };
  const folders = { rootDir: "src", outDir: "dist/types", listEmittedFiles: true };
  const { options } = ts.convertCompilerOptionsFromJson(
    { ...config.compilerOptions, ...overrides, ...folders },
    ROOT,
  );
  rmSync(folders.outDir, { recursive: true, force: true });
  const program = ts.createProgram([LIBRARY_ENTRY, "src/text-files.d.ts"], options);
  const { diagnostics, emittedFiles = [] } = program.emit();
  if (diagnostics.length > 0) {
    throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)));
  }
  return { inputs: program.getSourceFiles().map((file) => file.fileName), outputs: emittedFiles };
}

/**
 * Names in the page all that an entry needs, so that the browser compiles it from the start.
 * @param {string} page
 * @param {import("esbuild").Metafile} metafile
 * @param {string} entry
 * @returns {void}
 */
function preloadStart(page, { outputs }, entry) {
  const needed = new Set(
    Object.keys(outputs).filter((path) => outputs[path]?.entryPoint === entry),
  );
  for (const path of needed)
    for (const { kind, path: other } of outputs[path]?.imports ?? [])
      if (kind === "import-statement") needed.add(other);
  const links = [...needed].map((path) => `<link rel="modulepreload" href="${basename(path)}" />`);
  writeFileSync(page, readFileSync(page, "utf8").replace("</head>", `${links.join("")}</head>`));
}

/** @returns {Promise<BuiltFiles>} */
async function buildPage() {
  const [source, outdir] = ["src/taskpane/embedded", "dist/embedded"];
  // Chunks are named by content, so earlier ones would pile up.
  rmSync(outdir, { recursive: true, force: true });
  const { inputs, outputs, metafile } = await bundle({
    entryPoints: [`${source}/main.ts`, `${source}/index.html`],
    outdir,
    platform: "browser",
    target: "es2022",
    format: "esm",
    // Univer imports megabytes of hyphenation patterns lazily; apart, few are ever fetched.
    splitting: true,
    minify: true,
    plugins: [plainFields, fewChunks, promptGrid],
    loader: { ".html": "copy" },
    define: { "process.env.NODE_ENV": '"production"' },
  });
  preloadStart(`${outdir}/index.html`, metafile, `${source}/page.tsx`);
  // The page fetches these when idle, so as to outlive its server. Of Univer's, it needs only Spanish.
  const isUnused = /@univerjs.*\/(?!es-)[^/]+$/;
  const chunks = Object.entries(metafile.outputs)
    .filter(([path, { entryPoint }]) => path.endsWith(".js") && !isUnused.test(entryPoint ?? ""))
    .map(([path]) => basename(path));
  const list = `${outdir}/chunks.json`;
  writeFileSync(list, JSON.stringify(chunks));
  return { inputs, outputs: [...outputs, list] };
}

/** @type {Record<string, Record<string, () => Promise<BuiltFiles>>>} */
const TARGETS = {
  node: { library: buildLibrary, types: buildTypes, cli: buildCli },
  embedded: { page: buildPage },
};

process.chdir(ROOT);
const asked = process.argv.slice(2);
for (const target of asked.length > 0 ? asked : Object.keys(TARGETS)) {
  const parts = TARGETS[target];
  if (!parts) {
    console.error(`Unknown target "${target}". Choose from: ${Object.keys(TARGETS).join(", ")}.`);
    process.exit(2);
  }
  for (const [name, buildPart] of Object.entries(parts)) await buildIfStale(name, buildPart);
}
