import type { CellEdit } from "../../../src/actions/workbook";
import { type Task, UNATTENDED } from "../../../src/core/task";
import type { SheetData } from "../../../src/sheets/sheet-data";
import { MemoryWorkbook } from "../../../src/workbook/file/memory-workbook";
import { readValues } from "../../../src/workbook/file/read-values";
import { readXlsx } from "../../../src/workbook/file/read-xlsx";
import { writeXlsx } from "../../../src/workbook/file/write-xlsx";
import { describeWorkbookContract } from "../contract";

/** Is saved and opened again after each change, and checks both readers against each other. */
class ReopenedWorkbook extends MemoryWorkbook {
  override async write(sheets: readonly SheetData[], task: Task): Promise<void> {
    await super.write(sheets, task);
    await this.reopen();
  }

  override async edit(sheet: string, edits: readonly CellEdit[], task: Task): Promise<void> {
    await super.edit(sheet, edits, task);
    await this.reopen();
  }

  private async reopen(): Promise<void> {
    const bytes = writeXlsx(this.sheets());
    await super.write((await readXlsx(bytes)).sheets, UNATTENDED);
    for (const { name, grid } of (await readValues(bytes)).sheets) {
      expect(await this.read(name, UNATTENDED)).toEqual(grid);
    }
  }
}

describeWorkbookContract("A workbook saved and reopened", async () => new ReopenedWorkbook());
