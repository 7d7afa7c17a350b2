import { sumBy, toNumber } from "../../../../core/decimal";
import { groupByFields } from "../../../../core/grouping";
import { countText, numberText } from "../../../../core/wording";
import type { Findings } from "../../../../tables/findings";
import { locate } from "../../../../tables/location";
import type { Located, Row, Sums } from "../../../../tables/table";
import { SST_CODES } from "../../finding-codes";
import { billedAmount } from "../../rules/billing";
import type { FORMATO_1_FIELDS } from "./formato1-fields";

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
function summedSales(rows: readonly Sale[]): Sale[] {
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
    SST_CODES.FILAS_AGRUPADAS,
    locate(sum, "comments"),
    "Desde esta fila, el Formato 1 tiene sumas hechas por Liquida, con la facturación recalculada. Sirven para liquidar; para revisar un suministro o una factura, use los archivos originales.",
  );
}

export const SALES_SUMS: Sums<typeof FORMATO_1_FIELDS> = {
  subject: "Formato 1",
  firstIn: firstSum,
  of(sales, room, findings) {
    const rows = summedSales(sales.rows);
    findings.add(
      SST_CODES.FILAS_AGRUPADAS,
      { sheet: sales.sheet },
      `El Formato 1 tiene ${numberText(sales.rows.length)} filas y una hoja admite ${numberText(room)}. El libro lleva ${numberText(rows.length)} filas con la energía sumada por empresa, área, nivel, tensión, tipo de usuario, mes y peaje, y su facturación recalculada. La liquidación no cambia. Conserve los archivos originales: las filas que citan los hallazgos son las de ellos.`,
    );
    return rows;
  },
};
