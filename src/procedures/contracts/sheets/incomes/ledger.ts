import type { Period } from "../../../../core/calendar";
import { constant, ZERO } from "../../../../core/term";
import { periodLabel, periodText } from "../../../../core/wording";
import type { Column, ColumnSheet } from "../../../../sheets/book/column-sheet";
import { meaning, UNITS } from "../../../../sheets/book/meaning";
import { carryFactor, VALUATION_MONTH } from "../../../common/rules/annual-income";
import type { Contract } from "../../tables/contracts";
import { FACILITY_KEY, type ContractScope } from "../contracts-in-case";
import { layOutCosts, type Costs } from "../costs/costs";
import { layOutService, type Service } from "../costs/service";
import { layOutTerms, type Terms } from "../costs/terms";

/** One month of one contract. */
export interface Entry {
  readonly contract: Contract;
  readonly facility: string;
  readonly month: Period;
}

/** What every regime knows before its billing, which it adds to `sheet`. */
export interface Ledger extends ContractScope {
  readonly terms: Terms;
  readonly service: Service;
  readonly costs: Costs;
  readonly sheet: ColumnSheet<Entry>;
  readonly entriesOf: (contract: Contract) => readonly Entry[];
  readonly share: Column<Entry>;
  readonly factor: Column<Entry>;
  readonly expected: Column<Entry>;
}

export function openLedger(scope: ContractScope, billingNote: string): Ledger {
  const { book, contracts, months, opening, regime } = scope;
  const { numerals, words } = regime;
  const terms = layOutTerms(scope);
  const service = layOutService(scope, terms);
  const costs = layOutCosts(scope, terms, service);
  const entries = new Map(
    contracts.items.map((contract) => [
      contract,
      months.map((month) => ({ contract, facility: contract.facility, month })),
    ]),
  );
  const shortened =
    opening === months[0]
      ? ""
      : ` Este periodo empieza en ${periodText(opening)} (Primera Disposición Transitoria).`;
  const sheet = book.columns<Entry>(
    {
      name: "Mensual",
      title: "Ingreso esperado y facturado de cada mes",
      note: `${words.monthly} = ${words.cost} del año tarifario × FM × parte del mes en servicio${costs.hasSupplements ? ", más cada importe de Adicionales × FM × parte del mes en que rige" : ""}. ${billingNote}${shortened}`,
    },
    {
      items: [...entries.values()].flat(),
      keys: [FACILITY_KEY, { label: "Mes", width: 10, of: ({ month }) => periodLabel(month) }],
    },
  );
  const number = sheet.column(meaning("Número de mes", UNITS.count, numerals.billed), ({ month }) =>
    constant(months.indexOf(month) + 1),
  );
  const factor = sheet.column(
    meaning(
      `Capitalización, (1+im)^(${VALUATION_MONTH[regime.valuation]}−mes)`,
      { ...UNITS.factor, width: 19 },
      numerals.billed,
    ),
    (entry) => carryFactor(terms.rates(entry.contract).monthly, number(entry), regime.valuation),
  );
  const share = sheet.column(
    meaning("Parte en servicio", UNITS.share, numerals.terms),
    ({ contract, month }) => (month < opening ? ZERO : service.share.at(contract, month)),
  );
  const expected = sheet.column(meaning(words.monthly, UNITS.usd, numerals.expected), (entry) =>
    costs.monthlyWithBalance(entry.contract, entry.month, share(entry)),
  );
  return {
    ...scope,
    terms,
    service,
    costs,
    sheet,
    share,
    factor,
    expected,
    entriesOf: (contract) => entries.get(contract) ?? [],
  };
}
