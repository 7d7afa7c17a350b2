// The built pane in Chromium: double clicks, a failure and its retry, and the Autodiagnóstico.
import type { Browser, Locator } from "playwright-core";
import { launchChromium } from "../../support/chromium";
import { buildAndServe, type BuiltAddin } from "./built-addin";
import { stateOf } from "../../workbook/excel/faults/state";
import { newAddinPage, type AddinPage } from "../../workbook/excel/host/in-chromium";
import { tabs } from "../../workbook/excel/support";

jest.setTimeout(240_000);

let browser: Browser;
let built: BuiltAddin;
let addin: AddinPage;

beforeAll(async () => {
  built = await buildAndServe();
  browser = await launchChromium();
});

afterAll(async () => {
  await browser.close();
  await built.remove();
});

beforeEach(async () => {
  addin = await newAddinPage(browser, built.folder, {});
  addin.page.setDefaultTimeout(120_000);
  await addin.page.goto(`${built.folder}taskpane.html`);
});

afterEach(async () => {
  await addin.page.close();
  expect([...addin.problems, ...addin.host.unmodelled]).toEqual([]);
});

const button = (name: string): Locator => addin.page.getByRole("button", { name, exact: true });

async function answer(): Promise<string> {
  return addin.page.locator(".fui-MessageBar:visible").innerText();
}

/** Both clicks land on the same spot, with `between` in between. */
async function doubleClick(target: Locator, between?: () => Promise<unknown>): Promise<void> {
  const { mouse } = addin.page;
  await target.click();
  await between?.();
  await mouse.down({ clickCount: 2 });
  await mouse.up({ clickCount: 2 });
}

test("a double click does the work once, whether or not the first click's has ended", async () => {
  const { page, host } = addin;
  await page.getByLabel("Procedimiento").selectOption("REPARTO");
  const syncsOf = async (press: () => Promise<void>): Promise<number> => {
    const restore = host.book.checkpoint();
    host.syncs.length = 0;
    await press();
    expect(await answer()).toContain("Ejemplo cargado");
    restore();
    return host.syncs.length;
  };
  const load = button("Cargar ejemplo");
  const once = await syncsOf(() => load.click());
  expect(await syncsOf(() => doubleClick(load))).toBe(once);
  expect(await syncsOf(() => doubleClick(load, answer))).toBe(once);

  await page.getByRole("tab", { name: "Funciones" }).click();
  await page.getByRole("searchbox").fill("tasa mensual");
  await page.getByRole("button", { name: /^TASA_MENSUAL/ }).click();
  await doubleClick(button("Insertar en A1"), answer);
  // Were the second click taken, this would be refused as a second job, or find the cell filled.
  await page.waitForTimeout(300);
  expect(await answer()).toContain("Insertada en A1");
});

test("a liquidation that fails after writing its sheets takes them back, and can be repeated", async () => {
  const { page, host } = addin;
  await page.getByLabel("Procedimiento").selectOption("REPARTO");
  await button("Cargar ejemplo").click();
  await answer();
  const before = stateOf(host.book);
  host.saboteur = ({ action }) =>
    action.QueryInfo && host.book.find("Control")?.visibility === "Visible" ? "Timeout" : undefined;
  await button("Liquidar").click();
  expect(await answer()).toContain("Excel está ocupado");
  expect(stateOf(host.book)).toEqual(before);
  host.saboteur = undefined;
  await button("Liquidar").click();
  expect(await answer()).toContain("Liquidación lista");
});

test("the Autodiagnóstico passes, and its report is copied or else shown to copy", async () => {
  const { page, host, fetched } = addin;
  await page.getByRole("tab", { name: "Funciones" }).click();
  await page.getByText("Autodiagnóstico:").click();
  const before = fetched.length;
  await button("Ejecutar el autodiagnóstico").click();
  expect(await answer()).toMatch(/Se superaron las \d+ pruebas/);
  expect(fetched.length).toBeGreaterThan(before);
  expect(tabs(host.book)).toEqual(["Hoja1"]);

  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await button("Copiar el informe").click();
  await page.getByText("Informe copiado").waitFor();
  const copied = await page.evaluate(() => navigator.clipboard.readText());
  expect(copied).toContain("BIEN  PEAJE_PONDERADO");

  await page.evaluate(() => {
    navigator.clipboard.writeText = () => Promise.reject(new Error("NotAllowedError"));
  });
  await button("Copiar el informe").click();
  await page.locator("textarea:focus").waitFor();
  expect(await page.evaluate(() => getSelection()?.toString())).toBe(copied);
});
