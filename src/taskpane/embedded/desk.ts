import { FUNCTIONS } from "../../functions/catalog";
import type { Changes } from "../../workbook/embedded/changes";
import { EmbeddedWorkbook, type WorkbookContents } from "../../workbook/embedded/embedded-workbook";
import type { Spreadsheet } from "../../workbook/embedded/spreadsheet";
import { checkFileSize } from "../../core/limits";
import { readXlsx } from "../../workbook/file/read-xlsx";
import { writeXlsx } from "../../workbook/file/write-xlsx";
import { mountPane } from "../mount";
import { download } from "../download";

const NEW_NAME = "Libro nuevo.xlsx";

/** The open workbook with its pane. Opening and saving give what a saved file will not hold. */
export class Desk {
  fileName = NEW_NAME;
  private workbook?: EmbeddedWorkbook;
  private unmountPane?: () => void;

  constructor(
    private readonly spreadsheet: Spreadsheet,
    private readonly pane: HTMLElement,
  ) {}

  get changes(): Changes {
    return this.spreadsheet.changes;
  }

  /** A cell still being typed counts too. */
  hasUnsavedWork(): boolean {
    return this.changes.areUnsaved() || !!this.spreadsheet.api.getActiveWorkbook()?.isCellEditing();
  }

  openNew(): Promise<void> {
    return this.show({ sheets: [], dateSystem: 1900 }, NEW_NAME);
  }

  async open(file: File): Promise<readonly string[]> {
    checkFileSize(file.size, file.name);
    const functionNames = FUNCTIONS.map(({ name }) => name);
    const contents = await readXlsx(new Uint8Array(await file.arrayBuffer()), { functionNames });
    await this.show(contents, file.name.replace(/(\.xls[xm]?)?$/i, ".xlsx"));
    return contents.dropped;
  }

  async save(): Promise<readonly string[]> {
    if (!this.workbook) return [];
    const { sheets, dateSystem, dropped } = await this.workbook.contents();
    download(this.fileName, writeXlsx(sheets, { dateSystem }));
    this.changes.forget();
    return dropped;
  }

  private async show(contents: WorkbookContents, fileName: string): Promise<void> {
    const workbook = await EmbeddedWorkbook.open(this.spreadsheet, contents);
    this.workbook = workbook;
    this.fileName = fileName;
    this.changes.forget();
    // A new pane, since the old one's findings point at cells that are gone.
    this.unmountPane?.();
    this.unmountPane = mountPane(this.pane, { workbook });
  }
}
