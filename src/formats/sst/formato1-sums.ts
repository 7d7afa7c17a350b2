import { sumBy, toNumber } from "../../norms/decimal";
import { billedAmount } from "../../norms/sst/billing";
import { groupByFields } from "../group";
import type { RowOf } from "../table";
import { countText } from "../wording";
import type { FORMATO_1 } from "./formato1";

type Sale = RowOf<typeof FORMATO_1>;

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
