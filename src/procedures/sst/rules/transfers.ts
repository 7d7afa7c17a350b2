import { sumBy, toNumber, type Decimal } from "../../../core/decimal";
import { grouped, keyOf } from "../../../core/grouping";
import { eachGroup, type Steps } from "../../../core/pausable";
import { periodText, solesText } from "../../../core/wording";
import type { Findings } from "../../../tables/findings";
import { locate } from "../../../tables/location";
import type { Located, RowOf, Values } from "../../../tables/table";
import { SST_CODES } from "../finding-codes";
import type { FORMATO_1 } from "../tables/formats/formato1";
import type { FORMATO_2 } from "../tables/formats/formato2";
import { transferAmount } from "./billing";
import type { MonthTolls } from "./month-tolls";

type Sale = RowOf<typeof FORMATO_1>;

/** A row of Formato 2 as formula (13) gives it, with the first of the sales behind it. */
export type Transfer = Values<typeof FORMATO_2.fields> & { readonly sale: Located };

/** Part of the billing of a group of sales, with the first of them. */
interface Portion {
  readonly sale: Sale;
  readonly amount: Decimal;
}

export interface Transfers {
  readonly rows: readonly Transfer[];
  /** Groups of sales whose rounded transfers do not add up to what was billed. */
  readonly leftovers: readonly Portion[];
  /** What was billed for charges that are no holder's income. */
  readonly withheld: readonly Portion[];
}

export function transferKey(transfer: Omit<Transfer, "sale">): string {
  const { company, area, holder, period, part, userType } = transfer;
  return keyOf(company, area, holder, period, part, userType);
}

/** Sales whose toll has a part with no company to receive it give no rows. */
export function* transfersOf(
  sales: readonly Sale[],
  tolls: MonthTolls,
  findings: Findings,
): Steps<Transfers> {
  const rows: Transfer[] = [];
  const [leftovers, withheld]: [Portion[], Portion[]] = [[], []];
  const billed = sales.filter((sale) => sale.tollType === "SST-SCT");
  const groups = yield* grouped(billed, ["company", "area", "period", "part", "userType"]);
  yield* eachGroup(groups, (group) => {
    const [sale] = group;
    const { company, area, period, part, userType } = sale;
    const [areaToll, total] = [tolls(sale), sumBy(group, (row) => row.amount)];
    if (!areaToll || areaToll.unaddressed.length > 0) return;
    if (areaToll.holdersTotal.isZero()) {
      const message = `El peaje del área ${area} en ${part} suma cero en ${periodText(period)}, y la fórmula (13) no puede repartir ${solesText(toNumber(total))}. Revise Peajes o calcule esas transferencias aparte.`;
      findings.add(SST_CODES.SIN_PEAJE, locate(sale, "toll"), message, areaToll.holders[0].row);
      return;
    }
    const shares = areaToll.payees
      .filter(({ toll }) => !toll.isZero())
      .map(({ payee: holder, toll }) => {
        const amount = toNumber(transferAmount(total, toll, areaToll.holdersTotal));
        return { company, area, period, part, userType, comments: null, sale, holder, amount };
      });
    rows.push(...shares);
    const charged = transferAmount(total, areaToll.charges, areaToll.holdersTotal);
    if (!charged.isZero()) withheld.push({ sale, amount: charged });
    const amount = total.minus(charged).minus(sumBy(shares, (share) => share.amount));
    if (!amount.isZero()) leftovers.push({ sale, amount });
  });
  return { rows, leftovers, withheld };
}
