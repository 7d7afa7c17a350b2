import { useRef, useState, type MouseEvent } from "react";
import type { Workbook } from "../actions/workbook";
import { Cancelled, type Task } from "../core/task";
import { UserError } from "../core/user-error";

export interface Progress {
  readonly message: string;
  readonly done?: number;
}

export interface Notice {
  readonly intent: "success" | "info" | "warning" | "error";
  readonly title: string;
  readonly text?: string;
}

interface Work {
  /** Set while something runs. */
  readonly progress?: Progress;
  /** Runs one job at a time: a second click, made before the buttons grey out, is dropped. */
  readonly run: (job: (task: Task) => Promise<void>) => void;
  readonly cancel: () => void;
}

/** Long enough that breathing costs little, short enough that the pane never feels stuck. */
const BREATH_MS = 40;

export function noticeOf(error: unknown): Notice {
  if (error instanceof Cancelled)
    return { intent: "info", title: "Operación cancelada", text: "El libro quedó como estaba." };
  if (error instanceof UserError)
    return { intent: "warning", title: "No se pudo continuar", text: error.message };
  console.error(error);
  const detail = error instanceof Error ? error.message : String(error);
  return {
    intent: "error",
    title: "Ocurrió un error inesperado",
    text: `Sus datos no se modificaron. Vuelva a intentarlo. Detalle técnico: ${detail}`,
  };
}

/** Adds what the host refused during the action that `notice` reports. */
export function withRemarks(notice: Notice, workbook: Workbook): Notice {
  const remarks = workbook.remarks?.() ?? [];
  if (remarks.length === 0) return notice;
  const intent = notice.intent === "error" ? "error" : "warning";
  return { ...notice, intent, text: [notice.text ?? "", ...remarks].join(" ").trim() };
}

/** For `onClickCapture`: a short job is over before the second half of a double click. */
export function dropSecondClick(event: MouseEvent): void {
  if (event.detail > 1) event.stopPropagation();
}

/** Lets the page paint and take clicks. A timer would crawl while the pane is hidden. */
export function breathe(): Promise<void> {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(null);
  });
}

/** Shared by all views, since they work on one workbook. */
let busy = false;

function setBusy(value: boolean): void {
  busy = value;
}

export function useWork(onFailure: (notice: Notice) => void): Work {
  const [progress, setProgress] = useState<Progress>();
  const running = useRef<{ cancelled: boolean }>(undefined);

  const run = (job: (task: Task) => Promise<void>): void => {
    if (running.current) return;
    if (busy)
      return onFailure({
        intent: "info",
        title: "Hay otra operación en curso",
        text: "Espere a que termine la de la otra pestaña.",
      });
    setBusy(true);
    const state = { cancelled: false };
    let lastBreath = 0;
    const step = async (message: string, done?: number): Promise<void> => {
      if (performance.now() - lastBreath > BREATH_MS) {
        setProgress({ message, done });
        await breathe();
        lastBreath = performance.now();
      }
      if (state.cancelled) throw new Cancelled();
    };
    running.current = state;
    setProgress({ message: "Leyendo el libro" });
    job({ step })
      .catch((error: unknown) => onFailure(noticeOf(error)))
      .finally(() => {
        running.current = undefined;
        setBusy(false);
        setProgress(undefined);
      });
  };

  const cancel = (): void => {
    if (running.current) running.current.cancelled = true;
  };

  return { progress, run, cancel };
}
