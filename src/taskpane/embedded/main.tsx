// The page that stands in for Excel: a bar for files, the spreadsheet, and the add-in's own pane.
import { createRoot } from "react-dom/client";
import { FUNCTIONS } from "../../functions/catalog";
import { registerFunctions } from "../../functions/embedded";
import { createSpreadsheet } from "../../workbook/embedded/spreadsheet";
import { darkScheme } from "../dark-scheme";
import { loadViews } from "../lazy-views";
import { Desk } from "./desk";
import { FileBar } from "./file-bar";
import { showErrorsIn } from "./status-line";
import "./page.css";

function element(id: string): HTMLElement {
  const found = document.getElementById(id);
  if (!found) throw new Error(`The page has no #${id}.`);
  return found;
}

/** The grid keeps Tab for itself, so the keyboard reaches the pane as it does in Excel: with F6. */
function focusPaneOnF6(event: KeyboardEvent): void {
  const pane = element("pane");
  if (event.key !== "F6" || pane.contains(document.activeElement)) return;
  event.preventDefault();
  event.stopPropagation();
  pane.querySelector<HTMLElement>('[role="tab"][aria-selected="true"]')?.focus();
}

async function start(): Promise<void> {
  const spreadsheet = createSpreadsheet(element("sheet"));
  const followTheme = (): void => spreadsheet.api.toggleDarkMode(darkScheme.isOn());
  darkScheme.subscribe(followTheme);
  followTheme();

  // An empty workbook comes first: it starts the formula engine, and stays if the file is unreadable.
  const desk = new Desk(spreadsheet, element("pane"));
  await desk.openNew();
  showErrorsIn(element("status"), spreadsheet, registerFunctions(spreadsheet, FUNCTIONS));

  addEventListener("keydown", focusPaneOnF6, { capture: true });
  addEventListener("beforeunload", (event) => {
    if (desk.hasUnsavedWork()) event.preventDefault();
  });
  createRoot(element("bar")).render(<FileBar desk={desk} />);
  await loadViews();
}

void start();
