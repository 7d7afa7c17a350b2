import { useCallback, useEffect, useState } from "react";
import { UserError } from "../../core/user-error";
import type { Desk } from "./desk";
import type { KeptWork } from "./kept-work";
import { readOpened } from "./opened-file";

export interface FileNotice {
  readonly intent: "warning" | "error";
  readonly title: string;
  readonly text: string;
}

export interface Files {
  /** What is under way, for the user. */
  readonly busy?: string;
  readonly notice?: FileNotice;
  readonly dismiss: () => void;
  readonly open: (file: File) => void;
  readonly openNew: () => void;
  readonly recover: (work: KeptWork) => void;
  readonly save: () => void;
}

interface Wording {
  readonly busy: string;
  readonly dropped: string;
  readonly failed: string;
}

const OPENING: Wording = {
  busy: "Abriendo…",
  dropped: "Conserve el archivo original. Si guarda desde aquí, la copia no tendrá:",
  failed: "No se pudo abrir el archivo.",
};

const RECOVERING: Wording = {
  busy: "Recuperando…",
  dropped: "Se recuperó el trabajo, salvo:",
  failed: "No se pudo recuperar el trabajo.",
};

const SAVING: Wording = {
  busy: "Guardando…",
  dropped: "Se guardó el libro, salvo:",
  failed: "No se pudo guardar el libro.",
};

type Job = () => Promise<readonly string[] | void>;

async function noticeAfter(wording: Wording, job: Job): Promise<FileNotice | undefined> {
  try {
    const dropped = (await job()) ?? [];
    if (dropped.length === 0) return undefined;
    return { intent: "warning", title: wording.dropped, text: `${dropped.join("; ")}.` };
  } catch (error) {
    if (!(error instanceof UserError)) console.error(error);
    const text = error instanceof UserError ? error.message : `Error inesperado: ${String(error)}`;
    return { intent: "error", title: wording.failed, text };
  }
}

/** `opening` is the work on the page's first file, already under way. */
export function useFiles(desk: Desk, opening: Promise<readonly string[]>): Files {
  const [state, setState] = useState<Pick<Files, "busy" | "notice">>({ busy: OPENING.busy });
  const finish = useCallback((wording: Wording, job: Job): void => {
    void noticeAfter(wording, job).then((notice) => setState({ notice }));
  }, []);
  const run = (wording: Wording, job: Job): void => {
    setState({ busy: wording.busy });
    finish(wording, job);
  };
  useEffect(() => finish(OPENING, () => opening), [opening, finish]);
  return {
    ...state,
    dismiss: () => setState({}),
    open: (file) => run(OPENING, () => desk.open(readOpened(file))),
    openNew: () => run(OPENING, () => desk.openNew()),
    recover: (work) => run(RECOVERING, () => desk.recover(work)),
    save: () => run(SAVING, () => desk.save()),
  };
}
