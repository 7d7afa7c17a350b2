import { source as axeSource } from "axe-core";
import { strFromU8, unzipSync } from "fflate";
import { readFile } from "node:fs/promises";
import { readXlsx } from "../../../src/workbook/file/read-xlsx";
import { launchChromium } from "../../support/chromium";
import { runAbrir, User } from "./user";

jest.setTimeout(300_000);

let abrir, browser, user: User;

beforeAll(async () => {
  [abrir, browser] = [await runAbrir(), await launchChromium()];
  user = await User.visit(browser, abrir.url);
  await user.page.evaluate(axeSource);
  // Or axe may measure a colour on its way from one theme to the other.
  await user.page.evaluate(() => {
    const still = new CSSStyleSheet();
    still.replaceSync("#pane * { transition: none !important; animation: none !important }");
    document.adoptedStyleSheets = [...document.adoptedStyleSheets, still];
  });
  expect(await user.run("Liquidar")).toContain("Liquidación lista");
});

afterAll(async () => {
  abrir.process.kill();
  await browser.close();
});

/** What axe finds serious in the pane as it stands, in both themes. */
async function faults() {
  const found = [];
  for (const colorScheme of ["light", "dark"] as const) {
    await user.page.emulateMedia({ colorScheme });
    await user.pane.locator(`[style*="color-scheme: ${colorScheme}"]`).waitFor();
    // Fluent's focus sentinels are focusable and hidden on purpose: they pass the focus on at once.
    const { violations } = await user.page.evaluate(() =>
      (window as any).axe.run({ include: "#pane", exclude: "[data-tabster-dummy]" }),
    );
    const serious = violations.filter(({ impact }) => ["serious", "critical"].includes(impact));
    found.push(
      ...serious.map(
        ({ id, nodes }) =>
          `${colorScheme} ${id}: ${nodes[0].html.slice(0, 150)} ${nodes[0].failureSummary}`,
      ),
    );
  }
  return found;
}

const tab = (name) => user.pane.getByRole("tab", { name }).click();

test("every tab is within the pane, on one row", async () => {
  const pane = await user.pane.boundingBox();
  const tabs = await Promise.all(
    (await user.pane.getByRole("tab").all()).map((one) => one.boundingBox()),
  );
  expect(tabs).toHaveLength(5);
  expect(tabs.filter(({ x, width }) => x + width > pane.x + pane.width)).toEqual([]);
  expect(new Set(tabs.map(({ y }) => y)).size).toBe(1);
});

test("axe finds no serious fault in any view", async () => {
  for (const name of await user.pane.getByRole("tab").allInnerTexts()) {
    await tab(name.split("\n")[0]);
    if (name.startsWith("Funciones")) await user.pane.getByRole("button", { name: /^IEA/ }).click();
    expect({ [name]: await faults() }).toEqual({ [name]: [] });
  }
});

const tree = () => user.pane.getByRole("tree");
const line = (name: RegExp) => tree().getByRole("treeitem", { name }).last();
const current = (name: RegExp) =>
  tree().getByRole("treeitem", { name, selected: true }).and(user.page.locator(":focus")).waitFor();
const onSheet = (name: string) =>
  user.page.locator("#sheet").getByRole("tab", { name, exact: true, selected: true }).waitFor();

test("from a Peaje Reajustado to a row of Formato 1 in three clicks, with the grid following", async () => {
  await tab("Revisión");
  await user.goTo("Resumen!L8");
  await user.run("Explicar la celda seleccionada");
  await current(/^Peaje Reajustado acumulado/);
  await line(/^Formato1 [\d,]+ filas/).click();
  await line(/^Energía \(kWh\).*201801/).click();
  await onSheet("Formato1");
  expect(await user.pane.innerText()).toMatch(
    /Formato1!J\d+[^]*Área de Demanda\s+1\s[^]*Periodo\s+201801/,
  );
  expect(await faults()).toEqual([]);
});

test("the arrow keys walk the tree, and the breadcrumbs lead back", async () => {
  const { keyboard } = user.page;
  await keyboard.press("Home");
  await current(/^Peaje Reajustado acumulado/);
  await onSheet("Resumen");
  await keyboard.press("ArrowDown");
  await current(/^Peaje Recalculado/);
  await onSheet("Liquidación");
  await keyboard.press("ArrowRight");
  await line(/^Peaje propio.*, MT/).click();
  await line(/^Valor presente de la demanda/).click();
  await user.pane.getByRole("table", { name: "Suma de productos" }).waitFor();
  expect(await faults()).toEqual([]);
  await user.pane.getByRole("navigation").getByText("Peaje Recalculado").first().click();
  await current(/^Peaje Recalculado/);
  expect(await line(/^Valor presente de la demanda/).getAttribute("aria-expanded")).toBe("true");
});

test("the index lists the sheets and leads to them", async () => {
  await user.press("Cerrar la explicación");
  expect(await user.run("Índice")).toMatch(/Resultados\s+Resumen[^]*Cálculo[^]*Datos[^]*Formato1/);
  await user.press("Saldos");
  await onSheet("Saldos");
  expect(await faults()).toEqual([]);
});

test("a holder's memoria downloads for Word, with the workbook's audit", async () => {
  await tab("Revisión");
  await user.run("Memoria");
  await user.pane.getByLabel("De quién").selectOption("ELNO, área 1");
  const [download] = await Promise.all([user.page.waitForEvent("download"), user.run("En Word")]);
  expect(download.suggestedFilename()).toBe("memoria-ELNO-area-1.docx");
  const text = strFromU8(unzipSync(await readFile(await download.path()))["word/document.xml"]);
  expect(text).toMatch(/el libro coincide con sus datos.*baja de 0.5768 a 0.5402/);
  expect(await faults()).toEqual([]);
});

test("the audit passes the workbook, and then finds a typed figure, which outdates what was on show", async () => {
  expect(await user.run("Auditar")).toContain("El libro está intacto");
  await user.goTo("Resumen!L8");
  await user.run("Explicar la celda seleccionada");
  await user.type("Resumen!L8", "1");
  await user.pane.getByText("El libro cambió", { exact: true }).waitFor();
  expect(await tree().count()).toBe(0);
  expect(await user.run("Actualizar la explicación")).toContain("La celda muestra 1,");
  await tab("Liquidación");
  expect(await user.pane.innerText()).toContain("El resumen está desactualizado");
  expect(await user.pane.innerText()).not.toMatch(/Liquidación lista|USD 5,980/);
  await tab("Revisión");
  await user.press("Cerrar la explicación");
  expect(await user.run("Auditar")).toContain("FORMULA_REEMPLAZADA");
  expect(await faults()).toEqual([]);
});

test("a holder's page is chosen and downloads", async () => {
  expect(await user.run("Ficha")).toContain("56 fichas");
  await user.pane.getByLabel("De quién").selectOption("ELNO, área 1");
  const [download] = await Promise.all([
    user.page.waitForEvent("download"),
    user.run("Descargar la ficha"),
  ]);
  // The example's last pliego, and the toll of the reference results.
  expect(await readFile(await download.path(), "utf8")).toContain("baja de 0.5768 a 0.5402");
  expect(await faults()).toEqual([]);
});

test("the following case downloads as a workbook of its own", async () => {
  const [download, text] = await Promise.all([
    user.page.waitForEvent("download"),
    user.run("Caso siguiente"),
  ]);
  expect(text).toContain("Pendiente en el libro nuevo");
  const { sheets } = await readXlsx(await readFile(await download.path()));
  expect(sheets.find(({ name }) => name === "Parametros").cells.flat()).toContain(2020);
  expect(await faults()).toEqual([]);
});

test("a liquidated workbook opens with its summary, which an edit of its data outdates", async () => {
  await tab("Liquidación");
  expect(await user.run("Liquidar")).toContain("Nada cambió desde la liquidación anterior");
  await user.open("liquidado.xlsx", (await user.save()).bytes);
  await user.pane.getByText("Última liquidación de este libro").waitFor();
  expect(await user.pane.innerText()).toMatch(/Saldo\s+USD 5,980,192/);
  await user.type("SaldoAnterior!D3", "1000");
  await user.pane.getByText("La última liquidación está desactualizada").waitFor();
  expect(await user.pane.innerText()).not.toContain("USD 5,980,192");
  expect(user.errors).toEqual([]);
});
