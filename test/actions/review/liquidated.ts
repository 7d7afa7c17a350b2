import { liquidate } from "../../../src/actions/liquidate";
import { findProcedure } from "../../../src/procedures/catalog";
import { subjectOf } from "../../../src/actions/review/subject";
import { UNATTENDED } from "../../../src/core/task";
import { filesOf, workbookOf } from "../../support/cases";

export async function liquidated(tables, dialect: "excel" | "liq" = "excel") {
  const workbook = await workbookOf(tables);
  const { sheets, outcome } = await liquidate(workbook, dialect, UNATTENDED);
  expect(outcome).toBeDefined();
  return { workbook, names: sheets };
}

export const subject = (tables) => subjectOf(filesOf(tables), UNATTENDED);

export const exampleOf = async (id: string) => ({ ...(await findProcedure(id).example()) });
