// Serves the embedded spreadsheet and one workbook to this machine's own browser.
import { once } from "node:events";
import { existsSync, readdirSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { extname, join } from "node:path";
import { UserError } from "../core/user-error";
import { FILE_NAME_HEADER, WORKBOOK_FILE } from "../taskpane/embedded/handover";

const DEFAULT_PORT = 5620;
const LOOPBACK = "127.0.0.1";

export interface ServeOptions {
  readonly workbook: Uint8Array;
  readonly fileName: string;
  /** 0 takes any free port. Left out: the default one, or any free one if that is busy. */
  readonly port?: number;
  /** The built page. By default `dist/embedded`, beside the built command line. */
  readonly pageFolder?: string;
}

export interface RunningServer {
  readonly url: string;
  close(): Promise<void>;
}

interface Reply {
  readonly status: number;
  readonly headers: Readonly<Record<string, string>>;
  readonly body: Uint8Array | string;
}

const XLSX_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

const CONTENT_TYPES: Readonly<Record<string, string>> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".json": "application/json",
  ".css": "text/css; charset=utf-8",
};

// The browser itself then keeps the page from contacting anyone else. Fluent UI and Univer write
// their styles at run time, hence the inline ones.
const CONTENT_POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data: blob:",
  "connect-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join("; ");

const COMMON_HEADERS = {
  "Content-Security-Policy": CONTENT_POLICY,
  "Cross-Origin-Resource-Policy": "same-origin",
  "Referrer-Policy": "no-referrer",
  "X-Content-Type-Options": "nosniff",
  "Cache-Control": "no-store",
};

function refusal(status: number, body: string): Reply {
  return { status, body, headers: { "Content-Type": "text/plain; charset=utf-8" } };
}

/** A site that points its own name at 127.0.0.1 still sends that name, and is turned away. */
function isAddressedToUs({ headers, socket }: IncomingMessage): boolean {
  const match = /^(?:127\.0\.0\.1|localhost)(?::(\d+))?$/i.exec(headers.host ?? "");
  return match !== null && Number(match[1] ?? 80) === socket.localPort;
}

async function answer(
  request: IncomingMessage,
  options: Required<Omit<ServeOptions, "port">>,
): Promise<Reply> {
  if (!isAddressedToUs(request)) return refusal(403, "Use la dirección que mostró Liquida.");
  if (request.method !== "GET" && request.method !== "HEAD") {
    return refusal(405, "Método no permitido.");
  }
  const name = (request.url ?? "").replace(/^\/|\?.*/g, "") || "index.html";
  if (name === WORKBOOK_FILE) {
    const fileName = encodeURIComponent(options.fileName);
    const headers = { "Content-Type": XLSX_TYPE, [FILE_NAME_HEADER]: fileName };
    return { status: 200, headers, body: options.workbook };
  }
  // Only a name that the folder lists is ever joined to its path.
  const type = CONTENT_TYPES[extname(name)];
  if (!type || !readdirSync(options.pageFolder).includes(name)) return refusal(404, "No existe.");
  const body = await readFile(join(options.pageFolder, name));
  return { status: 200, headers: { "Content-Type": type }, body };
}

function send(response: ServerResponse, { status, headers, body }: Reply): void {
  response.writeHead(status, { ...COMMON_HEADERS, ...headers }).end(body);
}

async function listen(server: Server, port: number | undefined): Promise<void> {
  try {
    await once(server.listen(port ?? DEFAULT_PORT, LOOPBACK), "listening");
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if ((code !== "EADDRINUSE" && code !== "EACCES") || port === 0) throw error;
    if (port === undefined) return listen(server, 0);
    throw new UserError(`El puerto ${port} está ocupado o reservado. Elija otro con --puerto.`);
  }
}

async function close(server: Server): Promise<void> {
  const closed = once(server.close(), "close");
  // A browser keeps idle connections open, and they would hold the server up.
  server.closeAllConnections();
  await closed;
}

export async function serve(options: ServeOptions): Promise<RunningServer> {
  const { pageFolder = join(__dirname, "..", "embedded") } = options;
  if (!existsSync(join(pageFolder, "index.html"))) {
    throw new UserError("Falta compilar la hoja de cálculo integrada. Ejecute: npm run build");
  }
  const server = createServer((request, response) => {
    void answer(request, { ...options, pageFolder })
      .catch(() => refusal(500, "No se pudo leer la página. Vuelva a iniciar Liquida."))
      .then((reply) => send(response, reply));
  });
  await listen(server, options.port);
  const { address, port } = server.address() as AddressInfo;
  return { url: `http://${address}:${port}/`, close: () => close(server) };
}
