import { dayOf } from "../../../../core/calendar";
import { indexBy } from "../../../../core/grouping";
import { minus, plus, ZERO } from "../../../../core/term";
import type { Column } from "../../../../sheets/book/column-sheet";
import { UNITS } from "../../../../sheets/book/meaning";
import { layOutBridge, type Bridges, type LegPlan } from "../../../../sheets/bridge/bridge-sheet";
import { TOLL_PLACES } from "../../rules/tolls";
import { TOLLS } from "../../tables/toll-tables";
import { ownerKey, type Account, type SstScope } from "../accounts";
import { baseTollOf, type Published } from "../results/results";
import type { BaseToll } from "../tolls/base-toll";
import { accumulatedDown } from "../tolls/unit-values";
import type { Causes } from "./causes";

/** The cause that last year's case splits further. */
export const BY_BASE_TOLL = "por_peaje_recalculado";

/** The pliego that the Peaje Reajustado replaces; zero for a holder that had none. */
function tollInForce({ book, data, schedule }: SstScope): Column<Account> {
  const earlier = data.table(TOLLS).rows.filter(({ start }) => start < dayOf(schedule.year, 5, 1));
  const last = indexBy(
    earlier.sort((a, b) => a.start - b.start),
    ownerKey,
  );
  return (account) => {
    const row = last.get(ownerKey(account));
    return row ? book.inputs.cell(row, account.part) : ZERO;
  };
}

function causesOf(
  scope: SstScope,
  { inCharge, movesInBaseToll }: Causes,
  baseToll: BaseToll,
  inForce: Column<Account>,
): LegPlan<Account>["causes"] {
  const { year, isLast } = scope.schedule;
  const base = baseTollOf(scope);
  const movesInBase = accumulatedDown(movesInBaseToll);
  return [
    {
      key: "por_altas_y_bajas",
      label: "Altas y bajas",
      numeral: "5.5",
      definition: `Lo que los Elementos que entraron o salieron en ${year - 1} cambian en el saldo${isLast ? "" : " y en el Peaje Recalculado"}.`,
      of: (account) => plus(accumulatedDown(inCharge.moves)(account), movesInBase(account)),
    },
    {
      key: "por_demanda_frente_al_costo",
      label: "Demanda frente al costo",
      numeral: "5.6",
      definition: `El costo de ${year - 1} sin sus altas y bajas, menos el IT y lo que los peajes cobraron a la demanda registrada, en soles. Incluye lo cobrado por cargos anteriores.`,
      of: accumulatedDown(inCharge.demand),
    },
    {
      key: "por_tipo_de_cambio",
      label: "Tipo de cambio",
      numeral: "5.7.g",
      definition:
        "Lo que cambia el saldo del año por liquidarse en dólares: el costo, la facturación y el cargo se convierten a tipos de cambio distintos.",
      of: accumulatedDown(inCharge.exchange),
    },
    {
      key: "por_saldo_anterior",
      label: "Saldo anterior",
      numeral: "5.7.a",
      definition: "El saldo acumulado de la liquidación anterior, con un año de interés.",
      of: accumulatedDown(inCharge.previous),
    },
    {
      key: BY_BASE_TOLL,
      label: `Nuevo ${base.name}`,
      numeral: base.numeral,
      definition: `El ${base.name}${isLast ? "" : `, sin las altas y bajas de ${year - 1},`} menos el peaje vigente, que traía el cargo anterior y sus actualizaciones.`,
      of: (account) => minus(baseToll.toll(account), movesInBase(account), inForce(account)),
    },
  ];
}

export function layOutTollBridge(
  scope: SstScope,
  causes: Causes,
  baseToll: BaseToll,
  published: Published,
): Bridges<Account> {
  const inForce = tollInForce(scope);
  return layOutBridge(scope.book, {
    name: "Variación",
    title: "Del peaje vigente al Peaje Reajustado",
    note: `Peajes acumulados hasta cada nivel. El vigente es el último pliego de Peajes anterior al 1 de mayo de ${scope.schedule.year}.`,
    table: "variacion",
    rows: scope.accounts,
    keys: ({ area, holder, part }) => ({ area, titular: holder, parte: part }),
    detail: ({ part }) => part,
    unit: { ...UNITS.toll, width: 14 },
    places: TOLL_PLACES,
    from: { key: "peaje_vigente", label: "Peaje vigente", numeral: "5.6.b", of: inForce },
    legs: [
      {
        causes: causesOf(scope, causes, baseToll, inForce),
        to: {
          key: "peaje_nuevo",
          label: "Peaje Reajustado",
          numeral: "5.7.c",
          of: published.peaje_reajustado,
        },
      },
    ],
  });
}
