import { UNATTENDED } from "../../core/task";
import type { ErrorExplainer } from "../../functions/embedded";
import type { Spreadsheet } from "../../workbook/embedded/spreadsheet";

/** Whatever may change the selected cell or its result. */
const WORTH_A_LOOK = /set-selections|set-worksheet-active|set-range-values/;

/** Excel shows a function's message beside its #VALUE!. Here it goes under the sheet. */
export function showErrorsIn(
  line: HTMLElement,
  { api, calculation }: Spreadsheet,
  explain: ErrorExplainer,
): void {
  let isStale = false;
  let isRefreshing = false;

  async function refresh(): Promise<void> {
    isRefreshing = true;
    while (isStale) {
      await calculation.settled(UNATTENDED);
      isStale = false;
      // The cell still shows its error; only the explanation is lost.
      line.textContent = (await explain().catch(() => undefined)) ?? "";
    }
    isRefreshing = false;
  }

  api.addEvent(api.Event.CommandExecuted, ({ id }) => {
    isStale ||= WORTH_A_LOOK.test(id);
    if (isStale && !isRefreshing) void refresh();
  });
}
