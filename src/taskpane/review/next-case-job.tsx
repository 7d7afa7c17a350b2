import { sheetsOf } from "../../actions/sources";
import type { Task } from "../../core/task";
import { deliver } from "../download";
import type { PaneHost } from "../host";
import type { Report } from "../jobs";
import { Step } from "../step";

const LIST = { margin: 0, paddingInlineStart: 20, display: "grid", gap: 4 } as const;

/** The following case goes to a workbook of its own, so that this one stays as it is. */
export async function nextCaseJob(
  { workbook, openWorkbook }: PaneHost,
  task: Task,
): Promise<Report> {
  const [{ nextCase }, { writeXlsxInSteps }] = await Promise.all([
    import("../../actions/review/next-case"),
    import("../../workbook/file/write-xlsx"),
  ]);
  const { sheets, fileName, title, pending } = await nextCase(await sheetsOf(workbook, task), task);
  const bytes = await writeXlsxInSteps(sheets, task);
  const report: Report = {
    notice: {
      intent: "success",
      title: `Se descargó ${fileName}`,
      text: `${title}. Este libro no cambió.`,
    },
    details: (
      <Step title="Pendiente en el libro nuevo">
        <ul style={LIST}>
          {pending.map((text) => (
            <li key={text}>{text}</li>
          ))}
        </ul>
      </Step>
    ),
  };
  const job = async (): Promise<Report> => {
    await openWorkbook?.(bytes);
    const opened = `Se abrió en otra ventana: guárdelo como ${fileName}`;
    return { ...report, notice: { ...report.notice, title: opened } };
  };
  const fallback = openWorkbook && { label: "Abrirlo en Excel", job };
  return deliver({ name: fileName, content: bytes, report, fallback }, task);
}
