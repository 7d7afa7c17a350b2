import { firstDayOf, type Period } from "../../../../core/calendar";
import { groupBy } from "../../../../core/grouping";
import { daysWithin } from "../../../../core/service";
import { at, ZERO } from "../../../../core/term";
import { dayText, periodLabel } from "../../../../core/wording";
import type { Block } from "../../../../sheets/book/column-sheet";
import { meaning, UNITS } from "../../../../sheets/book/meaning";
import { locate } from "../../../../tables/location";
import type { RowOf } from "../../../../tables/table";
import { PARTS } from "../../../common/rules/parts";
import { SST_CODES } from "../../finding-codes";
import { weightedToll, type MonthOfPliegos } from "../../rules/tolls";
import { TOLLS } from "../../tables/toll-tables";
import {
  AREA_KEY,
  holderKey,
  ownerKey,
  ownerText,
  type Account,
  type Holding,
  type Owner,
  type AreaScope,
} from "../accounts";
import type { Calendar } from "../rates-and-calendar";

interface Pliego extends Owner {
  /** None for the zero toll that stands before a holder's first pliego. */
  readonly row?: RowOf<typeof TOLLS>;
}

function pliegosOf(
  { schedule, findings }: AreaScope,
  holding: Holding,
  rows: readonly RowOf<typeof TOLLS>[],
): Pliego[] {
  const { area, holder } = holding;
  const pliegos = [...rows].sort((a, b) => a.start - b.start).map((row) => ({ area, holder, row }));
  const first = pliegos[0]?.row;
  if (first && first.start <= firstDayOf(at(schedule.liquidated, 0))) return pliegos;
  if (first) {
    const message = `El primer pliego de ${ownerText(holding)} rige desde el ${dayText(first.start)}; antes, su peaje se toma como cero. Si hubo uno anterior, agréguelo.`;
    findings.add(SST_CODES.SIN_PLIEGO, locate(first, "start"), message);
  }
  return [{ area, holder }, ...pliegos];
}

function layOutPliegos(
  scope: AreaScope,
  months: Calendar,
): (account: Account, month: Period) => MonthOfPliegos {
  const { book, data, holdings, schedule } = scope;
  const rows = groupBy(data.table(TOLLS).rows, ownerKey);
  const byHolding = new Map(
    holdings.map((holding) => [
      holding,
      pliegosOf(scope, holding, rows.get(ownerKey(holding)) ?? []),
    ]),
  );
  const following = new Map(
    [...byHolding.values()].flatMap((own) => own.map((pliego, index) => [pliego, own[index + 1]])),
  );
  const sheet = book.columns(
    {
      name: "Pliegos",
      title: "Pliegos y sus días de vigencia",
      note: "Cada pliego rige hasta que empieza el siguiente del mismo titular. Antes del primero, el peaje es cero.",
    },
    { items: [...following.keys()], keys: [AREA_KEY, holderKey(holdings)] },
  );
  const start = sheet.column(meaning("Vigente desde", UNITS.date, "5.6.b"), ({ row }) =>
    row ? book.inputs.cell(row, "start") : months.span(at(schedule.liquidated, 0)).start,
  );
  const end = sheet.column(meaning("Siguiente pliego", UNITS.date, "5.6.b"), (pliego) => {
    const next = following.get(pliego);
    return next ? start(next) : ZERO;
  });
  const tolls = sheet.block(
    meaning("Peaje acumulado", UNITS.toll, "5.6.b"),
    PARTS,
    String,
    ({ row }, part) => (row ? book.inputs.cell(row, part) : ZERO),
  );
  const days = sheet.block(
    meaning("Días de vigencia", UNITS.days, "5.6.b"),
    schedule.liquidated,
    periodLabel,
    (pliego, month) => daysWithin({ start: start(pliego), end: end(pliego) }, months.span(month)),
  );
  return ({ holding, part }, month) => {
    const own = byHolding.get(holding) ?? [];
    return {
      period: months.period.at(month),
      starts: own.map(start),
      tolls: own.map((pliego) => tolls.at(pliego, part)),
      days: own.map((pliego) => days.at(pliego, month)),
    };
  };
}

/** Each holder's toll of the month, accumulated down to each part. */
export function layOutMonthlyTolls(scope: AreaScope, months: Calendar): Block<Account, Period> {
  const pliegos = layOutPliegos(scope, months);
  const sheet = scope.book.columns(
    {
      name: "Peaje ponderado",
      title: "Peaje ponderado de cada mes",
      note: "Peaje acumulado de cada titular, ponderado por los días de vigencia de cada pliego y redondeado a cuatro decimales.",
    },
    scope.accounts,
  );
  const weighted = meaning("Peaje ponderado, acumulado hasta la parte", UNITS.toll, "5.6.b");
  return sheet.block(weighted, scope.schedule.liquidated, periodLabel, (account, month) =>
    weightedToll(pliegos(account, month)),
  );
}
