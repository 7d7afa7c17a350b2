import { dayOf } from "../../../../core/calendar";
import { toNumber } from "../../../../core/decimal";
import { atRates } from "../../../../core/rates";
import {
  constant,
  minus,
  over,
  plus,
  round,
  sumProduct,
  times,
  ZERO,
  type Term,
} from "../../../../core/term";
import { numberText } from "../../../../core/wording";
import type { Column, ColumnSheet } from "../../../../sheets/book/column-sheet";
import { meaning, UNITS } from "../../../../sheets/book/meaning";
import { locate } from "../../../../tables/location";
import { annualIncome } from "../../../common/rules/annual-income";
import { CONTRACT_CODES } from "../../finding-codes";
import { capitalised } from "../../rules/remuneration";
import type { Contract } from "../../tables/contracts";
import { layOutAudits } from "./audits";
import type { Entry, Ledger } from "./ledger";

export interface Balances {
  readonly sheet: ColumnSheet<Contract>;
  readonly monthly: Column<Entry>;
  readonly expected: Column<Contract>;
  readonly billed: Column<Contract>;
  readonly audit: Column<Contract>;
  readonly balance: Column<Contract>;
  readonly carried: Column<Contract>;
  /** What a part of the balance adds to the next tariff year. */
  readonly carry: (contract: Contract, amount: Term) => Term;
  /** The balance that no further tariff year can take. */
  readonly closing: Column<Contract>;
  /** The next tariff year's CTT or CMA, for its time in service. */
  readonly next: Column<Contract>;
  /** The same at a whole year's pace, which is what a unit toll must keep while in service. */
  readonly pace: Column<Contract>;
}

/** A contract's twelve amounts at its valuation date. */
export function yearValue(
  ledger: Ledger,
  name: "IEA" | "IAF",
  monthly: Column<Entry>,
  contract: Contract,
): Term {
  const entries = ledger.entriesOf(contract);
  const [amounts, factors] = [entries.map(monthly), entries.map(ledger.factor)];
  const rates = ledger.terms.rates(contract);
  // The add-in's functions need the regime as text for the SGT, which a term cannot hold.
  return ledger.regime.valuation === "SGT"
    ? sumProduct(amounts, factors)
    : atRates(rates, annualIncome(name, amounts, factors, rates.annual));
}

function noteClosings(
  { findings, contracts, regime, year }: Ledger,
  closing: Column<Contract>,
): void {
  for (const contract of contracts.items.filter((one) => !closing(one).value.isZero())) {
    const cause = contract.start < dayOf(year, 5, 1) ? "ya no está" : "aún no está";
    const message = `${contract.facility} ${cause} en servicio en el año tarifario ${year}: su saldo no entra en ningún ${regime.words.cost} y se informa como saldo de cierre.`;
    findings.add(CONTRACT_CODES.SALDO_DE_CIERRE, locate(contract, "end"), message);
  }
}

/** A balance typed one row too low would be lost; one that is already this result is harmless. */
function checkTypedBalances(ledger: Ledger, carried: Column<Contract>): void {
  const { findings, contracts, costs, year } = ledger;
  if (findings.hasErrors) return;
  for (const contract of contracts.items) {
    const row = costs.revision(contract, year);
    if (!row?.included || carried(contract).value.minus(row.included).abs().lte(1)) continue;
    const computed = numberText(toNumber(round(carried(contract), 0).value));
    const message = `Este saldo no se usa: el de ${contract.facility} para ${year} sale de esta liquidación y es USD ${computed}. Si es el de la liquidación anterior, páselo a la fila de ${year - 1}.`;
    findings.add(CONTRACT_CODES.SALDO_DISTINTO, locate(row, "included"), message);
  }
}

export function layOutBalances(ledger: Ledger, monthly: Column<Entry>, isCarried = true): Balances {
  const { book, contracts, regime, year, terms, service, costs } = ledger;
  const { numerals, words } = regime;
  const audits = layOutAudits(ledger);
  const carrying = isCarried
    ? `Gana ${regime.carryMonths} meses de tasa mensual, hasta el 30 de abril de ${year + 1}, y se suma`
    : "Se suma sin capitalizar (opción)";
  const sheet = book.columns(
    {
      name: "Saldos",
      title: `Saldo ${regime.valuation === "SGT" ? "al cierre de febrero" : "al 1 de mayo"} de ${year} y siguiente ${words.cost}`,
      note: `Un saldo positivo es a favor de la concesionaria. ${carrying} al siguiente ${words.cost}. Si la concesión ya terminó, queda como saldo de cierre. Sin redondear.`,
    },
    contracts,
  );
  const usd = (label: string, numeral: string, compute: Column<Contract>): Column<Contract> =>
    sheet.column(meaning(label, UNITS.usd, numeral), compute);
  const whileServing =
    (compute: Column<Contract>): Column<Contract> =>
    (contract) =>
      service.serves(contract, year) ? compute(contract) : ZERO;
  const expected = usd(words.yearly, numerals.expected, (one) =>
    yearValue(ledger, "IEA", ledger.expected, one),
  );
  const billed = usd("IAF", numerals.billed, (one) => yearValue(ledger, "IAF", monthly, one));
  const audit = usd("Ajuste de auditoría", numerals.audit, audits);
  const balance = usd("Saldo", numerals.balance, (one) =>
    plus(minus(expected(one), billed(one)), audit(one)),
  );
  const carry = (one: Contract, amount: Term): Term => {
    if (!service.serves(one, year)) return ZERO;
    return isCarried ? capitalised(amount, constant(regime.carryMonths), terms.rates(one)) : amount;
  };
  const carried = usd("Saldo capitalizado", numerals.carry, (one) => carry(one, balance(one)));
  const closing = usd("Saldo de cierre", numerals.balance, (one) =>
    service.serves(one, year) ? ZERO : balance(one),
  );
  const next = usd(`Siguiente ${words.cost}`, numerals.carry, (one) =>
    plus(times(costs.own(one, year), service.fraction.at(one, year)), carried(one)),
  );
  const pace = usd(
    "Equivalente por un año completo",
    numerals.terms,
    whileServing((one) => over(next(one), service.fraction.at(one, year))),
  );
  noteClosings(ledger, closing);
  checkTypedBalances(ledger, carried);
  return { sheet, monthly, expected, billed, audit, balance, carried, carry, closing, next, pace };
}
