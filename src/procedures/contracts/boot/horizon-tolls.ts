import {
  at,
  greatest,
  minus,
  over,
  plus,
  sum,
  sumProduct,
  times,
  ZERO,
  type Series,
  type Term,
} from "../../../core/term";
import type { Column } from "../../../sheets/book/column-sheet";
import { meaning, UNITS } from "../../../sheets/book/meaning";
import { expectedMonthlyIncome } from "../../common/rules/costs";
import { horizonToll } from "../rules/horizons";
import { yearGrowth } from "../rules/remuneration";
import { FACILITY_KEY } from "../sheets/contracts-in-case";
import type { Ledger } from "../sheets/incomes/ledger";
import { MWH } from "../sheets/units";
import type { Contract } from "../tables/contracts";
import { HORIZON_KEY, horizonsOf, layOutYears } from "./horizons";

interface HorizonInputs {
  /** Those paid by demand and in service next year. */
  readonly contracts: readonly Contract[];
  readonly tollYears: readonly number[];
  readonly arrears: Column<Contract>;
  /** The next CTT with its balance, which is what an Ampliación recovers. */
  readonly pace: Column<Contract>;
}

interface Tolls {
  /** In céntimos per kWh: the highest that a contract's open horizons ask for. */
  readonly toll: Column<Contract>;
  /** 5.7.e.iv, in USD. Zero but for a BOOT that demand pays. */
  readonly income: Column<Contract>;
}

/** What a toll and the IT bring in the next tariff year, valued on its 30 April as the CTT is. */
function nextIncome(
  { terms, costs, year }: Ledger,
  contract: Contract,
  toll: Term,
  { weights, demand }: { weights: Series; demand: Series },
): Term {
  const rates = terms.rates(contract);
  const soles = plus(
    over(times(toll, at(demand, 0), 1000), 100),
    times(costs.income(contract, year), rates.monthlyFactor),
  );
  return times(over(soles, terms.settingRate(contract)), at(weights, 0), yearGrowth(rates));
}

export function layOutTolls(
  ledger: Ledger,
  { contracts, tollYears, arrears, pace }: HorizonInputs,
): Tolls {
  const { book, terms, costs, year } = ledger;
  const items = contracts.flatMap((contract) => horizonsOf(ledger, contract, tollYears));
  const flows = layOutYears(ledger, items);
  const sheet = book.columns(
    {
      name: "Peaje",
      title: "Peaje de cada horizonte",
      note: "(Pendiente de cobro + valor presente de CTT − IT) / valor presente de la demanda; rige el mayor. El CTT y el IT futuros son los del siguiente año. Un BOOT no suma el saldo, que ya está en lo pendiente; una Ampliación lo lleva en su CTT (numeral 5.7.c).",
    },
    { items, keys: [FACILITY_KEY, HORIZON_KEY] },
  );
  const pending = sheet.column(meaning("Pendiente de cobro", UNITS.usd, "5.7.e"), ({ contract }) =>
    arrears(contract),
  );
  const net = sheet.column(meaning("CTT − IT de un año", UNITS.usd, "5.7.e"), ({ contract }) =>
    minus(
      contract.regime === "BOOT" ? costs.own(contract, year) : pace(contract),
      over(costs.income(contract, year), terms.settingRate(contract)),
    ),
  );
  const future = sheet.column(
    meaning("Valor presente de CTT − IT", UNITS.usd, "5.7.e"),
    (horizon) =>
      times(
        expectedMonthlyIncome(net(horizon), terms.rates(horizon.contract)),
        sum(flows(horizon).weights),
      ),
  );
  const demand = sheet.column(meaning("Valor presente de la demanda", MWH, "5.7.e"), (horizon) =>
    sumProduct(flows(horizon).weights, flows(horizon).demand),
  );
  const toll = sheet.column(meaning("Peaje", UNITS.exactToll, "5.7.e"), (horizon) =>
    horizonToll(
      plus(pending(horizon), future(horizon)),
      terms.settingRate(horizon.contract),
      demand(horizon),
    ),
  );
  const highest: Column<Contract> = (contract) => {
    const [first = ZERO, second] = items
      .filter((horizon) => horizon.contract === contract)
      .map(toll);
    return second ? greatest(first, second) : first;
  };
  return {
    toll: highest,
    income(contract) {
      const horizon = items.findLast((one) => one.contract === contract);
      return horizon && contract.regime === "BOOT"
        ? nextIncome(ledger, contract, highest(contract), flows(horizon))
        : ZERO;
    },
  };
}
