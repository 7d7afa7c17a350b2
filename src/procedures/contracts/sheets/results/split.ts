import { tariffYearOf } from "../../../../core/calendar";
import { decimal, toNumber } from "../../../../core/decimal";
import { indexBy } from "../../../../core/grouping";
import { at, minus, over, sum, times, type Term } from "../../../../core/term";
import type { Column } from "../../../../sheets/book/column-sheet";
import { legsOf, splitCause, type Bridge } from "../../../../sheets/bridge/bridge";
import { changeText, figureText } from "../../../../sheets/bridge/wording";
import type { Holder } from "../../../../sheets/holder";
import type { Liquidated } from "../../../declarations/next-case";
import type { Balances } from "../incomes/balances";
import type { Entry, Ledger } from "../incomes/ledger";
import { BY_BILLING } from "./bridge";

// Last year's case states the exchange rate that set the toll in force, and so tells that rate's
// effect from the rest of the billing.

/** What a month billed in soles, and the rate that turned it into dollars. */
export type BilledInSoles = Readonly<Record<"soles" | "rate", Column<Entry>>>;

/** Each as it enters the next CTT or CMA. `soles` and `dollars` are the same billing, from May on. */
type Basis = Readonly<{ facility: string } & Record<"gap" | "soles" | "dollars", number>>;

export function basisOf(ledger: Ledger, balances: Balances, billed: BilledInSoles): Basis[] {
  return ledger.contracts.items.map((contract) => {
    const entries = ledger
      .entriesOf(contract)
      .filter((one) => tariffYearOf(one.month) === ledger.year - 1)
      .filter((one) => !billed.soles(one).value.isZero());
    const carried = (amount: Term): number => toNumber(balances.carry(contract, amount).value);
    const valueOf = (monthly: Column<Entry>): number =>
      carried(sum(entries.map((one) => times(monthly(one), ledger.factor(one)))));
    return {
      facility: contract.facility,
      gap: carried(minus(balances.expected(contract), balances.billed(contract))),
      soles: valueOf(billed.soles),
      dollars: valueOf((one) => over(billed.soles(one), billed.rate(one))),
    };
  });
}

function split(bridge: Bridge, { gap, soles, dollars }: Basis, year: number, rate: number): Bridge {
  const exchange = decimal(soles).div(rate).minus(dollars);
  const finer = splitCause(bridge, BY_BILLING, [
    {
      key: "por_demanda_frente_al_costo",
      label: "Demanda frente al costo",
      definition: `Lo esperado menos lo facturado, al tipo de cambio de la fijación. Incluye las actualizaciones del peaje y toda la diferencia anterior a mayo de ${year}.`,
      value: toNumber(decimal(gap).minus(exchange)),
    },
    {
      key: "por_tipo_de_cambio",
      label: "Tipo de cambio",
      definition: `Los soles facturados desde mayo de ${year}, a ${figureText(rate, 3)}, el tipo de cambio de la fijación, menos los mismos soles al de cada mes.`,
      value: toNumber(exchange),
    },
  ]);
  return { ...finer, table: "variacion_detallada" };
}

const changeIn = (bridge: Bridge): string => changeText(at(legsOf(bridge), 0), bridge);

export function splitContractBridges(
  current: Liquidated,
  previous: Liquidated,
): Holder[] | undefined {
  const { year, settingRate } = previous.parameters.values;
  const isTheOneBefore = year === Number(current.parameters.values.year) - 1;
  if (!isTheOneBefore || typeof settingRate !== "number") return undefined;
  const bases = indexBy((current.outcome.basis ?? []) as readonly Basis[], (one) => one.facility);
  const known = new Set(previous.outcome.holders?.map(({ code }) => code));
  return (current.outcome.holders ?? []).map((one) => {
    const [basis, whole] = [bases.get(one.code), at(one.bridges, 0)];
    if (!basis || !known.has(one.code)) return one;
    const bridge = split(whole, basis, year, settingRate);
    const sentence = one.sentence.replace(changeIn(whole), () => changeIn(bridge));
    return { ...one, bridges: [bridge], sentence };
  });
}
