import { sumBy, toNumber } from "../../../../core/decimal";
import { billedAmount } from "../../rules/billing";
import { locationText, type Findings } from "../../../../tables/findings";
import { groupByFields } from "../../../../core/grouping";
import { locate, type Located, type Row, type Table } from "../../../../tables/table";
import { UserError } from "../../../../core/user-error";
import { countText } from "../../../../core/wording";
import type { FORMATO_1_FIELDS } from "./formato1";

type Sale = Row<typeof FORMATO_1_FIELDS>;
type Summable = Located & Pick<Sale, "comments" | "point" | "user">;

/** Everything that a liquidation tells rows apart by, and what a row needs to stay valid. */
const KEPT = [
  "company",
  "area",
  "period",
  "tollType",
  "part",
  "voltage",
  "userType",
  "toll",
] as const;

/** A Formato 1 without its supplies' codes, which liquidates to the same figures. */
export function summedSales(rows: readonly Sale[]): Sale[] {
  return groupByFields(rows, KEPT).map((sales) => {
    const [first] = sales;
    const energy = toNumber(sumBy(sales, (row) => row.energy));
    return {
      ...first,
      system: null,
      point: null,
      user: null,
      energy,
      // The bills, rounded one by one, would not add up to the product that 6.3.b checks.
      amount: billedAmount(energy, first.toll),
      comments: `Suma de ${countText(sales.length, "fila")} de ${first.layout.source.name}`.slice(
        0,
        300,
      ),
    };
  });
}

/** What is left of a summed row wherever its workbook goes. */
function firstSum(rows: readonly Summable[]): Summable | undefined {
  return rows.find(
    ({ comments, point, user }) =>
      comments && !point && !user && /^Suma de [\d,]+ filas? de /.test(comments),
  );
}

export function reportSums(rows: readonly Summable[], findings: Findings): void {
  const sum = firstSum(rows);
  if (!sum) return;
  findings.add(
    "FILAS_AGRUPADAS",
    locate(sum, "comments"),
    "Desde esta fila, el Formato 1 tiene sumas hechas por Liquida, con la facturación recalculada. Sirven para liquidar; para revisar un suministro o una factura, use los archivos originales.",
  );
}

/** Sums are not what was billed, and hide a file that is added twice. */
export function refuseSums({ definition, rows }: Table, action: string): void {
  const sum = definition.name === "Formato1" && firstSum(rows as unknown as readonly Summable[]);
  if (!sum) return;
  throw new UserError(
    `${locationText(locate(sum))}: el Formato 1 tiene sumas hechas por Liquida, que solo sirven para liquidar. Para ${action}, use los archivos originales.`,
  );
}
