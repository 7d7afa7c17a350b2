import { execFile } from "node:child_process";
import { mkdtemp, readFile, rm } from "node:fs/promises";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import { extname, join } from "node:path";
import { promisify } from "node:util";

const ROOT = join(__dirname, "../..");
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

/** What `npm run build:addin` runs. */
export function webpack(...env: string[]): Promise<unknown> {
  const cli = require.resolve("webpack/bin/webpack.js");
  const args = [cli, "--mode", "production", ...env.flatMap((each) => ["--env", each])];
  return promisify(execFile)(process.execPath, args, { cwd: ROOT });
}

export async function buildAndServe(...env: string[]): Promise<BuiltAddin> {
  const directory = await mkdtemp(join(tmpdir(), "liquida-addin-"));
  await webpack(`url=${PUBLIC_URL}`, `output=${directory}`, ...env);
  const server = createServer((request, response) => {
    const { pathname } = new URL(request.url ?? "", "http://127.0.0.1");
    const name = pathname.startsWith(SUB_PATH) ? pathname.slice(SUB_PATH.length) : "";
    readFile(join(directory, name)).then(
      (body) => response.setHeader("Content-Type", TYPES[extname(name)] ?? "text/plain").end(body),
      () => response.writeHead(404).end(),
    );
  });
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  const remove = async (): Promise<void> => {
    server.close().closeAllConnections();
    await rm(directory, { recursive: true });
  };
  const { port } = server.address() as AddressInfo;
  return { directory, folder: `http://127.0.0.1:${port}${SUB_PATH}`, remove };
}
