import { minus, round, times, ZERO, type Term } from "../../../../core/term";
import { tariffYearLabel } from "../../../../core/wording";
import type { Column } from "../../../../sheets/book/column-sheet";
import { UNITS } from "../../../../sheets/book/meaning";
import { layOutBridge, type Bridges, type LegPlan } from "../../../../sheets/bridge/bridge-sheet";
import type { Contract } from "../../tables/contracts";
import type { Balances } from "../incomes/balances";
import type { Ledger } from "../incomes/ledger";

type Causes = LegPlan<Contract>["causes"];

/** The cause that last year's case splits further. */
export const BY_BILLING = "por_facturacion";

/** What a whole year's amount comes to in the months of a tariff year that are in service. */
function inService({ service }: Ledger, contract: Contract, year: number, whole: Term): Term {
  return times(whole, service.fraction.at(contract, year));
}

/** What changes in the contract's own remuneration. */
function costCauses(ledger: Ledger): Causes {
  const { costs, year, regime } = ledger;
  const { numerals } = regime;
  // A contract that was not in service has no old cost to update: all of its new one is its alta.
  const before: Column<Contract> = (one) =>
    costs.indexed(one, costs.revision(one, year - 1) ? year - 1 : year);
  const extra = (one: Contract, each: number): Term =>
    inService(ledger, one, each, minus(costs.own(one, each), costs.indexed(one, each)));
  return [
    {
      key: "por_altas_y_bajas",
      label: "Alta o baja",
      numeral: numerals.terms,
      definition:
        "El cambio de los meses en servicio entre los dos años tarifarios, con la anualidad y el COyM anteriores.",
      of: (one) =>
        minus(
          inService(ledger, one, year, before(one)),
          inService(ledger, one, year - 1, costs.indexed(one, year - 1)),
        ),
    },
    {
      key: "por_ipp",
      label: "Actualización por el IPP",
      numeral: numerals.index,
      definition: "Lo que el nuevo índice cambia en la anualidad y el COyM.",
      of: (one) => inService(ledger, one, year, minus(costs.indexed(one, year), before(one))),
    },
    {
      key: "por_adicionales",
      label: "Adicionales y cambios",
      numeral: numerals.cost,
      definition:
        "Lo que varían, de un año al otro, los montos con plazo propio y los cambios dentro del año.",
      of: (one) => (costs.hasSupplements ? minus(extra(one, year), extra(one, year - 1)) : ZERO),
    },
  ];
}

/** The old balance leaves and the new one enters. */
function balanceCauses(ledger: Ledger, { carry, expected, billed, audit }: Balances): Causes {
  const { costs, year, regime } = ledger;
  const { numerals, words } = regime;
  return [
    {
      key: "por_saldo_anterior",
      label: "Saldo anterior que vence",
      numeral: numerals.carry,
      definition: `El saldo que traía el ${words.cost} vigente, que no se repite.`,
      of: (one) =>
        inService(
          ledger,
          one,
          year - 1,
          minus(costs.own(one, year - 1), costs.withBalance(one, year - 1)),
        ),
    },
    {
      key: BY_BILLING,
      label: "Facturación frente a lo esperado",
      numeral: numerals.balance,
      definition: `${words.yearly} − IAF, tal como pasa al nuevo ${words.cost}. Reúne los efectos de la demanda y del tipo de cambio.`,
      of: (one) => carry(one, minus(expected(one), billed(one))),
    },
    {
      key: "por_auditoria",
      label: "Ajuste de auditoría",
      numeral: numerals.audit,
      definition: `La remuneración auditada menos la provisional, tal como pasa al nuevo ${words.cost}.`,
      of: (one) => carry(one, audit(one)),
    },
  ];
}

export function layOutCostBridge(ledger: Ledger, balances: Balances): Bridges<Contract> {
  const { book, contracts, costs, year, regime } = ledger;
  const { cost } = regime.words;
  const numeral = regime.numerals.carry;
  return layOutBridge(book, {
    name: "Variación",
    title: `Del ${cost} vigente al de ${tariffYearLabel(year)}`,
    note: `Ambos con su saldo y por sus meses en servicio. El vigente es el de ${tariffYearLabel(year - 1)}, o cero si la instalación no sirvió en los meses liquidados de ese año.`,
    table: "variacion",
    rows: contracts,
    keys: ({ facility }) => ({ instalacion: facility }),
    unit: { ...UNITS.wholeUsd, width: 15 },
    places: 0,
    from: {
      key: `${cost.toLowerCase()}_vigente`,
      label: `${cost} vigente`,
      numeral,
      of: (one) => inService(ledger, one, year - 1, costs.withBalance(one, year - 1)),
    },
    legs: [
      {
        causes: [...costCauses(ledger), ...balanceCauses(ledger, balances)],
        to: {
          key: `${cost.toLowerCase()}_nuevo`,
          label: `${cost} ${tariffYearLabel(year)}`,
          numeral,
          of: (one) => round(balances.next(one), 0),
        },
      },
    ],
  });
}
