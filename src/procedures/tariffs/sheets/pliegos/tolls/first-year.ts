import { isoDay, partsOf, type Day } from "../../../../../core/calendar";
import { date, type Term } from "../../../../../core/term";
import { quoted } from "../../../../../core/wording";
import type { Column } from "../../../../../sheets/book/column-sheet";
import { meaning, UNITS } from "../../../../../sheets/book/meaning";
import { locate } from "../../../../../tables/location";
import { TARIFF_CODES } from "../../../finding-codes";
import { PLACES, updated } from "../../../rules/factors";
import { firstYearShare } from "../../../rules/prices";
import { identityOf } from "../../../tables/dated-table";
import { ANNUAL_TOLLS, UNIT_TOLLS } from "../../../tables/price-tables";
import { COMMISSIONINGS } from "../../../tables/update-tables";
import { nameColumn } from "../../key-columns";
import { firstPliegoOf, type Commissioning } from "../commissionings";
import { figure, type ResultRow } from "../results/result-values";
import type { TariffScope } from "../tariff-year";

function dateTerm(day: Day): Term {
  const { year, month, dayOfMonth } = partsOf(day);
  return date(year, month, dayOfMonth);
}

export function layOutFirstYear(scope: TariffScope): ResultRow[] {
  const { year, lastDay } = scope.calendar;
  const items = scope.context.data.table(COMMISSIONINGS).rows.flatMap((row) => {
    const amounts = scope.tariffs.find(ANNUAL_TOLLS, identityOf(row.name), lastDay);
    if (amounts) return [{ row, amounts }];
    if (scope.tariffs.find(UNIT_TOLLS, identityOf(row.name), lastDay)) {
      const message = `${quoted(row.name)} no tiene fila en ${ANNUAL_TOLLS.name}: no se prorratea su primer año.`;
      scope.report(TARIFF_CODES.TARIFA_OMITIDA, locate(row), message);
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
    shareFrom("Primer pliego", firstPliegoOf),
  );
  return items.map((item) => ({
    instalacion: item.row.name,
    primer_pliego: isoDay(firstPliegoOf(item.row)),
    peaje: figure(toll(item)),
    ingreso_tarifario: figure(income(item)),
    peaje_coes: figure(transferred(item)),
  }));
}
