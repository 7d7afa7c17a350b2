import * as holder from "../../procedures/sst/holder-2026";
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

test("a holder liquidates 2026 from an empty workbook, typing at most 60 figures and validating once", async () => {
  const user = await User.visit(browser, abrir.url, "titular-2026.xlsx");
  const { page, pane } = user;
  // Whatever is typed counts, in the pane or in a cell. Nothing is pasted or imported.
  let typed = 0;
  const choose = async (label: string, text: string): Promise<void> => {
    await pane.getByRole("textbox", { name: label }).fill(text);
    typed += 1;
  };
  const typeDown = async (from: string, values: readonly number[]): Promise<void> => {
    await user.goTo(from);
    for (const value of values) {
      await page.keyboard.type(String(value), { delay: 30 });
      await page.keyboard.press("Enter");
      await page.waitForTimeout(200);
      typed += 1;
    }
  };
  await user.press("Nuevo");
  await user.waitForFile("Libro nuevo.xlsx");

  await user.press("Guiar mi caso");
  await choose("Año de liquidación", "2026");
  await choose("Áreas de Demanda", "3");
  await choose("Titular", "TDEMO");
  expect(await user.run("Preparar")).toContain("6 tablas por completar");

  await typeDown("EnergiaMensual!F3", holder.REGULATED);
  await typeDown("E15", holder.FREE);
  await typeDown("Crecimiento!C3", holder.GROWTH);
  await typeDown("DemandaLibre!D3", [holder.FREE_2026]);
  await typeDown("E4", [holder.FREE_KWH_2027]);
  await typeDown("D5", [holder.FREE_LATER, holder.FREE_LATER]);
  await typeDown("CMA!F3", holder.CMA);
  await typeDown(
    "G3",
    holder.CMA.map(() => holder.CMA_RATE),
  );
  for (const [part, cell] of ["Peajes!D3", "E3", "F3"].entries())
    await typeDown(cell, [holder.TOLLS_FROM_JANUARY[part]!, holder.TOLLS_FROM_MAY[part]!]);
  await typeDown("SaldoAnterior!D3", holder.PREVIOUS);
  expect(typed).toBeLessThanOrEqual(60);

  expect(await user.run("Validar")).toContain("Ya puede liquidar");
  expect(await user.run("Liquidar")).toContain("Liquidación Anual 2026");
  const { sheets } = await user.save();
  const valuesOf = (name: string) =>
    sheets
      .find((sheet) => sheet.name === name)!
      .cells.map((row) => row.map((cell: any) => cell?.value ?? cell));
  expect(valuesOf("Liquidación").filter((row) => row[1] === "TDEMO")).toEqual(
    holder.EXPECTED.map((row) =>
      Object.values(row).map((value) =>
        typeof value === "number" ? expect.closeTo(value, 8) : value,
      ),
    ),
  );
  expect(valuesOf("Supuestos de demanda").flat()).toContain("Se reparte como 2025");
  expect(user.errors).toEqual([]);
});
