// Makes a clone ready to run: installs the packages and builds, each only when out of date.
// With --test it also looks for the programs that the tests drive, and with --programs it does only
// that. It imports only Node's own modules, because it runs before any package is installed.
import { spawnSync } from "node:child_process";
import { existsSync, statSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

const ROOT = fileURLToPath(new URL("..", import.meta.url));

/** @typedef {{ label: string, files: string[], setting?: string, debianPackage: string }} Program */

/** @type {Program[]} */
const TEST_PROGRAMS = [
  {
    label: "Chromium",
    files: ["chromium", "chromium-browser", "chromium.exe"],
    setting: "CHROMIUM_PATH",
    debianPackage: "chromium",
  },
  {
    label: "LibreOffice Calc",
    files: ["soffice", "soffice.exe"],
    debianPackage: "libreoffice-calc",
  },
];

/**
 * @param {string} message
 * @returns {never}
 */
function stop(message) {
  console.error(message);
  process.exit(1);
}

/**
 * @param {string} command
 * @param {string[]} args
 * @param {import("node:child_process").SpawnSyncOptions} [options]
 * @returns {void}
 */
function run(command, args, options = {}) {
  const { status, error } = spawnSync(command, args, { cwd: ROOT, stdio: "inherit", ...options });
  if (status === 0) return;
  stop(`"${[command, ...args].join(" ")}" failed${error ? `: ${error.message}` : "."}`);
}

/** @returns {void} */
function installPackages() {
  // npm writes this file last, so an interrupted install counts as none.
  const installed = statSync(join(ROOT, "node_modules", ".package-lock.json"), {
    throwIfNoEntry: false,
  });
  if (installed && installed.mtimeMs >= statSync(join(ROOT, "package-lock.json")).mtimeMs) return;
  console.error("Installing packages...");
  // On Windows npm is a batch file, which only a shell can start.
  run("npm ci --include=dev --no-audit --no-fund", [], { shell: true });
}

/**
 * @param {Program} program
 * @returns {boolean}
 */
function isInstalled({ files, setting }) {
  const chosen = setting && process.env[setting];
  if (chosen) return existsSync(chosen) || stop(`${setting} is ${chosen}, which does not exist.`);
  const folders = (process.env.PATH ?? "").split(delimiter);
  return folders.some((folder) => files.some((file) => existsSync(join(folder, file))));
}

/**
 * @param {Program[]} missing
 * @returns {string}
 */
function installationAdvice(missing) {
  const steps = missing.map(
    ({ label, files, setting }) =>
      `  ${label}: install it, then put ${files[0]} on PATH${setting ? ` or name it in ${setting}` : ""}.`,
  );
  const packages = missing.map((program) => program.debianPackage).join(" ");
  const debian = `On Debian: sudo apt-get install ${packages}`;
  return ["The tests need programs that were not found.", ...steps, debian].join("\n");
}

/** @returns {void} */
function installTestPrograms() {
  const missing = TEST_PROGRAMS.filter((program) => !isInstalled(program));
  if (missing.length === 0) return;
  const isDebianRoot = process.getuid?.() === 0 && existsSync("/etc/debian_version");
  if (!isDebianRoot) stop(installationAdvice(missing));
  const packages = missing.map((program) => program.debianPackage);
  const env = { ...process.env, DEBIAN_FRONTEND: "noninteractive" };
  run("apt-get", ["update", "-qq"], { env });
  run("apt-get", ["install", "-qq", "-y", "--no-install-recommends", ...packages], { env });
}

const onlyPrograms = process.argv.includes("--programs");
if (onlyPrograms || process.argv.includes("--test")) installTestPrograms();
if (!onlyPrograms) {
  installPackages();
  run(process.execPath, [join(ROOT, "scripts", "build.mjs")]);
}
