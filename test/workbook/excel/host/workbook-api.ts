import type { Area } from "../../../../src/sheets/address";
import { area, MAX_ROWS } from "../../../../src/sheets/sheet-data";
import { setters, type ApiObject, type World } from "./api-object";
import { chartsApi } from "./chart-api";
import { ApiError, Unmodelled } from "./failures";
import { bounding, parseArea, WHOLE_SHEET, Filter, type Sheet } from "./model";
import { RangeApi } from "./range-api";
import { serialOf } from "./typing";

function filterApi(world: World, sheet: Sheet, filter: Filter): ApiObject {
  const set = (range: Area | undefined, hidesRows = false): void => {
    if (sheet.isProtected) throw new ApiError("AccessDenied");
    filter.range = range;
    filter.hidesRows = hidesRows;
  };
  return {
    IsDataFiltered: filter.hidesRows,
    GetRangeOrNullObject: () => (filter.range ? new RangeApi(world, sheet, filter.range) : null),
    Apply: (range: RangeApi | string, _column?: number, criteria?: object) =>
      set(typeof range === "string" ? parseArea(range) : range.area, Boolean(criteria)),
    ClearCriteria: () => set(filter.range),
    Remove: () => set(undefined),
  };
}

function propertiesApi({ properties }: Sheet): ApiObject {
  const item = (key: string): ApiObject | null =>
    properties.has(key)
      ? { Value: properties.get(key), Delete: () => void properties.delete(key) }
      : null;
  return {
    Add(key: string, value: string) {
      properties.set(key, value);
      return item(key);
    },
    GetItemOrNullObject: item,
    GetItem(key: string) {
      if (!properties.has(key)) throw new ApiError("ItemNotFound");
      return item(key);
    },
  };
}

function tablesApi(world: World, sheets: readonly Sheet[]): ApiObject {
  const tables = sheets.flatMap((sheet) =>
    sheet.tables.map((filter, index) => ({
      Id: `${sheet.id} ${index}`,
      AutoFilter: filterApi(world, sheet, filter),
    })),
  );
  const Add = (): ApiObject => {
    sheets[0]?.tables.push(new Filter());
    return {};
  };
  return { Items: tables, Add, GetItem: (id: string) => tables.find((table) => table.Id === id) };
}

function checkFocus({ book }: World): void {
  if (!book.hasFocus) throw new ApiError("GeneralException");
}

function viewApi(world: World, sheet: Sheet): ApiObject {
  const { settings } = sheet;
  const store = (name: string, value: unknown): void => void settings.set(name, value);
  const freeze = (rows: number, columns: number): void => {
    checkFocus(world);
    store("Frozen", { rows, columns });
  };
  return {
    FreezePanes: {
      FreezeAt: (range: RangeApi) => freeze(range.area.rows, range.area.columns),
      FreezeRows: (count: number) => freeze(count, 0),
      FreezeColumns: (count: number) => freeze(0, count),
      GetLocationOrNullObject() {
        const frozen = settings.get("Frozen") as Area | undefined;
        if (!frozen) return null;
        const [rows, columns] = [frozen.rows || MAX_ROWS, frozen.columns || WHOLE_SHEET.columns];
        return new RangeApi(world, sheet, area(0, 0, rows, columns));
      },
      Unfreeze() {
        checkFocus(world);
        settings.delete("Frozen");
      },
    },
    PageLayout: setters(
      ["Orientation", "PaperSize", "Zoom"],
      store,
      {
        HeadersFooters: { DefaultForAllPages: setters(["CenterFooter", "CenterHeader"], store) },
        SetPrintArea: (address: string) => store("PrintArea", address),
        SetPrintTitleColumns: (columns: string) => store("PrintTitleColumns", columns),
        SetPrintTitleRows: (rows: string) => store("PrintTitleRows", parseArea(rows).rows),
      },
      (name) => settings.get(name) ?? (name === "Zoom" ? { scale: 100 } : "Portrait"),
    ),
  };
}

/** Formatted cells count as used, whole formatted columns do not. */
function usedArea(sheet: Sheet): Area {
  const formatted = sheet.layers.map((layer) => layer.area).filter(({ rows }) => rows < MAX_ROWS);
  return formatted.reduce(bounding, sheet.filled() ?? formatted[0] ?? area(0, 0));
}

function checkStructure({ book }: World): void {
  if (book.isProtected) throw new ApiError("AccessDenied");
}

function sheetApi(world: World, sheet: Sheet): ApiObject {
  const { book, calculator } = world;
  const range = (where: Area): RangeApi => new RangeApi(world, sheet, where);
  const withValues = (): Area | undefined => {
    const filled = sheet.filled();
    return filled && calculator.spilledAreas(sheet).reduce(bounding, filled);
  };
  const api: ApiObject = {
    Id: sheet.id,
    get Name() {
      return sheet.name;
    },
    set Name(name: string) {
      checkStructure(world);
      book.checkNewName(name);
      sheet.name = name;
    },
    get Visibility() {
      return sheet.visibility;
    },
    set Visibility(visibility: string) {
      checkStructure(world);
      sheet.visibility = visibility;
    },
    Protection: { Protected: sheet.isProtected, Protect: () => void (sheet.isProtected = true) },
    CustomProperties: propertiesApi(sheet),
    AutoFilter: filterApi(world, sheet, sheet.filter),
    Tables: tablesApi(world, [sheet]),
    Charts: chartsApi(sheet),
    ...viewApi(world, sheet),
    GetRange: (address?: string) => range(address ? parseArea(address) : WHOLE_SHEET),
    GetRanges: (address: string) => ({
      _KeepReference: () => undefined,
      AddressLocal: address
        .split(",")
        .map((one) => `${sheet.name}!${one}`)
        .join(book.separators.list),
    }),
    GetRangeByIndexes: (...indexes: [number, number, number, number]) => range(area(...indexes)),
    GetUsedRange: (valuesOnly?: boolean) =>
      range(valuesOnly ? (withValues() ?? area(0, 0)) : usedArea(sheet)),
    GetUsedRangeOrNullObject(valuesOnly?: boolean) {
      if (!valuesOnly) throw new Unmodelled("GetUsedRangeOrNullObject with formats");
      const filled = withValues();
      return filled ? range(filled) : null;
    },
    Activate() {
      if (sheet.visibility !== "Visible") throw new ApiError("InvalidOperation");
      book.active = { sheet, row: 0, column: 0 };
    },
    Delete() {
      checkStructure(world);
      book.delete(sheet);
      calculator.changed();
    },
  };
  const store = (name: string, value: unknown): void => {
    if (name === "Gridlines") checkFocus(world);
    sheet.settings.set(name, value);
  };
  return setters(["TabColor", "Gridlines"], store, api);
}

function sheetsApi(world: World): ApiObject {
  const { book } = world;
  return {
    get Items() {
      return book.sheets.map((sheet) => sheetApi(world, sheet));
    },
    Add(name: string) {
      checkStructure(world);
      return sheetApi(world, book.add(name));
    },
    GetItem: (key: string) => sheetApi(world, book.sheet(key)),
    GetItemOrNullObject: (key: string) =>
      book.find(key) ? sheetApi(world, book.sheet(key)) : null,
    _RegisterDataChangedEvent: () => undefined,
    _RegisterRowSortedEvent: () => undefined,
    _RegisterDeletedEvent: () => undefined,
    GetActiveWorksheet: () => sheetApi(world, book.active.sheet),
  };
}

/** The root of every object path. */
export function workbookApi(world: World): ApiObject {
  const { book, calculator } = world;
  return {
    Worksheets: sheetsApi(world),
    Tables: tablesApi(world, book.sheets),
    Protection: { Protected: book.isProtected },
    Application: {
      DecimalSeparator: book.separators.decimal,
      CalculationMode: book.calculationMode,
      get CalculationState() {
        return book.calculationStates.shift() ?? "Done";
      },
      Calculate(type: string) {
        if (type === "Full") book.fullCalculations++;
        calculator.recalculate();
      },
      // Results are worked out when they are read, so there is nothing to suspend.
      SuspendApiCalculationUntilNextSync: () => undefined,
    },
    Functions: {
      Date: (...parts: [number, number, number]) => ({ Value: serialOf(book, ...parts) }),
    },
    GetSelectedRange() {
      const { sheet, row, column } = book.active;
      return new RangeApi(world, sheet, area(row, column, ...book.selectionSize));
    },
    GetActiveCell: () =>
      new RangeApi(world, book.active.sheet, area(book.active.row, book.active.column)),
  };
}
