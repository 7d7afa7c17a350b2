import { dayOf } from "../../core/calendar";
import type { Contents } from "../../sheets/template";
import { carriedAmong, type Continuity } from "../declarations/continuity";
import { rowsIn } from "../declarations/next-case";
import { carriedTolls } from "../sst";
import { CONTRACTS, REVISIONS } from "./tables/contracts";
import { ALLOCATIONS, BOOT_HISTORY } from "./tables/toll-tables";

/** What the liquidation of `year` + 1 keeps of that of `year`. A table of another regime has no rows. */
export function contractContinuity(tables: readonly Contents[], year: number): Continuity {
  // A contract that had ended may be left out.
  const contracts = rowsIn(tables, CONTRACTS).filter(
    ({ end }) => (end ?? Infinity) > dayOf(year, 1, 1),
  );
  return {
    follows: ({ parameters }) => parameters.values.year === year + 1,
    carried(following) {
      // A contract that is missing is reported once, and not again in each of its tables.
      const present = new Set(following.data.table(CONTRACTS).rows.map(({ facility }) => facility));
      const codes = new Set(
        contracts.map(({ facility }) => facility).filter((code) => present.has(code)),
      );
      const goesOn = ({ facility }: { readonly facility: string }): boolean => codes.has(facility);
      const revisions = rowsIn(tables, REVISIONS).filter(
        (row) => goesOn(row) && [year - 1, year].includes(row.year),
      );
      return [
        carriedAmong(CONTRACTS, following, {
          expected: contracts,
          allows: (field, { end }) => field === "end" && end === null,
          caveat: "Si lo cambió una adenda o una auditoría, confírmelo.",
        }),
        carriedAmong(REVISIONS, following, {
          expected: revisions,
          fields: ["included", "income"],
          isBalance: true,
        }),
        carriedAmong(REVISIONS, following, {
          expected: revisions.filter(({ index }) => index !== null),
          fields: ["index"],
          mayLack: true,
          // A blank takes its index from the series.
          allows: (_field, _expected, { index }) => index === null,
        }),
        carriedAmong(BOOT_HISTORY, following, {
          expected: rowsIn(tables, BOOT_HISTORY).filter(goesOn),
          isBalance: true,
        }),
        carriedAmong(ALLOCATIONS, following, {
          expected: rowsIn(tables, ALLOCATIONS).filter(goesOn),
        }),
        carriedTolls(tables, following, year, ({ holder }) => codes.has(holder)),
      ];
    },
  };
}
