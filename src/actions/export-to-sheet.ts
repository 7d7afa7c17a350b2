import type { Task } from "../core/task";
import { listReport } from "../sheets/list-report";
import type { SheetData } from "../sheets/sheet-data";
import type { ExportedFile } from "./export";
import { showSheet } from "./show-sheet";
import type { Workbook } from "./workbook";

function deliverySheet(name: string, { name: fileName, content }: ExportedFile): SheetData {
  const heading = (note: string): { name: string; title: string; note: string } => ({
    name,
    title: `Contenido de ${fileName}`,
    note,
  });
  if ("lines" in content) {
    const note = `Copie las líneas, péguelas en el Bloc de notas y guárdelas como ${fileName}, con codificación UTF-8.`;
    return listReport(
      heading(note),
      [{ label: "Líneas", width: 150 }],
      content.lines.map((line) => [line]),
    );
  }
  const [headers = [], ...rows] = content.cells;
  const columns = content.columns.map(({ width, numberFormat }, column) => ({
    label: headers[column] as string,
    width,
    style: { numberFormat },
  }));
  return listReport(
    heading(
      `Copie la tabla con sus encabezados, péguela en la celda A1 de un libro nuevo y guárdelo como ${fileName}.`,
    ),
    columns,
    rows,
  );
}

/** For a pane that cannot download. Gives the sheet's name. */
export function deliverAsSheet(
  workbook: Workbook,
  file: ExportedFile,
  task: Task,
): Promise<string> {
  return showSheet(workbook, "Exportación", (name) => deliverySheet(name, file), task);
}
