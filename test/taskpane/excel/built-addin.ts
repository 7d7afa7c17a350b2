import { execFile } from "node:child_process";
import { readFileSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { extname, join } from "node:path";
import { promisify } from "node:util";
import { gzipSync } from "node:zlib";
import { filledOnce } from "../../support/once";

const SUB_PATH = "/apps/liquida/";

/** Only ever written into the manifest. */
export const PUBLIC_URL = `https://intranet.example${SUB_PATH}`;

const TYPES: Record<string, string> = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".json": "application/json",
  ".png": "image/png",
};

export interface BuiltAddin {
  readonly directory: string;
  /** Where it is served on loopback, under a sub-path and with a final slash. */
  readonly folder: string;
  readonly remove: () => Promise<void>;
}

/** What `npm run build:addin` runs, from the project's root as npm does. */
export function webpack(...env: string[]): Promise<unknown> {
  const cli = "node_modules/webpack/bin/webpack.js";
  const args = [cli, "--mode", "production", ...env.flatMap((each) => ["--env", each])];
  return promisify(execFile)(process.execPath, args);
}

export function buildAddin(directory: string, ...env: string[]): Promise<unknown> {
  return webpack(`url=${PUBLIC_URL}`, `output=${directory}`, ...env);
}

/** Suites that ask for the same build share it. */
export async function buildAndServe(...env: string[]): Promise<BuiltAddin> {
  const name = ["addin", ...env].join("-");
  return serveAddin(await filledOnce(name, (directory) => buildAddin(directory, ...env)));
}

/** As the plainest static host would: no headers of its own, no rewriting, no index. */
export async function serveAddin(directory: string): Promise<BuiltAddin> {
  const server = createServer((request, response) => {
    const { pathname } = new URL(request.url ?? "", "http://127.0.0.1");
    const name = pathname.startsWith(SUB_PATH) ? pathname.slice(SUB_PATH.length) : "";
    readFile(join(directory, name)).then(
      (body) => response.setHeader("Content-Type", TYPES[extname(name)] ?? "text/plain").end(body),
      () => response.writeHead(404).end(),
    );
  });
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  const remove = (): Promise<void> =>
    new Promise((resolve) => server.close(() => resolve()).closeAllConnections());
  const { port } = server.address() as AddressInfo;
  return { directory, folder: `http://127.0.0.1:${port}${SUB_PATH}`, remove };
}

/** The gzipped bytes of what a page fetched, with the metadata and an icon, which Excel fetches. */
export function loadedBytes({ directory, folder }: BuiltAddin, fetched: readonly string[]): number {
  const names = fetched.map((url) => url.slice(folder.length).replace(/\?.*/, ""));
  return [...new Set([...names, "functions.json", "assets/icon-32.png"])]
    .map((name) => gzipSync(readFileSync(join(directory, name))).length)
    .reduce((total, bytes) => total + bytes);
}
