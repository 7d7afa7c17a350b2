import type { Task } from "../core/task";
import type { SheetData } from "../sheets/sheet-data";
import { sheetNamer, sheetsOf } from "./sources";
import type { Workbook } from "./workbook";

/** Writes one generated sheet and goes to it. Gives its name, which is never that of a user's sheet. */
export async function showSheet(
  workbook: Workbook,
  wanted: string,
  draw: (name: string) => SheetData,
  task: Task,
): Promise<string> {
  const name = sheetNamer(await sheetsOf(workbook, task))(wanted);
  await workbook.write([draw(name)], task);
  await workbook.select({ sheet: name, row: 0, column: 0 });
  return name;
}
