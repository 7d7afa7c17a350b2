// Builds into dist/ whatever is out of date. Usage: node scripts/build.mjs [node | embedded]
import { chmodSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { buildIfStale } from "./build-cache.mjs";
import { plainFields } from "./plain-fields.js";

/** @typedef {import("./build-cache.mjs").BuiltFiles} BuiltFiles */

const ROOT = fileURLToPath(new URL("..", import.meta.url));
const LIBRARY_ENTRY = "src/index.ts";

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
 * @param {string} [firstLine]
 * @returns {Promise<BuiltFiles>}
 */
function bundleForNode(entry, outfile, firstLine = "") {
  const { dependencies } = JSON.parse(readFileSync("package.json", "utf8"));
  return bundle({
    entryPoints: [entry],
    outfile,
    platform: "node",
    target: "node20",
    format: "cjs",
    external: Object.keys(dependencies),
    banner: { js: firstLine },
    // Node compiles the whole file at each start, and sooner if it is short and plain ASCII.
    // Names are kept, for the stack of an unexpected error.
    charset: "ascii",
    minifyWhitespace: true,
    minifySyntax: true,
    lineLimit: 200,
  });
}

/** @returns {Promise<BuiltFiles>} */
function buildLibrary() {
  return bundleForNode(LIBRARY_ENTRY, "dist/node/index.js");
}

/** @returns {Promise<BuiltFiles>} */
async function buildCli() {
  const outfile = "dist/node/cli.js";
  const files = await bundleForNode("src/cli/main.ts", outfile, "#!/usr/bin/env node");
  chmodSync(outfile, 0o755);
  return files;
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

/** @returns {Promise<BuiltFiles>} */
async function buildPage() {
  const [source, outdir] = ["src/taskpane/embedded", "dist/embedded"];
  // Chunks are named by content, so earlier ones would pile up.
  rmSync(outdir, { recursive: true, force: true });
  const { inputs, outputs, metafile } = await bundle({
    entryPoints: [`${source}/main.tsx`, `${source}/index.html`],
    outdir,
    platform: "browser",
    target: "es2022",
    format: "esm",
    // Univer imports megabytes of hyphenation patterns lazily; apart, few are ever fetched.
    splitting: true,
    minify: true,
    plugins: [plainFields],
    loader: { ".html": "copy" },
    define: { "process.env.NODE_ENV": '"production"' },
  });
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
