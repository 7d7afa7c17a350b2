// Pasting a published text, seeing what it holds, and loading it.
import { createRef } from "react";
import { applyPlan } from "../../actions/apply-edits";
import { documentText } from "../../actions/document-text";
import { show } from "../../actions/navigate";
import { loadNamed } from "../../actions/sorting";
import { sheetsOf } from "../../actions/sources";
import type { Workbook } from "../../actions/workbook";
import type { Task } from "../../core/task";
import { UserError } from "../../core/user-error";
import { countText, listText } from "../../core/wording";
import type { DocumentReader, Reading } from "../../procedures/declarations/document-reader";
import { FIRST_DATA_ROW } from "../../sheets/template";
import { hasSeverity, tallyText } from "../../tables/findings";
import { bytesOf } from "../file-bytes";
import type { Report } from "../jobs";
import type { Jobs } from "../use-jobs";
import { noticeOf, type Notice } from "../use-work";
import { DocumentForm, type Draft } from "./document-form";

interface Desk {
  readonly workbook: Workbook;
  readonly reader: DocumentReader;
  readonly start: Jobs["start"];
}

async function read({ workbook, reader }: Desk, draft: Draft, task: Task): Promise<Reading> {
  const sheets = await sheetsOf(workbook, task);
  await task.step("Leyendo el texto", 0);
  return reader.read({ ...draft, name: "Texto", load: (table) => loadNamed(table, sheets) });
}

function noticeFor({ found, unanswered, additions, findings }: Reading): Notice {
  if (found.length === 0)
    return { intent: "error", title: "No hay nada que cargar", text: "No se cambió ninguna hoja." };
  if (unanswered.length > 0) {
    const labels = listText(unanswered.map(({ label }) => `«${label}»`));
    return {
      intent: "warning",
      title: "Faltan datos que el texto no trae",
      text: `Complete ${labels} y vuelva a leer.`,
    };
  }
  if (hasSeverity(findings, "error"))
    return {
      intent: "error",
      title: "Parte del texto no se entiende",
      text: `${tallyText(findings)}. Corrija el texto y vuelva a leerlo, o cargue solo lo leído sin errores.`,
    };
  if (additions.length === 0)
    return {
      intent: "info",
      title: "El libro ya tiene esas filas",
      text: "No hay nada que agregar.",
    };
  const intent = hasSeverity(findings, "advertencia") ? "warning" : "success";
  return {
    intent,
    title: "Texto leído",
    text: "Revise lo encontrado y sus fechas. Aún no se cambió ninguna hoja.",
  };
}

/** The text is read again, since the sheets may have changed under the preview. */
async function load(desk: Desk, draft: Draft, task: Task): Promise<Report> {
  const reading = await read(desk, draft, task);
  const { additions, found } = reading;
  const [first] = additions;
  if (!first) return withForm(desk, draft, noticeFor(reading), reading);
  const applied = await applyPlan(desk.workbook, { changes: [], additions }, task);
  await show(desk.workbook, { sheet: first.definition.name, line: FIRST_DATA_ROW + 1 });
  const left = found.filter(({ hasErrors }) => hasErrors).map(({ title }) => `«${title}»`);
  const text = `${countText(applied.rows, "fila nueva", "filas nuevas")} en ${countText(additions.length, "hoja")}. Para comprobar sus cifras, presione Validar; el libro no debe ser de otro procedimiento.${left.length > 0 ? ` Quedó sin cargar: ${listText(left)}.` : ""}`;
  return {
    applied,
    notice: { intent: left.length > 0 ? "warning" : "success", title: "Texto cargado", text },
  };
}

function selectLine(box: HTMLTextAreaElement, line: number): void {
  const lines = box.value.split("\n");
  const start = lines.slice(0, line - 1).reduce((length, text) => length + text.length + 1, 0);
  box.focus();
  box.setSelectionRange(start, start + (lines[line - 1]?.length ?? 0));
  box.scrollTop = (box.scrollHeight * (line - 2)) / lines.length;
}

/** Each report's form starts from its own draft. */
let formsShown = 0;

function withForm(desk: Desk, draft: Draft, notice: Notice, reading?: Reading): Report {
  // A mistyped date or a wrong file must not cost the user her text.
  const attempt = (kept: Draft, job: (task: Task) => Promise<Report>): void =>
    desk.start(async (task) => {
      try {
        return await job(task);
      } catch (error) {
        if (!(error instanceof UserError)) throw error;
        return withForm(desk, kept, noticeOf(error));
      }
    });
  const onRead = (typed: Draft, file?: File): void =>
    attempt(typed, async (task) => {
      const text = file ? documentText(file.name, await bytesOf(file)) : typed.text;
      const next = await read(desk, { ...typed, text }, task);
      return withForm(desk, { ...typed, text }, noticeFor(next), next);
    });
  const onLoad = (): void => desk.start((task) => load(desk, draft, task));
  const box = createRef<HTMLTextAreaElement>();
  formsShown += 1;
  return {
    notice,
    onSelect: ({ line = 1 }) => box.current && selectLine(box.current, line),
    findings: reading?.findings,
    about: "files",
    details: (
      <DocumentForm
        key={formsShown}
        box={box}
        questions={desk.reader.questions}
        draft={draft}
        reading={reading}
        onRead={onRead}
        onLoad={onLoad}
      />
    ),
  };
}

export function askForDocument(desk: Desk): Report {
  const { label: title, hint: text } = desk.reader;
  return withForm(desk, { text: "", answers: {} }, { intent: "info", title, text });
}
