import { firstDayOf, type Day, type Period } from "../../../core/calendar";
import { dayText, periodText } from "../../../core/wording";
import type { Findings } from "../../../tables/findings";
import { locate } from "../../../tables/location";
import type { Located } from "../../../tables/table";
import { COMMON_CODES } from "../finding-codes";

/** An invoice or a note, in any format that lists them. */
export interface Document extends Located {
  readonly documentType: string;
  readonly period: Period;
  readonly issued: Day;
  readonly paid?: Day | null;
  readonly amount: number;
}

const CREDIT_NOTES = ["NC", "NCREDITO"];
const DEBIT_NOTES = ["ND", "NDEBITO"];

export function isCreditNote({ documentType }: Pick<Document, "documentType">): boolean {
  return CREDIT_NOTES.includes(documentType);
}

/** A credit or a debit note: it corrects an amount once, where an invoice recurs. */
export function isNote(document: Pick<Document, "documentType">): boolean {
  return isCreditNote(document) || DEBIT_NOTES.includes(document.documentType);
}

/** A credit note subtracts, whichever sign it was typed with. */
export function signedAmount(document: Pick<Document, "documentType" | "amount">): number {
  return isCreditNote(document) ? 0 - Math.abs(document.amount) : document.amount;
}

export function checkDocument(row: Document, findings: Findings): void {
  if (row.issued < firstDayOf(row.period)) {
    const message = `El documento es del ${dayText(row.issued)}, anterior al mes que factura (${periodText(row.period)}). Revise la fecha o el periodo.`;
    findings.add(COMMON_CODES.FECHA_DUDOSA, locate(row, "issued"), message);
  }
  if (row.paid && row.paid < row.issued) {
    const message = `El pago (${dayText(row.paid)}) es anterior a la emisión (${dayText(row.issued)}). Revise las dos fechas.`;
    findings.add(COMMON_CODES.FECHA_DUDOSA, locate(row, "paid"), message);
  }
  if (row.amount < 0 && !isCreditNote(row)) {
    const message =
      "El monto es negativo y el documento no es una nota de crédito. Se resta tal como está: revise el signo o el tipo de documento.";
    findings.add(COMMON_CODES.SIGNO_DUDOSO, locate(row, "amount"), message);
  }
}
