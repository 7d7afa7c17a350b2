import { once } from "node:events";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { request, type IncomingMessage, type RequestOptions } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { buffer } from "node:stream/consumers";
import { serve, type RunningServer, type ServeOptions } from "../../src/cli/server";
import { UserError } from "../../src/formats/user-error";

const root = mkdtempSync(join(tmpdir(), "liquida-server-"));
const pageFolder = join(root, "page");
const workbook = Uint8Array.of(80, 75, 0, 255);
const running: RunningServer[] = [];

async function start(options: Partial<ServeOptions> = {}): Promise<URL> {
  const server = await serve({
    workbook,
    fileName: "Año 2019.xlsx",
    port: 0,
    pageFolder,
    ...options,
  });
  running.push(server);
  return new URL(server.url);
}

/** Unlike fetch, it sends the path and the Host header exactly as given. */
async function get(url: URL, options: RequestOptions = {}) {
  const [response] = (await once(request(url, options).end(), "response")) as [IncomingMessage];
  return { status: response.statusCode, headers: response.headers, body: await buffer(response) };
}

beforeAll(() => {
  mkdirSync(pageFolder);
  writeFileSync(join(pageFolder, "index.html"), "<p>página</p>");
  writeFileSync(join(pageFolder, "main.js"), "1");
  writeFileSync(join(root, "outside.js"), "2");
});

afterEach(() => Promise.all(running.splice(0).map((server) => server.close())));

afterAll(() => rmSync(root, { recursive: true }));

test("serves the page on loopback, under a policy that allows no other origin", async () => {
  const url = await start();
  const { status, headers, body } = await get(url);
  expect([url.hostname, status, body.toString()]).toEqual(["127.0.0.1", 200, "<p>página</p>"]);
  expect(headers["content-security-policy"]).toMatch(/default-src 'none'.*connect-src 'self';/);
  expect((await get(url, { path: "/main.js?v=1" })).headers["content-type"]).toContain(
    "javascript",
  );
});

test("hands over the workbook with its name, and lets no cache keep it", async () => {
  const { headers, body } = await get(await start(), { path: "/libro.xlsx" });
  expect([...body]).toEqual([...workbook]);
  expect(decodeURIComponent(String(headers["liquida-file-name"]))).toBe("Año 2019.xlsx");
  expect(headers["cache-control"]).toBe("no-store");
});

test.each(["/missing.js", "/../outside.js", "/%2e%2e/outside.js", "/..\\outside.js", "/%"])(
  "has nothing at %s",
  async (path) => expect((await get(await start(), { path })).status).toBe(404),
);

test("answers only requests addressed to itself", async () => {
  const url = await start();
  const statusFor = async (host: string) =>
    (await get(url, { path: "/libro.xlsx", headers: { host } })).status;
  expect(await statusFor(`localhost:${url.port}`)).toBe(200);
  expect(await statusFor(`other.invalid:${url.port}`)).toBe(403);
  expect(await statusFor(`localhost.invalid:${url.port}`)).toBe(403);
  expect(await statusFor("localhost")).toBe(403);
});

test("accepts nothing sent to it", async () => {
  expect((await get(await start(), { method: "POST" })).status).toBe(405);
});

test("moves to a free port when the default one is busy", async () => {
  const first = await start({ port: undefined });
  const second = await start({ port: undefined });
  expect(second.port).not.toBe(first.port);
  expect((await get(second)).status).toBe(200);
});

test("says so when the port that the user chose is busy", async () => {
  const { port } = await start();
  const failure = await start({ port: Number(port) }).catch((error: unknown) => error);
  expect(failure).toBeInstanceOf(UserError);
  expect((failure as UserError).message).toContain(port);
});

test("frees its port when closed, even with a connection open", async () => {
  const url = await start();
  await get(url);
  await running.pop()?.close();
  expect((await start({ port: Number(url.port) })).port).toBe(url.port);
});

test("says how to build a page that is missing", async () => {
  await expect(start({ pageFolder: root })).rejects.toThrow("npm run build");
});
