import { roundTo, sumOf, toNumber } from "../../../core/decimal";
import { numberText, quoted } from "../../../core/wording";
import type { Findings } from "../../../tables/findings";
import { locate } from "../../../tables/location";
import { readingsOf } from "../../../tables/read/number-text";
import { defineTable, rawCell, type Table } from "../../../tables/table";
import { date, period } from "../../../tables/types/date";
import { number } from "../../../tables/types/number";
import { choice, code, text } from "../../../tables/types/text";
import { checkDocument, signedAmount, type Document } from "../../common/tables/documents";
import { CONTRACT_CODES } from "../finding-codes";

const FIELDS = {
  period: {
    header: "Periodo de Facturación",
    help: "Mes en que se prestó el servicio; por ejemplo, 2018-03 o 201803.",
    type: period,
    required: true,
  },
  documentType: {
    header: "Tipo de documento",
    help: "FACTURA, NCREDITO, NDEBITO u OTRO.",
    type: choice(["FACTURA", "NCREDITO", "NDEBITO", "OTRO"], {
      "Nota de Crédito": "NCREDITO",
      "Nota de Débito": "NDEBITO",
    }),
    required: true,
  },
  issued: { header: "Fecha del Documento", help: "Fecha de emisión.", type: date, required: true },
  document: {
    header: "N° de Documento",
    aliases: ["Nº de Documento", "Nro. de Documento", "Número de Documento"],
    help: "Serie y número; por ejemplo, F001-000001.",
    type: code(25),
    required: true,
  },
  company: {
    header: "Empresa",
    help: "Código NTCSE del cliente, de tres letras.",
    type: code(3),
    required: true,
  },
  system: { header: "Tipo de Sistema", help: "SGT.", type: choice(["SGT"]), required: true },
  concept: {
    header: "Concepto",
    help: "PSGT (peaje) o IT-SGT (Ingreso Tarifario).",
    type: choice(["PSGT", "IT-SGT"]),
    required: true,
  },
  description: { header: "Descripción", help: "Texto libre.", type: text(200), required: false },
  currency: {
    header: "Moneda",
    help: "PEN (soles) o USD (dólares).",
    type: choice(["PEN", "USD"], {
      "S/": "PEN",
      Soles: "PEN",
      Sol: "PEN",
      US$: "USD",
      Dólares: "USD",
    }),
    required: true,
  },
  amount: {
    header: "Monto",
    help: "Sin IGV. Una nota de crédito resta, con cualquier signo.",
    type: number({ decimals: 2 }),
    required: true,
  },
  facility: {
    header: "Código de la Instalación",
    help: "Identificador de la instalación.",
    type: code(10),
    required: true,
  },
  facilityName: {
    header: "Nombre de la Instalación",
    help: "Texto libre.",
    type: text(200),
    required: false,
  },
} as const;

/** Anexo 2, section 5: the amounts with their signs, in whatever currency. */
export function controlTotal(rows: readonly Pick<Document, "documentType" | "amount">[]): number {
  return toNumber(roundTo(sumOf(rows.map(signedAmount)), 2));
}

/** Each file's last row of totals against that file's documents. */
function checkControlTotals({ rows, skipped }: Table<typeof FIELDS>, findings: Findings): void {
  const totals = new Map(
    skipped.filter((row) => rawCell(row, "amount")).map((row) => [row.layout, row]),
  );
  for (const [layout, row] of totals) {
    const stated = rawCell(row, "amount");
    if (typeof stated === "object" || findings.hasErrorsIn(layout.source.name)) continue;
    const expected = controlTotal(rows.filter((document) => document.layout === layout));
    const { point, comma } = readingsOf(String(stated));
    const agrees = (reading?: number): boolean =>
      reading !== undefined && Math.abs(reading - expected) < 0.005;
    if (agrees(point) || agrees(comma)) continue;
    const message = `El total de control es ${quoted(stated)} y los documentos suman ${numberText(expected, 2)}, con las notas de crédito restando. Revise si falta o sobra un documento, o corrija el total.`;
    findings.add(CONTRACT_CODES.TOTAL_DE_CONTROL, locate(row, "amount"), message);
  }
}

export const SGT_INVOICES = defineTable({
  name: "Facturacion",
  aliases: ["Anexo 2 SGT", "Anexo 2 del SGT"],
  title: "Anexo 2 del SGT: facturación",
  description:
    "Documentos emitidos por un Contrato SGT (procedimiento de liquidación del SGT, Anexo 2).",
  key: [
    "document",
    "documentType",
    "period",
    "company",
    "concept",
    "facility",
    "currency",
    "amount",
  ],
  unguarded: ["amount"],
  endsWithTotal: true,
  fields: FIELDS,
  checkRow: checkDocument,
  check: (_, findings, table) => checkControlTotals(table, findings),
});
