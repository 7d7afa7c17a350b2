import { locate, type RowOf } from "../../formats/table";
import { identityOf } from "../../formats/tariffs/dated-table";
import { nameKey } from "../../formats/tariffs/names";
import { ANNUAL_TOLLS, UNIT_TOLLS } from "../../formats/tariffs/price-tables";
import { CONTRACT_TOLLS } from "../../formats/tariffs/transmission-tables";
import { COMMISSIONINGS } from "../../formats/tariffs/update-tables";
import { countText, listText, quoted } from "../../formats/wording";
import { isoDay, partsOf, type Day } from "../../norms/calendar";
import { PLACES, updated } from "../../norms/tariffs/factors";
import { firstYearShare } from "../../norms/tariffs/prices";
import { chargeStart } from "../../norms/tariffs/schedule";
import { date, type Term } from "../../norms/term";
import type { Column } from "../book/column-sheet";
import { meaning, UNITS } from "../book/meaning";
import type { Results } from "../procedure";
import { nameColumn, type Scope } from "./scope";
import { figure } from "./result-values";
import type { Step } from "./steps";

type Commissioning = RowOf<typeof COMMISSIONINGS>;

/** Whether the charge of an installation that waits for its commercial operation is in force. */
export type HasStarted = (name: string, step: Step) => boolean;

function startOf({ start, notice }: Commissioning): Day {
  return chargeStart(notice ?? start);
}

/** The table is kept from year to year, and last year's new lines wait no longer. */
function checkIdle(scope: Scope, row: Commissioning, waiting: readonly string[]): void {
  if (!scope.tariffs.subjects(UNIT_TOLLS).has(identityOf(row.name))) {
    const what = "una instalación que espere su operación comercial";
    scope.unknownName(row, "name", row.name, waiting, what);
  } else if (startOf(row) > scope.calendar.first.day) {
    const message = `El cargo de ${quoted(row.name)} no espera a esta fecha. Si debe esperar, escriba Sí en «Espera su operación» de ${UNIT_TOLLS.name}; de lo contrario, quite esta fila.`;
    scope.report("NOMBRE_DESCONOCIDO", locate(row, "name"), message);
  }
}

export function startsOf(scope: Scope): HasStarted {
  const { rows, sheet } = scope.context.data.table(COMMISSIONINGS);
  const waiting = [
    ...scope.track(UNIT_TOLLS, (row) => row.pending === "Sí"),
    ...scope.track(CONTRACT_TOLLS),
  ].map(({ row }) => row.name);
  const find = (name: string): Commissioning | undefined =>
    rows.find((row) => nameKey(row.name) === nameKey(name));
  for (const row of rows.filter((each) => !waiting.some((name) => find(name) === each)))
    checkIdle(scope, row, waiting);
  const left = waiting.filter((name) => !find(name));
  if (left.length > 0) {
    const message = `Sin fecha de operación comercial, no se cobra el peaje de ${countText(left.length, "instalación", "instalaciones")}: ${listText(left.map((name) => `«${name}»`))}. Si alguna ya opera, agregue su fila.`;
    scope.report("TARIFA_OMITIDA", { sheet }, message);
  }
  return (name, { day }) => {
    const row = find(name);
    return row !== undefined && startOf(row) <= day;
  };
}

function dateTerm(day: Day): Term {
  const { year, month, dayOfMonth } = partsOf(day);
  return date(year, month, dayOfMonth);
}

export function layOutFirstYear(scope: Scope): Results[string] {
  const { year, lastDay } = scope.calendar;
  const items = scope.context.data.table(COMMISSIONINGS).rows.flatMap((row) => {
    const amounts = scope.tariffs.find(ANNUAL_TOLLS, identityOf(row.name), lastDay);
    if (amounts) return [{ row, amounts }];
    if (scope.tariffs.find(UNIT_TOLLS, identityOf(row.name), lastDay)) {
      const message = `${quoted(row.name)} no tiene fila en ${ANNUAL_TOLLS.name}: no se prorratea su primer año.`;
      scope.report("TARIFA_OMITIDA", locate(row), message);
    }
    return [];
  });
  type Item = (typeof items)[number];
  const sheet = scope.book.columns(
    {
      name: "Primer año",
      title: "Remuneración del primer periodo",
      note: "Monto anual por los días hasta el 30 de abril, ambos incluidos, entre 365. El concesionario recupera desde la operación comercial; el COES valoriza desde el pliego que incorpora el peaje.",
    },
    { items, keys: [nameColumn("Instalación", items, ({ row }) => row.name)] },
  );
  const shareFrom = (label: string, day: (row: Commissioning) => Day): Column<Item> => {
    const start = sheet.column(meaning(label, UNITS.date, "arts. 13 y 16"), ({ row }) =>
      dateTerm(day(row)),
    );
    return sheet.column(meaning("Días entre 365", UNITS.factor, "art. 13"), (item) =>
      firstYearShare(start(item), date(year + 1, 5, 1)),
    );
  };
  const prorated = (label: string, field: "toll" | "income", share: Column<Item>): Column<Item> =>
    sheet.column(meaning(label, UNITS.soles, "art. 13"), (item) =>
      updated(scope.value(item.amounts, field), share(item), PLACES.soles),
    );
  const inService = shareFrom("Operación comercial", (row) => row.start);
  const toll = prorated("Peaje por recuperar", "toll", inService);
  const income = prorated("Ingreso Tarifario por recuperar", "income", inService);
  const transferred = prorated(
    "Peaje que valoriza el COES",
    "toll",
    shareFrom("Primer pliego", startOf),
  );
  return items.map((item) => ({
    instalacion: item.row.name,
    primer_pliego: isoDay(startOf(item.row)),
    peaje: figure(toll(item)),
    ingreso_tarifario: figure(income(item)),
    peaje_coes: figure(transferred(item)),
  }));
}
