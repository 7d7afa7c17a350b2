import type { Period } from "../../../../core/calendar";
import { keyOf, indexBy } from "../../../../core/grouping";
import { sum, ZERO, type Series, type Term } from "../../../../core/term";
import { periodLabel } from "../../../../core/wording";
import type { Block } from "../../../../sheets/book/column-sheet";
import { meaning, UNITS } from "../../../../sheets/book/meaning";
import { levelsServedBy, NATIONAL_AREA, PARTS, type Part } from "../../../common/rules/parts";
import { AREA_KEY, PART_KEY, type AreaScope } from "../accounts";
import type { AllSeries, DemandSeries } from "./demand-series";

interface AreaPart {
  readonly area: number;
  readonly part: Part;
}

export interface PartDemand {
  /** An unknown month has been reported already; zero lets the remaining checks run. */
  of(where: AreaPart, months: readonly Period[]): Series;
  isKnown(where: AreaPart, months: readonly Period[]): boolean;
}

function sumIfKnown(terms: readonly (Term | undefined)[]): Term | undefined {
  return terms.every((term) => term !== undefined) ? sum(terms) : undefined;
}

export function layOutPartDemand(
  { book, schedule, areas }: AreaScope,
  all: AllSeries,
  monthly: Block<DemandSeries, Period>,
): PartDemand {
  const { nationalSources } = all;
  const isSummed = ({ area }: { area: number }): boolean =>
    area === NATIONAL_AREA && nationalSources.length > 0;
  // Area 15 goes after all the areas that it adds up.
  const items = [...new Set([...areas, ...nationalSources])]
    .flatMap((area) => PARTS.map((part) => ({ area, part })))
    .sort((a, b) => Number(isSummed(a)) - Number(isSummed(b)) || a.area - b.area);
  const sheet = book.columns(
    {
      name: "Demanda por parte",
      title: "Demanda de cada parte del sistema eléctrico equivalente",
      note: `Por cada parte pasa la energía entregada en su nivel y en los inferiores: MAT = MAT + AT + MT; AT = AT + MT.${nationalSources.length > 0 ? " El área 15 no tiene filas propias y toma la suma de las demás áreas." : ""}`,
    },
    { items, keys: [AREA_KEY, PART_KEY] },
  );
  const demand = sheet.block(
    meaning("Demanda de la parte", UNITS.kwh, "4.16"),
    schedule.months,
    periodLabel,
    (item, month, done) => {
      if (isSummed(item)) {
        return sumIfKnown(
          items
            .filter((other) => other.part === item.part && !isSummed(other))
            .map((other) => done.find(other, month)),
        );
      }
      const served = all.items.filter(
        ({ area, part }) => area === item.area && levelsServedBy(item.part).includes(part),
      );
      return sumIfKnown(served.map((series) => monthly.find(series, month)));
    },
  );
  const byKey = indexBy(items, ({ area, part }) => keyOf(area, part));
  const find = ({ area, part }: AreaPart, month: Period): Term | undefined => {
    const item = byKey.get(keyOf(area, part));
    return item && demand.find(item, month);
  };
  return {
    of: (where, months) => months.map((month) => find(where, month) ?? ZERO),
    isKnown: (where, months) => months.every((month) => find(where, month)),
  };
}
