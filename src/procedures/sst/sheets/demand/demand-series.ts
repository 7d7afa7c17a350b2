import type { Period } from "../../../../core/calendar";
import { groupByFields, groupBy, indexBy, keyOf } from "../../../../core/grouping";
import { countText, listText, periodsText } from "../../../../core/wording";
import type { Rows } from "../../../../sheets/book/column-sheet";
import { locate } from "../../../../tables/location";
import type { RowOf } from "../../../../tables/table";
import { NATIONAL_AREA, PARTS, type Part } from "../../../common/rules/parts";
import { SST_CODES } from "../../finding-codes";
import { DEMAND } from "../../tables/demand-tables";
import { FREE_DEMAND, MONTHLY_ENERGY, type LevelEnergy } from "../../tables/energy-tables";
import { USER_TYPES, type UserType } from "../../tables/fields";
import { FORMATO_1 } from "../../tables/formats/formato1";
import { AREA_KEY, type AreaScope } from "../accounts";
import { isByLevel, reportEmptyMonths, usableLevels } from "./recorded-energy";

type Sale = RowOf<typeof FORMATO_1>;
type Given = RowOf<typeof DEMAND>;

interface SeriesId {
  readonly area: number;
  readonly part: Part;
  readonly userType: UserType;
}

/** The energy of one user type at one level of one area. */
export interface DemandSeries extends SeriesId {
  readonly sales: ReadonlyMap<Period, readonly Sale[]>;
  readonly given: ReadonlyMap<Period, readonly Given[]>;
  /** From `EnergiaMensual`: the liquidated year of an area without sales, and earlier months. */
  readonly levels: ReadonlyMap<Period, LevelEnergy>;
}

export interface AllSeries extends Rows<DemandSeries> {
  /** The areas whose energy stands in for area 15's; none if it has its own or is not liquidated. */
  readonly nationalSources: readonly number[];
}

export function seriesText({ area, part, userType }: SeriesId): string {
  return `los Usuarios ${userType === "L" ? "Libres" : "Regulados"} en ${part} del área ${area}`;
}

export function seriesKey({ area, part, userType }: SeriesId): string {
  return keyOf(area, part, userType);
}

function bySeries<R extends SeriesId>(rows: readonly R[]): Map<string, readonly R[]> {
  const groups = groupByFields(rows, ["area", "part", "userType"]);
  return indexBy(groups, ([first]) => seriesKey(first));
}

function usableRows({ data, schedule, findings }: AreaScope): { sales: Sale[]; given: Given[] } {
  const isLiquidated = (row: { period: Period }): boolean =>
    schedule.liquidated.includes(row.period);
  const [sales, given] = [data.table(FORMATO_1).rows, data.table(DEMAND).rows];
  const report = (rows: readonly (Sale | Given)[], cause: string): void => {
    const [first] = rows;
    if (first)
      findings.add(
        "FUERA_DE_PERIODO",
        locate(first, "period"),
        `Se dejó sin usar ${countText(rows.length, "fila")}, desde esta, ${cause}.`,
      );
  };
  report(
    sales.filter((row) => !isLiquidated(row)),
    `por no ser de ${schedule.year - 1}. La energía de otros años va en Demanda`,
  );
  report(
    given.filter(isLiquidated),
    `por ser de ${schedule.year - 1}. La energía de ese año se toma del Formato 1 o de EnergiaMensual`,
  );
  return {
    sales: sales.filter((row) => isLiquidated(row) && row.tollType === "SST-SCT"),
    given: given.filter((row) => !isLiquidated(row)),
  };
}

function nationalSourcesOf(
  { areas, data, findings, exclusion, isNarrowed }: AreaScope,
  recorded: ReadonlySet<number>,
  given: readonly Given[],
): number[] {
  if (!areas.includes(NATIONAL_AREA) || recorded.has(NATIONAL_AREA)) return [];
  const present = new Set([...recorded, ...given.map(({ area }) => area)]);
  const sources = [...present].filter((area) => area !== NATIONAL_AREA).sort((a, b) => a - b);
  const place = { sheet: data.table(FORMATO_1).sheet };
  findings.add(
    SST_CODES.AREA_15_SUMADA,
    place,
    "El área 15 la paga toda la demanda y no tiene filas propias: su energía es la suma de las demás áreas.",
  );
  const absent = Array.from({ length: NATIONAL_AREA - 1 }, (_, index) => index + 1).filter(
    (area) => !present.has(area),
  );
  if (absent.length > 0) {
    const fix = `Agregue sus filas, o las del área 15, o excluya el área 15 ${exclusion}.`;
    // A company that liquidates its own share with its own data would spread a national cost over it.
    findings.add(
      isNarrowed ? SST_CODES.FALTA_ENERGIA : SST_CODES.AREA_15_PARCIAL,
      place,
      `La suma del área 15 no incluye estas áreas, que no tienen energía: ${listText(absent)}. ${fix}`,
    );
  }
  const ignored = given.find((row) => row.area === NATIONAL_AREA);
  if (ignored) {
    findings.add(
      SST_CODES.AREA_15_PARCIAL,
      locate(ignored, "area"),
      "Las filas del área 15 no se usan, porque no las tiene en el Formato 1. Agréguelas allí o quítelas de aquí.",
    );
  }
  return sources;
}

/** A free user may come or go, but a whole area never stops consuming. */
function checkMonths(scope: AreaScope, area: number, series: readonly DemandSeries[]): void {
  const { data, schedule, findings, exclusion } = scope;
  const byLevel = isByLevel(scope, area);
  const place = { sheet: (byLevel ? data.table(MONTHLY_ENERGY) : data.table(FORMATO_1)).sheet };
  const has = ({ sales, levels }: DemandSeries, month: Period): boolean =>
    sales.has(month) || levels.has(month);
  const empty = schedule.liquidated.filter((month) => !series.some((one) => has(one, month)));
  if (empty.length > 0 && byLevel) reportEmptyMonths(scope, area, empty);
  else if (empty.length > 0) {
    findings.add(
      SST_CODES.FALTA_ENERGIA,
      place,
      `El área ${area} no tiene filas SST-SCT de ${periodsText(empty)}. Agréguelas o excluya el área ${exclusion}.`,
    );
  }
  for (const one of series) {
    const gaps = schedule.liquidated.filter((month) => !has(one, month) && !empty.includes(month));
    if (gaps.length === 0) continue;
    findings.add(
      SST_CODES.SERIE_INCOMPLETA,
      place,
      `No hay filas de ${seriesText(one)} en ${periodsText(gaps)}: su energía se toma como cero. Si hubo consumo, agréguelas.`,
    );
  }
}

export function demandSeriesOf(scope: AreaScope): AllSeries {
  const { sales, given } = usableRows(scope);
  const billed = new Set<number>();
  for (const { area } of sales) billed.add(area);
  const levels = usableLevels(scope, billed);
  const recorded = new Set([...billed, ...levels.map(({ area }) => area)]);
  const nationalSources = nationalSourcesOf(scope, recorded, given);
  const levelsBySeries = bySeries(levels);
  // A free user who has yet to connect shows only in the projection.
  const announced = scope.data
    .table(FREE_DEMAND)
    .rows.flatMap(({ area, part, energy, year }) =>
      part && energy && year >= scope.schedule.year ? seriesKey({ area, part, userType: "L" }) : [],
    );
  const [salesBySeries, givenBySeries] = [bySeries(sales), bySeries(given)];
  const ownAreas = scope.areas.filter(
    (area) => area !== NATIONAL_AREA || nationalSources.length === 0,
  );
  const items = [...new Set([...ownAreas, ...nationalSources])]
    .sort((a, b) => a - b)
    .flatMap((area) => {
      const series = PARTS.flatMap((part) =>
        USER_TYPES.map((userType) => ({ area, part, userType })),
      )
        .map((id) => ({
          ...id,
          sales: groupBy(salesBySeries.get(seriesKey(id)) ?? [], (row) => row.period),
          given: groupBy(givenBySeries.get(seriesKey(id)) ?? [], (row) => row.period),
          levels: indexBy(levelsBySeries.get(seriesKey(id)) ?? [], (one) => one.period),
        }))
        .filter(
          (one) =>
            one.sales.size + one.given.size + one.levels.size > 0 ||
            announced.includes(seriesKey(one)),
        );
      checkMonths(scope, area, series);
      return series;
    });
  const keys: AllSeries["keys"] = [
    AREA_KEY,
    { label: "Nivel", width: 7, of: (one) => one.part },
    { label: "Tipo de Usuario", width: 10, of: (one) => one.userType },
  ];
  return { items, keys, nationalSources };
}
