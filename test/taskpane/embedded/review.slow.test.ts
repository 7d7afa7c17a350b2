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
    await user.page.emulateMedia({ colorScheme, reducedMotion: "reduce" });
    await user.page.waitForTimeout(400);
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

test("every tab is within the pane", async () => {
  const pane = await user.pane.boundingBox();
  const tabs = await Promise.all(
    (await user.pane.getByRole("tab").all()).map((one) => one.boundingBox()),
  );
  expect(tabs).toHaveLength(5);
  expect(tabs.filter(({ x, width }) => x + width > pane.x + pane.width)).toEqual([]);
});

test("axe finds no serious fault in any view", async () => {
  for (const name of await user.pane.getByRole("tab").allInnerTexts()) {
    await tab(name.split("\n")[0]);
    if (name.startsWith("Funciones")) await user.pane.getByRole("button", { name: /^IEA/ }).click();
    expect({ [name]: await faults() }).toEqual({ [name]: [] });
  }
});

test("from a Peaje Reajustado to a row of Formato 1, by keyboard alone", async () => {
  const { page, pane } = user;
  const { keyboard } = page;
  const focused = () =>
    page.evaluate(() =>
      document.activeElement.matches("button")
        ? (document.activeElement as HTMLElement).innerText
        : "",
    );
  const reach = async (wanted: RegExp, key = "Tab") => {
    for (let presses = 0; presses < 60 && !wanted.test(await focused()); presses += 1)
      await keyboard.press(key);
    expect(await focused()).toMatch(wanted);
  };
  const open = async (wanted: RegExp, title: RegExp) => {
    await reach(wanted);
    await keyboard.press("Enter");
    await pane.getByRole("heading", { name: title }).and(page.locator(":focus")).waitFor();
  };

  await tab("Liquidación");
  await user.goTo("Resumen!L8");
  await keyboard.press("F6");
  await reach(/^Revisión/, "ArrowRight");
  await keyboard.press("Enter");
  await open(/^Explicar/, /^Peaje Reajustado acumulado/);
  await open(/^Peaje Reajustado/, /^Peaje Reajustado$/);
  expect(await faults()).toEqual([]);
  await open(/^Peaje Recalculado/, /^Peaje Recalculado/);
  await open(/^Peaje acumulado/, /^Peaje acumulado/);
  await open(/^Peaje propio[^]*, MT/, /^Peaje propio/);
  await open(/^Valor presente de la demanda/, /^Valor presente de la demanda/);
  await open(/^Demanda de la parte[^]*Ene-2018/, /^Demanda de la parte/);
  await open(/^Energía entregada[^]*MT, R/, /^Energía entregada/);
  await open(/^Energía entregada[^]*Energía ·/, /^Energía entregada/);
  await open(/^Energía \(kWh\)/, /^Energía \(kWh\)/);

  expect(await pane.innerText()).toMatch(
    /Formato1!J\d+[^]*Área de Demanda\s+1\s[^]*Periodo\s+201801/,
  );
  await page.locator("#sheet").getByRole("tab", { name: "Formato1", selected: true }).waitFor();
});

test("the audit passes the workbook, and then finds a typed figure", async () => {
  const back = user.pane.getByRole("button", { name: /^←/ });
  await tab("Revisión");
  while ((await back.count()) > 0) await user.run(await back.innerText());
  expect(await user.run("Auditar")).toContain("El libro está intacto");
  await user.type("Resumen!L8", "1");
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

test("a holder's memoria downloads for Word, with the workbook's audit", async () => {
  await user.run("Memoria");
  await user.pane.getByLabel("De quién").selectOption("ELNO, área 1");
  const [download] = await Promise.all([user.page.waitForEvent("download"), user.run("En Word")]);
  expect(download.suggestedFilename()).toBe("memoria-ELNO-area-1.docx");
  const text = strFromU8(unzipSync(await readFile(await download.path()))["word/document.xml"]);
  expect(text).toMatch(/el libro coincide con sus datos.*baja de 0.5768 a 0.5402/);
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
  expect(user.errors).toEqual([]);
});
