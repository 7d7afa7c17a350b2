import { FUNCTIONS } from "../../functions/catalog";
import { registerFunctions } from "../../functions/excel";
import { offeredFunctions } from "../../functions/metadata";
import { EXCEL_API, ExcelWorkbook } from "../../workbook/excel/excel-workbook";
import { openWorkbook } from "../../workbook/excel/open-workbook";
import { setCanDownload } from "../download";
import { mountPane } from "../mount";
import { explainChunkErrors } from "./chunk-errors";
import { isOfficeDark } from "./theme";

/** Set by the build. */
declare const SHORT_NAMES: boolean;

const NO_OFFICE_JS =
  "No se pudo cargar la biblioteca de Office. Revise su conexión a internet y vuelva a abrir el panel.";
const OUTSIDE_EXCEL =
  "Liquida es un complemento de Excel y esta página solo funciona dentro de él. Abra Excel y pulse Liquida en la pestaña Inicio.";
const OLD_EXCEL = `Esta versión de Excel es anterior a la que Liquida necesita (ExcelApi ${EXCEL_API}). Use Excel 2021 o posterior, Microsoft 365 o Excel para la web.`;

function say(message: string): void {
  const notice = document.getElementById("notice");
  if (notice) notice.textContent = message;
}

async function start(): Promise<void> {
  const functions = offeredFunctions(FUNCTIONS, SHORT_NAMES);
  const workbook = new ExcelWorkbook();
  // Before anything is awaited: Excel may call a function as soon as the page has loaded.
  registerFunctions(functions, () => workbook.dates.forFunctions());
  explainChunkErrors();
  const { host, platform } = await Office.onReady();
  setCanDownload(platform !== Office.PlatformType.Mac);
  const pane = document.getElementById("pane");
  if (host !== Office.HostType.Excel) return say(OUTSIDE_EXCEL);
  // The functions need it even where the pane cannot run.
  void workbook.dates.learn();
  if (!Office.context.requirements.isSetSupported("ExcelApi", EXCEL_API)) say(OLD_EXCEL);
  else if (pane) mountPane(pane, { workbook, dark: isOfficeDark(), functions, openWorkbook });
}

if (typeof Office === "undefined") say(NO_OFFICE_JS);
else void start();
