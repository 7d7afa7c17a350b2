// The embedded spreadsheet as `npm start` serves it, on the bundled example.
import { join } from "node:path";
import type { Browser, Page } from "playwright-core";
import { launchChromium } from "../test/support/chromium";
import { runAbrir, User } from "../test/taskpane/embedded/user";
import { atMost, median, noted, type Section } from "./measure";
import { EXAMPLE } from "./national-case";
import { liquida, run } from "./process";

const ROUNDS = Number(process.env.BENCH_ROUNDS ?? 3);
const USABLE_LIMIT_S = 2.5;
const LIQUIDAR_LIMIT = 2.5;
const EDIT_LIMIT_S = 1;

/** Univer keeps a placeholder over the grid until it has drawn it. */
const UNCOVERED_GRID =
  '#sheet:not(:has([aria-busy="true"])) canvas[id^="univer-sheet-main-canvas"]';

/** In seconds. */
type Times = Record<"usable" | "liquidar" | "checked" | "edit" | "cli", number>;

/** By the page's own clock, which starts with its request. Asking often from outside would slow it. */
async function secondsWhen(page: Page, selector: string, text = ""): Promise<number> {
  const milliseconds = await page.waitForFunction(
    ([where = "", what = ""]) =>
      document.querySelector(where)?.textContent?.includes(what) && performance.now(),
    [selector, text],
    { polling: 20 },
  );
  return Number(await milliseconds.jsonValue()) / 1000;
}

/** Does the deed, and gives when its event arrived. */
async function secondsAt(
  page: Page,
  type: "click" | "keydown",
  deed: () => Promise<void>,
): Promise<number> {
  const seen = await page.evaluateHandle((name) => {
    const stamps: number[] = [];
    addEventListener(name, ({ timeStamp }) => stamps.push(timeStamp), {
      capture: true,
      once: true,
    });
    return stamps;
  }, type);
  await deed();
  const [milliseconds = NaN] = await seen.jsonValue();
  return milliseconds / 1000;
}

async function liquidating(user: User): Promise<Pick<Times, "liquidar" | "checked">> {
  const start = await secondsAt(user.page, "click", () => user.press("Liquidar"));
  const shown = await secondsWhen(user.page, "#pane", "Liquidación lista");
  await user.waitForCheck();
  const checked = await secondsWhen(user.page, "#pane", "Liquidación lista");
  return { liquidar: shown - start, checked: checked - start };
}

/** One energy, on which most of the liquidation depends. */
async function editing(user: User): Promise<number> {
  const { page } = user;
  await secondsWhen(page, "#bar", "Copia de recuperación en");
  await user.goTo("Formato1!J4");
  await page.keyboard.type("272401518", { delay: 100 });
  await secondsWhen(page, '#status[aria-busy="false"]');
  const start = await secondsAt(page, "keydown", () => page.keyboard.press("Enter"));
  await secondsWhen(page, '#status[aria-busy="true"]');
  return (await secondsWhen(page, '#status[aria-busy="false"]')) - start;
}

async function visit(browser: Browser, url: string): Promise<Omit<Times, "cli">> {
  const user = await User.arrive(browser, url);
  try {
    await secondsWhen(user.page, '#pane[aria-busy="false"]', "Liquidar");
    const usable = await secondsWhen(user.page, UNCOVERED_GRID);
    // As long as it takes to find the button.
    await user.page.waitForTimeout(2000);
    return { usable, ...(await liquidating(user)), edit: await editing(user) };
  } finally {
    await user.page.context().close();
  }
}

export const benchPage: Section = async (folder) => {
  const [abrir, browser] = [await runAbrir(), await launchChromium()];
  const rounds: Times[] = [];
  try {
    for (let round = 0; round < ROUNDS; round++) {
      const cli = run(liquida("liquidar", EXAMPLE, "--salida", join(folder, `page-${round}.xlsx`)));
      rounds.push({ cli: cli.seconds, ...(await visit(browser, abrir.url)) });
    }
  } finally {
    abrir.process.kill();
    await browser.close();
  }
  const of = (name: keyof Times): number => median(rounds.map((times) => times[name]));
  return [
    atMost("page usable", of("usable"), USABLE_LIMIT_S, "s"),
    noted("liquidar --salida on the example", of("cli"), "s"),
    noted("Liquidar, until its figures show", of("liquidar"), "s"),
    atMost("Liquidar ÷ liquidar --salida", of("liquidar") / of("cli"), LIQUIDAR_LIMIT, "×"),
    noted("Liquidar, until its formulas are checked", of("checked"), "s"),
    atMost("an edited energy, until its results show", of("edit"), EDIT_LIMIT_S, "s"),
  ];
};
