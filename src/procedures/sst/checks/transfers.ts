import { keyOf } from "../../../core/grouping";
import { each, filtered, mapped, type Steps } from "../../../core/pausable";
import { periodText, solesText } from "../../../core/wording";
import type { Located, RowOf } from "../../../tables/table";
import { reconcile, reportMismatch, type Entry } from "../../common/checks/reconcile";
import { COMMON_CODES } from "../../common/finding-codes";
import { NATIONAL_AREA } from "../../common/rules/parts";
import { signedAmount } from "../../common/tables/documents";
import { SST_CODES } from "../finding-codes";
import { reportUnaddressed } from "../rules/month-tolls";
import { transferKey, transfersOf, type Transfer } from "../rules/transfers";
import { FORMATO_1 } from "../tables/formats/formato1";
import { FORMATO_2 } from "../tables/formats/formato2";
import { HOLDER_INVOICES } from "../tables/formats/holder-documents";
import { TRANSFERS } from "../tables/formats/supplier-documents";
import type { BillingContext } from "./billing-context";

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

export function* checkFormato2({ rows, wholeTolls, tolerances, findings }: BillingContext): Steps {
  const sales = rows(FORMATO_1);
  if (rows(FORMATO_2).length === 0) return;
  reportUnaddressed(
    rows(FORMATO_2).map(wholeTolls),
    COMMON_CODES.SIN_CRUZAR,
    "y no se comprobó el Formato 2 de su área",
    findings,
  );
  // Formula (13) has nothing to share for an area without tolls, or for area 15 without rows of its own.
  const hasNationalSales = sales.some((sale) => sale.area === NATIONAL_AREA);
  const stated = yield* filtered(
    rows(FORMATO_2),
    (row) =>
      wholeTolls(row)?.holdersTotal.isZero() === false &&
      wholeTolls(row)?.unaddressed.length === 0 &&
      (row.area !== NATIONAL_AREA || hasNationalSales),
  );
  const { rows: expected } = yield* transfersOf(sales, wholeTolls, findings);
  const mismatches = yield* reconcile(
    yield* mapped(stated, (row) => transferEntry(row, row)),
    yield* mapped(expected, (one) => transferEntry(one, one.sale)),
    findings,
  );
  yield* each(mismatches, (mismatch) => {
    if (mismatch.gap.abs().lte(tolerances.amount)) return;
    const { company, holder, area, part, userType, period } = mismatch.item;
    reportMismatch(
      mismatch,
      {
        code: SST_CODES.TRANSFERENCIA_DISTINTA,
        subject: `${company} a ${holder}, área ${area}, ${part}, tipo ${userType}, ${periodText(period)}`,
        sides: ["el Formato 2", "la fórmula (13)"],
        format: solesText,
        fix: "Corrija el Formato 2 o vuelva a generarlo con Completar.",
        isExpectedRight: true,
      },
      findings,
    );
  });
}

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

export function* checkDocuments({ rows, tolerances, findings }: BillingContext): Steps {
  const mismatches = yield* reconcile(
    yield* mapped(rows(TRANSFERS), documentEntry),
    yield* mapped(rows(HOLDER_INVOICES), documentEntry),
    findings,
  );
  yield* each(mismatches, (mismatch) => {
    if (mismatch.gap.abs().lte(tolerances.amount)) return;
    const { documentType, document, holder, supplier, area, part, period } = mismatch.item;
    reportMismatch(
      mismatch,
      {
        code: SST_CODES.DOCUMENTO_DISTINTO,
        subject: `${documentType} ${document} de ${holder} a ${supplier}, área ${area}, ${part}, ${periodText(period)}`,
        sides: ["el Suministrador", "el titular"],
        format: solesText,
        fix: "Revise el número y el monto en el documento.",
      },
      findings,
    );
  });
}
