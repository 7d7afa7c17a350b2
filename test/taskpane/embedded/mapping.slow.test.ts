import { readFile } from "node:fs/promises";
import { readFile as readSources } from "../../../src/workbook/file/read-sources";
import { BILLING, TOLLS } from "../../actions/mapping/support";
import { launchChromium } from "../../support/chromium";
import { runAbrir, User } from "./user";

jest.setTimeout(300_000);

const file = (name, text) => ({ name, mimeType: "text/csv", buffer: Buffer.from(text, "latin1") });

/** The tolls of `TOLLS` added, in ten-thousandths of a céntimo. BT is sent as MT. */
const tollOf = (level) => ({ MAT: 2000, AT: 10_000 })[level] ?? 20_000;

/** Whole kWh × toll / 100, in céntimos, for the export's rows that have energy. */
const billed = BILLING.split(/\r?\n/)
  .slice(4, 44)
  .map((line) => line.split(";"))
  .filter((cells) => cells[9])
  .map((cells) =>
    Math.round((Math.round(Number(cells[9].replace(",", "."))) * tollOf(cells[4])) / 10_000),
  );

let abrir, browser, user: User;

beforeAll(async () => {
  [abrir, browser] = [await runAbrir(), await launchChromium()];
  user = await User.visit(browser, abrir.url);
  await user.press("Nuevo");
  await user.bar.getByText("ejemplo.xlsx").waitFor({ state: "detached" });
});

afterAll(async () => {
  abrir.process.kill();
  await browser.close();
});

test("a billing export becomes Formato 1 and 2 in 12 clicks, and the next month's in 4", async () => {
  const { page, pane } = user;

  // The page counts its own clicks; each file picked in the system's dialog is one more.
  let clicks = 0;
  await page.exposeFunction("countClick", () => (clicks += 1));
  await page.evaluate('addEventListener("pointerdown", () => countClick(), true)');
  const importFiles = async (...files) => {
    const [chooser] = await Promise.all([
      page.waitForEvent("filechooser"),
      user.press("Importar archivos"),
    ]);
    await chooser.setFiles(files);
    clicks += files.length;
  };
  const answer = (question, option) =>
    pane
      .getByRole("radiogroup", { name: question })
      .getByRole("radio", { name: option, exact: true })
      .click();
  const downloads: any[] = [];
  page.on("download", (download) => downloads.push(download));
  const expectFormats = async (month, period) => {
    await user.press(`Completar y exportar ${month}`);
    await pane.getByText("Formato1 y Formato2 listos", { exact: true }).waitFor();
    while (downloads.length < 2) await page.waitForEvent("download");
    const taken = downloads.splice(0);
    expect(taken.map((one) => one.suggestedFilename())).toEqual([
      `Formato1_${period}.xlsx`,
      `Formato2_${period}.xlsx`,
    ]);
    const [sales, transfers] = await Promise.all(
      taken.map(async (one) => {
        const [{ grid }] = await readSources({
          name: "f.xlsx",
          bytes: await readFile(await one.path()),
        });
        return grid.slice(1) as any[][];
      }),
    );
    expect(sales.map((row) => [row[0], row[8], Math.round(row[12] * 100)])).toEqual(
      billed.map((cents) => ["ANDE", period, cents]),
    );
    // Two holders, three levels and two types of user; each pair of shares may round a céntimo apart.
    expect(transfers).toHaveLength(12);
    const transferred = transfers.reduce((total, row) => total + Math.round(row[6] * 100), 0);
    expect(Math.abs(transferred - billed.reduce((a, b) => a + b))).toBeLessThanOrEqual(6);
  };

  await pane.getByRole("tab", { name: "Formatos" }).click();
  await importFiles(file("facturacion-marzo.csv", BILLING), file("pliegos.csv", TOLLS));
  await pane.getByRole("textbox", { name: "Código de Empresa" }).click();
  await page.keyboard.type("ANDE");
  await answer("Tipo de Peaje", "SST-SCT");
  await answer("«BT»", "MT");
  await answer("1 fila sin «Consumo kWh»", "Dejar fuera");
  expect(await pane.getByRole("group", { name: "Columna Energía (kWh)" }).innerText()).toContain(
    "2,437,414",
  );
  await user.press("Importar");
  await expectFormats("marzo de 2026", 202603);
  expect(clicks).toBeLessThanOrEqual(12);

  // A month later the pane opens on its first tab again.
  await pane.getByRole("tab", { name: "Liquidación" }).click();
  clicks = 0;
  await pane.getByRole("tab", { name: "Formatos" }).click();
  await importFiles(file("facturacion-abril.csv", BILLING.replaceAll("mar-26", "abr-26")));
  await expectFormats("abril de 2026", 202604);
  expect(clicks).toBe(4);
  expect(user.errors).toEqual([]);
});

test("a sheet with months across is converted once its unit is stated, and its profile can be saved", async () => {
  const { page, pane } = user;
  const cells = {
    A1: "Nivel",
    B1: "Mercado",
    C1: "202601",
    D1: "202602",
    A2: "Media",
    B2: "Libre",
    C2: "1.5",
    D2: "2",
  };
  for (const [cell, text] of Object.entries(cells)) await user.type(`Hoja1!${cell}`, text);
  await pane.getByRole("tab", { name: "Formatos" }).click();
  await pane.getByText("Otras formas de empezar").click();
  await user.press("Importar la hoja activa");
  await pane.getByRole("textbox", { name: "Área de Demanda" }).fill("7");
  await pane.getByText("Falta indicar la unidad de Energía (kWh).").waitFor();
  await pane.getByRole("radio", { name: "MWh" }).click();
  expect(await user.run("Importar")).toContain("Archivos importados");
  await pane.getByText("Opciones de lectura y perfiles").click();
  const saving = page.waitForEvent(
    "download",
    (one) => one.suggestedFilename() === "perfil-Hoja1.json",
  );
  await user.press("Descargar los perfiles");
  expect(JSON.parse(await readFile(await (await saving).path(), "utf8"))).toMatchObject({
    formato: "Demanda",
    ancho: { encabezados: "Periodo" },
  });
  const sheets = await readSources({ name: "libro.xlsx", bytes: (await user.save()).bytes });
  expect(sheets.find(({ file }) => file?.tab === "Demanda")?.grid.slice(2)).toEqual([
    [7, 202601, "MT", "L", 1500, "Hoja1", 2],
    [7, 202602, "MT", "L", 2000, "Hoja1", 2],
  ]);
  expect(user.errors).toEqual([]);
});
