import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

// Fetched on demand: together they weigh hundreds of megabytes that nothing else needs.
const DEV_CERTS = "office-addin-dev-certs@3.0.0";
const DEBUGGING = "office-addin-debugging@7.0.0";

/** For an Excel that rejects every function over the two-letter names. */
const NO_SHORT_NAMES = "shortNames=false";
const [action, ...options] = process.argv.slice(2);
const SERVER = `npm run dev-server${options.includes(NO_SHORT_NAMES) ? ` -- --env ${NO_SHORT_NAMES}` : ""}`;

/** Shell lines, because on Windows npx is a batch file. Double quotes work in either shell. */
const COMMANDS = new Map([
  [
    "start",
    [
      `npx --yes ${DEV_CERTS} install`,
      `npx --yes ${DEBUGGING} start manifest.xml desktop --app excel --no-debug --dev-server "${SERVER}" --dev-server-port 3000`,
    ],
  ],
  ["stop", [`npx --yes ${DEBUGGING} stop manifest.xml`]],
]);

/** @returns {number} The exit code. */
function sideload() {
  const commands = COMMANDS.get(action ?? "");
  if (!commands || options.some((option) => option !== NO_SHORT_NAMES)) {
    console.error(`Usage: node scripts/sideload.mjs start|stop [${NO_SHORT_NAMES}]`);
    return 2;
  }
  if (process.platform !== "win32" && process.platform !== "darwin") {
    console.error(
      "Sideloading needs Excel for Windows or Mac. `npm start` runs Liquida without Excel, and docs/deployment.md covers Excel on the web.",
    );
    return 2;
  }
  const cwd = fileURLToPath(new URL("..", import.meta.url));
  for (const command of commands) {
    const { status } = spawnSync(command, { cwd, shell: true, stdio: "inherit" });
    if (status !== 0) return status ?? 1;
  }
  return 0;
}

process.exitCode = sideload();
