import type { FWorkbook } from "@univerjs/preset-sheets-core";
import { generateRandomId, type IWorkbookData } from "@univerjs/presets";
import { UNATTENDED } from "../../core/task";
import { UserError } from "../../core/user-error";
import type { SheetData } from "../../sheets/sheet-data";
import { tuneEngine } from "./recalculation/engine-tuning";
import { showGivenResults } from "./given-results";
import type { Spreadsheet } from "./spreadsheet";

/** One open workbook. Each write gives it a new unit in Univer, which shows one at a time. */
export class ShownBook {
  private id = "";

  constructor(readonly spreadsheet: Spreadsheet) {}

  get unit(): FWorkbook {
    const book = this.spreadsheet.api.getWorkbook(this.id);
    if (!book) throw new UserError("El libro se cerró.");
    return book;
  }

  /** Replaces the workbook on show. The results in `given` are drawn while Univer calculates. */
  show(book: IWorkbookData, given: readonly SheetData[]): void {
    const { api, services, calculation } = this.spreadsheet;
    const previous = api.getActiveWorkbook();
    // A new id leaves behind whatever the formula engine remembers of the previous workbook.
    this.id = api.createWorkbook({ ...book, id: generateRandomId() }).getId();
    if (previous) api.disposeUnit(previous.getId());
    else tuneEngine(services);
    calculation.expectRun();
    const stopShowing = showGivenResults(services, given);
    void calculation.settled(UNATTENDED).then(stopShowing);
  }
}
