import { strict as assert } from "node:assert";
import type { Browser, Locator, Route } from "playwright-core";
import type { BuiltAddin } from "../test/taskpane/excel/built-addin";
import type { Reply } from "../test/workbook/excel/host/host";
import { newAddinPage, type AddinPage } from "../test/workbook/excel/host/in-chromium";

/** What one thing that the user does costs. */
export interface Cost {
  /** The longest task of the page's main thread. Never under 50, the least that Chromium reports. */
  readonly blockMs: number;
  readonly syncs: number;
  /** The largest request to Excel, or response from it. */
  readonly bytes: number;
}

const PATIENCE_MS = 15 * 60 * 1000;

/** Runs in the page. The function that it gives ends the watch. */
function watchTasks(): () => number {
  let longest = 50;
  const note = (tasks: PerformanceEntry[]): void => {
    longest = Math.max(longest, ...tasks.map(({ duration }) => duration));
  };
  const observer = new PerformanceObserver((list) => note(list.getEntries()));
  observer.observe({ type: "longtask" });
  return () => {
    note(observer.takeRecords());
    observer.disconnect();
    return longest;
  };
}

/** Playwright would hold the page's thread for 100 ms or more to carry each large message. */
const COURIER = `onmessage = async ({ data: { body, flags }, ports: [port] }) => {
  const response = await fetch("excel?flags=" + flags, { method: "POST", body });
  port.postMessage([Number(response.headers.get("office-status")), await response.text()]);
};`;

/** Runs in the page, to have a worker carry its messages to Excel. */
function sendByCourier(): void {
  const courier = new Worker("courier.js");
  const excelHost = (body: string, flags: number): Promise<Reply> =>
    new Promise((resolve) => {
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = ({ data }: MessageEvent<Reply>) => {
        port1.close();
        resolve(data);
      };
      courier.postMessage({ body, flags }, [port2]);
    });
  Object.assign(window, { excelHost });
}

/** The production pane on office.js. The model of Excel runs in Node, off the page's thread. */
export class WatchedPane {
  private largest = 0;

  private constructor(readonly addin: AddinPage) {}

  static async open(browser: Browser, { folder }: BuiltAddin): Promise<WatchedPane> {
    const pane = new WatchedPane(await newAddinPage(browser, folder, {}));
    const { page } = pane.addin;
    page.setDefaultTimeout(PATIENCE_MS);
    await page.goto(`${folder}taskpane.html`);
    await pane.button("Liquidar").waitFor();
    await page.route(`${folder}excel?*`, (route) => pane.answer(route));
    await page.route(`${folder}courier.js`, (route) =>
      route.fulfill({ contentType: "text/javascript", body: COURIER }),
    );
    await page.evaluate(sendByCourier);
    return pane;
  }

  private async answer(route: Route): Promise<void> {
    const request = route.request().postData() ?? "";
    const flags = Number(new URL(route.request().url()).searchParams.get("flags"));
    const [status, body] = await this.addin.host.execute(request, flags);
    this.largest = Math.max(this.largest, Buffer.byteLength(request), Buffer.byteLength(body));
    await route.fulfill({ headers: { "office-status": String(status) }, body });
  }

  get view(): Locator {
    return this.addin.page.locator("[role=tabpanel]:not([hidden])");
  }

  button(name: string): Locator {
    return this.view.getByRole("button", { name, exact: true });
  }

  async showTab(name: string): Promise<void> {
    await this.addin.page.getByRole("tab", { name }).click();
    await this.view.getByRole("button").first().waitFor();
  }

  async watch(work: () => Promise<void>): Promise<Cost> {
    const { page, host, problems } = this.addin;
    const watch = await page.evaluateHandle(watchTasks);
    const before = host.syncs.length;
    this.largest = 0;
    await work();
    const blockMs = await watch.evaluate((end) => end());
    assert.deepEqual([...problems, ...host.unmodelled], []);
    return { blockMs, syncs: host.syncs.length - before, bytes: this.largest };
  }

  /** Presses a button, giving it `file` if it asks for one, and checks what the pane then says. */
  press(name: string, expected: RegExp, file?: string): Promise<Cost> {
    return this.watch(async () => {
      const chooser = file && this.addin.page.waitForEvent("filechooser");
      const progress = this.view.locator("[role=progressbar]");
      const started = progress.waitFor();
      await this.button(name).click();
      if (chooser) await (await chooser).setFiles(file);
      await started;
      await progress.waitFor({ state: "detached" });
      assert.match(await this.view.innerText(), expected);
    });
  }
}
