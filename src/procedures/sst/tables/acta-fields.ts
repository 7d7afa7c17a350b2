import type { Findings } from "../../../tables/findings";
import { locate } from "../../../tables/location";
import type { Located } from "../../../tables/table";
import { date } from "../../../tables/types/date";
import { COMMON_CODES } from "../../common/finding-codes";
import { SST_CODES } from "../finding-codes";
import { EVENTS, type Dated } from "../rules/actas";

// Not `affectsResult`: a table older than these columns may have a header like them, and must still be read.
export const ACTA_FIELDS = {
  startActa: {
    header: "Fecha del Acta de Alta",
    help: "Día en que se presentó. Vacío: llegó a tiempo, hasta el 21 de marzo siguiente al año del alta.",
    type: date,
    required: false,
  },
  endActa: {
    header: "Fecha del Acta de Baja",
    help: "Día en que se presentó. Vacío: llegó a tiempo.",
    type: date,
    required: false,
  },
} as const;

export function checkActas(row: Located & Dated, findings: Findings): void {
  const lacks = (field: "start" | "end", name: string): void =>
    findings.add(
      COMMON_CODES.CAMPO_CONDICIONAL,
      locate(row, field),
      `Hay Acta de ${name} y falta la «Fecha de ${name}». Escríbala o borre la del Acta.`,
    );
  if (row.startActa !== null && row.start === null) lacks("start", "Alta");
  if (row.endActa !== null && row.end === null) lacks("end", "Baja");
}

/** A mistyped year would make a late Acta pass for one in time. */
export function checkActaOrder(row: Located & Dated, findings: Findings): void {
  for (const { name, ...event } of EVENTS) {
    const [day, acta] = [row[event.day], row[event.acta]];
    if (day === null || acta === null || acta >= day) continue;
    const message = `El Acta de ${name} es anterior a la «Fecha de ${name}», y cuenta como presentada a tiempo. Revise ambas fechas.`;
    findings.add(SST_CODES.ACTA_ANTICIPADA, locate(row, event.acta), message);
  }
}
