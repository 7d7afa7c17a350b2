import type { Page } from "playwright-core";

/** Univer updates its list of functions this long after the last key. */
const SUGGESTION_MILLISECONDS = 300;

/** Types in the embedded spreadsheet's selected cell, and presses Enter. */
export async function enter(page: Page, text: string): Promise<void> {
  await page.keyboard.type(text, { delay: 20 });
  if (text.startsWith("=")) {
    // On a busy machine the list opens between two keys, and would take the Enter.
    await page.evaluate(
      (wait) => new Promise((done) => setTimeout(done, wait)),
      SUGGESTION_MILLISECONDS + 50,
    );
    await page.locator('ul[data-u-comp="sheets-formula-editor"]').waitFor({ state: "hidden" });
  }
  await page.keyboard.press("Enter");
}
