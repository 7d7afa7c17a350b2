// The keys that Excel gives to the whole window, and Univer only to its grid or to nobody.
import { ILayoutService } from "@univerjs/preset-sheets-core";
import type { Spreadsheet } from "../../workbook/embedded/spreadsheet";

const DIALOGS = { f: "ui.operation.open-find-dialog", h: "ui.operation.open-replace-dialog" };

/** Controls that make their own use of letters. */
const TAKES_TEXT =
  "input, textarea, select, [contenteditable], [role=combobox], [role=listbox], [role=menu]";

/** Ahead of Univer's own listener. Gives the way to stop listening. */
function onKey(listener: (event: KeyboardEvent) => void): () => void {
  addEventListener("keydown", listener, { capture: true });
  return () => removeEventListener("keydown", listener, { capture: true });
}

function take(event: KeyboardEvent): void {
  event.preventDefault();
  event.stopImmediatePropagation();
}

function isShortcut(event: KeyboardEvent, letter: string): boolean {
  const { ctrlKey, metaKey, altKey, shiftKey, key } = event;
  return (ctrlKey || metaKey) && !altKey && !shiftKey && key.toLowerCase() === letter;
}

/** Ctrl, or ⌘, with a letter, in place of what the browser would do. */
export function onShortcut(letter: string, action: () => unknown): () => void {
  return onKey((event) => {
    if (!isShortcut(event, letter)) return;
    take(event);
    if (!event.repeat) action();
  });
}

/** What starts an entry in a cell. Space, Enter and the arrows belong to the pane's controls. */
function startsEntry(event: KeyboardEvent): boolean {
  const { key, ctrlKey, metaKey, altKey } = event;
  // AltGr, which some characters need, arrives as Ctrl and Alt together.
  if ((ctrlKey || metaKey) && !altKey) return isShortcut(event, "v");
  return /^(\S|Dead|F2|Delete|Backspace)$/.test(key);
}

export function connectKeyboard({ api, services }: Spreadsheet, pane: HTMLElement): void {
  let lastInPane: HTMLElement | undefined;
  // Whether the pane has led to a cell since the user last moved within it.
  let isAtCell = false;
  const focusGrid = (): void =>
    services.get(ILayoutService).focus(api.getActiveWorkbook()?.getId());
  const focusPane = (): void => {
    const tab = pane.querySelector<HTMLElement>('[role="tab"][aria-selected="true"]');
    (lastInPane?.checkVisibility() ? lastInPane : tab)?.focus();
  };

  pane.addEventListener("focusin", ({ target }) => {
    lastInPane = target as HTMLElement;
    isAtCell = false;
  });
  api.addEvent(api.Event.CommandExecuted, ({ id }) => {
    isAtCell ||= id.endsWith("scroll-to-cell");
  });
  onKey((event) => {
    const focused = document.activeElement;
    const isInPane = pane.contains(focused);
    if (event.key === "F6") {
      take(event);
      (isInPane ? focusGrid : focusPane)();
    } else if (isInPane && isAtCell && !focused?.matches(TAKES_TEXT) && startsEntry(event)) {
      // The focus moves only now, so that a list can still be walked with the keyboard.
      focusGrid();
    }
  });
  for (const [letter, command] of Object.entries(DIALOGS))
    onShortcut(letter, () => api.getActiveWorkbook() && api.executeCommand(command));
}
