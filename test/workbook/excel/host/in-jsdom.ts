import { readFile } from "node:fs/promises";
import { JSDOM, ResourceLoader, VirtualConsole } from "jsdom";
import { ExcelHost } from "./host";
import { externalScript, localCopy, OFFICE_JS_FOLDER, type HostOptions } from "./office-js";

class LocalLoader extends ResourceLoader {
  override fetch(url: string): ReturnType<ResourceLoader["fetch"]> {
    const path = localCopy(url);
    const content = path ? readFile(path) : Promise.reject(new Error(`No local copy of ${url}`));
    return Object.assign(content, { abort: () => undefined });
  }
}

/**
 * Loads office.js once for the test file and lends its globals to the code under test. Each test
 * gets a new host, through the returned function, and fails if it made a call that is not modelled.
 */
export function useOfficeJs(options: HostOptions = {}): () => ExcelHost {
  let host = new ExcelHost();
  let dom: JSDOM;

  beforeAll(async () => {
    dom = new JSDOM(`<script src="${OFFICE_JS_FOLDER}office.js"></script>`, {
      url: "https://localhost/taskpane.html",
      runScripts: "dangerously",
      resources: new LocalLoader(),
      virtualConsole: new VirtualConsole(),
      beforeParse(window) {
        window.excelHost = (body: string, flags: number) => host.execute(body, flags);
        window.eval(externalScript(options));
      },
    });
    await new Promise((resolve) => dom.window.addEventListener("load", resolve));
    await dom.window.Office.onReady();
    const { Office, OfficeExtension, Excel, CustomFunctions } = dom.window;
    Object.assign(globalThis, { Office, OfficeExtension, Excel, CustomFunctions });
  });

  beforeEach(() => {
    host = new ExcelHost();
  });
  afterEach(() => expect(host.unmodelled).toEqual([]));
  afterAll(() => dom.window.close());

  return () => host;
}
