import type { Browser, Page } from "playwright-core";
import type { Metadata } from "../../../../src/functions/metadata";
import type { CustomAnswer, CustomCall } from "./calculator";
import { ExcelHost } from "./host";
import { externalScript, localCopy, type HostOptions } from "./office-js";

export interface AddinPage {
  readonly page: Page;
  readonly host: ExcelHost;
  /** Addresses that the page fetched from its own server. */
  readonly fetched: string[];
  /** Script errors, warnings, policy violations and requests to any other server. */
  readonly problems: string[];
}

/** Runs in the page. Like Excel, it looks each function up by id and appends an invocation. */
function invokeInPage(calls: readonly CustomCall[]): Promise<CustomAnswer[]> {
  type Mappings = Record<string, (...args: unknown[]) => number | Promise<number>>;
  const { _association } = CustomFunctions as unknown as { _association: { mappings: Mappings } };
  const answer = async ({ id, args }: CustomCall): Promise<CustomAnswer> => {
    const bound = _association.mappings[id];
    if (!bound) return { error: "#NAME?", message: id };
    try {
      return await bound(...args, { functionName: id });
    } catch (error) {
      if (!(error instanceof CustomFunctions.Error)) throw error;
      return { error: error.code, message: error.message ?? "" };
    }
  };
  return Promise.all(calls.map(answer));
}

/** Microsoft's CDN is answered from its npm package, and nothing else leaves the page's server. */
async function confine({ page, fetched, problems }: AddinPage, folder: string): Promise<void> {
  page.on("pageerror", (error) => problems.push(error.message));
  page.on("console", (message) => {
    if (["error", "warning"].includes(message.type())) problems.push(message.text());
  });
  await page.route("**/*", (route) => {
    const url = route.request().url();
    const path = localCopy(url);
    if (path) return route.fulfill({ path });
    (url.startsWith(folder) ? fetched : problems).push(url);
    return url.startsWith(folder) ? route.continue() : route.abort();
  });
}

/** A page that has not loaded yet. With null options it is a plain browser tab. */
export async function newAddinPage(
  browser: Browser,
  folder: string,
  options: HostOptions | null,
): Promise<AddinPage> {
  const page = await browser.newPage({ viewport: { width: 350, height: 800 } });
  const addin: AddinPage = { page, host: new ExcelHost(), fetched: [], problems: [] };
  await confine(addin, folder);
  if (!options) return addin;
  const metadata = (await (await fetch(`${folder}functions.json`)).json()) as Metadata;
  addin.host.calculator.custom = {
    metadata,
    invoke: (calls) => page.evaluate(invokeInPage, calls),
  };
  await page.exposeFunction("excelHost", (body: string, flags: number) =>
    addin.host.execute(body, flags),
  );
  await page.addInitScript(externalScript(options));
  return addin;
}
