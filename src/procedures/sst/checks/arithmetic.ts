import { decimal, roundTo, toNumber } from "../../../core/decimal";
import { numberText, solesText } from "../../../core/wording";
import type { Findings } from "../../../tables/findings";
import { locate } from "../../../tables/location";
import { setCell, type Remedy } from "../../../tables/remedy";
import type { Located } from "../../../tables/table";
import { COMMON_CODES } from "../../common/finding-codes";
import { isCreditNote, type Document } from "../../common/tables/documents";
import { billedAmount } from "../rules/billing";

interface Priced extends Located {
  readonly toll: number;
  readonly amount: number;
}

function report(
  row: Priced,
  kwh: number,
  expected: number,
  findings: Findings,
  remedy?: Remedy,
): void {
  findings.add(
    COMMON_CODES.ARITMETICA,
    locate(row, "amount"),
    `${numberText(kwh)} kWh a ${numberText(row.toll, 4)} ctm S/ por kWh son ${solesText(expected)}, no ${solesText(row.amount)} (numeral 6.3.b). Corrija la energía, el peaje o el monto.`,
    remedy,
  );
}

function centsApart(one: number, other: number): number {
  return one === other
    ? 0
    : toNumber(roundTo(decimal(one), 2).minus(decimal(other)).abs().times(100));
}

export function checkAmount(row: Priced, kwh: number, findings: Findings): void {
  const expected = billedAmount(kwh, row.toll);
  if (centsApart(row.amount, expected) > 0)
    report(row, kwh, expected, findings, setCell(row, "amount", expected));
}

/**
 * A holder's amount is its share (13) of bills rounded one by one, at an area toll that is rounded
 * apart from the holders'. With up to seven holders that is 0.0004 céntimos a kWh, and a sol.
 */
function shareSlackInCents(kwh: number): number {
  return 100 + Math.abs(kwh) * 0.0004;
}

/**
 * A note that corrects only an amount has no energy, and so no product to check. The amount is the
 * issued document's, so no remedy offers to change it.
 */
export function checkDocumentAmount(
  row: Priced & Document,
  kwh: number,
  findings: Findings,
  isShare = false,
): void {
  if (row.documentType !== "F" && kwh === 0) return;
  const expected = billedAmount(kwh, row.toll);
  const apart = isCreditNote(row)
    ? centsApart(Math.abs(row.amount), Math.abs(expected))
    : centsApart(row.amount, expected);
  if (apart > (isShare ? shareSlackInCents(kwh) : 0)) report(row, kwh, expected, findings);
}
