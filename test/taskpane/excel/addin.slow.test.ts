import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Browser } from "playwright-core";
import { FUNCTIONS } from "../../../src/functions/catalog";
import { metadataOf } from "../../../src/functions/metadata";
import { sale, smallCase } from "../../procedures/sst/small-case";
import { ROOT, workbookOf } from "../../support/cases";
import { launchChromium } from "../../support/chromium";
import { buildAndServe, loadedBytes, PUBLIC_URL, webpack, type BuiltAddin } from "./built-addin";
import type { CustomAnswer } from "../../workbook/excel/host/calculator";
import type { ExcelHost } from "../../workbook/excel/host/host";
import { newAddinPage, type AddinPage } from "../../workbook/excel/host/in-chromium";
import { fillBook } from "../../workbook/excel/fill-book";
import { holdsFormula } from "../../workbook/excel/host/model";
import {
  NEWER_OFFICE_JS_FOLDER,
  OFFICE_JS_FOLDER,
  type HostOptions,
} from "../../workbook/excel/host/office-js";
import { typed } from "../../workbook/excel/host/typing";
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

async function open(options: HostOptions | null = {}, from = built): Promise<void> {
  addin = await newAddinPage(browser, from.folder, options);
  await addin.page.goto(`${from.folder}taskpane.html`);
}

function shows(text: string): Promise<void> {
  return addin.page.getByText(text).waitFor();
}

/** Waits until the work ends, so that a failure shows what the pane said instead. */
async function press(name: string, expected: string): Promise<void> {
  const { page } = addin;
  await page.getByRole("button", { name, exact: true }).click();
  await page.locator(".fui-MessageBar").first().waitFor({ timeout: 120_000 });
  expect(await page.locator("#pane").innerText()).toContain(expected);
}

async function call(id: string, ...args: (number | null)[]): Promise<CustomAnswer | undefined> {
  return (await addin.host.calculator.custom?.invoke([{ id, args }]))?.[0];
}

function formulasIn({ book }: ExcelHost): string[] {
  const cells = book.sheets.flatMap(({ rows }) => rows.flatMap((row) => row ?? []));
  return cells.filter(holdsFormula).map(({ formula }) => formula);
}

function expectCleanRun(): void {
  expect([...addin.problems, ...addin.host.unmodelled]).toEqual([]);
  expect(addin.host.tooLarge).toBe(0);
}

describe("the production build", () => {
  const text = (name: string): string => readFileSync(join(built.directory, name), "utf8");

  test("serves every file that its manifest names from the given sub-path", async () => {
    const urls = [...text("manifest.xml").matchAll(/DefaultValue="(http[^"]+)"/g)];
    expect(urls.length).toBeGreaterThan(5);
    for (const [, url = ""] of urls) {
      expect(url.slice(0, PUBLIC_URL.length)).toBe(PUBLIC_URL);
      const { status } = await fetch(url.replace(PUBLIC_URL, built.folder));
      expect([url, status]).toEqual([url, 200]);
    }
  });

  test("holds nothing of the embedded spreadsheet", () => {
    const univer = /\buniver(?!s[aeio])/i;
    const hasUniver = (folder: string): string[] =>
      readdirSync(folder)
        .filter((name) => /\.(js|css|html)$/.test(name))
        .filter((name) => univer.test(readFileSync(join(folder, name), "utf8")));
    expect(hasUniver(join(ROOT, "dist/embedded"))).toContainEqual(
      expect.stringMatching(/^page-.*\.js$/),
    );
    expect(hasUniver(built.directory)).toEqual([]);
  });

  test("holds the metadata of every function", () => {
    expect(JSON.parse(text("functions.json"))).toEqual(metadataOf(FUNCTIONS));
  });

  test.each([[[]], [["url=http://intranet.example"]], [["url=https://intranet.example/?a=1"]]])(
    "is refused with %j",
    (env) => expect(webpack(...env)).rejects.toThrow("Give the HTTPS address"),
  );

  test("can leave the two-letter names out of metadata and registration", async () => {
    const without = await buildAndServe("shortNames=false");
    try {
      await open({}, without);
      const names = addin.host.calculator.custom?.metadata.functions.map(({ name }) => name);
      expect(names).toHaveLength(FUNCTIONS.length - 2);
      expect(names).not.toContain("FA");
      expect(await call("FA", 0.12, 30)).toMatchObject({ error: "#NAME?" });
      expect(await call("FACTORANUALIZACION", 0.12, 30)).toBeCloseTo(0.1241, 4);
    } finally {
      await addin.page.close();
      await without.remove();
    }
  });
});

describe("on Microsoft's office.js", () => {
  afterEach(() => addin.page.close());

  test("the first load is under 400 KB compressed, and enough to call a function", async () => {
    await open();
    await shows("Crear plantillas");
    await addin.page.waitForLoadState("networkidle");
    expect(await call("FA", 0.12, 30)).toBeCloseTo(0.1241, 4);
    expect(addin.fetched.join()).toContain("taskpane.js");
    expect(loadedBytes(built, addin.fetched)).toBeLessThan(400_000);
    expectCleanRun();
  });

  test("every later part loads from the sub-path, under the page's policy", async () => {
    await open();
    const { page, fetched } = addin;
    for (const [tab, text] of [
      ["Formatos", "Elija el formato"],
      ["Revisión", "Entender el resultado"],
      ["Funciones", "ACTUALIZAR_IPP"],
      ["Plazos", "Año"],
    ]) {
      const before = fetched.length;
      await page.getByRole("tab", { name: tab }).click();
      await page.getByRole("tabpanel", { name: tab }).getByText(text).first().waitFor();
      expect(fetched.length).toBeGreaterThan(before);
    }
    const parts = readdirSync(built.directory).filter((name) => /\.\w{8}\.js$/.test(name));
    expect(parts.length).toBeGreaterThan(10);
    for (const url of parts) await page.addScriptTag({ url });
    await page.addScriptTag({ url: `${NEWER_OFFICE_JS_FOLDER}es-es/office_strings.js` });
    expectCleanRun();
  });

  test("a part that cannot be fetched is reported, and the next attempt gets it", async () => {
    await open();
    const { page, host } = addin;
    await shows("Crear plantillas");
    await page.route("**/*.js", (route) => route.abort());
    await press("Cargar ejemplo", "No se pudo descargar una parte de Liquida");
    expect(tabs(host.book)).toEqual(["Hoja1"]);
    await page.getByRole("tab", { name: "Formatos" }).click();
    const formats = page.getByRole("tabpanel", { name: "Formatos" });
    await formats.getByText("No se pudo descargar una parte de Liquida").waitFor();

    await page.unroute("**/*.js");
    await formats.getByRole("button", { name: "Volver a intentar" }).click();
    await shows("Elija el formato");
    await page.getByRole("tab", { name: "Liquidación" }).click();
    await page.getByRole("button", { name: "Cargar ejemplo" }).click();
    await shows("Ejemplo cargado");
  });

  test("the pane lays out, loads, validates and liquidates the example in both dialects", async () => {
    await open();
    const { page, host, fetched } = addin;
    await press("Crear plantillas", "Plantillas listas");
    expect(tabs(host.book)).toEqual(expect.arrayContaining(["Parametros", "Formato1"]));
    const withoutExample = fetched.length;
    await press("Cargar ejemplo", "Ejemplo cargado");
    expect(fetched.length).toBeGreaterThan(withoutExample);
    expect(host.book.sheet("Formato1").rows.length).toBeGreaterThan(1_800);
    await press("Validar", "Datos sin errores");

    await page.getByRole("radio", { name: "Fórmulas de Excel" }).check();
    await press("Liquidar", "Liquidación lista");
    const liquidated = tabs(host.book);
    expect(formulasIn(host).length).toBeGreaterThan(1_000);
    expect(formulasIn(host).filter((formula) => formula.includes("LIQ."))).toEqual([]);

    await page.getByRole("radio", { name: "Funciones LIQ" }).check();
    await press("Liquidar", "Liquidación lista");
    expect(host.calculator.answered).toBeGreaterThan(100);
    expect(tabs(host.book)).toEqual(liquidated);
    expect(host.book.sheets.filter(({ visibility }) => visibility !== "Visible")).toEqual([]);
    expectCleanRun();
  });

  test("the pane rejects figures that Excel gets wrong", async () => {
    await open();
    const { page, host } = addin;
    const { metadata } = host.calculator.custom ?? { metadata: metadataOf([]) };
    host.calculator.custom = { metadata, invoke: async (calls) => calls.map(() => 1) };
    fillBook(host.book, (await workbookOf(smallCase())).sheets());
    await page.getByRole("radio", { name: "Funciones LIQ" }).check();
    await press("Liquidar", "No use estas cifras");
  });

  test("the filter searches all of a long list of findings", async () => {
    await open();
    const { book } = addin.host;
    fillBook(book, (await workbookOf(smallCase())).sheets());
    book.sheet("Formato1").rows.push(...Array(7000).fill(sale(201801, { part: "XX" })));
    await press("Validar", "Los datos tienen errores");
    const filter = addin.page.getByLabel("Filtrar los hallazgos");
    await filter.fill("FILA 700 eléctrico xx");
    // Rows 700, 1700 to 6700, and 7000 to 7009.
    await shows("Coinciden 17 de");
    await filter.fill("");
    await addin.page.getByText("Coinciden").waitFor({ state: "detached" });
  });

  test("every function answers its own example from a cell", async () => {
    await open();
    await shows("Crear plantillas");
    const { book, calculator } = addin.host;
    const sheet = book.sheet("Hoja1");
    // The model of Excel does not spill.
    const scalars = FUNCTIONS.filter(({ spills }) => !spills);
    scalars.forEach(({ name, example }, row) => {
      sheet.set(row, 0, typed(`=LIQ.${name}(${example})`, false, book));
    });
    const results = () => scalars.map(({ name }, row) => [name, calculator.valueAt(sheet, row, 0)]);
    results();
    await calculator.dispatch();
    expect(results()).toEqual(scalars.map(({ name }) => [name, expect.any(Number)]));
    expect(await call("FA", 12, 30)).toEqual({
      error: "#VALUE!",
      message: expect.stringContaining("tasa"),
    });
    expectCleanRun();
  });

  test("a date function refuses a 1904 workbook", async () => {
    addin = await newAddinPage(browser, built.folder, {});
    addin.host.book.dateSystem = 1904;
    await addin.page.goto(`${built.folder}taskpane.html`);
    await addin.page.getByRole("tab", { name: "Funciones" }).waitFor();
    await addin.page.waitForLoadState("networkidle");
    expect(await call("ULTIMODIAHABIL", 201903, null, null)).toEqual({
      error: "#VALUE!",
      message: expect.stringContaining("1904"),
    });
  });

  test.each([
    [0x262626, "rgb(255, 255, 255)"],
    [0xe6e6e6, "rgb(36, 36, 36)"],
  ])("the pane follows Office's background %d", async (background, textColor) => {
    await open({ background });
    const button = addin.page.getByRole("button", { name: "Validar" });
    expect(await button.evaluate((element) => getComputedStyle(element).color)).toBe(textColor);
  });

  test("the page cannot send data to another origin", async () => {
    await open();
    const elsewhere = built.folder.replace("127.0.0.1", "localhost");
    await addin.page.evaluate((url) => fetch(url).catch(() => undefined), elsewhere);
    expect(addin.problems.join()).toContain("connect-src");
    expect(addin.problems).not.toContain(elsewhere);
  });

  test("the host refuses an API later than ExcelApi 1.14", async () => {
    await open();
    await shows("Crear plantillas");
    const code = await addin.page.evaluate(() =>
      Excel.run(async (context) => void context.workbook.getActiveCell().getDependents()).catch(
        (error: OfficeExtension.Error) => error.code,
      ),
    );
    expect(code).toBe("ApiNotFound");
  });

  test("an Excel without ExcelApi 1.14 is told so", async () => {
    await open({ excelApi: "1.13" });
    await shows("Use Excel 2021 o posterior");
  });

  test("a plain browser is told so", async () => {
    await open(null);
    await shows("solo funciona dentro de él");
  });

  test("a page that cannot load office.js says so", async () => {
    addin = await newAddinPage(browser, built.folder, null);
    await addin.page.route(`${OFFICE_JS_FOLDER}**`, (route) => route.abort());
    await addin.page.goto(`${built.folder}taskpane.html`);
    await shows("No se pudo cargar la biblioteca de Office");
  });
});
