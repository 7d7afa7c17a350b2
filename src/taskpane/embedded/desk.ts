import { FUNCTIONS } from "../../functions/catalog";
import { registerFunctions } from "../../functions/embedded";
import { openingSheet } from "../../sheets/opening-sheet";
import type { Changes } from "../../workbook/embedded/changes";
import { EmbeddedWorkbook, type WorkbookContents } from "../../workbook/embedded/embedded-workbook";
import type { Spreadsheet } from "../../workbook/embedded/spreadsheet";
import { writeXlsx } from "../../workbook/file/write-xlsx";
import { download } from "../download";
import type { mountPane } from "../mount";
import { keepCopies, type CopyState } from "./keeper";
import type { KeptWork } from "./kept-work";
import { readWorkbook, type OpenedFile } from "./opened-file";
import { showStatusIn } from "./status-line";

const NEW_NAME = "Libro nuevo.xlsx";

/** The open workbook with its pane. Opening and saving give what a saved file will not hold. */
export class Desk {
  fileName = "";
  private copyListener?: (state: CopyState) => void;
  private workbook?: EmbeddedWorkbook;
  private close?: () => void;

  constructor(
    private readonly spreadsheet: Spreadsheet,
    private readonly pane: HTMLElement,
    private readonly status: HTMLElement,
    private readonly mount: typeof mountPane,
  ) {}

  get changes(): Changes {
    return this.spreadsheet.changes;
  }

  watchCopy(listener: (state: CopyState) => void): void {
    this.copyListener = listener;
  }

  /** A cell still being typed counts too. */
  hasUnsavedWork(): boolean {
    return this.changes.areUnsaved() || !!this.spreadsheet.api.getActiveWorkbook()?.isCellEditing();
  }

  openNew(): Promise<void> {
    return this.loading(() => this.show({ sheets: [], dateSystem: 1900 }, NEW_NAME));
  }

  /** If the first file fails, an empty workbook takes its place. */
  async open(source: Promise<OpenedFile>): Promise<readonly string[]> {
    try {
      return await this.loading(async () => {
        const file = await source;
        await this.show(file, file.name);
        return file.dropped;
      });
    } finally {
      if (!this.workbook) await this.openNew();
    }
  }

  recover({ id, fileName, bytes, dropped }: KeptWork): Promise<readonly string[]> {
    return this.loading(async () => {
      await this.show(await readWorkbook(bytes), fileName, id);
      this.changes.record();
      return dropped;
    });
  }

  async save(): Promise<readonly string[]> {
    if (!this.workbook) return [];
    const { sheets, dateSystem, dropped } = await this.workbook.contents();
    download(this.fileName, writeXlsx(sheets, { dateSystem, activeSheet: openingSheet(sheets) }));
    this.changes.forget();
    return dropped;
  }

  /** Hides the pane meanwhile: a click on it would go to a workbook that is about to close. */
  private async loading<T>(work: () => Promise<T>): Promise<T> {
    this.pane.ariaBusy = "true";
    try {
      return await work();
    } finally {
      this.pane.ariaBusy = "false";
    }
  }

  private async show(
    contents: WorkbookContents,
    fileName: string,
    id: string = crypto.randomUUID(),
  ): Promise<void> {
    const { spreadsheet, changes } = this;
    const workbook = await EmbeddedWorkbook.open(spreadsheet, contents);
    // The formula engine starts with the first workbook, and calculates it a moment later.
    if (!this.workbook)
      showStatusIn(this.status, spreadsheet, registerFunctions(spreadsheet, FUNCTIONS));
    this.close?.();
    this.workbook = workbook;
    this.fileName = fileName;
    changes.forget();
    const stopCopies = keepCopies({ id, fileName, workbook, changes }, (state) =>
      this.copyListener?.(state),
    );
    // A new pane, since the old one's findings point at cells that are gone.
    const unmountPane = this.mount(this.pane, { workbook });
    this.close = () => {
      stopCopies();
      unmountPane();
    };
  }
}
