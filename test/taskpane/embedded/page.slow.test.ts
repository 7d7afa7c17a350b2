import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import type { Browser } from "playwright-core";
import { liquidate } from "../../../src/actions/liquidate";
import { differences } from "../../../src/actions/verify";
import type { CellValue } from "../../../src/tables/cells";
import { UNATTENDED } from "../../../src/core/task";
import { isFormula, type SheetData } from "../../../src/sheets/sheet-data";
import { MemoryWorkbook } from "../../../src/workbook/file/memory-workbook";
import { readXlsx } from "../../../src/workbook/file/read-xlsx";
import { writeXlsx } from "../../../src/workbook/file/write-xlsx";
import { smallCase } from "../../procedures/sst/small-case";
import { fixture, run, serial, workbookOf } from "../../support/cases";
import { launchChromium } from "../../support/chromium";
import { useCli } from "../../support/cli";
import { runAbrir, User, type Abrir, type Saved } from "./user";

jest.setTimeout(300_000);

const cli = useCli();
let books: Record<"example" | "small", Uint8Array>;
let browser: Browser;
let abrir: Abrir;
let user: User;

async function handedBy({ url }: Abrir): Promise<Uint8Array> {
  return new Uint8Array(await (await fetch(`${url}libro.xlsx`)).arrayBuffer());
}

beforeAll(async () => {
  const other = await runAbrir(cli.at(cli.writeCase("breve", smallCase())));
  const small = await handedBy(other).finally(() => other.process.kill());
  [abrir, browser] = [await runAbrir(), await launchChromium()];
  books = { example: await handedBy(abrir), small };
  user = await User.visit(browser, abrir.url);
});

afterAll(async () => {
  abrir.process.kill();
  await browser.close();
});

afterEach(() => {
  expect(user.errors.splice(0)).toEqual([]);
  expect(user.requests).toContain(abrir.url);
  expect(user.requests.filter((url) => !url.replace(/^blob:/, "").startsWith(abrir.url))).toEqual(
    [],
  );
});

/**
 * Loading the page takes several seconds, so the tests share one, and each opens a workbook under a
 * name of its own. The small case serves wherever the example's size would only add seconds.
 */
async function start(name: string, bytes = books.small): Promise<void> {
  if ((await user.bar.innerText()).includes("sin guardar")) await user.save();
  await user.open(name, bytes);
  await user.waitForFile(name);
}

function valuesOf({ sheets }: Saved, name: string): CellValue[][] {
  const { cells } = sheets.find((sheet) => sheet.name === name)!;
  return cells.map((row) => row.map((cell) => (isFormula(cell) ? (cell.value ?? null) : cell)));
}

function results(saved: Saved): CellValue[][] {
  const rows = valuesOf(saved, "Liquidación").filter((row) => typeof row[0] === "number");
  return rows;
}

function figure(saved: Saved, area: number, holder: string, column: "IEA" | "IAF"): number {
  const row = results(saved).find((row) => row[0] === area && row[1] === holder && row[2] === "MT");
  return row![column === "IEA" ? 3 : 4] as number;
}

/** Has the engine liquidate the saved inputs afresh, and compares every formula's saved result. */
async function expectEngineAgrees(saved: Saved, dialect: "excel" | "liq"): Promise<void> {
  const engine = new MemoryWorkbook(saved.sheets, saved.dateSystem);
  const { sheets: written, findings } = await liquidate(engine, dialect, UNATTENDED);
  expect(findings.filter(({ severity }) => severity === "error")).toEqual([]);
  expect(written).toContain("Liquidación");
  for (const sheet of engine.sheets().filter(({ name }) => written.includes(name))) {
    const found = differences(sheet, valuesOf(saved, sheet.name)).slice(0, 3);
    expect({ [sheet.name]: found }).toEqual({ [sheet.name]: [] });
  }
}

/** Runs in the page. */
function countKept(): Promise<number> {
  return new Promise((resolve) => {
    const opening = indexedDB.open("liquida");
    opening.onsuccess = () => {
      const count = opening.result.transaction("trabajo").objectStore("trabajo").count();
      count.onsuccess = () => resolve(count.result);
    };
  });
}

const EXPECTED = fixture("sst-sct-2019-liquidacion.csv").map((row) => Object.values(row));

// First, while the page holds what it loaded by itself.
test("saving the example untouched gives the workbook that was handed over", async () => {
  const { sheets } = await readXlsx(books.example);
  const saved = await user.save();
  expect(saved.sheets).toHaveLength(sheets.length);
  sheets.forEach((sheet, index) => expect(saved.sheets[index]).toEqual(sheet));
});

describe.each([
  ["Fórmulas de Excel", "excel"],
  ["Funciones LIQ", "liq"],
] as const)("with %s", (choice, dialect) => {
  test("the example is liquidated, follows its inputs, and survives saving and opening", async () => {
    await start(`${dialect}.xlsx`, books.example);
    expect(await user.run("Validar")).toContain("Datos sin errores");
    await user.pane.getByRole("radio", { name: choice }).check();
    expect(await user.run("Liquidar")).toContain("Liquidación lista");
    const first = await user.save();
    expect(results(first)).toEqual(EXPECTED);
    expect(JSON.stringify(first.sheets).includes("LIQ.PEAJE_PONDERADO(")).toBe(dialect === "liq");
    expect(first.sheets.find(({ name }) => name === "Gráfico mensual")?.charts).toHaveLength(1);
    await expectEngineAgrees(first, dialect);

    // A toll of ADIL and a CMA of ELNO, both in area 1, and an energy in area 6 with its billing.
    await user.type("Peajes!F4", "0.0586");
    await user.type("CMA!F6", "4,986,505.50");
    await user.type("Formato1!J4", "272401518");
    await user.type("M4", "4979499.75");
    await user.waitForFile(`${dialect}.xlsx · sin guardar`);
    const edited = await user.save();
    expect(figure(edited, 1, "ADIL", "IAF")).toBeGreaterThan(figure(first, 1, "ADIL", "IAF"));
    expect(figure(edited, 1, "ELNO", "IEA")).toBeGreaterThan(figure(first, 1, "ELNO", "IEA"));
    expect(figure(edited, 6, "EDLN", "IAF")).toBeGreaterThan(figure(first, 6, "EDLN", "IAF"));
    await expectEngineAgrees(edited, dialect);

    await user.open("Copia de año.xlsx", edited.bytes);
    await user.waitForFile("Copia de año.xlsx");
    expect(
      await user.page.locator("#sheet").getByRole("tab", { selected: true }).last().innerText(),
    ).toBe("Resumen");
    const reopened = await user.save();
    expect([reopened.name, edited.dropped]).toEqual(["Copia de año.xlsx", []]);
    expect(reopened.sheets.map(({ name }) => name)).toEqual(edited.sheets.map(({ name }) => name));
    edited.sheets.forEach((sheet, index) => expect(reopened.sheets[index]).toEqual(sheet));
    expect(await user.bar.getByRole("alert").count()).toBe(0);
  });
});

test("a wrong argument gives #VALUE!, and the status line says why until it is mended", async () => {
  await start("argumento.xlsx");
  await user.press("Nuevo");
  await user.waitForFile("Libro nuevo.xlsx");
  await user.type("A1", "12");
  await user.type("B1", "=LIQ.FA(A1;30)");
  await user.goTo("B1");
  const message = user.page.locator("#status").getByText(/LIQ\.FA · tasa: .*se recibió 12/);
  await message.waitFor();
  expect(valuesOf(await user.save(), "Hoja1")).toEqual([[12, { error: "#VALUE!" }]]);
  await user.type("A1", "12%");
  await user.goTo("B1");
  expect(valuesOf(await user.save(), "Hoja1")[0]![1]).toBeCloseTo(0.124143657552, 12);
  await message.waitFor({ state: "detached" });
});

test("a click on a finding brings its cell into view, ready for typing", async () => {
  await start("hallazgo.xlsx", books.example);
  await user.type("Formato1!J1500", "abc");
  await user.goTo("A3");
  await user.goTo("Peajes!A3");
  expect(await user.run("Liquidar")).toContain("No se liquidó");
  await user.pane.getByText("fila 1500").click();
  await user.page.waitForTimeout(500);
  expect(await user.nameBox.inputValue()).toBe("J1500");
  await user.page.keyboard.type("125\n", { delay: 30 });
  // The grid is a canvas: which rows it shows can only be learnt by clicking on one.
  await user.page.mouse.click(150, 500);
  await user.page.waitForTimeout(500);
  expect(await user.nameBox.inputValue()).toMatch(/^[A-Z]1(4[6-9]|5[0-3])\d$/);
  expect(valuesOf(await user.save(), "Formato1")[1499]![9]).toBe(125);
});

test("F6 goes to the pane and back, Ctrl+H replaces and Ctrl+S saves", async () => {
  const { page } = user;
  const cells = [["uno"], ["dos"]];
  await start("teclas.xlsx", writeXlsx([{ name: "Datos", cells, columns: [], styles: [] }]));
  await user.goTo("B1");
  await page.keyboard.press("F6");
  expect(await user.pane.locator(":focus").count()).toBe(1);
  await page.keyboard.press("F6");
  await page.keyboard.type("tres\n", { delay: 30 });
  await page.keyboard.press("Control+h");
  const boxes = page.getByRole("dialog").getByRole("textbox");
  await boxes.nth(0).fill("dos");
  await boxes.nth(1).fill("2.º");
  await user.press("Buscar");
  await user.press("Reemplazar");
  await page.keyboard.press("Escape");
  const saved = await user.save(() => page.keyboard.press("Control+s"));
  expect(valuesOf(saved, "Datos")).toEqual([["uno", "tres"], ["2.º"]]);
});

test("unsaved changes are only lost with the user's consent", async () => {
  await start("cambios.xlsx");
  await user.type("Peajes!F3", "0.0586");
  await user.press("Nuevo");
  await user.press("Volver");
  const leaving = user.page.waitForEvent("dialog");
  await user.page.evaluate(() => void setTimeout(() => location.reload()));
  await (await leaving).dismiss();
  expect(valuesOf(await user.save(), "Peajes")[2]![5]).toBe(0.0586);

  await user.type("Peajes!F3", "0.07");
  await user.press("Nuevo");
  await user.press("Descartar los cambios");
  await user.waitForFile("Libro nuevo.xlsx");
  expect(await user.run("Crear plantillas")).toContain("Plantillas listas");
  await user.waitForFile("Libro nuevo.xlsx · sin guardar");
});

test("a file that is not a workbook is refused, and the open one stays", async () => {
  await start("breve.xlsx");
  await user.open("notas.xlsx", Buffer.from("no es un libro"));
  await user.bar.getByText("No se pudo abrir el archivo.").waitFor();
  expect((await user.save()).name).toBe("breve.xlsx");
});

test("opening a file tells what saving it would lose", async () => {
  await start("anterior.xlsx");
  const sheet: SheetData = { name: "Datos", cells: [[1]], columns: [], styles: [] };
  const parts = unzipSync(writeXlsx([sheet]));
  const name = '<definedNames><definedName name="Tasa">Datos!$A$1</definedName></definedNames>';
  const xml = strFromU8(parts["xl/workbook.xml"]!).replace("</sheets>", `</sheets>${name}`);
  await user.open("nombres.xlsx", zipSync({ ...parts, "xl/workbook.xml": strToU8(xml) }));
  expect(await user.bar.getByRole("alert").innerText()).toMatch(/la copia no tendrá:.*nombres/is);
});

test("a 1904 workbook liquidates to the same figures and is saved as 1904", async () => {
  // Dates that count: an element and a pliego that both start in mid-month.
  const tables = smallCase();
  tables.CMA.push([1, "REP", "MT", "Línea", "", 600_000, 3, "20/02/2018", ""]);
  tables.Peajes.push([1, "REP", "10/09/2018", 0, 0, 1.3]);
  const sheets = (await workbookOf(tables, 1904)).sheets();
  await start("mac.xlsx", writeXlsx(sheets, { dateSystem: 1904 }));
  expect(await user.run("Liquidar")).toContain("Liquidación lista");
  const saved = await user.save();
  expect([saved.dateSystem, valuesOf(saved, "Peajes")[2]![2]]).toEqual([
    1904,
    serial("2010-05-01") - 1462,
  ]);
  const in1900 = (await run(tables)).results.liquidacion;
  expect(results(saved)).toEqual(in1900.map((row) => Object.values(row)));
});

// Last, since it spoils the page. One reload serves for all that needs a new visit.
test("work comes back after a reload, and without the server a late disagreement is still told", async () => {
  const { page } = user;
  await start("recuperado.xlsx");
  await user.type("Peajes!F3", "0.0586");
  await user.bar.getByText("Copia de recuperación en este navegador").waitFor();
  // A spreadsheet whose SUM is wrong.
  await page.route(/\/page-\w+\.js$/, async (route) => {
    const code = await (await route.fetch()).text();
    await route.fulfill({
      contentType: "text/javascript",
      body: code.replace(',"SUMIFS"]]}', ',"SUM"]]}'),
    });
  });
  page.once("dialog", (dialog) => void dialog.accept());
  await page.reload({ waitUntil: "commit" });
  await user.press("Recuperar");
  await user.waitForFile("recuperado.xlsx · sin guardar");
  await page.locator('link[href^="write-docx"]').waitFor({ state: "attached" });
  await page.waitForFunction(() => {
    const fetched = new Set(performance.getEntriesByType("resource").map(({ name }) => name));
    return [...document.querySelectorAll<HTMLLinkElement>("link[rel=modulepreload]")].every(
      ({ href }) => fetched.has(href),
    );
  });
  abrir.process.kill();

  expect(await user.run("Liquidar")).toContain("No use estas cifras");
  const saved = await user.save();
  expect(valuesOf(saved, "Peajes")[2]![5]).toBe(0.0586);
  expect(valuesOf(saved, "Liquidación")[3]![0]).toMatch(/^CIFRAS NO VÁLIDAS: al escribirlas/);
  expect(await page.evaluate(countKept)).toBe(0);
});
