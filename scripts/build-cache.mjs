// Remembers which files each part of the build read and wrote, to skip the part while none changes.
import { existsSync, mkdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const STAMP_FOLDER = "dist/stamps";

/** A change in any of these may change every output. The lock file stands for node_modules. */
const SETTINGS = [
  "package.json",
  "package-lock.json",
  "tsconfig.json",
  "scripts/build.mjs",
  "scripts/few-chunks.js",
  "scripts/plain-fields.js",
  "scripts/prompt-grid.js",
];

/** @typedef {{ inputs: string[], outputs: string[] }} BuiltFiles */

/**
 * @param {string} path
 * @returns {number} 0 for a file that does not exist
 */
function modifiedAt(path) {
  return statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
}

/**
 * @param {string} stamp
 * @returns {boolean}
 */
function isFresh(stamp) {
  if (!existsSync(stamp)) return false;
  try {
    /** @type {Record<string, number>} */
    const times = JSON.parse(readFileSync(stamp, "utf8"));
    return Object.entries(times).every(([path, time]) => modifiedAt(path) === time);
  } catch {
    // An interrupted build can leave half a stamp.
    return false;
  }
}

/**
 * Paths are relative to the working directory.
 * @param {string} name
 * @param {() => Promise<BuiltFiles>} build
 * @returns {Promise<void>}
 */
export async function buildIfStale(name, build) {
  const stamp = join(STAMP_FOLDER, `${name}.json`);
  if (isFresh(stamp)) return;
  const started = Date.now();
  const { inputs, outputs } = await build();
  const sources = [...SETTINGS, ...inputs.filter((path) => !path.includes("node_modules/"))];
  const times = Object.fromEntries([
    // A source saved during the build may not be in it: no file has the time -1, so it builds again.
    ...sources.map((path) => [path, modifiedAt(path) > started ? -1 : modifiedAt(path)]),
    ...outputs.map((path) => [path, modifiedAt(path)]),
  ]);
  mkdirSync(STAMP_FOLDER, { recursive: true });
  writeFileSync(stamp, JSON.stringify(times));
  console.error(`Built ${name} in ${((Date.now() - started) / 1000).toFixed(1)} s`);
}
