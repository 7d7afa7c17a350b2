import { once } from "node:events";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { request, type IncomingMessage, type RequestOptions } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { buffer } from "node:stream/consumers";
import { serve, type RunningServer, type ServeOptions } from "../../src/cli/server";
import { UserError } from "../../src/core/user-error";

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
  writeFileSync(join(pageFolder, "notes.txt"), "3");
  mkdirSync(join(pageFolder, "inner"));
  writeFileSync(join(pageFolder, "inner/deep.js"), "4");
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

test.each([
  "/missing.js",
  "/notes.txt",
  "/inner",
  "/inner/deep.js",
  "/../outside.js",
  "/%2e%2e/outside.js",
  "/..%2foutside.js",
  "/..\\outside.js",
  "/main.js%00.html",
  "/%",
])("has nothing at %s", async (path) =>
  expect((await get(await start(), { path })).status).toBe(404),
);

test("takes no absolute path for a file name", async () => {
  const path = `/${encodeURI(join(root, "outside.js"))}`;
  expect((await get(await start(), { path })).status).toBe(404);
});

test("every reply, a refusal too, runs only our scripts and is closed to other sites", async () => {
  const url = await start();
  const requests = [{}, { path: "/libro.xlsx" }, { path: "/missing.js" }, { method: "OPTIONS" }];
  for (const options of requests) {
    const { headers } = await get(url, { ...options, headers: { origin: "http://other.invalid" } });
    const policy = String(headers["content-security-policy"]).split("; ");
    expect(policy).toEqual(
      expect.arrayContaining([
        "default-src 'none'",
        "script-src 'self'",
        "base-uri 'none'",
        "form-action 'none'",
        "frame-ancestors 'none'",
      ]),
    );
    expect(policy.join(" ")).not.toMatch(/\*|https?:|wss?:/);
    expect(headers).toMatchObject({
      "cross-origin-resource-policy": "same-origin",
      "x-content-type-options": "nosniff",
    });
    expect(headers).not.toHaveProperty("access-control-allow-origin");
  }
});

test("outlives a page file that cannot be read", async () => {
  const url = await start();
  mkdirSync(join(pageFolder, "broken.js"));
  const { status, body } = await get(url, { path: "/broken.js" });
  expect([status, body.toString().includes(root)]).toEqual([500, false]);
  expect((await get(url)).status).toBe(200);
});

test("answers only requests addressed to itself", async () => {
  const url = await start();
  const statusFor = async (host: string) =>
    (await get(url, { path: "/libro.xlsx", headers: { host } })).status;
  expect(await statusFor(`localhost:${url.port}`)).toBe(200);
  expect(await statusFor(`other.invalid:${url.port}`)).toBe(403);
  expect(await statusFor(`localhost.invalid:${url.port}`)).toBe(403);
  expect(await statusFor(`127.0.0.1.invalid:${url.port}`)).toBe(403);
  expect(await statusFor(`other.localhost:${url.port}`)).toBe(403);
  expect(await statusFor("localhost")).toBe(403);
});

test.each(["POST", "PUT", "DELETE"])("accepts nothing sent to it by %s", async (method) => {
  expect((await get(await start(), { method, path: "/libro.xlsx" })).status).toBe(405);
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
