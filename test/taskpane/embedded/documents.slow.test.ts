import { BARS, tabbed } from "../../procedures/tariffs/reading/printed";
import { launchChromium } from "../../support/chromium";
import { runAbrir, User } from "./user";

jest.setTimeout(300_000);

let abrir, browser;

beforeAll(async () => {
  [abrir, browser] = [await runAbrir("titular-2026"), await launchChromium()];
});

afterAll(async () => {
  abrir.process.kill();
  await browser.close();
});

test("a pasted cuadro is mended, dated, previewed and loaded", async () => {
  const user = await User.visit(browser, abrir.url, "titular-2026.xlsx");
  const { pane } = user;
  const box = (name: string) => pane.getByRole("textbox", { name, exact: true });
  await pane.getByLabel("Procedimiento").selectOption("RESOLUCION");
  await user.press("Cargar una resolución");
  await box("Texto").fill(tabbed(BARS.replace("19,50", "19,5O")));
  expect(await user.run("Leer el texto")).toContain("Faltan datos que el texto no trae");
  await pane
    .getByText(/fila 5/i)
    .first()
    .click();
  const selected = await box("Texto").evaluate((area: HTMLTextAreaElement) =>
    area.value.slice(area.selectionStart, area.selectionEnd),
  );
  expect(selected).toMatch(/^Chimbote 1.*17,25$/);

  await box("Texto").fill(tabbed(BARS));
  await box("Número de la resolución").fill("050-2030");
  await box("Rige desde").fill("01/05/2030");
  await box("Rige hasta").fill("31/04/2031");
  expect(await user.run("Volver a leer")).toContain("no es una fecha");
  await box("Rige hasta").fill("30/04/2031");
  expect(await user.run("Leer el texto")).toContain("Cuadro 21: Precios en Barra (4 filas)");
  expect(await user.run("Cargar 4 filas")).toContain("4 filas nuevas en 1 hoja");
  const { sheets } = await user.save();
  const loaded = sheets.find(({ name }) => name === "PreciosBarra");
  expect(loaded?.cells[3].slice(4)).toEqual(["Chimbote 1", "138", 30.1, 19.5, 17.25]);
  expect(user.errors).toEqual([]);
});
