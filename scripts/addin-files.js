const { readdirSync, readFileSync } = require("node:fs");
const { join } = require("node:path");
const { runInNewContext } = require("node:vm");
const { buildSync } = require("esbuild");
const { Compilation, sources } = require("webpack");

const ROOT = join(__dirname, "..");

/** The address in manifest.xml, which is also the development server's. */
const DEVELOPMENT_URL = "https://localhost:3000";

/**
 * The address of the folder that will serve the add-in, without its last slash.
 * @param {unknown} given
 * @returns {string}
 */
function baseUrl(given) {
  const url = typeof given === "string" && URL.canParse(given) ? new URL(given) : undefined;
  if (url?.protocol === "https:" && !(url.search || url.hash || url.username || url.password)) {
    return (url.origin + url.pathname).replace(/\/+$/, "");
  }
  throw new Error(
    "Give the HTTPS address of the folder that will serve the add-in, with no query or user name: " +
      "npm run build:addin -- --env url=https://host/path",
  );
}

/**
 * @param {string} url
 * @returns {string}
 */
function manifestFor(url) {
  const manifest = readFileSync(join(ROOT, "manifest.xml"), "utf8");
  return manifest.replaceAll(DEVELOPMENT_URL, () => url.replaceAll("&", "&amp;"));
}

/**
 * Runs the TypeScript declarations, so that the metadata cannot drift from the code.
 * @param {boolean} shortNames
 * @returns {string}
 */
function functionsJson(shortNames) {
  const contents = `
    import { FUNCTIONS } from "./catalog";
    import { metadataOf, offeredFunctions } from "./metadata";
    export const metadata = metadataOf(offeredFunctions(FUNCTIONS, ${String(shortNames)}));`;
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: join(ROOT, "src/functions") },
    bundle: true,
    loader: { ".csv": "text" },
    globalName: "bundle",
    write: false,
  });
  return String(
    runInNewContext(`${outputFiles[0]?.text ?? ""}; JSON.stringify(bundle.metadata, null, 2)`),
  );
}

/**
 * @param {string} url
 * @param {boolean} shortNames
 * @returns {Record<string, string | Buffer>}
 */
function addinFiles(url, shortNames) {
  const icons = readdirSync(join(ROOT, "assets")).filter((name) => /^icon-\d+\.png$/.test(name));
  return {
    "manifest.xml": manifestFor(url),
    "functions.json": functionsJson(shortNames),
    ...Object.fromEntries(
      icons.map((name) => [`assets/${name}`, readFileSync(join(ROOT, "assets", name))]),
    ),
  };
}

/**
 * A webpack plugin that emits what Excel needs beside the page: manifest, metadata and icons.
 * @param {string} url
 * @param {boolean} shortNames
 * @returns {import("webpack").WebpackPluginFunction}
 */
function emitAddinFiles(url, shortNames) {
  const hook = { name: "addin-files", stage: Compilation.PROCESS_ASSETS_STAGE_ADDITIONAL };
  return (compiler) => {
    compiler.hooks.thisCompilation.tap(hook.name, (compilation) => {
      compilation.hooks.processAssets.tap(hook, () => {
        for (const [name, content] of Object.entries(addinFiles(url, shortNames))) {
          compilation.emitAsset(name, new sources.RawSource(content));
        }
      });
    });
  };
}

module.exports = { DEVELOPMENT_URL, baseUrl, emitAddinFiles };
