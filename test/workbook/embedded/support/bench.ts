// Lets a test in Node call an EmbeddedWorkbook that lives in Chromium.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { build } from "esbuild";
import type { Page } from "playwright-core";
import { plainFields } from "../../../../scripts/plain-fields";
import { serve } from "../../../../src/cli/server";
import { Cancelled, UNATTENDED, type Task } from "../../../../src/core/task";
import { UserError } from "../../../../src/core/user-error";
import type { SheetData } from "../../../../src/sheets/sheet-data";
import type { ErrorExplainer } from "../../../../src/functions/embedded";
import type {
  EmbeddedWorkbook,
  WorkbookContents,
} from "../../../../src/workbook/embedded/embedded-workbook";
import { launchChromium } from "../../../support/chromium";
import type { Outcome } from "./bench-page";

export type RemoteWorkbook = EmbeddedWorkbook & {
  explainError: ErrorExplainer;
  failAfter(calls: [method: string, ...args: unknown[]][]): Promise<void>;
  isCheckedAfter(sheet: SheetData, isTouched: boolean): Promise<boolean>;
  takeEvaluated(): Promise<number>;
  insertRow(row: number): Promise<void>;
  command(id: string, params?: object): Promise<boolean>;
  shownAt(cell: string): Promise<string | undefined>;
  unknownFunctions(names: string[]): Promise<string[]>;
  open(contents: WorkbookContents): Promise<void>;
};

export interface Bench {
  readonly page: Page;
  readonly book: RemoteWorkbook;
  /** What the page threw and nobody caught. */
  readonly errors: Error[];
  close(): Promise<void>;
}

const HTML = `<!doctype html><link rel="stylesheet" href="bench-page.css">
<script type="module" src="bench-page.js"></script>`;

async function buildPage(): Promise<string> {
  const outdir = mkdtempSync(join(tmpdir(), "liquida-bench-"));
  writeFileSync(join(outdir, "index.html"), HTML);
  await build({
    entryPoints: [join(__dirname, "bench-page.ts")],
    outdir,
    bundle: true,
    splitting: true,
    format: "esm",
    plugins: [plainFields],
    loader: { ".csv": "text" },
    define: { "process.env.NODE_ENV": '"production"' },
  });
  return outdir;
}

function isTask(value: unknown): value is Task {
  return typeof value === "object" && value !== null && "step" in value;
}

function unwrap(outcome: Outcome): unknown {
  if (!("failure" in outcome)) return outcome.value;
  if (outcome.failure === "cancelled") throw new Cancelled();
  throw outcome.failure === "user" ? new UserError(outcome.message) : new Error(outcome.message);
}

async function connect(page: Page): Promise<RemoteWorkbook> {
  let task = UNATTENDED;
  await page.exposeFunction("stepTask", (message: string, done?: number) =>
    task.step(message, done).catch((error) => (error instanceof Cancelled ? "cancelled" : "other")),
  );
  async function call(method: string, args: unknown[]): Promise<unknown> {
    task = args.find(isTask) ?? UNATTENDED;
    const sent = args
      .filter((arg) => arg !== undefined)
      .map((arg) => (isTask(arg) ? "<task>" : arg));
    const request = { method, json: JSON.stringify(sent) };
    const answer = await page.evaluate(({ method, json }) => callWorkbook(method, json), request);
    return unwrap(JSON.parse(answer) as Outcome);
  }
  // The proxy would otherwise answer for the optional members too.
  const members = {
    calculates: true,
    then: undefined,
    heads: undefined,
    readUntil: undefined,
    afterCalculating: undefined,
  };
  return new Proxy(members, {
    get: (target, name: string): unknown =>
      name in target ? Reflect.get(target, name) : (...args: unknown[]) => call(name, args),
  }) as unknown as RemoteWorkbook;
}

export async function startBench(): Promise<Bench> {
  const pageFolder = await buildPage();
  const server = await serve({ workbook: new Uint8Array(), fileName: "", port: 0, pageFolder });
  const browser = await launchChromium();
  const page = await browser.newPage({ viewport: { width: 640, height: 440 } });
  const errors: Error[] = [];
  page.on("pageerror", (error) => errors.push(error));
  const book = await connect(page);
  await page.goto(server.url);
  while (errors.length === 0 && !(await page.evaluate(() => "callWorkbook" in globalThis))) {
    await page.waitForTimeout(100);
  }
  async function close(): Promise<void> {
    await browser.close();
    await server.close();
    rmSync(pageFolder, { recursive: true });
  }
  return { page, book, errors, close };
}
