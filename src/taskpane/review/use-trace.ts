import { useEffect, useRef, useState } from "react";
import { explainerFor } from "../../actions/review/explain";
import { Trace, type TraceView } from "../../actions/review/trace";
import type { Workbook } from "../../actions/workbook";
import { UNATTENDED, type Task } from "../../core/task";
import type { Place } from "../../core/term";
import { explainOwnCell } from "../../functions/explain-call";
import type { FunctionDeclaration } from "../../procedures/declarations/functions/declaration";
import { noticeOf, type Notice } from "../use-work";

export interface Tracing {
  readonly view?: TraceView;
  /** The workbook changed after it was traced. */
  readonly isStale: boolean;
  readonly failure?: Notice;
  /** Traces the selected cell. */
  readonly start: (task: Task) => Promise<void>;
  /** Traces the same cell again, down to the same line. */
  readonly refresh: (task: Task) => Promise<void>;
  /** Makes a move in the tree, and has the grid follow. */
  readonly move: (step: (trace: Trace) => Promise<void>) => void;
  readonly close: () => void;
}

export function useTrace(workbook: Workbook, functions: readonly FunctionDeclaration[]): Tracing {
  const [view, setView] = useState<TraceView>();
  const [isStale, setStale] = useState(false);
  const [failure, setFailure] = useState<Notice>();
  const trace = useRef<Trace>(undefined);
  const moves = useRef<{ last: Promise<void>; waiting: number; followed?: unknown }>({
    last: Promise.resolve(),
    waiting: 0,
  });
  useEffect(() => workbook.onChange(() => setStale(true)), [workbook]);

  const close = (): void => {
    trace.current = undefined;
    setView(undefined);
    setFailure(undefined);
  };

  const begin = async (place: Place, path: TraceView["path"], task: Task): Promise<void> => {
    // Before reading, so that a change made meanwhile counts.
    setStale(false);
    const explain = await explainerFor(workbook, task);
    const made = await Trace.of(
      place,
      async (cell) =>
        (await explain(cell, UNATTENDED)) ?? explainOwnCell(workbook, cell, functions, UNATTENDED),
    );
    await made.retrace(path);
    trace.current = made;
    moves.current.followed = undefined;
    setView(made.view());
  };

  const move: Tracing["move"] = (step) => {
    const [moved, queue] = [trace.current, moves.current];
    if (!moved) return;
    const show = (): void => setView(trace.current?.view());
    const make = async (): Promise<void> => {
      await step(moved).finally(() => queue.waiting--);
      setFailure(undefined);
      show();
      const { place } = moved.view().selected.operand;
      // A key held down outruns the grid, which needs only the last cell.
      if (!place || place === queue.followed || queue.waiting > 0 || trace.current !== moved)
        return;
      await workbook.select(place);
      queue.followed = place;
      // Selecting a cell can hand the keyboard to the sheet; drawing the tree takes it back.
      show();
    };
    queue.waiting++;
    queue.last = queue.last.then(make).catch((error: unknown) => setFailure(noticeOf(error)));
  };

  return {
    view,
    isStale,
    failure,
    move,
    close,
    async start(task) {
      close();
      const { sheet, row, column } = await workbook.activeCell();
      await begin({ sheet, row, column }, [], task);
    },
    async refresh(task) {
      const old = trace.current;
      close();
      if (old) await begin(old.root.place, old.view().path, task);
    },
  };
}
