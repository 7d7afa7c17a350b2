import { dayOf, type Period } from "../../../../core/calendar";
import { toNumber } from "../../../../core/decimal";
import { at, round, type Term } from "../../../../core/term";
import { dayText, numberText } from "../../../../core/wording";
import type { Column } from "../../../../sheets/book/column-sheet";
import type { Meaning } from "../../../../sheets/book/meaning";
import { legsOf, type Bridge } from "../../../../sheets/bridge/bridge";
import type { Bridges } from "../../../../sheets/bridge/bridge-sheet";
import { amountText, changeText } from "../../../../sheets/bridge/wording";
import type { Holder, Movements } from "../../../../sheets/holder";
import { holderMonths } from "../../../common/sheets/holder-months";
import type { Contract } from "../../tables/contracts";
import type { Balances } from "../incomes/balances";
import type { Entry, Ledger } from "../incomes/ledger";
import { billedLabel } from "../regime";

interface NewToll {
  readonly meaning: Meaning;
  readonly exact: Column<Contract>;
  readonly places?: number;
}

function sentenceOf(ledger: Ledger, contract: Contract, bridge: Bridge, balance: Term): string {
  const { year, regime, service } = ledger;
  const dollars = toNumber(round(balance, 0).value);
  const owed =
    dollars === 0
      ? "cero"
      : `de USD\u00a0${numberText(Math.abs(dollars))} ${dollars > 0 ? "a favor" : "en contra"} de la concesionaria`;
  const closing =
    dollars === 0 || service.serves(contract, year) ? "" : ", y queda como saldo de cierre";
  return `Desde el 1 de mayo de ${year}, el ${regime.words.cost} de ${contract.facility} ${changeText(at(legsOf(bridge), 0), bridge)}. El saldo del periodo es ${owed}${closing}.`;
}

/** What collects the new amount. A contract has only some of its regime's. */
function tollsText(contract: Contract, tolls: readonly NewToll[]): string {
  const texts = tolls.flatMap(({ meaning: { label, unit }, exact, places = 0 }) => {
    const value = toNumber(round(exact(contract), places).value);
    return value === 0 ? [] : [` ${label}: ${amountText(value, { unit: unit.name, places })}.`];
  });
  return texts.join("");
}

/** Only a date within the two tariff years that the bridge compares changes anything. */
function movementsOf({ year }: Ledger, { start, end }: Contract): Movements {
  const dates = [
    ["Alta: puesta en operación comercial", start],
    ["Baja: fin de la concesión", end],
  ] as const;
  const rows = dates.flatMap(([what, day]) =>
    day !== null && day >= dayOf(year - 1, 1, 1) && day < dayOf(year + 1, 5, 1)
      ? [[what, dayText(day)]]
      : [],
  );
  const none = `La instalación no entra ni sale de servicio entre enero de ${year - 1} y abril de ${year + 1}.`;
  return { text: rows.length === 0 ? none : "", headers: ["Hecho", "Fecha"], rows };
}

export function holdersOf(
  ledger: Ledger,
  balances: Balances,
  bridges: Bridges<Contract>,
  tolls: readonly NewToll[],
): Holder[] {
  const { contracts, months, opening, regime } = ledger;
  const billed = billedLabel(regime);
  return contracts.items.map((contract) => {
    const { facility, name } = contract;
    const bridge = bridges.of(contract);
    const inMonth = (column: Column<Entry>) => (month: Period) =>
      column(at(ledger.entriesOf(contract), months.indexOf(month)));
    return {
      code: facility,
      name: name ? `${facility}, ${name}` : facility,
      fields: { facility },
      sentence:
        sentenceOf(ledger, contract, bridge, balances.balance(contract)) +
        tollsText(contract, tolls),
      bridges: [bridge],
      monthly: holderMonths(
        "Ingreso de cada mes (USD)",
        months.filter((month) => month >= opening),
        {
          [`Esperado (${regime.words.monthly})`]: inMonth(ledger.expected),
          [`${billed} (IMF)`]: inMonth(balances.monthly),
        },
      ),
      movements: movementsOf(ledger, contract),
    };
  });
}
