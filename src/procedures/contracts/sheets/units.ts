import { UNITS, type Unit } from "../../../sheets/book/meaning";

export const INDEX_UNIT: Unit = { name: "índice", format: "0.0##", width: 11 };
export const WHOLE_SOLES: Unit = { ...UNITS.soles, format: "#,##0" };
export const MWH: Unit = { ...UNITS.kwh, name: "MWh" };
