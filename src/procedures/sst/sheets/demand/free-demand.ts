import { monthOf, yearOf, type Period } from "../../../../core/calendar";
import { groupBy, indexBy, keyOf } from "../../../../core/grouping";
import { at, ifZero, over, plus, sum, times, type Term } from "../../../../core/term";
import { listText, MONTH_NAMES } from "../../../../core/wording";
import type { Block } from "../../../../sheets/book/column-sheet";
import { meaning, UNITS } from "../../../../sheets/book/meaning";
import { locate } from "../../../../tables/location";
import { addRows } from "../../../../tables/remedy";
import { SST_CODES } from "../../finding-codes";
import { FREE_DEMAND, type FreeDemandRow } from "../../tables/energy-tables";
import { AREA_KEY, type AreaScope } from "../accounts";
import type { AllSeries, DemandSeries } from "./demand-series";

/** What a row of `DemandaLibre` says of one series in one year. */
interface Assumption {
  readonly series: DemandSeries;
  readonly area: number;
  readonly row: FreeDemandRow;
}

export interface FreeDemand {
  rowFor(series: DemandSeries, month: Period): FreeDemandRow | undefined;
  /** `yearBefore` is the same month's energy a year earlier, if known. */
  energy(series: DemandSeries, month: Period, yearBefore?: Term): Term | undefined;
}

function assumptionsOf(
  { book, data, schedule, findings }: AreaScope,
  all: AllSeries,
): Assumption[] {
  const { rows } = data.table(FREE_DEMAND);
  for (const row of rows)
    book.inputs.watch(row, ...["growth", "energy"].filter((key) => row[key as "growth"] === null));
  const filled = rows.filter((row) => row.growth !== null || row.energy !== null);
  const stated = indexBy(filled, (row) => keyOf(row.area, row.year, row.part));
  const years = [...new Set(schedule.months.map(yearOf))].filter((year) => year >= schedule.year);
  const found = all.items
    .filter(({ userType }) => userType === "L")
    .flatMap((series) =>
      years.flatMap((year) => {
        const { area, part } = series;
        const row = stated.get(keyOf(area, year, part)) ?? stated.get(keyOf(area, year, null));
        return row ? { series, area, row } : [];
      }),
    );
  for (const row of filled.filter(({ area }) => all.items.some((one) => one.area === area))) {
    if (row.year < schedule.year) {
      const message = `No se usa: hasta ${schedule.year - 1} vale la energía registrada de cada mes (numeral 4.17.ii). Quite la fila o corrija su año.`;
      findings.add("FUERA_DE_PERIODO", locate(row, "year"), message);
    } else if (row.energy && years.includes(row.year) && !found.some((one) => one.row === row)) {
      const message = `El área ${row.area} no tiene otro nivel con Usuarios Libres al que asignar esta energía. Indique su nivel.`;
      findings.add(SST_CODES.FALTA_DEMANDA, locate(row, "part"), message);
    }
  }
  return found;
}

function layOutAssumptions(
  { book, schedule }: AreaScope,
  items: readonly Assumption[],
  recorded: Block<DemandSeries, Period>,
): (item: Assumption, month: Period, yearBefore?: Term) => Term | undefined {
  const base = schedule.year - 1;
  const wording = ({ row }: Assumption): string =>
    row.energy === null ? "Crece sobre el año anterior" : `Se reparte como ${base}`;
  const sheet = book.columns(
    {
      name: "Supuestos de demanda",
      title: "Supuestos de la demanda de los Usuarios Libres",
      note: `Son supuestos de quien liquida, tomados de DemandaLibre. Con un crecimiento, cada mes es el mismo del año anterior por (1 + tasa). La energía de un año se reparte entre sus meses y niveles como la de ${base}, o en partes iguales si ese año no hubo consumo. Un mes que figure en Demanda prevalece.`,
    },
    {
      items,
      keys: [
        AREA_KEY,
        { label: "Nivel", width: 7, of: ({ series }) => series.part },
        { label: "Año", width: 7, of: ({ row }) => row.year },
        { label: "Supuesto", width: 28, of: wording },
      ],
    },
  );
  const stated = (label: string, field: "growth" | "energy"): Block<Assumption, string> =>
    sheet.block(
      meaning(label, field === "growth" ? UNITS.rate : UNITS.kwh, "4.17"),
      items.some(({ row }) => row[field] !== null) ? [field] : [],
      () => "Supuesto",
      ({ row }) => (row[field] === null ? undefined : book.inputs.cell(row, field)),
    );
  const [growth, yearly] = [stated("Crecimiento", "growth"), stated("Energía del año", "energy")];
  const sharing = groupBy(items, ({ row }) => row);
  const share = sheet.block(
    meaning("Parte de la energía del año", UNITS.share, "4.17"),
    items.some(({ row }) => row.energy !== null) ? schedule.liquidated : [],
    (month) => at(MONTH_NAMES, monthOf(month) - 1),
    ({ row, series }, month) => {
      if (row.energy === null) return undefined;
      const peers = sharing.get(row) ?? [];
      const total = sum(peers.map((peer) => sum(recorded.row(peer.series))));
      return ifZero(total, over(1, 12 * peers.length), over(recorded.at(series, month), total));
    },
  );
  return (item, month, yearBefore) =>
    item.row.energy === null
      ? yearBefore && times(yearBefore, plus(1, growth.at(item, "growth")))
      : times(
          yearly.at(item, "energy"),
          share.at(item, at(schedule.liquidated, monthOf(month) - 1)),
        );
}

/** Adds a sheet only if the case states some assumption. */
export function layOutFreeDemand(
  scope: AreaScope,
  all: AllSeries,
  recorded: Block<DemandSeries, Period>,
): FreeDemand {
  const items = assumptionsOf(scope, all);
  const bySeries = groupBy(items, ({ series }) => series);
  const find = (series: DemandSeries, month: Period): Assumption | undefined =>
    bySeries.get(series)?.find(({ row }) => row.year === yearOf(month));
  const energy = items.length > 0 ? layOutAssumptions(scope, items, recorded) : undefined;
  return {
    rowFor: (series, month) => find(series, month)?.row,
    energy(series, month, yearBefore) {
      const item = find(series, month);
      return item && energy?.(item, month, yearBefore);
    },
  };
}

/** One finding for each area, with a row for each year that has none to fill. */
export function reportFreeYears(
  { data, findings }: AreaScope,
  gaps: readonly { readonly series: DemandSeries; readonly year: number }[],
): void {
  const table = data.table(FREE_DEMAND);
  for (const [area, own] of groupBy(gaps, ({ series }) => series.area)) {
    const rows = own.flatMap(({ series: { part }, year }) => {
      const present = table.rows.filter((row) => row.area === area && row.year === year);
      if (present.some((row) => row.part === null || row.part === part)) return [];
      return { area, year, part: present.length > 0 ? part : null };
    });
    const distinct = [...indexBy(rows, (row) => keyOf(row.year, row.part)).values()];
    const years = listText([...new Set(own.map(({ year }) => year))].sort());
    const levels = listText([...new Set(own.map(({ series }) => series.part))]);
    findings.add(
      SST_CODES.FALTA_DEMANDA,
      { sheet: table.sheet },
      `Falta la demanda de los Usuarios Libres en ${levels} del área ${area} en ${years}. Indique el crecimiento o la energía de cada año, o ponga sus meses en Demanda.`,
      distinct.length > 0 ? addRows(FREE_DEMAND, distinct) : undefined,
    );
  }
}
