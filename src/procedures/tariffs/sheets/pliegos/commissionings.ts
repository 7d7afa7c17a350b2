import type { Day } from "../../../../core/calendar";
import { countText, listText, quoted } from "../../../../core/wording";
import { locate } from "../../../../tables/location";
import { isSameName } from "../../../common/published-names";
import type { RowOf } from "../../../../tables/table";
import { TARIFF_CODES } from "../../finding-codes";
import { chargeStart } from "../../rules/schedule";
import { identityOf } from "../../tables/dated-table";
import { UNIT_TOLLS } from "../../tables/price-tables";
import { CONTRACT_TOLLS } from "../../tables/transmission-tables";
import { COMMISSIONINGS } from "../../tables/update-tables";
import type { Step } from "./pliego-dates";
import type { TariffScope } from "./tariff-year";

export type Commissioning = RowOf<typeof COMMISSIONINGS>;

/** Whether the charge of an installation that waits for its commercial operation is in force. */
export type HasStarted = (name: string, step: Step) => boolean;

export function firstPliegoOf({ start, notice }: Commissioning): Day {
  return chargeStart(notice ?? start);
}

/** The table is kept from year to year, and last year's new lines wait no longer. */
function checkIdle(scope: TariffScope, row: Commissioning, waiting: readonly string[]): void {
  if (!scope.tariffs.subjects(UNIT_TOLLS).has(identityOf(row.name))) {
    const what = "una instalación que espere su operación comercial";
    scope.unknownName(row, "name", row.name, waiting, what);
  } else if (firstPliegoOf(row) > scope.calendar.first.day) {
    const message = `El cargo de ${quoted(row.name)} no espera a esta fecha. Si debe esperar, escriba Sí en «Espera su operación» de ${UNIT_TOLLS.name}; de lo contrario, quite esta fila.`;
    scope.report(TARIFF_CODES.NOMBRE_DESCONOCIDO, locate(row, "name"), message);
  }
}

export function commissioningsOf(scope: TariffScope): HasStarted {
  const { rows, sheet } = scope.context.data.table(COMMISSIONINGS);
  const waiting = [
    ...scope.track(UNIT_TOLLS, (row) => row.pending === "Sí"),
    ...scope.track(CONTRACT_TOLLS),
  ].map(({ row }) => row.name);
  const find = (name: string): Commissioning | undefined =>
    rows.find((row) => isSameName(row.name, name));
  for (const row of rows.filter((each) => !waiting.some((name) => find(name) === each)))
    checkIdle(scope, row, waiting);
  const left = waiting.filter((name) => !find(name));
  if (left.length > 0) {
    const message = `Sin fecha de operación comercial, no se cobra el peaje de ${countText(left.length, "instalación", "instalaciones")}: ${listText(left.map((name) => `«${name}»`))}. Si alguna ya opera, agregue su fila.`;
    scope.report(TARIFF_CODES.TARIFA_OMITIDA, { sheet }, message);
  }
  return (name, { day }) => {
    const row = find(name);
    return row !== undefined && firstPliegoOf(row) <= day;
  };
}
