import { UNATTENDED } from "../../core/task";
import type { ErrorExplainer } from "../../functions/embedded";
import { mixesSeparators } from "../../workbook/embedded/spanish-formula";
import type { Spreadsheet } from "../../workbook/embedded/spreadsheet";

/** Whatever may change the selected cell or its result. */
const WORTH_A_LOOK =
  /set-selections|set-worksheet-active|set-range-values|formula-calculation-start/;

const CALCULATING = "Calculando las fórmulas…";
/** A shorter wait is not worth a word. */
const NOTICEABLE_MILLISECONDS = 300;

const MIXED_SEPARATORS =
  "La fórmula mezcla comas y puntos y comas. Separe los argumentos con uno solo de ellos y escriba los decimales con punto: 0.12.";

function separatorsHint({ api }: Spreadsheet): string | undefined {
  const formula = api.getActiveWorkbook()?.getActiveCell()?.getFormula();
  return formula && mixesSeparators(formula) ? MIXED_SEPARATORS : undefined;
}

/** Says when results are not final, and why a cell gives #VALUE!, which Excel shows beside it. */
export function showStatusIn(
  line: HTMLElement,
  spreadsheet: Spreadsheet,
  explain: ErrorExplainer,
): void {
  const { api, calculation } = spreadsheet;
  let isStale = true;

  async function refresh(): Promise<void> {
    line.ariaBusy = "true";
    while (isStale) {
      const timer = setTimeout(() => (line.textContent = CALCULATING), NOTICEABLE_MILLISECONDS);
      await calculation.settled(UNATTENDED);
      clearTimeout(timer);
      isStale = false;
      // The cell still shows its error; only the explanation is lost.
      line.textContent =
        separatorsHint(spreadsheet) ?? (await explain().catch(() => undefined)) ?? "";
    }
    line.ariaBusy = "false";
  }

  api.addEvent(api.Event.CommandExecuted, ({ id }) => {
    isStale ||= WORTH_A_LOOK.test(id);
    if (isStale && line.ariaBusy !== "true") void refresh();
  });
  void refresh();
}
