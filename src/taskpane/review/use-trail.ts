import { useRef, useState } from "react";
import { explainerFor, type Explain } from "../../actions/review/explain";
import { DataErrors } from "../../actions/review/subject";
import type { Workbook } from "../../actions/workbook";
import type { Task } from "../../core/task";
import type { FunctionDeclaration } from "../../procedures/declarations/functions/declaration";
import { explainOwnCell } from "../../functions/explain-call";
import type { Place } from "../../core/term";
import { MARK_ROW, wasGenerated } from "../../sheets/ownership";
import type { Explanation } from "../../sheets/review/explanation";

/** The explanations opened so far, from the cell first asked about down to the one on show. */
export interface Trail {
  readonly steps: readonly Explanation[];
  readonly start: (task: Task) => Promise<void>;
  readonly open: (place: Place, task: Task) => Promise<void>;
  readonly back: () => Promise<void>;
}

export function useTrail(workbook: Workbook, functions: readonly FunctionDeclaration[]): Trail {
  const [steps, setSteps] = useState<readonly Explanation[]>([]);
  const explainer = useRef<Explain>(undefined);

  // A sheet of the user's own needs no liquidation, and its workbook may hold none.
  const explain = async (place: Place, task: Task): Promise<Explanation> => {
    try {
      explainer.current ??= await explainerFor(workbook, task);
    } catch (error) {
      if (
        !(error instanceof DataErrors) ||
        wasGenerated(await workbook.read(place.sheet, task, MARK_ROW + 1))
      )
        throw error;
    }
    return (
      (await explainer.current?.(place, task)) ?? explainOwnCell(workbook, place, functions, task)
    );
  };

  return {
    steps,
    async start(task) {
      explainer.current = undefined;
      const { sheet, row, column } = await workbook.activeCell();
      setSteps([await explain({ sheet, row, column }, task)]);
    },
    async open(place, task) {
      const next = await explain(place, task);
      await workbook.select(place);
      setSteps([...steps, next]);
    },
    async back() {
      const earlier = steps.slice(0, -1);
      const shown = earlier.at(-1);
      if (shown) await workbook.select(shown.place);
      setSteps(earlier);
    },
  };
}
