import { dayOf, type Day } from "../../core/calendar";
import { groupBy, keyOf } from "../../core/grouping";
import type { Contents } from "../../sheets/template";
import type { Values } from "../../tables/table";
import {
  carried,
  carriedAmong,
  type Carried,
  type Continuity,
  type Following,
} from "../declarations/continuity";
import { rowsIn } from "../declarations/next-case";
import { EVENTS, isPending, type Dated } from "./rules/actas";
import { ownerKey, type Owner } from "./sheets/accounts";
import {
  COSTS,
  elementKey,
  PREVIOUS_BALANCES,
  TARIFF_INCOMES,
  costsIn,
} from "./tables/cost-tables";
import { areasOf, type SST_PARAMETERS } from "./tables/parameters";
import { REASSIGNED } from "./tables/reassigned-tables";
import { TOLLS, type TollRow } from "./tables/toll-tables";

// What the liquidation of `year` + 1, which covers the calendar year `year`, keeps of that of `year`.

type Coverage = Pick<Values<typeof SST_PARAMETERS>, "holder" | "areas">;
type Cost = Values<typeof COSTS.fields>;
type Concerns = (row: Owner) => boolean;

/** The pliego in force on that day, however it is dated, and those that follow. */
function inForceFrom<R extends TollRow>(rows: readonly R[], opening: Day): R[] {
  return [...groupBy(rows, ownerKey).values()].flatMap((own) => {
    const first = Math.max(...own.map(({ start }) => (start <= opening ? start : 0)));
    return own.filter(({ start }) => start >= first);
  });
}

export function carriedTolls(
  tables: readonly Contents[],
  { data }: Following,
  year: number,
  concerns: Concerns,
): Carried {
  const opening = dayOf(year, 1, 1);
  const key = (row: TollRow): string => keyOf(ownerKey(row), Math.max(opening, row.start));
  // A toll that had ended needs no row.
  const isSpent = (row: TollRow): boolean => row.start <= opening && !row.MAT && !row.AT && !row.MT;
  const stated = inForceFrom(data.table(TOLLS).rows, opening);
  const present = new Set(stated.map(key));
  const expected = inForceFrom(rowsIn(tables, TOLLS).filter(concerns), opening).filter(
    (row) => !isSpent(row) || present.has(key(row)),
  );
  const keys = new Set(expected.map(key));
  return carried(TOLLS, {
    expected,
    stated: stated.filter((row) => keys.has(key(row))),
    keyOf: key,
    fields: ["MAT", "AT", "MT"],
    caveat: "Si Osinergmin publicó otro peaje, vale el publicado.",
  });
}

/** Each element in service when the year opens, with its row for the tariff year that both liquidations share. */
function inService<R extends Cost>(rows: readonly R[], year: number): R[] {
  const opening = dayOf(year, 1, 1);
  const serving = rows.filter(
    ({ start, end }) => (start ?? 0) < opening && (end ?? Infinity) > opening,
  );
  return costsIn(serving, year - 1);
}

/** An Acta's date may be filled in later, unless that changes what the liquidation of `year` paid. */
function isHarmlessActa(field: string, before: Dated, now: Dated, year: number): boolean {
  return EVENTS.some(
    (event) =>
      event.acta === field && isPending(before, event, year) === isPending(now, event, year),
  );
}

function carriedElements(
  tables: readonly Contents[],
  { data }: Following,
  year: number,
  concerns: Concerns,
): Carried {
  const [before, now] = [
    rowsIn(tables, COSTS).filter(concerns),
    data.table(COSTS).rows.filter(concerns),
  ];
  const [expected, stated] = [inService(before, year), inService(now, year)];
  // An element in service on one side only is shown by the date that differs, if the other side has it at all.
  const counterparts = <R extends Cost>(
    of: readonly Cost[],
    own: readonly R[],
    all: readonly R[],
  ): R[] => {
    const [present, byKey] = [new Set(own.map(elementKey)), groupBy(all, elementKey)];
    return of.flatMap((row) => {
      const rows = present.has(elementKey(row)) ? undefined : byKey.get(elementKey(row));
      return (
        rows?.find((one) => one.year === year - 1) ?? rows?.find((one) => one.year === null) ?? []
      );
    });
  };
  const isNews = (day: Day | null): boolean => day === null || day >= dayOf(year, 1, 1);
  return carried(COSTS, {
    expected: [...expected, ...counterparts(stated, expected, before)],
    stated: [...stated, ...counterparts(expected, stated, now)],
    keyOf: elementKey,
    fields: ["cost", "rate", "start", "end", "startActa", "endActa"],
    allows: (field, a, b) =>
      (field === "end" && isNews(a.end) && isNews(b.end)) || isHarmlessActa(field, a, b, year),
    caveat: "Si cambió de titular o su Acta llegó tarde, confírmelo.",
  });
}

function isWithin({ holder, areas }: Coverage): Concerns {
  const chosen = areas === null ? undefined : areasOf(areas);
  return (row) => (holder ?? row.holder) === row.holder && (chosen?.includes(row.area) ?? true);
}

/** Only the areas and holders that both cases liquidate are compared. */
export function sstContinuity(
  tables: readonly Contents[],
  last: Values<typeof SST_PARAMETERS>,
): Continuity {
  const { year } = last;
  return {
    follows: ({ parameters }) => parameters.values.year === year + 1,
    parameters: ["firstYear"],
    carried(following) {
      const { data, parameters } = following;
      const scopes = [isWithin(last), isWithin(parameters.values as Values<typeof SST_PARAMETERS>)];
      const concerns: Concerns = (row) => scopes.every((includes) => includes(row));
      const isShared = (row: Owner & { readonly year: number }): boolean =>
        concerns(row) && row.year === year - 1;
      return [
        carried(PREVIOUS_BALANCES, {
          expected: rowsIn(tables, PREVIOUS_BALANCES).filter(concerns),
          stated: data.table(PREVIOUS_BALANCES).rows.filter(concerns),
          isBalance: true,
        }),
        carriedTolls(tables, following, year, concerns),
        carriedElements(tables, following, year, concerns),
        carried(TARIFF_INCOMES, {
          expected: rowsIn(tables, TARIFF_INCOMES).filter(isShared),
          stated: data.table(TARIFF_INCOMES).rows.filter(isShared),
          fields: ["income"],
          isBalance: true,
        }),
        carriedAmong(REASSIGNED, following, {
          expected: rowsIn(tables, REASSIGNED).filter(concerns),
          allows: (field, a, b) => field === "end" || isHarmlessActa(field, a, b, year),
        }),
      ];
    },
  };
}
