import { isoDay } from "../../../../../core/calendar";
import { largest } from "../../../rules/factors";
import { at, type Term } from "../../../../../core/term";
import { areaAddress, sheetPrefix } from "../../../../../sheets/address";
import { ChartedSheet } from "../../../../../sheets/book/charted-sheet";
import type { Column } from "../../../../../sheets/book/column-sheet";
import { FormulaWriter } from "../../../../../sheets/book/formula";
import { meaning, type Unit } from "../../../../../sheets/book/meaning";
import { BODY_ROW, type Canvas } from "../../../../../sheets/canvas";
import type { ChartFigures } from "../../../../../sheets/chart";
import { area, type FormulaCell, type SheetData } from "../../../../../sheets/sheet-data";
import type { BarPrices } from "../prices/bar-prices";
import { figure, type ResultRow } from "./result-values";
import type { TariffScope } from "../tariff-year";
import { stepLabel, type Step } from "../pliego-dates";
import type { Systems } from "../factors/systems";
import type { UnitTolls } from "../prices/unit-tolls";
import { TARIFF_UNITS } from "../../units";
import type { Updates } from "../factors/updates";

const OPENING = "Fijación";

/** The factor that moved most, on a day with an update. */
function causeOf(updates: Updates, step: Step): string {
  if (!step.previous) return OPENING;
  if (updates.isUpdate(step).value.isZero()) return "";
  const variations = updates.variations(step);
  const { value } = largest(variations);
  return at(
    updates.factors,
    variations.findIndex((each) => each.value.eq(value)),
  ).label;
}

/** The same as a formula, so that it follows a change of indicator as the figures do. */
function causeCell(updates: Updates, step: Step, sheet: string): FormulaCell | string {
  const [variations, value] = [updates.variations(step), causeOf(updates, step)];
  const [first] = variations;
  if (first?.kind !== "cell") return value;
  const { place } = first;
  const across = (row: number): string =>
    sheetPrefix(place.sheet) + areaAddress(area(row, place.column, 1, variations.length));
  const flag = new FormulaWriter(sheet, "excel").write(updates.isUpdate(step));
  const position = `MATCH(MAX(${across(place.row)}),${across(place.row)},0)`;
  return { formula: `=IF(${flag}=0,"",INDEX(${across(BODY_ROW + 1)},1,${position}))`, value };
}

class SummarySheet extends ChartedSheet<Step> {
  private steps: readonly Step[] = [];
  private causes: readonly Updates[] = [];

  nameCauses(steps: readonly Step[], causes: readonly Updates[]): void {
    [this.steps, this.causes] = [steps, causes];
    for (const step of steps) {
      causes.forEach((updates, index) =>
        this.verdicts.push({
          ...this.keyCell(step, index + 1),
          label: "Factor que causa la actualización",
          subject: stepLabel(step),
          text: causeOf(updates, step),
          rule: "Si ese día hay actualización, el factor que más varió frente al último aplicado (art. 2.2).",
          terms: [updates.isUpdate(step), ...updates.variations(step)],
        }),
      );
    }
  }

  override draw(canvas: Canvas): Partial<SheetData> {
    const view = super.draw(canvas);
    for (const step of this.steps) {
      this.causes.forEach((updates, index) => {
        const { row, column, sheet } = this.keyCell(step, index + 1);
        canvas.set(row, column, causeCell(updates, step, sheet));
      });
    }
    // Frozen columns would cut through the chart, and frozen rows leave it little room.
    return { ...view, frozen: undefined };
  }
}

function updatesOf(system: string, updates: Updates, steps: readonly Step[]): ResultRow[] {
  return steps
    .filter((step) => !updates.isUpdate(step).value.isZero())
    .map((step) => ({
      sistema: system,
      vigente_desde: isoDay(step.day),
      causa: causeOf(updates, step),
      variacion: figure(largest(updates.variations(step))),
    }));
}

export function pliegosTitle({ calendar: { year } }: TariffScope): string {
  return `Pliegos de mayo de ${year} a abril de ${year + 1}`;
}

export function layOutSummary(
  scope: TariffScope,
  { sein, isolated }: Systems,
  bars: BarPrices,
  tolls: UnitTolls,
): { chart: ChartFigures; updates: ResultRow[] } {
  const { steps } = scope.calendar;
  const keys = [
    { label: "Vigente desde", width: 12, of: stepLabel },
    { label: "Actualiza el SEIN", width: 23, of: () => null },
    { label: "Actualiza los aislados", width: 23, of: () => null },
  ];
  const sheet = scope.book.add(
    {
      name: "Resumen",
      title: pliegosTitle(scope),
      note: "Hay actualización cuando algún factor varía más de 5 % (SEIN) o de 1.5 % (sistemas aislados) frente al último aplicado; se nombra el que más varió. El factor p, el factor k y las nuevas instalaciones cambian sus propios cargos sin actualizar el resto.",
      isResult: true,
    },
    (heading) => new SummarySheet(heading, { items: steps, keys }),
  );
  sheet.nameCauses(steps, [sein, isolated]);
  const column = (
    label: string,
    unit: Unit,
    numeral: string,
    value: (step: Step) => Term | undefined,
  ): Column<Step> => sheet.column(meaning(label, unit, numeral), value);
  for (const [name, updates] of [
    ["SEIN", sein],
    ["aislados", isolated],
  ] as const) {
    column(`Mayor variación, ${name}`, TARIFF_UNITS.change, "art. 2.2", (step) =>
      updates.variations(step).length > 0 ? largest(updates.variations(step)) : undefined,
    );
  }
  const series = Object.entries({ FAPPM: sein.power, FAPEM: sein.energy, FTC: sein.exchange }).map(
    ([name, factor]) => ({
      name,
      column: column(`${name} aplicado`, TARIFF_UNITS.factor, "art. 2.2", factor),
    }),
  );
  column("PCSPT", TARIFF_UNITS.unitToll, "art. 2 (16)", (step) => tolls.total("PCSPT", step));
  column("PTSGT", TARIFF_UNITS.unitToll, "art. 2 (20)", (step) => tolls.total("PTSGT", step));
  column("PPB de Lima", TARIFF_UNITS.power, "art. 1 (3)", (step) => bars.lima(step, "PPB"));
  column("PEBP de Lima", TARIFF_UNITS.energy, "art. 1 (1)", (step) => bars.lima(step, "PEMP"));
  column("PEBF de Lima", TARIFF_UNITS.energy, "art. 1 (2)", (step) => bars.lima(step, "PEMF"));
  return {
    chart: sheet.chart({
      kind: "line",
      title: "Factores aplicados en el SEIN",
      decimals: 4,
      key: 0,
      series,
    }),
    updates: [...updatesOf("SEIN", sein, steps), ...updatesOf("Aislados", isolated, steps)],
  };
}
