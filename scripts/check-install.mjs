// Installs Liquida outside the checkout, from its tarball and from its git URL, and tries both.
// It needs the registry and some minutes. The git install takes the last commit, not the work tree.
import { execFileSync, execSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";

const ROOT = fileURLToPath(new URL("..", import.meta.url));
const scratch = mkdtempSync(join(tmpdir(), "liquida-install-"));

/**
 * Through a shell, because on Windows npm is a batch file.
 * @param {string} command
 * @param {string} cwd
 * @returns {void}
 */
function npm(command, cwd) {
  execSync(`npm --loglevel=warn ${command}`, { cwd, stdio: "inherit" });
}

/** @returns {string} */
function pack() {
  npm(`pack --pack-destination "${scratch}"`, ROOT);
  return join(scratch, readdirSync(scratch).find((name) => name.endsWith(".tgz")) ?? "");
}

/**
 * @param {string} name
 * @param {string} source
 * @returns {void}
 */
function installAndTry(name, source) {
  console.log(`\nInstalling from ${source}`);
  const project = join(scratch, name);
  mkdirSync(project);
  writeFileSync(join(project, "package.json"), '{ "private": true }');
  npm(`install --no-audit --no-fund "${source}"`, project);
  npm("exec --no -- liquida --version", project);
  execFileSync(process.execPath, [join(ROOT, "scripts/try-install.mjs"), project], {
    stdio: "inherit",
  });
}

try {
  installAndTry("tarball", pack());
  installAndTry("git", `git+${pathToFileURL(join(ROOT, ".git")).href}`);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
