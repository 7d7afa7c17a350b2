import { readFile } from "node:fs/promises";
import Papa from "papaparse";
import { launchChromium } from "../../support/chromium";
import { exampleOf } from "../../support/formats";
import { runAbrir, User } from "./user";

jest.setTimeout(300_000);

const example = exampleOf("056-2020");
const file = (name, rows) => ({
  name,
  mimeType: "text/csv",
  buffer: Buffer.from(Papa.unparse(rows, { delimiter: ";" }), "latin1"),
});

let abrir, browser;

beforeAll(async () => {
  [abrir, browser] = [await runAbrir(), await launchChromium()];
});

afterAll(async () => {
  abrir.process.kill();
  await browser.close();
});

test("a supplier imports its energy, fills, mends, validates and exports from the pane", async () => {
  const user = await User.visit(browser, abrir.url);
  const { page, pane } = user;
  const importFiles = async (...files) => {
    const [chooser] = await Promise.all([
      page.waitForEvent("filechooser"),
      user.press("Importar archivos"),
    ]);
    await chooser.setFiles(files);
    await pane.getByText("Archivos importados").waitFor();
  };
  await user.press("Nuevo");
  await user.bar.getByText("ejemplo.xlsx").waitFor({ state: "detached" });
  await pane.getByRole("tab", { name: "Formatos" }).click();

  const [header, ...sales] = example.Formato1.map((row, index) =>
    index ? row.toSpliced(11, 2, "", "") : row,
  );
  await importFiles(
    file("agosto.csv", [header, ...sales.slice(0, 5)]),
    file("pliegos.csv", example.Peajes),
  );
  expect(await user.run("Validar y cruzar")).toContain("(de agosto.csv, fila 2)");
  await importFiles(file("resto.csv", [header, ...sales.slice(5)]));
  expect(await user.run("Validar y cruzar")).toContain("Falta un dato · 1");
  expect(await user.run("Completar")).toContain("Formatos completados");

  // An edited energy: one click mends its amount, and one takes it back.
  await user.type("Formato1!J3", "-2000000");
  await user.run("Validar y cruzar");
  const amount = (-20_000 * Number(example.Formato1[1][11])).toLocaleString("en-US", {
    minimumFractionDigits: 2,
  });
  expect(await user.run(`Poner ${amount}`)).toContain("1 celda corregida");
  await pane
    .getByRole("listitem")
    .filter({ hasText: "La energía es negativa" })
    .getByRole("button", { name: "Aceptar…" })
    .click();
  await pane.getByLabel("Motivo de la aceptación").fill("Ajuste de julio");
  expect(await user.run("Aceptar")).toContain("Motivo: Ajuste de julio");
  expect(await user.run("Deshacer «1 advertencia aceptada»")).toContain("1 fila quitada");
  expect(await user.run("Deshacer «1 celda corregida»")).toContain(
    "El monto no es cantidad por precio",
  );
  await user.type("Formato1!J3", sales[0][9]);

  // One wrong value in two rows is asked about once.
  for (const row of [3, 4]) await user.type(`Formato1!I${row}`, "agosto");
  await user.run("Validar y cruzar");
  await pane.getByLabel(/^Valor correcto de/).fill(sales[0][8]);
  expect(await user.run("En las 2")).toContain("2 celdas por corregir");
  expect(await user.run("Aplicar las correcciones")).toContain("2 celdas corregidas");

  // Not in a column with a drop-down, whose list may take the Enter and mend the case itself.
  await user.type("Formato1!A3", sales[0][0].toLowerCase());
  await pane.getByText("Normalizar y restaurar originales").click();
  expect(await user.run("Normalizar")).toContain("1 celda por normalizar");
  expect(await user.run("Aplicar las correcciones")).toContain("1 celda normalizada");

  await user.type("Formato2!G3", "1");
  expect(await user.run("Validar y cruzar")).toContain("TRANSFERENCIA_DISTINTA");
  await pane.getByText("Ir a Formato1, fila 3").click();
  await page.locator("#sheet").getByRole("tab", { name: "Formato1", selected: true }).waitFor();
  await user.press("Escribir los hallazgos en una hoja");
  await page.locator("#sheet").getByRole("tab", { name: "Hallazgos" }).waitFor();

  await pane.getByLabel("Archivo", { exact: true }).selectOption("Texto, con |");
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    user.press("Exportar Formato1"),
  ]);
  const lines = (await readFile(await download.path(), "utf8")).trim().split("\r\n");
  const withoutVoltage = (row) => row.toSpliced(5, 1);
  expect(lines.map((line) => withoutVoltage(line.split("|")))).toEqual(
    example.Formato1.map(withoutVoltage),
  );
  expect(user.errors).toEqual([]);
});
