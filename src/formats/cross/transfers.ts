import { NATIONAL_AREA } from "../../norms/sst/parts";
import { signedAmount } from "../documents";
import { FORMATO_1 } from "../sst/formato1";
import { FORMATO_2 } from "../sst/formato2";
import { HOLDER_INVOICES } from "../sst/holder-documents";
import { TRANSFERS } from "../sst/supplier-documents";
import { transferKey, transfersOf, type Transfer } from "../sst/transfers";
import { keyOf, type Located, type RowOf } from "../table";
import { periodText, solesText } from "../wording";
import type { CrossCheck } from "./context";
import { reconcile, reportMismatch, type Entry } from "./reconcile";

type Stated = Omit<Transfer, "sale">;

function transferEntry(item: Stated, row: Located): Entry<Stated> {
  const report = keyOf(item.company, item.period);
  return {
    item,
    row,
    field: "amount",
    key: transferKey(item),
    value: item.amount,
    reports: [report, report],
  };
}

export const checkFormato2: CrossCheck = ({ rows, wholeTolls, tolerances, findings }) => {
  const sales = rows(FORMATO_1);
  if (rows(FORMATO_2).length === 0) return;
  // Formula (13) has nothing to share for an area without tolls, or for area 15 without rows of its own.
  const hasNationalSales = sales.some((sale) => sale.area === NATIONAL_AREA);
  const stated = rows(FORMATO_2).filter(
    (row) =>
      wholeTolls(row)?.holdersTotal.isZero() === false &&
      (row.area !== NATIONAL_AREA || hasNationalSales),
  );
  const expected = transfersOf(sales, wholeTolls, findings).rows;
  const mismatches = reconcile(
    stated.map((row) => transferEntry(row, row)),
    expected.map((one) => transferEntry(one, one.sale)),
    findings,
  );
  for (const mismatch of mismatches.filter(({ gap }) => gap.abs().gt(tolerances.amount))) {
    const { company, holder, area, part, userType, period } = mismatch.item;
    reportMismatch(
      mismatch,
      {
        code: "TRANSFERENCIA_DISTINTA",
        subject: `${company} a ${holder}, área ${area}, ${part}, tipo ${userType}, ${periodText(period)}`,
        sides: ["el Formato 2", "la fórmula (13)"],
        format: solesText,
        fix: "Corrija el Formato 2 o vuelva a generarlo con Completar.",
      },
      findings,
    );
  }
};

type Document = RowOf<typeof TRANSFERS> | RowOf<typeof HOLDER_INVOICES>;

/** F001-000123 and F001 123 are the same document. */
function documentNumber(text: string): string {
  return (text.match(/\d+|\p{L}+/gu) ?? [text])
    .map((piece) => piece.replace(/^0+(?=\d)/, ""))
    .join("-");
}

function documentEntry(row: Document): Entry<Document> {
  const { supplier, holder, documentType, area, period, part } = row;
  const key = keyOf(
    supplier,
    holder,
    documentType,
    documentNumber(row.document),
    area,
    period,
    part,
  );
  return {
    item: row,
    row,
    field: "amount",
    key,
    value: signedAmount(row),
    reports: [keyOf(supplier, period), keyOf(holder, period)],
  };
}

export const checkDocuments: CrossCheck = ({ rows, tolerances, findings }) => {
  const mismatches = reconcile(
    rows(TRANSFERS).map(documentEntry),
    rows(HOLDER_INVOICES).map(documentEntry),
    findings,
  );
  for (const mismatch of mismatches.filter(({ gap }) => gap.abs().gt(tolerances.amount))) {
    const { documentType, document, holder, supplier, area, part, period } = mismatch.item;
    reportMismatch(
      mismatch,
      {
        code: "DOCUMENTO_DISTINTO",
        subject: `${documentType} ${document} de ${holder} a ${supplier}, área ${area}, ${part}, ${periodText(period)}`,
        sides: ["el Suministrador", "el titular"],
        format: solesText,
        fix: "Revise el número y el monto en el documento.",
      },
      findings,
    );
  }
};
