import { sum } from "../../../../core/term";
import type { Column } from "../../../../sheets/book/column-sheet";
import { partsDownTo } from "../../../common/rules/parts";
import { SST_CODES } from "../../finding-codes";
import { DEMAND } from "../../tables/demand-tables";
import { accountOf, ownerText, type Account, type AreaScope } from "../accounts";

/** Tolls are published accumulated: a part's own value plus those of the parts above it. */
export function accumulatedDown(own: Column<Account>): Column<Account> {
  return ({ holding, part }) =>
    sum(partsDownTo(part).map((above) => own(accountOf(holding, above))));
}

/** Reports each account whose amount had to be divided by a demand of zero. */
export function checkDemand(
  { accounts, findings, data }: AreaScope,
  unitValue: Column<Account>,
  amount: string,
  months: string,
): void {
  for (const account of accounts.items.filter((one) => !unitValue(one).value.isFinite())) {
    findings.add(
      SST_CODES.SIN_DEMANDA,
      { sheet: data.table(DEMAND).sheet },
      `La parte ${account.part} de ${ownerText(account)} tiene ${amount}, pero ninguna demanda ${months} que lo pague. Revise la parte asignada o agregue la demanda.`,
    );
  }
}
