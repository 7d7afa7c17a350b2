import { groupBy } from "../../../../../core/grouping";
import { plus, sum, ZERO, type Term } from "../../../../../core/term";
import { meaning, UNITS } from "../../../../../sheets/book/meaning";
import { isSameName, isTotal, withoutNote } from "../../../../common/published-names";
import { PARTS, type Part } from "../../../../common/rules/parts";
import { SST_CODES } from "../../../../sst";
import { PLACES, updated } from "../../../rules/factors";
import { identityOf, type DatedRowOf } from "../../../tables/dated-table";
import { AREA_TOLLS, CHARGE, CONTRACT_TOLLS, TOLL } from "../../../tables/transmission-tables";
import { HOLDER_CODES } from "../../../tables/update-tables";
import { nameColumn } from "../../key-columns";
import type { HasStarted } from "../commissionings";
import type { Sein } from "../factors/systems";
import type { Step } from "../pliego-dates";
import { changesOf, type ResultRow } from "../results/result-values";
import type { TariffScope, Tracked } from "../tariff-year";

type Tolls = DatedRowOf<typeof AREA_TOLLS> | DatedRowOf<typeof CONTRACT_TOLLS>;

/** A holder in an area, or an SCT contract. */
interface Holding {
  readonly area: number;
  readonly name: string;
  readonly toll?: Tracked<Tolls>;
  readonly charge?: Tracked<Tolls>;
  /** Who holds it, if it is a contract. */
  readonly concessionaire?: string;
}

export interface AreaTolls {
  /** Undefined for an area without tolls. */
  readonly total: (area: number, part: Part, step: Step) => Term | undefined;
  readonly results: readonly ResultRow[];
  /** Which of the results' holders are SCT contracts, and whose. */
  readonly contracts: readonly ResultRow[];
}

export function holdingsOf(scope: TariffScope, hasStarted: HasStarted): Holding[] {
  const published = [TOLL, CHARGE].flatMap((concept) =>
    scope.require(
      AREA_TOLLS,
      concept === TOLL ? "los peajes de las áreas" : "los Cargos Unitarios",
      (row) => row.concept === concept && !isTotal(row.holder),
    ),
  );
  const hasBoth = new Set(published.map(({ row }) => row.concept)).size === 2;
  const holders = [
    ...groupBy(published, ({ row }) => identityOf(row.area, row.holder)).values(),
  ].map((own): Holding => {
    const [{ row }] = own;
    const [toll, charge] = [TOLL, CHARGE].map((concept) =>
      own.find((each) => each.row.concept === concept),
    );
    if (hasBoth && own.length === 1) {
      const message = `${row.holder} tiene ${row.concept} en el área ${row.area}, pero no ${toll ? CHARGE : TOLL}, que se toma como cero. Si es el mismo titular con otro nombre, escríbalo igual en ambos cuadros.`;
      scope.report(SST_CODES.TITULAR_INCOMPLETO, scope.placeOf(row), message);
    }
    return { area: row.area, name: withoutNote(row.holder), toll, charge };
  });
  const contracts = scope.track(CONTRACT_TOLLS).map((contract): Holding => {
    const { area, name, holder } = contract.row;
    const at = (step: Step): Tolls | undefined =>
      hasStarted(name, step) ? contract.at(step) : undefined;
    return { area, name, toll: { ...contract, at }, concessionaire: withoutNote(holder) };
  });
  return [...holders, ...contracts].sort((a, b) => a.area - b.area);
}

/** 062-2017: the Cargo Unitario goes on top of the toll. */
export function tollWithCharge(scope: TariffScope, toll: Term, factor: Term, charge?: Term): Term {
  if (!charge) return updated(toll, factor, PLACES.toll);
  return scope.context.parameters.values.updateCharge === "Sí"
    ? updated(plus(toll, charge), factor, PLACES.toll)
    : plus(updated(toll, factor, PLACES.toll), charge);
}

function tollOf(
  scope: TariffScope,
  holding: Holding,
  part: Part,
  step: Step,
  factor: Term,
): Term | undefined {
  const [toll, charge] = [holding.toll, holding.charge].map((tracked) => {
    const row = tracked?.at(step);
    return row && scope.value(row, part);
  });
  return (toll ?? charge) && tollWithCharge(scope, toll ?? ZERO, factor, charge);
}

/** What the liquidation calls each holding. Two of one area cannot share a code. */
function codesOf(
  scope: TariffScope,
  holdings: readonly Holding[],
): (named: { readonly name: string }) => string {
  const { rows, sheet } = scope.context.data.table(HOLDER_CODES);
  const names = holdings.flatMap(({ name, concessionaire }) => [name, concessionaire ?? []].flat());
  for (const row of rows.filter((each) => !names.some((name) => isSameName(name, each.name))))
    scope.unknownName(row, "name", row.name, names, "un titular ni un proyecto de estos pliegos");
  const codeOf = ({ name }: { readonly name: string }): string =>
    rows.find((row) => isSameName(row.name, name))?.code ?? name.toUpperCase().slice(0, 60).trim();
  for (const [first, other] of groupBy(
    holdings,
    (each) => `${each.area} ${codeOf(each)}`,
  ).values()) {
    if (!other) continue;
    const message = `${first.name} y ${other.name} tendrían el código ${codeOf(first)} en el área ${first.area}. Dé a cada uno el suyo.`;
    scope.report("FILA_DUPLICADA", { sheet }, message);
  }
  return codeOf;
}

export function layOutAreaTolls(
  scope: TariffScope,
  holdings: readonly Holding[],
  sein: Sein,
): AreaTolls {
  const areas = [...groupBy(holdings, ({ area }) => area)].map(([area, own]) => ({ area, own }));
  const items = areas.flatMap((total) => [...total.own, total]);
  const updatesCharge = scope.context.parameters.values.updateCharge === "Sí";
  const sheet = scope.book.columns(
    {
      name: "Pliegos de peajes",
      title: "Peajes de los SST y SCT por Área de Demanda",
      note: `${updatesCharge ? "Peaje más Cargo Unitario, por el FA aplicado, a cuatro decimales" : "Peaje por el FA aplicado, a cuatro decimales, más el Cargo Unitario sin actualizar"} (resoluciones 061 y 062-2017-OS/CD). El peaje de un contrato SCT queda en blanco hasta que entra en vigencia.`,
      isResult: true,
    },
    {
      items,
      isTotal: (item) => "own" in item,
      keys: [
        { label: "Área", width: 7, of: ({ area }) => area },
        nameColumn("Titular o proyecto", items, (item) =>
          "own" in item ? "TOTAL ÁREA" : item.name,
        ),
      ],
    },
  );
  const blocks = new Map(
    PARTS.map((part) => [
      part,
      scope.overSteps(
        sheet,
        meaning(`Acumulado en ${part}`, UNITS.toll, "061, anexo 6"),
        (item, step, done) =>
          "own" in item
            ? sum(item.own.flatMap((holding) => done.find(holding, step) ?? []))
            : tollOf(scope, item, part, step, sein.area(step, item.area)),
      ),
    ]),
  );
  const codeOf = codesOf(scope, holdings);
  return {
    total(area, part, step) {
      const total = areas.find((each) => each.area === area);
      return total && blocks.get(part)?.at(total, step);
    },
    contracts: holdings.flatMap(({ area, name, concessionaire }) =>
      concessionaire === undefined
        ? []
        : { area, titular: codeOf({ name }), empresa: codeOf({ name: concessionaire }) },
    ),
    results: holdings.flatMap((holding) =>
      changesOf(scope.calendar.steps, { area: holding.area, titular: codeOf(holding) }, (step) =>
        Object.fromEntries(
          PARTS.map((part) => [part.toLowerCase(), blocks.get(part)?.find(holding, step)]),
        ),
      ),
    ),
  };
}
