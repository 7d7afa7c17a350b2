import { useEffect, useState, type ReactElement } from "react";
import { storedLiquidation, type Stored } from "../actions/summary";
import type { Workbook } from "../actions/workbook";
import { UNATTENDED } from "../core/task";
import { Highlights } from "./highlights";
import { NoticeBar } from "./notice-bar";
import type { Notice } from "./use-work";

/** Lets a run of edits end before the results are read again. */
const PAUSE_MS = 700;

function noticeOf({ summary, isCurrent }: Stored): Notice {
  if (!summary)
    return {
      intent: "info",
      title: "Este libro ya tiene una liquidación",
      text: "No guarda su resumen. Véala en sus hojas de pestaña verde, o audítela en Revisión.",
    };
  return isCurrent
    ? { intent: "info", title: "Última liquidación de este libro", text: `${summary.title}.` }
    : {
        intent: "warning",
        title: "La última liquidación está desactualizada",
        text: `La hoja ${summary.sheet} ya no da las cifras de «${summary.title}». Vuelva a liquidar.`,
      };
}

/** The liquidation that the workbook was opened with, for as long as its sheets bear it out. */
export function StoredSummary({
  workbook,
}: {
  readonly workbook: Workbook;
}): ReactElement | undefined {
  const [stored, setStored] = useState<Stored>();
  useEffect(() => {
    let [timer, turn] = [0, 0];
    const check = (pause: number): void => {
      const own = ++turn;
      clearTimeout(timer);
      timer = window.setTimeout(() => {
        // Excel refuses while a cell is being edited; the end of that edit asks again.
        void storedLiquidation(workbook, UNATTENDED)
          .catch(() => undefined)
          .then((found) => own === turn && setStored(found));
      }, pause);
    };
    check(0);
    const stop = workbook.onChange(() => check(PAUSE_MS));
    return () => {
      turn++;
      clearTimeout(timer);
      stop();
    };
  }, [workbook]);
  if (!stored) return undefined;
  return (
    <>
      <NoticeBar notice={noticeOf(stored)} />
      {stored.isCurrent && stored.summary && <Highlights items={stored.summary.highlights} />}
    </>
  );
}
