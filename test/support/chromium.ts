import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium, type Browser } from "playwright-core";
import { refuseInQuickSuite } from "./slow-only";

const PROGRAM_NAMES = ["chromium", "chromium-browser", "chromium.exe"];

/** Without these, Chromium calls Google at every start. */
const QUIET_FLAGS = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];

/**
 * Each new window would spend two seconds on an address bar that nobody sees. Chromium heeds only
 * the last such list, so ours repeats what Playwright turns off for quiet and for steady tests.
 */
const FEATURES_OFF = [
  ["WebUIOmniboxPopup", "WebUIOmniboxAimPopup"],
  ["AimEnabled", "MediaRouter", "NetworkTimeServiceQuerying", "OptimizationHints"],
  ["PreconnectToSearch", "LensOverlay", "HttpsUpgrades", "HttpsFirstBalancedModeAutoEnable"],
  ["AvoidUnnecessaryBeforeUnloadCheckSync", "DestroyProfileOnBrowserClose", "PaintHolding"],
].flat();

function findChromium(): string {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const candidates = folders.flatMap((folder) => PROGRAM_NAMES.map((name) => join(folder, name)));
  const path = process.env.CHROMIUM_PATH || candidates.find((candidate) => existsSync(candidate));
  if (!path) throw new Error("Chromium is not on PATH. Install it, or set CHROMIUM_PATH.");
  return path;
}

/** The machine's own Chromium, headless, with a new empty profile. */
export function launchChromium(): Promise<Browser> {
  refuseInQuickSuite("Chromium");
  const args = [...QUIET_FLAGS, `--disable-features=${FEATURES_OFF.join()}`];
  return chromium.launch({ executablePath: findChromium(), headless: true, args });
}
