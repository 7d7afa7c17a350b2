import { tariffYearOf } from "../../../../../core/calendar";
import { plain } from "../../../../../core/plain-text";
import { constant, sum, type Term } from "../../../../../core/term";
import { listText } from "../../../../../core/wording";
import { meaning } from "../../../../../sheets/book/meaning";
import { isSameName } from "../../../../common/published-names";
import type { RowOf } from "../../../../../tables/table";
import { TARIFF_CODES } from "../../../finding-codes";
import { dualUnitsFactor, PLACES, updated } from "../../../rules/factors";
import { updateDayOf } from "../../../rules/schedule";
import { identityOf, type DatedRowOf } from "../../../tables/dated-table";
import {
  CONNECTION_FORMULAS,
  CONNECTION_WEIGHTS,
  UNIT_TOLL_KINDS,
  UNIT_TOLLS,
} from "../../../tables/price-tables";
import { P_FACTORS } from "../../../tables/update-tables";
import { nameColumn } from "../../key-columns";
import { TARIFF_UNITS } from "../../units";
import type { HasStarted } from "../commissionings";
import type { Indices } from "../factors/indices";
import { followsP, type ConnectionFormula, type Sein } from "../factors/systems";
import type { Step } from "../pliego-dates";
import { changesOf, type ResultRow } from "../results/result-values";
import { UNKNOWN, type TariffScope, type Tracked } from "../tariff-year";

type UnitToll = DatedRowOf<typeof UNIT_TOLLS>;
type UnitTollKind = (typeof UNIT_TOLL_KINDS)[number];

export interface UnitTolls {
  readonly total: (kind: UnitTollKind, step: Step) => Term;
  /** The factor of the charge of that name, on the days that it is charged. */
  readonly factorOf: (name: string) => ((step: Step) => Term | undefined) | undefined;
  readonly results: readonly ResultRow[];
}

function formulaOf(scope: TariffScope, row: UnitToll): ConnectionFormula | undefined {
  if (row.kind === "PTSGT") return undefined;
  const name = row.formula ?? row.name;
  const formula = scope.fixed(CONNECTION_FORMULAS, identityOf(name), `los coeficientes de ${name}`);
  if (formula && followsP(formula)) scope.watch(formula, ...CONNECTION_WEIGHTS);
  return formula;
}

function isDualUnits({ name }: UnitToll): boolean {
  return /^norf|noreservafria/.test(plain(name));
}

/** This year's rows for the charge, oldest first. In one month, its own prevails over its formula's. */
function givenFactors(scope: TariffScope, { name, formula }: UnitToll): RowOf<typeof P_FACTORS>[] {
  const { rows } = scope.context.data.table(P_FACTORS);
  return [formula ?? name, name]
    .flatMap((wanted) => rows.filter((row) => isSameName(row.name, wanted)))
    .filter(({ period }) => tariffYearOf(period) === scope.calendar.year)
    .sort((a, b) => a.period - b.period);
}

function checkFactorsP(scope: TariffScope, all: readonly UnitToll[]): void {
  const charges = all.filter((row) => {
    const formula = formulaOf(scope, row);
    return formula !== undefined && followsP(formula);
  });
  const { rows, sheet } = scope.context.data.table(P_FACTORS);
  const names = charges.flatMap(({ name, formula }) => [name, formula ?? name]);
  for (const row of rows.filter(({ period }) => tariffYearOf(period) === scope.calendar.year)) {
    if (!names.some((name) => isSameName(name, row.name)))
      scope.unknownName(row, "name", row.name, names, "un cargo que siga al factor p");
  }
  const bare = charges.filter((row) => !isDualUnits(row) && givenFactors(scope, row).length === 0);
  if (bare.length === 0) return;
  const groups = listText([...new Set(bare.map(({ name, formula }) => formula ?? name))]);
  const message = `No hay factor p para cargos de ${groups}: quedan como se publicaron. Si Osinergmin los reajustó, agregue sus factores.`;
  scope.report(TARIFF_CODES.TARIFA_OMITIDA, { sheet }, message);
}

function factorP(
  scope: TariffScope,
  indices: Indices,
  sein: Sein,
  row: UnitToll,
  step: Step,
): Term {
  const given = givenFactors(scope, row).findLast(({ period }) => updateDayOf(period) <= step.day);
  const isCalculated = isDualUnits(row) && step.day >= updateDayOf(step.indicators.period);
  if (given && (!isCalculated || given.period === step.indicators.period))
    return scope.value(given, "p");
  if (!isCalculated) return constant(1);
  return dualUnitsFactor(sein.power(step), indices.optional(step, "DP"), indices.base("DPo"));
}

function factorOf(
  scope: TariffScope,
  indices: Indices,
  sein: Sein,
  row: UnitToll,
  step: Step,
): Term {
  if (row.kind === "PTSGT") return sein.exchange(step);
  const formula = formulaOf(scope, row);
  if (!formula) return UNKNOWN;
  return followsP(formula)
    ? factorP(scope, indices, sein, row, step)
    : sein.connection(step, formula);
}

export function layOutUnitTolls(
  scope: TariffScope,
  indices: Indices,
  sein: Sein,
  hasStarted: HasStarted,
): UnitTolls {
  const groups = UNIT_TOLL_KINDS.map((kind) => ({
    kind,
    charges: scope.require(UNIT_TOLLS, `los cargos del ${kind}`, (row) => row.kind === kind),
  }));
  type Item = Tracked<UnitToll> | (typeof groups)[number];
  const items: Item[] = groups.flatMap((group) => [...group.charges, group]);
  const charges = groups.flatMap((group) => group.charges);
  checkFactorsP(
    scope,
    charges.map(({ row }) => row),
  );
  const sheet = scope.book.columns(
    {
      name: "PCSPT y PTSGT",
      title: "Peajes por Conexión y de Transmisión Unitarios",
      note: "Cargo publicado por su factor, a tres decimales. El de una instalación nueva queda en blanco hasta el día 4 del mes siguiente a la comunicación de su operación comercial (artículo 16).",
      isResult: true,
    },
    {
      items,
      isTotal: (item) => "charges" in item,
      keys: [
        nameColumn("Instalación o cargo", items, (item) =>
          "row" in item ? item.row.name : `Total ${item.kind}`,
        ),
        { label: "Fuente", width: 21, of: (item) => ("row" in item ? item.sources : null) },
      ],
    },
  );
  const charged = (item: Item, step: Step): UnitToll | undefined => {
    const row = "row" in item ? item.at(step) : undefined;
    return row && (row.pending !== "Sí" || hasStarted(row.name, step)) ? row : undefined;
  };
  const tolls = scope.overSteps(
    sheet,
    meaning("Cargo vigente desde", TARIFF_UNITS.unitToll, "art. 2 (16) y (20)"),
    (item, step, done) => {
      if ("charges" in item)
        return sum(item.charges.flatMap((each) => done.find(each, step) ?? []));
      const row = charged(item, step);
      if (!row) return undefined;
      const toll = scope.value(row, "toll");
      return updated(toll, factorOf(scope, indices, sein, row, step), PLACES.unitToll);
    },
  );
  return {
    total: (kind, step) =>
      sum(groups.filter((group) => group.kind === kind).map((group) => tolls.at(group, step))),
    factorOf(name) {
      const item = charges.find(({ row }) => isSameName(row.name, name));
      if (!item) return undefined;
      return (step) => {
        const row = charged(item, step);
        return row && factorOf(scope, indices, sein, row, step);
      };
    },
    results: charges.flatMap((item) =>
      changesOf(scope.calendar.steps, { tipo: item.row.kind, nombre: item.row.name }, (step) => ({
        cargo: tolls.find(item, step),
      })),
    ),
  };
}
