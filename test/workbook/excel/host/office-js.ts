import { existsSync } from "node:fs";
import { dirname, join } from "node:path";

export const OFFICE_JS_FOLDER = "https://appsforoffice.microsoft.com/lib/1/hosted/";

/** Microsoft documents this one too. */
export const NEWER_OFFICE_JS_FOLDER = "https://officeapis.public.onecdn.static.microsoft/1/";

const LOCAL_FOLDER = dirname(require.resolve("@microsoft/office-js/dist/office.js"));

export interface HostOptions {
  readonly excelApi?: string;
  /** The theme's background, as 0xRRGGBB. Left out, the host has no theme. */
  readonly background?: number;
}

/** The file of Microsoft's npm package that stands in for an address on its CDN. */
export function localCopy(url: string): string | undefined {
  const folder = [OFFICE_JS_FOLDER, NEWER_OFFICE_JS_FOLDER].find((each) => url.startsWith(each));
  if (!folder) return undefined;
  const path = join(LOCAL_FOLDER, url.slice(folder.length).replace(/\?.*/, ""));
  return existsSync(path) ? path : undefined;
}

/**
 * A script to run before office.js. It defines the undocumented `window.external` of Excel for
 * Windows, and hands each batch to `window.excelHost(body, flags)`.
 */
export function externalScript({ excelApi = "1.14", background }: HostOptions): string {
  const sets = { ExcelApi: excelApi, SharedRuntime: "1.1", DelayForCellEdit: "1.1" };
  const context = {
    GetAppType: 1,
    GetAppVersionMajor: 16,
    GetAppVersionMinor: 1,
    GetAppUILocale: "es-ES",
    GetAppDataLocale: "es-PE",
    GetDocUrl: "",
    GetSolutionRef: "liquida",
    GetSolutionToken: "",
    GetAppCapabilities: 0,
    GetActivationMode: 1,
    GetControlIntegrationLevel: 1,
    GetSupportedMatrix: JSON.stringify(sets).toLowerCase(),
    GetOfficeThemeInfo: background && JSON.stringify({ bodyBackgroundColor: background }),
  };
  return `{
    const context = { GetSettings: () => ({ Read() {} }) };
    for (const [name, value] of Object.entries(${JSON.stringify(context)})) context[name] = () => value;
    const accept = (...args) => args.at(-1)(0);
    const external = {
      GetHostInfo: () => "Excel$Win32$16.01$es-ES$$$disableLogging$0",
      GetLoggingAllowed: () => false,
      GetContext: () => context,
      RegisterEvent: accept,
      UnregisterEvent: accept,
      async Execute(id, [message], callback) {
        const [status, body] = await window.excelHost(message[4], message[6]);
        callback({ toArray: () => (status === 0 ? [0, 200, [], body] : [status]) });
      },
    };
    Object.defineProperty(window, "external", { value: external, writable: true });
    // With this, office.js itself refuses what the requirement sets above do not cover.
    const enforce = () => (OfficeExtension.CommonUtility._doApiNotSupportedCheck = true);
    document.addEventListener("DOMContentLoaded", () => Office.onReady().then(enforce));
  }`;
}
