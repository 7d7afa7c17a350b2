import { yearOf, addMonths, type Period } from "../../core/calendar";
import { UserError } from "../../core/user-error";
import type { Cell } from "../../sheets/sheet-data";
import type { Row } from "../../tables/table";
import type { Family } from "../declarations/family";
import { SGT_INVOICES, controlTotal } from "./tables/sgt-invoices";

/** AAAA_CCC, where AAAA is the year whose February closes the last month reported. */
function nameByCompany(company: string, lastMonth: Period): string {
  if (!/^[A-Z0-9]{3}$/i.test(company.trim()))
    throw new UserError(
      "Indique el código de la concesionaria: sus tres caracteres de la NTCSE, que van en el nombre del archivo.",
    );
  return `${yearOf(addMonths(lastMonth, 10))}_${company.trim().toUpperCase()}`;
}

function totalRow(rows: readonly Row[]): Cell[] {
  const summable = rows.flatMap(({ documentType, amount }) =>
    typeof amount === "number" ? [{ documentType: String(documentType), amount }] : [],
  );
  return Object.keys(SGT_INVOICES.fields).map((key, column) =>
    column === 0 ? "Total" : key === "amount" ? controlTotal(summable) : null,
  );
}

export const SGT_FORMATS: Family = {
  name: "Contratos SGT",
  formats: [SGT_INVOICES],
  support: [],
  filing: { kinds: ["xlsx", "xls"], hasTextDates: true, totalRow, nameByCompany },
  example: async () => (await import("./formats-example")).FORMATS_EXAMPLE,
};
