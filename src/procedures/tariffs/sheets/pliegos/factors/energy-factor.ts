import type { Term } from "../../../../../core/term";
import { periodsText } from "../../../../../core/wording";
import { meaning } from "../../../../../sheets/book/meaning";
import { isSameName } from "../../../../common/published-names";
import type { RowOf } from "../../../../../tables/table";
import { TARIFF_CODES } from "../../../finding-codes";
import { fuelFactor, weightedFactor, type Fuel } from "../../../rules/factors";
import { identityOf, type DatedRowOf } from "../../../tables/dated-table";
import { BASE_FUELS, ENERGY_FORMULAS, ENERGY_WEIGHTS } from "../../../tables/price-tables";
import { FUELS } from "../../../tables/update-tables";
import { nameColumn } from "../../key-columns";
import { TARIFF_UNITS } from "../../units";
import type { Step } from "../pliego-dates";
import { UNKNOWN, type TariffScope } from "../tariff-year";
import type { Indices } from "./indices";

const FUEL_KINDS = {
  e: { label: "FD2", price: "PD2", tax: "ISC_D2" },
  f: { label: "FR6", price: "PR6", tax: "ISC_R6" },
} as const;

type Kind = (typeof FUEL_KINDS)[keyof typeof FUEL_KINDS];
type FuelRow = RowOf<typeof FUELS> | DatedRowOf<typeof BASE_FUELS>;

/** A fuel that has weight in a system's formula. */
interface Burn {
  readonly system: string;
  readonly kind: Kind;
}

function fuelOf(scope: TariffScope, row: FuelRow, { label, price, tax }: Kind): Fuel {
  if (!row[price] || row[tax] === null) {
    const message = `El ${label} de ${row.system} necesita el precio y el ISC de esta fila. Complételos; si no paga ISC, escriba 0.`;
    scope.report(TARIFF_CODES.FALTA_INDICADOR, scope.placeOf(row), message);
  }
  return { price: scope.value(row, price), tax: scope.value(row, tax) };
}

function factorOf(scope: TariffScope, { system, kind }: Burn, step: Step): Term {
  const { rows, sheet } = scope.context.data.table(FUELS);
  const own = rows.filter((row) => isSameName(row.system, system));
  const now = own.find(({ period }) => period === step.indicators.period);
  const base = scope.fixed(BASE_FUELS, identityOf(system), `los precios iniciales de ${system}`);
  if (base?.assumption) {
    const message = `${base.assumption} Si conoce el precio inicial de ${system}, cárguelo en esta tabla.`;
    scope.report(TARIFF_CODES.TARIFA_SUPUESTA, scope.placeOf(base), message);
  }
  if (!now) {
    const missing = scope.calendar.months.filter(
      (month) => !own.some(({ period }) => period === month),
    );
    const message = `Faltan los precios de los combustibles de ${system} en ${periodsText(missing)}. Agregue una fila por mes.`;
    scope.report(TARIFF_CODES.FALTA_INDICADOR, { sheet }, message);
  }
  return now && base ? fuelFactor(fuelOf(scope, now, kind), fuelOf(scope, base, kind)) : UNKNOWN;
}

/** Gives FAPEM of each of `systems`, as that month's indicators make it. */
export function layOutEnergyFactors(
  scope: TariffScope,
  indices: Indices,
  systems: readonly string[],
): (system: string, step: Step) => Term {
  const formulas = new Map(
    systems.map((system) => [
      system,
      scope.fixed(ENERGY_FORMULAS, identityOf(system), `los coeficientes de ${system}`),
    ]),
  );
  const burns = systems.flatMap((system) =>
    (["e", "f"] as const)
      .filter((weight) => formulas.get(system)?.[weight])
      .map((weight): Burn => ({ system, kind: FUEL_KINDS[weight] })),
  );
  const sheet = scope.book.columns(
    {
      name: "Factores de combustible",
      title: "Factores por variación de los combustibles",
      note: "Precio más ISC del mes, entre precio más ISC iniciales. Solo los que pesan en el FAPEM de cada sistema.",
    },
    {
      items: burns,
      keys: [
        nameColumn("Sistema", burns, ({ system }) => system),
        { label: "Factor", width: 9, of: ({ kind }) => kind.label },
      ],
    },
  );
  const fuels = scope.overSteps(
    sheet,
    meaning("Factor", TARIFF_UNITS.factor, "art. 2 (11) y (12)"),
    (burn, step) => factorOf(scope, burn, step),
  );
  return (system, step) => {
    const formula = formulas.get(system);
    if (!formula) return UNKNOWN;
    const burned = (kind: Kind) => (): Term | undefined => {
      const burn = burns.find((each) => each.system === system && each.kind === kind);
      return burn && fuels.at(burn, step);
    };
    const { FPGN: g, FPM: s, FCB: cb } = indices;
    const factors = { d: undefined, e: burned(FUEL_KINDS.e), f: burned(FUEL_KINDS.f), g, s, cb };
    // A weight of zero leaves its factor out of the formula, which could not follow a change.
    const unused = ENERGY_WEIGHTS.filter((weight) => formula[weight] === 0);
    scope.watch(formula, ...unused);
    return weightedFactor(
      ENERGY_WEIGHTS.filter((weight) => !unused.includes(weight)).map((weight) => [
        scope.value(formula, weight),
        factors[weight]?.(step),
      ]),
    );
  };
}
