import { launchChromium } from "../../support/chromium";
import { runAbrir, User } from "./user";

test("the Autodiagnóstico passes in the embedded spreadsheet and leaves its sheets as they were", async () => {
  const [abrir, browser] = [await runAbrir(), await launchChromium()];
  try {
    const user = await User.visit(browser, abrir.url);
    await user.press("Nuevo");
    await user.waitForFile("Libro nuevo.xlsx");
    await user.pane.getByRole("tab", { name: "Funciones" }).click();
    await user.pane.getByText("Autodiagnóstico:").click();
    expect(await user.run("Ejecutar el autodiagnóstico")).toMatch(/Se superaron las \d+ pruebas/);
    expect(await user.page.locator("#sheet").getByRole("tab").allInnerTexts()).not.toContainEqual(
      expect.stringContaining("Autodiagnóstico"),
    );
    expect((await user.save()).sheets).toMatchObject([{ name: "Hoja1", cells: [] }]);
    expect(user.errors).toEqual([]);
  } finally {
    abrir.process.kill();
    await browser.close();
  }
}, 300_000);
