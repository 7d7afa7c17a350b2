import { date } from "../../../../tables/types/date";
import { choice, code, text } from "../../../../tables/types/text";
import { soles } from "../fields";

// Fields of the formats of 056-2020 that list payment documents.

export const documentType = {
  header: "Tipo de Documento de Pago",
  aliases: ["Tipo de Documento"],
  help: "F (factura), NC (nota de crédito) o ND (nota de débito).",
  type: choice(["F", "NC", "ND"], {
    Factura: "F",
    "Nota de Crédito": "NC",
    "Nota de Débito": "ND",
  }),
  required: true,
} as const;

export const document = {
  header: "Nº Documento de Pago",
  aliases: [
    "N° Documento de Pago",
    "Nro. Documento de Pago",
    "Número de Documento de Pago",
    "N° Documento",
    "Nº Documento",
  ],
  help: "Serie y número; por ejemplo, F-021-0004398.",
  type: code(30),
  required: true,
} as const;

export const issued = {
  header: "Fecha de Emisión",
  help: "Fecha del documento.",
  type: date,
  required: true,
} as const;

export const paid = {
  header: "Fecha de Pago",
  help: "Fecha en que se pagó.",
  type: date,
  required: false,
} as const;

export const description = {
  header: "Descripción",
  help: "Concepto del documento.",
  type: text(500),
  required: false,
} as const;

export const amount = {
  header: "Monto (Soles)",
  help: "Sin IGV. Una nota de crédito resta, con cualquier signo.",
  type: soles,
  required: true,
} as const;

export const billedAmount = { ...amount, header: "Monto Facturado (Soles)" } as const;
