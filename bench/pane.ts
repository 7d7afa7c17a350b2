import { strict as assert } from "node:assert";
import { join } from "node:path";
import { newSheets, procedureSheets } from "../src/actions/case-sheets";
import { liquidate } from "../src/actions/liquidate";
import { readCase } from "../src/actions/read-case";
import { candidatesOf } from "../src/actions/sources";
import { readSources } from "../src/cli/sources";
import { Findings } from "../src/tables/findings";
import { UNATTENDED } from "../src/core/task";
import { isFormula, type SheetData } from "../src/sheets/sheet-data";
import { FIRST_DATA_ROW } from "../src/sheets/template";
import { MemoryWorkbook } from "../src/workbook/file/memory-workbook";
import { buildAddin, loadedBytes, serveAddin } from "../test/taskpane/excel/built-addin";
import { fillBook } from "../test/workbook/excel/fill-book";
import type { ExcelHost } from "../test/workbook/excel/host/host";
import { holdsFormula } from "../test/workbook/excel/host/model";
import { launchChromium } from "../test/support/chromium";
import { atLeast, atMost, type Result, type Section } from "./measure";
import { NATIONAL_ROWS, NATIONAL_SPLIT, writeNationalCase } from "./national-case";
import { WatchedPane, type Cost } from "./watched-pane";

const BLOCK_LIMIT_MS = 200;
/** Excel on the web refuses 5. */
const PAYLOAD_LIMIT_MB = 3;
const FIRST_LOAD_LIMIT_KB = 400;
/** 20 196 rows. */
const TENTH_SPLIT = 11;
const COLUMNS = { part: 4, billed: 12 };

type Costs = Record<string, Cost>;

async function caseSheets(folder: string): Promise<SheetData[]> {
  const sources = candidatesOf(await readSources([folder]));
  const read = (await readCase(sources, new Findings(), UNATTENDED)) ?? assert.fail(folder);
  return newSheets(procedureSheets(read.procedure, read));
}

/**
 * The model would take many minutes over each pass of SUMIFS, and its time is not the pane's. So
 * its formulas show the engine's figures; the tests are where they are really computed.
 */
async function answerFromEngine({ calculator }: ExcelHost, inputs: SheetData[]): Promise<void> {
  const engine = new MemoryWorkbook(inputs);
  await liquidate(engine, "excel", UNATTENDED);
  const sheets = new Map(engine.sheets().map(({ name, cells }) => [name, cells]));
  calculator.valueAt = (sheet, row, column) => {
    const content = sheet.get(row, column);
    if (!holdsFormula(content)) return content;
    const cell = sheets.get(sheet.name)?.[row]?.[column] ?? null;
    return isFormula(cell) ? (cell.value ?? null) : cell;
  };
}

/** Loads the case into the workbook, and liquidates it. */
async function liquidating(pane: WatchedPane, folder: string): Promise<Costs> {
  const sheets = await caseSheets(folder);
  fillBook(pane.addin.host.book, sheets);
  await answerFromEngine(pane.addin.host, sheets);
  return {
    Validar: await pane.press("Validar", /Datos sin errores/),
    Liquidar: await pane.press("Liquidar", /Liquidación lista/),
  };
}

async function reviewing(pane: WatchedPane): Promise<Costs> {
  const { book } = pane.addin.host;
  await pane.showTab("Revisión");
  const Auditar = await pane.press("Auditar", /El libro está intacto/);
  book.active = { sheet: book.sheet("Energía"), row: 7, column: 4 };
  const Explicar = await pane.press("Explicar la celda seleccionada", /Mostrar más/);
  await pane.showTab("Formatos");
  return { Auditar, Explicar, Exportar: await pane.press("Exportar Formato1", /Se exportó/) };
}

/** A fourth of the rows get a wrong amount, and a code that Normalizar would mend. */
async function mending(pane: WatchedPane): Promise<Costs> {
  const { page, host } = pane.addin;
  await pane.showTab("Formatos");
  await pane.view.getByText("Normalizar y restaurar originales").click();
  const sheet = host.book.sheet("Formato1");
  for (let row = FIRST_DATA_ROW; row < sheet.rows.length; row += 4) {
    const part = sheet.get(row, COLUMNS.part);
    assert.ok(typeof part === "string");
    sheet.set(row, COLUMNS.part, ` ${part.toLowerCase()} `);
    sheet.set(row, COLUMNS.billed, 1);
  }
  return {
    "Validar, 50 000 findings": await pane.press("Validar y cruzar", /se ven 3 de 50,\d{3}/),
    "filtering them": await pane.watch(async () => {
      await page.getByLabel("Filtrar los hallazgos").pressSequentially("fila 777", { delay: 100 });
      await pane.view.getByText(/^Coinciden \d{1,3} de/).waitFor();
    }),
    "writing them to a sheet": await pane.press("Escribir los hallazgos en una hoja", /se ven 3/),
    "Normalizar, 50 000 cells": await pane.press("Normalizar", /50,\d{3} celdas por normalizar/),
    "applying it": await pane.press("Aplicar las correcciones", /celdas normalizadas/),
  };
}

async function importing(pane: WatchedPane, folder: string): Promise<Costs> {
  await pane.showTab("Formatos");
  const file = join(folder, "Formato1.csv");
  return { Importar: await pane.press("Importar archivos", /Archivos importados/, file) };
}

function syncGrowth(tenth: Costs, whole: Costs): Result[] {
  const moreRows = NATIONAL_ROWS - (NATIONAL_ROWS / NATIONAL_SPLIT) * TENTH_SPLIT;
  return Object.entries(tenth).flatMap(([name, { syncs: few }]) => {
    const many = whole[name]?.syncs ?? Number.NaN;
    return [
      { name: `${name}, syncs at 20 000 and 200 000 rows`, measured: `${few}, ${many}` },
      atLeast(`${name}, rows for each further sync`, moreRows / (many - few), 1000, ""),
    ];
  });
}

function report(costs: Costs): Result[] {
  const largest = Math.max(...Object.values(costs).map(({ bytes }) => bytes));
  return [
    ...Object.entries(costs).map(([name, { blockMs }]) =>
      atMost(`longest block, ${name}`, blockMs, BLOCK_LIMIT_MS, "ms"),
    ),
    atMost("largest request or response", largest / 1e6, PAYLOAD_LIMIT_MB, "MB"),
  ];
}

export const benchPane: Section = async (folder) => {
  const [whole, tenth, addin] = [join(folder, "csv"), join(folder, "tenth"), join(folder, "addin")];
  writeNationalCase(tenth, TENTH_SPLIT);
  await buildAddin(addin);
  const [built, browser] = [await serveAddin(addin), await launchChromium()];
  const inNewPane = async <T>(work: (pane: WatchedPane) => Promise<T>): Promise<T> => {
    const pane = await WatchedPane.open(browser, built);
    return work(pane).finally(() => pane.addin.page.close());
  };
  try {
    const bytes = await inNewPane(({ addin }) =>
      Promise.resolve(loadedBytes(built, addin.fetched)),
    );
    const few = await inNewPane((pane) => liquidating(pane, tenth));
    const many = await inNewPane(async (pane) => ({
      ...(await liquidating(pane, whole)),
      ...(await reviewing(pane)),
      ...(await mending(pane)),
    }));
    const imported = await inNewPane((pane) => importing(pane, whole));
    return [
      atMost("first load, gzip", bytes / 1000, FIRST_LOAD_LIMIT_KB, "KB"),
      ...report({ ...imported, ...many }),
      ...syncGrowth(few, many),
    ];
  } finally {
    await browser.close();
    await built.remove();
  }
};
