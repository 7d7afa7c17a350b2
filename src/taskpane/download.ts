import type { Task } from "../core/task";
import type { Job, Report } from "./jobs";

/** Long enough for any browser to have started the download. */
const LINK_MILLISECONDS = 60_000;

export const NO_DOWNLOADS = "Excel para Mac no descarga archivos desde el panel.";

let isAble = true;

/** A pane in Excel for Mac drops every download, by design (office-js #2700). */
export function setCanDownload(value: boolean): void {
  isAble = value;
}

export function canDownload(): boolean {
  return isAble;
}

/** Nothing tells whether it worked, so a job of the pane uses `deliver` instead. */
export function download(name: string, content: Uint8Array | string): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(
    new Blob([typeof content === "string" ? content : content.slice()], {
      type: "application/octet-stream",
    }),
  );
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), LINK_MILLISECONDS);
}

export interface Delivery {
  readonly name: string;
  readonly content: Uint8Array | string;
  /** What to say once it is downloaded. Its findings and details go with the fallback's too. */
  readonly report: Report;
  /** Another way to hand it over, such as «Entregar en una hoja». */
  readonly fallback?: { readonly label: string; readonly job: Job };
}

/** Downloads a file and offers the fallback; where the pane cannot download, the reverse. */
export async function deliver(delivery: Delivery, task: Task): Promise<Report> {
  const { name, content, report, fallback } = delivery;
  const downloaded = (): Report => {
    download(name, content);
    const offers = fallback ? [{ ...fallback, label: `¿No se descargó? ${fallback.label}` }] : [];
    return { ...report, offers: [...offers, ...(report.offers ?? [])] };
  };
  const instead = isAble ? undefined : await fallback?.job(task);
  if (!instead) return downloaded();
  const text = `${instead.notice.text ?? ""} ${NO_DOWNLOADS}`;
  const retry = { label: "Intentar la descarga", job: () => Promise.resolve(downloaded()) };
  return {
    ...report,
    ...instead,
    notice: { ...instead.notice, intent: report.notice.intent, text: text.trim() },
    offers: [retry, ...(report.offers ?? [])],
  };
}
