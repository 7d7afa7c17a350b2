import type { Term } from "../../../../../core/term";
import type { Step } from "../pliego-dates";
import { isSameName } from "../../../../common/published-names";
import { BOOT, COMPENSATIONS } from "../../../tables/transmission-tables";
import { added, PLACES, updated } from "../../../rules/factors";
import { meaning, UNITS } from "../../../../../sheets/book/meaning";
import { appliedFactors, type Follower } from "../factors/applied-factors";
import { nameColumn } from "../../key-columns";
import { changesOf, type ResultRow } from "../results/result-values";
import type { TariffScope } from "../tariff-year";
import type { Sein } from "../factors/systems";
import type { TollFormulas } from "../factors/toll-formulas";

const NUMERAL = "061, anexos 9 y 10";

/** A system's FA in force, and its compensation: that of all its holders. */
export type Compensated = Readonly<Record<"factor" | "amount", (step: Step) => Term>>;

export interface Compensations {
  readonly of: (system: string) => Compensated | undefined;
  readonly results: readonly ResultRow[];
}

export function layOutCompensations(
  scope: TariffScope,
  formulas: TollFormulas,
  sein: Sein,
): Compensations {
  scope.noteExpired(COMPENSATIONS, (row) => row.system);
  const items = scope.track(COMPENSATIONS).map((item) => {
    const name = item.row.formula ?? item.row.system;
    const follower: Follower = isSameName(name, BOOT)
      ? { factor: sein.monthlyExchange, updates: "either" }
      : { factor: formulas.factor(name, name), updates: "sein" };
    return { ...item, ...follower };
  });
  const sheet = scope.book.columns(
    {
      name: "Compensaciones",
      title: "Compensaciones mensuales asignadas a la generación",
      note: "Se actualizan con el FA de su sistema cuando se actualiza el SEIN. La de un contrato BOOT sigue la regla de sus peajes.",
      isResult: true,
    },
    {
      items,
      keys: [
        nameColumn("Titular", items, ({ row }) => row.holder),
        nameColumn("Sistema", items, ({ row }) => row.system),
      ],
    },
  );
  const applied = appliedFactors(scope, sein, sheet, NUMERAL);
  const amounts = scope.overSteps(
    sheet,
    meaning("Compensación vigente desde", UNITS.soles, NUMERAL),
    (item, step) => {
      const row = item.at(step);
      return row && updated(scope.value(row, "amount"), applied.at(item, step), PLACES.soles);
    },
  );
  const results = items.flatMap((item) =>
    changesOf(
      scope.calendar.steps,
      { titular: item.row.holder, sistema: item.row.system },
      (step) => ({
        compensacion: amounts.find(item, step),
      }),
    ),
  );
  return {
    results,
    of(system) {
      const own = items.filter(({ row }) =>
        [row.system, row.formula ?? row.system].some((name) => isSameName(name, system)),
      );
      const [first] = own;
      if (!first) return undefined;
      return {
        factor: (step) => applied.at(first, step),
        amount: (step) => added(own.flatMap((item) => amounts.find(item, step) ?? [])),
      };
    },
  };
}
