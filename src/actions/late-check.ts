import { UNATTENDED } from "../core/task";
import type { SheetData } from "../sheets/sheet-data";
import type { Finding, Findings } from "../tables/findings";
import { verify } from "./verify";
import type { Workbook } from "./workbook";

/** All the findings once the results are read back; none if cells changed before they could be. */
export type LateCheck = Promise<readonly Finding[] | undefined>;

/** For a host that shows Liquida's figures while it calculates, and so need not be waited for. */
export function checkLater(
  workbook: Workbook,
  sheets: readonly SheetData[],
  findings: Findings,
): LateCheck | undefined {
  return workbook.afterCalculating?.(async (calculated) => {
    await verify(calculated, sheets, findings, UNATTENDED);
    return findings.list();
  });
}
