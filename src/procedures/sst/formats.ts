import type { ExtraAction } from "../declarations/extra-action";
import type { Family } from "../declarations/family";
import { TARIFF_INCOMES } from "./tables/cost-tables";
import { FORMATO_1 } from "./tables/formats/formato1";
import { FORMATO_2 } from "./tables/formats/formato2";
import { HOLDER_INVOICES, INCOME_INVOICES, BOOT_INVOICES } from "./tables/formats/holder-documents";
import { COLLECTIONS, TRANSFERS } from "./tables/formats/supplier-documents";
import { TOLLS } from "./tables/toll-tables";

export const SST_FORMATS: Family = {
  name: "SST y SCT (Res. 056-2020)",
  formats: [
    FORMATO_1,
    FORMATO_2,
    COLLECTIONS,
    TRANSFERS,
    HOLDER_INVOICES,
    INCOME_INVOICES,
    BOOT_INVOICES,
  ],
  support: [TOLLS, TARIFF_INCOMES],
  filing: {
    kinds: ["xlsx", "txt"],
    note: "Las columnas siguen el orden de la Norma. La estructura de carga del SILIPEST no está publicada: compárela con la que pida el portal.",
  },
  example: async () => (await import("./formats-example")).FORMATS_EXAMPLE,
};

export const FILL_FORMATS: ExtraAction = {
  label: "Completar peajes y Formato 2",
  offeredWith: [FORMATO_1, FORMATO_2],
  option: {
    label: "Recalcular también lo ya llenado",
    flag: "reemplazar",
    help: "recalcula también lo ya llenado",
  },
  done: "Formatos completados",
  failed: { title: "No se completó", text: "Corrija los errores; no se cambió ninguna celda." },
  command: {
    name: "completar",
    description: "llena el peaje y la facturación del Formato 1 y genera el Formato 2",
    needs: "el Formato 1 y Peajes",
  },
  plan: async (context) => (await import("./fill-formats")).planFilling(context),
};
