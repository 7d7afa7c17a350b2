// The page that stands in for Excel: a bar for files, the spreadsheet, and the add-in's own pane.
import { createRoot } from "react-dom/client";
import { createSpreadsheet } from "../../workbook/embedded/spreadsheet";
import { darkScheme } from "../dark-scheme";
import type { mountPane } from "../mount";
import { Desk } from "./desk";
import { fetchAhead } from "./fetch-ahead";
import { FileBar } from "./file-bar";
import { connectKeyboard } from "./keyboard";
import type { OpenedFile } from "./opened-file";

function element(id: string): HTMLElement {
  const found = document.getElementById(id);
  if (!found) throw new Error(`The page has no #${id}.`);
  return found;
}

export async function startPage(file: Promise<OpenedFile>, mount: typeof mountPane): Promise<void> {
  const spreadsheet = createSpreadsheet("sheet");
  const followTheme = (): void => spreadsheet.api.toggleDarkMode(darkScheme.isOn());
  darkScheme.subscribe(followTheme);
  followTheme();

  const desk = new Desk(spreadsheet, element("pane"), element("status"), mount);
  const opening = desk.open(file);
  connectKeyboard(spreadsheet, element("pane"));
  addEventListener("beforeunload", (event) => {
    if (desk.hasUnsavedWork()) event.preventDefault();
  });
  createRoot(element("bar")).render(<FileBar desk={desk} opening={opening} />);
  // The bar tells of a failure to open, and an action of code that could not be fetched.
  await Promise.allSettled([opening]);
  await Promise.allSettled([fetchAhead()]);
}
