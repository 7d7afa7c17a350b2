import { identityOf, type DatedRowOf } from "../../../tables/dated-table";
import { CONNECTION_FORMULAS, SEIN } from "../../../tables/price-tables";
import { THRESHOLDS, weightedFactor } from "../../../rules/factors";
import type { Term } from "../../../../../core/term";
import type { Column } from "../../../../../sheets/book/column-sheet";
import { layOutEnergyFactors } from "./energy-factor";
import type { Indices } from "./indices";
import { UNKNOWN, type TariffScope } from "../tariff-year";
import type { Step } from "../pliego-dates";
import type { TollFormulas } from "./toll-formulas";
import { layOutUpdates, type Factor, type Updates } from "./updates";

export type ConnectionFormula = DatedRowOf<typeof CONNECTION_FORMULAS>;

export interface Sein extends Updates {
  readonly power: Column<Step>;
  readonly energy: Column<Step>;
  readonly connection: (step: Step, formula: ConnectionFormula) => Term;
  readonly area: (step: Step, area: number) => Term;
  /** FTC, before any threshold. */
  readonly monthlyExchange: Factor;
}

interface Isolated extends Updates {
  readonly energy: (step: Step, system: string) => Term;
}

export interface Systems {
  readonly sein: Sein;
  readonly isolated: Isolated;
}

/** Such a charge follows its own procedure, and triggers no update. */
export function followsP({ l, m, n, o }: ConnectionFormula): boolean {
  return l + m + n + o === 0;
}

function connectionFactor(scope: TariffScope, indices: Indices, row: ConnectionFormula): Factor {
  const factors = [
    ["l", indices.FTC],
    ["m", indices.FPM],
    ["n", indices.FPal],
    ["o", indices.FPcu],
    ["p", undefined],
  ] as const;
  return {
    label: `FAPCSPT ${row.name.replace(/^SPT de /, "")}`,
    base: indices.baseRow,
    at: (step) =>
      weightedFactor(factors.map(([weight, factor]) => [scope.value(row, weight), factor?.(step)])),
  };
}

function appliedOf<K>(
  updates: Updates,
  factors: ReadonlyMap<K, Factor>,
): (step: Step, key: K) => Term {
  return (step, key) => {
    const factor = factors.get(key);
    return factor ? updates.applied(step, factor) : UNKNOWN;
  };
}

/** The formulas of the PCSPT that can trigger an update. */
function connectionFactors(scope: TariffScope, indices: Indices): Map<ConnectionFormula, Factor> {
  const formulas = scope
    .track(CONNECTION_FORMULAS, (row) => !followsP(row))
    .flatMap(
      ({ row: { name } }) =>
        scope.fixed(CONNECTION_FORMULAS, identityOf(name), `los coeficientes de ${name}`) ?? [],
    );
  return new Map(formulas.map((row) => [row, connectionFactor(scope, indices, row)]));
}

function powerFactor({ base, baseRow, FTC, FPM }: Indices): Factor {
  return {
    label: "FAPPM",
    base: baseRow,
    at: (step) =>
      weightedFactor([
        [base("a"), FTC(step)],
        [base("b"), FPM(step)],
      ]),
  };
}

const SEIN_SHEET = {
  name: "Actualización del SEIN",
  title: "Factores de actualización del SEIN",
  note: "Si algún factor sube o baja más de 5 % frente al último aplicado, se actualizan todos desde el día 4. El factor p, los CPSEE, los peajes BOOT y las compensaciones no causan esta actualización.",
};

const ISOLATED_SHEET = {
  name: "Actualización de aislados",
  title: "Factores de actualización de los sistemas aislados",
  note: "Si el factor de algún sistema sube o baja más de 1.5 % frente al último aplicado, se actualizan todos, aparte del SEIN. En ellos FAPPM es igual a FAPEM.",
};

interface Subjects {
  readonly areas: readonly number[];
  readonly isolatedSystems: readonly string[];
}

export function layOutSystems(
  scope: TariffScope,
  indices: Indices,
  formulas: TollFormulas,
  { areas, isolatedSystems }: Subjects,
): Systems {
  const base = indices.baseRow;
  const energyFactor = layOutEnergyFactors(scope, indices, [SEIN, ...isolatedSystems]);
  const energyOf = (system: string, label: string): Factor => ({
    label,
    base,
    at: (step) => energyFactor(system, step),
  });
  const exchange: Factor = { label: "FTC", base, at: indices.FTC };
  const [power, energy] = [powerFactor(indices), energyOf(SEIN, "FAPEM")];
  const connections = connectionFactors(scope, indices);
  const tolls = new Map(areas.map((area) => [area, formulas.factor(area, `FA del área ${area}`)]));
  const sein = layOutUpdates(scope, SEIN_SHEET, {
    factors: [power, energy, ...connections.values(), ...tolls.values()],
    threshold: THRESHOLDS.sein,
    exchange,
  });
  const systems = new Map(
    isolatedSystems.map((system) => [system, energyOf(system, `FAPEM ${system}`)]),
  );
  const isolated = layOutUpdates(scope, ISOLATED_SHEET, {
    factors: [...systems.values()],
    threshold: THRESHOLDS.isolated,
    exchange,
  });
  return {
    sein: {
      ...sein,
      power: (step) => sein.applied(step, power),
      energy: (step) => sein.applied(step, energy),
      connection: appliedOf(sein, connections),
      area: appliedOf(sein, tolls),
      monthlyExchange: exchange,
    },
    isolated: { ...isolated, energy: appliedOf(isolated, systems) },
  };
}
