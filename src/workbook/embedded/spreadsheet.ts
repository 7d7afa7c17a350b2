import { CalculationMode, UniverSheetsCorePreset } from "@univerjs/preset-sheets-core";
import coreSpanish from "@univerjs/preset-sheets-core/locales/es-ES";
import { UniverSheetsDataValidationPreset } from "@univerjs/preset-sheets-data-validation";
import validationSpanish from "@univerjs/preset-sheets-data-validation/locales/es-ES";
import { UniverSheetsFilterPreset } from "@univerjs/preset-sheets-filter";
import filterSpanish from "@univerjs/preset-sheets-filter/locales/es-ES";
import { UniverSheetsFindReplacePreset } from "@univerjs/preset-sheets-find-replace";
import findSpanish from "@univerjs/preset-sheets-find-replace/locales/es-ES";
import {
  createUniver,
  LocaleType,
  mergeLocales,
  numfmt,
  type FUniver,
  type ILanguagePack,
  type Injector,
} from "@univerjs/presets";
import "@univerjs/preset-sheets-core/lib/index.css";
import "@univerjs/preset-sheets-data-validation/lib/index.css";
import "@univerjs/preset-sheets-filter/lib/index.css";
import "@univerjs/preset-sheets-find-replace/lib/index.css";
import { Calculation } from "./calculation";
import { Changes } from "./changes";
import { showCharts } from "./charts";
import { putDayFirst } from "./day-first";
import { showGeneralAsExcel } from "./general-format";
import { IndexedSumifs } from "./recalculation/indexed-sumifs";
import { adaptEntries } from "./entries";
import { showToolbarLast } from "./late-toolbar";
import { widenColumnsOnEntry } from "./widen-column";

/** A running Univer: its public API, and its services for what the API leaves out. */
export interface Spreadsheet {
  readonly api: FUniver;
  readonly services: Injector;
  readonly calculation: Calculation;
  readonly changes: Changes;
}

const SPANISH = [coreSpanish, validationSpanish, filterSpanish, findSpanish] as ILanguagePack[];

/** Tools whose effect a saved file would not keep. */
const HIDDEN_TOOLS = [
  "sheet.command.set-range-font-family",
  "sheet.command.set-range-underline",
  "sheet.command.set-range-stroke",
  "sheet.command.set-text-rotation",
  "sheet.command.add-range-protection-from-toolbar",
  "sheet.command.add-range-protection-from-sheet-bar",
  "sheet.command.delete-worksheet-protection-from-sheet-bar",
  "sheet.command.change-sheet-protection-from-sheet-bar",
  "sheet.command.view-sheet-permission-from-sheet-bar",
  "sheet.contextMenu.permission",
];

/** Univer's only Spanish is Spain's. Peru also puts the day first, but writes 1,234.50. */
function adoptPeruvianNumbers(): void {
  numfmt.addLocale({ ...numfmt.getLocale("es"), decimal: ".", group: "," }, "es");
}

/** Univer copies its settings in depth, which is slow with an element among them. */
export function createSpreadsheet(containerId: string): Spreadsheet {
  adoptPeruvianNumbers();
  const { univer, univerAPI } = createUniver({
    locale: LocaleType.ES_ES,
    // Only the currency button reads the region: dollars are of use here, euros are not.
    region: LocaleType.EN_US,
    locales: { [LocaleType.ES_ES]: mergeLocales(SPANISH) },
    presets: [
      UniverSheetsCorePreset({
        container: containerId,
        ribbonType: "simple",
        // A liquidation has some thirty tabs, which need the room.
        footer: { sheetBar: true, statisticBar: true, menus: false, zoomSlider: false },
        menu: Object.fromEntries(HIDDEN_TOOLS.map((id) => [id, { hidden: true }])),
        formula: {
          initialFormulaComputing: CalculationMode.FORCED,
          function: [[IndexedSumifs, "SUMIFS"]],
        },
        // Codes such as a RUC are text on purpose.
        disableTextFormatAlert: true,
        disableTextFormatMark: true,
        sheets: { disableForceStringAlert: true, disableForceStringMark: true },
      }),
      UniverSheetsDataValidationPreset({ showEditOnDropdown: false }),
      UniverSheetsFilterPreset(),
      UniverSheetsFindReplacePreset(),
    ],
  });
  const services = univer.__getInjector();
  const calculation = new Calculation(services);
  showToolbarLast(services);
  adaptEntries(services);
  putDayFirst();
  showGeneralAsExcel();
  showCharts(univerAPI);
  widenColumnsOnEntry(univerAPI, calculation);
  return { api: univerAPI, services, calculation, changes: new Changes(services) };
}
