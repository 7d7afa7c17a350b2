import { TABLA_1 } from "../png/tables/tabla1";
import { TABLA_3 } from "../png/tables/tabla3";
import { TABLA_4 } from "../png/tables/tabla4";
import { TABLA_5 } from "../png/tables/tabla5";
import { SGT_INVOICES } from "../contracts/tables/sgt-invoices";
import { TARIFF_INCOMES } from "../sst/tables/cost-tables";
import { FORMATO_1 } from "../sst/tables/formats/formato1";
import { FORMATO_2 } from "../sst/tables/formats/formato2";
import { BOOT_INVOICES, HOLDER_INVOICES, INCOME_INVOICES } from "../sst/tables/formats/holder-documents";
import { COLLECTIONS, TRANSFERS } from "../sst/tables/formats/supplier-documents";
import { TOLLS } from "../sst/tables/toll-tables";
import type { TableDefinition } from "../../tables/table";

/** The official formats of one norm. */
export interface Family {
  readonly id: "056-2020" | "SGT" | "084-2018";
  readonly name: string;
  readonly formats: readonly TableDefinition[];
  /** Tables that are not submitted, but that the formats are filled from and checked against. */
  readonly support: readonly TableDefinition[];
}

export const FAMILIES: readonly [Family, ...Family[]] = [
  {
    id: "056-2020",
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
  },
  { id: "SGT", name: "Contratos SGT", formats: [SGT_INVOICES], support: [] },
  {
    id: "084-2018",
    name: "Precio a Nivel Generación (Res. 084-2018)",
    formats: [TABLA_1, TABLA_3, TABLA_4, TABLA_5],
    support: [],
  },
];

export const OFFICIAL_FORMATS: readonly TableDefinition[] = FAMILIES.flatMap(
  (family) => family.formats,
);

export function familyOf(table: TableDefinition): Family | undefined {
  return FAMILIES.find((family) => family.formats.includes(table));
}
