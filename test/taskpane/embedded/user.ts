// Works the built page as a person would: through `liquida abrir`, the mouse and the keyboard.
import { spawn, type ChildProcess } from "node:child_process";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import type { Browser, Locator, Page } from "playwright-core";
import { FUNCTIONS } from "../../../src/functions/catalog";
import { readXlsx, type OpenedWorkbook } from "../../../src/workbook/file/read-xlsx";
import { enter } from "../../support/cell-entry";

/** From the root, where both the tests and the benchmark run. */
const CLI = join(process.cwd(), "dist/node/cli.js");

const CHECKING = "Comprobando las fórmulas";

export interface Abrir {
  readonly url: string;
  readonly process: ChildProcess;
}

/** On the bundled example, unless given a case. */
export function runAbrir(...target: string[]): Promise<Abrir> {
  const args = [CLI, "abrir", ...target, "--puerto", "0", "--sin-navegador"];
  const child = spawn(process.execPath, args);
  return new Promise((resolve, reject) => {
    let output = "";
    child.stderr.on("data", (chunk) => (output += chunk));
    child.stdout.on("data", (chunk) => {
      const url = /http:\S+(?=\s)/.exec((output += chunk))?.[0];
      if (url) resolve({ url, process: child });
    });
    child.on("close", () => reject(new Error(`abrir ended early:\n${output}`)));
  });
}

export interface Saved extends OpenedWorkbook {
  readonly name: string;
  readonly bytes: Buffer;
}

export class User {
  readonly requests: string[] = [];
  /** Uncaught exceptions and console errors, which include whatever the content policy blocks. */
  readonly errors: string[] = [];

  private constructor(readonly page: Page) {
    page.setDefaultTimeout(120_000);
    page.context().on("request", (request) => this.requests.push(request.url()));
    page.on("pageerror", (error) => this.errors.push(error.stack ?? error.message));
    page.on("console", (message) => {
      if (message.type() === "error") this.errors.push(message.text());
    });
  }

  /** While the page is still loading. */
  static async arrive(browser: Browser, url: string): Promise<User> {
    const user = new User(await browser.newPage({ viewport: { width: 1440, height: 860 } }));
    await user.page.goto(url, { waitUntil: "commit" });
    return user;
  }

  static async visit(browser: Browser, url: string, file = "ejemplo.xlsx"): Promise<User> {
    const user = await User.arrive(browser, url);
    await user.waitForFile(file);
    return user;
  }

  get bar(): Locator {
    return this.page.locator("#bar");
  }

  get pane(): Locator {
    return this.page.locator("#pane");
  }

  get nameBox(): Locator {
    return this.page.locator('[data-u-comp="defined-name"] input');
  }

  async waitForFile(caption: string): Promise<void> {
    await this.bar.getByText(caption, { exact: true }).waitFor();
  }

  /** For the results to be read back, after the pane has shown them. */
  async waitForCheck(): Promise<void> {
    await this.page.waitForFunction(
      (text) => !document.getElementById("pane")?.textContent?.includes(text),
      CHECKING,
      { polling: 100 },
    );
  }

  async press(name: string): Promise<void> {
    await this.page.getByRole("button", { name, exact: true }).click();
  }

  /** Presses one of the pane's buttons and gives what the pane says once the work is over. */
  async run(name: string): Promise<string> {
    const before = await this.pane.innerText();
    await this.press(name);
    for (;;) {
      const text = await this.pane.innerText();
      if (text !== before && !text.includes("Cancelar") && !text.includes(CHECKING)) return text;
      await this.page.waitForTimeout(200);
    }
  }

  /** By the sheet's tab and then the name box, which ignores a sheet's name. */
  async goTo(reference: string): Promise<void> {
    const [cell = "", sheet] = reference.split("!").reverse();
    if (sheet)
      await this.page.locator("#sheet").getByRole("tab", { name: sheet, exact: true }).click();
    await this.nameBox.fill(cell);
    await this.nameBox.press("Enter");
  }

  async type(reference: string, text: string): Promise<void> {
    await this.goTo(reference);
    await enter(this.page, text);
    // Univer stores the cell a moment later, and nobody reaches a button that fast.
    await this.page.waitForTimeout(200);
  }

  async open(name: string, bytes: Uint8Array): Promise<void> {
    const [chooser] = await Promise.all([
      this.page.waitForEvent("filechooser"),
      this.press("Abrir"),
    ]);
    await chooser.setFiles({
      name,
      mimeType: "application/octet-stream",
      buffer: Buffer.from(bytes),
    });
  }

  async save(how = (): Promise<void> => this.press("Guardar")): Promise<Saved> {
    const [download] = await Promise.all([this.page.waitForEvent("download"), how()]);
    const bytes = await readFile(await download.path());
    const workbook = await readXlsx(bytes, { functionNames: FUNCTIONS.map(({ name }) => name) });
    return { ...workbook, name: download.suggestedFilename(), bytes };
  }
}
