// Univer's plugins keep their part of a workbook outside its sheets, as JSON keyed by sheet id.
import {
  DataValidationErrorStyle,
  DataValidationRenderMode,
  DataValidationType,
  generateRandomId,
  type IDataValidationRule,
  type IRange,
  type IWorkbookData,
} from "@univerjs/presets";
import type { Area } from "../../sheets/address";
import type { DropDown, SheetData } from "../../sheets/sheet-data";
import { toOpenArea, toRange, type SheetSize } from "./geometry";

interface Resources {
  readonly SHEET_DATA_VALIDATION_PLUGIN: IDataValidationRule[];
  readonly SHEET_FILTER_PLUGIN: { readonly ref: IRange };
  /** Keyed by the name's own id. */
  readonly SHEET_DEFINED_NAME_PLUGIN: unknown;
}

export type Resourced = Pick<IWorkbookData, "resources">;

type BySheet<N extends keyof Resources> = Record<string, Resources[N] | undefined>;

export function resource<N extends keyof Resources>(book: Resourced, name: N): BySheet<N> {
  const json = book.resources?.find((candidate) => candidate.name === name)?.data;
  return JSON.parse(json || "{}") as BySheet<N>;
}

function setResource<N extends keyof Resources>(
  book: Resourced,
  name: N,
  changes: BySheet<N>,
): void {
  const data = JSON.stringify({ ...resource(book, name), ...changes });
  const others = (book.resources ?? []).filter((candidate) => candidate.name !== name);
  book.resources = [...others, { name, data }];
}

function toRule({ area, source }: DropDown, size: SheetSize): IDataValidationRule {
  return {
    uid: generateRandomId(),
    type: DataValidationType.LIST,
    formula1: `=${source}`,
    ranges: [toRange(area, size)],
    allowBlank: true,
    showErrorMessage: true,
    errorStyle: DataValidationErrorStyle.STOP,
    error: "Elija un valor de la lista.",
    renderMode: DataValidationRenderMode.TEXT,
  };
}

/** Replaces the drop-downs and the filter of the sheet with that id. */
export function putResources(book: Resourced, id: string, sheet: SheetData, size: SheetSize): void {
  const rules = (sheet.dropDowns ?? []).map((dropDown) => toRule(dropDown, size));
  setResource(book, "SHEET_DATA_VALIDATION_PLUGIN", { [id]: rules });
  const filter = sheet.filter && { ref: toRange(sheet.filter, size) };
  setResource(book, "SHEET_FILTER_PLUGIN", { [id]: filter });
}

/** The only kind of rule that a `DropDown` can hold. */
export function isRangeList(rule: IDataValidationRule): boolean {
  return rule.type === String(DataValidationType.LIST) && Boolean(rule.formula1?.startsWith("="));
}

export function dropDownsOf(book: Resourced, id: string, size: SheetSize): DropDown[] {
  const rules = resource(book, "SHEET_DATA_VALIDATION_PLUGIN")[id] ?? [];
  return rules.filter(isRangeList).flatMap(({ ranges, formula1 = "" }) =>
    (ranges as IRange[]).map((range) => ({
      area: toOpenArea(range, size),
      source: formula1.slice(1),
    })),
  );
}

export function filterOf(book: Resourced, id: string, size: SheetSize): Area | undefined {
  const filter = resource(book, "SHEET_FILTER_PLUGIN")[id];
  return filter && toOpenArea(filter.ref, size);
}
