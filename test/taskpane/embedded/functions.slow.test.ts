import { writeFileSync } from "node:fs";
import { writeXlsx } from "../../../src/workbook/file/write-xlsx";
import { launchChromium } from "../../support/chromium";
import { useCli } from "../../support/cli";
import { runAbrir, User } from "./user";

const { at } = useCli();

test("an analyst picks her months from the sheet, sees the answer and inserts it", async () => {
  const cells = ["IEM", ...Array(12).fill(100_000)].map((cell) => [cell]);
  writeFileSync(at("mio.xlsx"), writeXlsx([{ name: "Hoja1", cells, columns: [], styles: [] }]));
  const [abrir, browser] = [await runAbrir(at("mio.xlsx")), await launchChromium()];
  try {
    const user = await User.visit(browser, abrir.url, "mio.xlsx");
    const { pane } = user;
    await user.goTo("C2");
    await pane.getByRole("tab", { name: "Funciones" }).click();
    await pane.getByRole("button", { name: /^IEA/ }).click();
    await pane.getByRole("button", { name: "Insertar en C2" }).waitFor();
    await user.goTo("A1:A12");
    await user.press("Tomar la selección para iem");
    await pane.getByText(/el rango tiene 11/).waitFor();
    await user.goTo("A1:A20");
    await user.press("Tomar la selección para iem");
    await pane.getByRole("textbox", { name: /^regimen/ }).fill("sgt");
    // 100 000 × 0.12 / (1.12^(1/12) − 1)
    await pane.getByText("1,264,649.79").waitFor();
    await user.press("Insertar en C2");
    await pane.getByText("Insertada en C2").waitFor();
    const [sheet] = (await user.save()).sheets;
    expect(sheet.cells[1][2]).toEqual({
      formula: '=LIQ.IEA(A1:A20,,"sgt")',
      value: expect.closeTo(1_264_649.79, 2),
    });
    expect(user.errors).toEqual([]);
  } finally {
    abrir.process.kill();
    await browser.close();
  }
}, 300_000);
