import { isSameName } from "../../../../../tables/read/published-names";
import { BOOT, COMPENSATIONS } from "../../../tables/transmission-tables";
import { PLACES, updated } from "../../../rules/factors";
import { meaning, UNITS } from "../../../../../sheets/book/meaning";
import { appliedFactors, type Follower } from "../factors/applied-factors";
import { nameColumn } from "../../key-columns";
import { changesOf, type ResultRow } from "../results/result-values";
import type { Scope } from "../tariff-year";
import type { Sein } from "../factors/systems";
import type { TollFormulas } from "../factors/toll-formulas";

const NUMERAL = "061, anexos 9 y 10";

export function layOutCompensations(scope: Scope, formulas: TollFormulas, sein: Sein): ResultRow[] {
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
  return items.flatMap((item) =>
    changesOf(
      scope.calendar.steps,
      { titular: item.row.holder, sistema: item.row.system },
      (step) => ({
        compensacion: amounts.find(item, step),
      }),
    ),
  );
}
