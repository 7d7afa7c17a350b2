import { decimal, Decimal, toNumber } from "../../../../core/decimal";
import { indexBy } from "../../../../core/grouping";
import { at } from "../../../../core/term";
import { splitCause, type Bridge, type Line } from "../../../../sheets/bridge/bridge";
import type { Holder } from "../../../../sheets/holder";
import { PARTS } from "../../../common/rules/parts";
import type { Liquidated } from "../../../declarations/next-case";
import { accountKey } from "../accounts";
import type { Basis, RecalculatedBasis } from "./basis";
import { BY_BASE_TOLL } from "./bridge";
import { sentenceOf } from "./holders";

// What last year's case tells of the change that the new Peaje Recalculado makes.

/** One account, last year and now. */
type Pair<B = Basis> = readonly [then: B, now: B];
type Part = Line & { readonly value: number };

function isRecalculated(pair: Pair): pair is Pair<RecalculatedBasis> {
  return pair.every((basis) => "demand" in basis);
}

/** A part's own toll as last year's figures give way to this year's: cost, past demand, future demand. */
function stagesOf([then, now]: Pair<RecalculatedBasis>): Decimal[] {
  const toll = (cost: number, demand: Decimal): Decimal =>
    demand.isZero() ? demand : decimal(cost).times(100).div(demand);
  const halfWay = decimal(now.demand)
    .minus(decimal(now.projected))
    .plus(decimal(then.projectedLater));
  return [
    toll(then.netCost, decimal(then.demand)),
    ...[decimal(then.demand), halfWay, decimal(now.demand)].map((demand) =>
      toll(now.netCostWithoutMoves, demand),
    ),
  ];
}

/** `pairs` are those of the parts down to the level. */
function baseTollParts(year: number, pairs: readonly Pair[]): Part[] {
  if (!pairs.every(isRecalculated)) {
    const [then, now] = at(pairs, pairs.length - 1);
    const change = decimal(now.baseToll).minus(now.movesInBaseToll).minus(then.baseToll);
    return [
      {
        key: "por_peaje_fijado",
        label: "Cambio del peaje base",
        definition:
          "El peaje sin cargo, frente al del año pasado. Uno de los dos es fijado y no se descompone.",
        value: toNumber(change),
      },
    ];
  }
  const stages = pairs.map(stagesOf);
  const gap = (stage: number): number =>
    toNumber(Decimal.sum(...stages.map((own) => at(own, stage + 1).minus(at(own, stage)))));
  return [
    {
      key: "por_cma",
      label: "CMA e IT",
      definition:
        "Su cambio en el Peaje Recalculado, sin altas ni bajas y con la demanda anterior.",
      value: gap(0),
    },
    {
      key: "por_demanda_registrada",
      label: "Demanda registrada",
      definition: `La registrada hasta diciembre de ${year - 1}, en lugar de la que se supuso.`,
      value: gap(1),
    },
    {
      key: "por_proyeccion",
      label: "Proyección",
      definition: `La nueva proyección de la demanda, desde enero de ${year}.`,
      value: gap(2),
    },
  ];
}

function split(year: number, bridge: Bridge, pairs: readonly Pair[]): Bridge {
  const [then] = at(pairs, pairs.length - 1);
  const finer = splitCause(bridge, BY_BASE_TOLL, [
    {
      key: "por_actualizaciones",
      label: "Actualizaciones del pliego",
      definition: `Deja de regir lo que el pliego vigente se apartó del Peaje Reajustado de ${year - 1}.`,
      value: toNumber(decimal(then.adjusted).minus(at(bridge.steps, 0).value)),
    },
    {
      key: "por_cargo_anterior",
      label: "Cargo anterior que vence",
      definition: `Deja de regir el Cargo Unitario de ${year - 1}.`,
      value: -then.charge,
    },
    ...baseTollParts(year, pairs),
  ]);
  return { ...finer, table: "variacion_detallada" };
}

function basesOf({ outcome }: Liquidated): ReadonlyMap<string, Basis> {
  return indexBy((outcome.basis ?? []) as readonly Basis[], ({ account }) => account);
}

/** A holder that last year's case lacks keeps its bridges as they are. */
export function splitSstBridges(current: Liquidated, previous: Liquidated): Holder[] | undefined {
  const [now, then] = [current.parameters.values, previous.parameters.values];
  const year = Number(now.year);
  if (!previous.outcome.basis) return undefined;
  const isSamePeriod = then.firstYear === now.firstYear;
  if (then.year !== year - 1 || !(isSamePeriod || now.firstYear === then.year)) return undefined;
  const [before, after] = [basesOf(previous), basesOf(current)];
  return (current.outcome.holders ?? []).map((one) => {
    const owner = { area: Number(one.fields.area), holder: one.code };
    const pairs = PARTS.flatMap((part): Pair[] => {
      const key = accountKey({ ...owner, part });
      const [old, own] = [before.get(key), after.get(key)];
      return old && own ? [[old, own]] : [];
    });
    if (pairs.length < PARTS.length) return one;
    const bridges = one.bridges.map((bridge, index) =>
      split(year, bridge, pairs.slice(0, index + 1)),
    );
    const balances = pairs.map(([, own]) => own.balance);
    return { ...one, bridges, sentence: sentenceOf(year, owner, bridges, balances) };
  });
}
