import {
  monthOf,
  partsOf,
  periodOf,
  tariffYearOf,
  tariffYearOfDay,
  type Period,
} from "../../../../core/calendar";
import { annuityFactor } from "../../../../core/rates";
import { shareWithin } from "../../../../core/service";
import { at, date, ifZero, least, plus, times, type Term } from "../../../../core/term";
import { MONTH_NAMES, tariffYearLabel } from "../../../../core/wording";
import type { Column, ColumnSheet } from "../../../../sheets/book/column-sheet";
import { meaning, UNITS } from "../../../../sheets/book/meaning";
import { expectedMonthlyIncome } from "../../../common/rules/costs";
import { yearFraction } from "../../rules/remuneration";
import type { Contract } from "../../tables/contracts";
import { FACILITY_KEY, type ContractScope } from "../contracts-in-case";
import type { ContractYear } from "./contract-years";
import { monthSpan } from "./service";
import type { Terms } from "./terms";
import type { Update } from "./indexing";
import type { Supplement } from "./supplement-rows";

/** Each is undefined where the contract has no supplement in that tariff year. */
interface Supplements {
  /** What they add to a month's expected income. */
  readonly inMonth: (contract: Contract, month: Period) => Term | undefined;
  /** What their months are worth on 30 April. */
  readonly inYear: (item: ContractYear) => Term | undefined;
}

const MAY_TO_APRIL = [5, 6, 7, 8, 9, 10, 11, 12, 1, 2, 3, 4];

function addYearlyAmount(
  { book: { inputs }, regime: { numerals } }: ContractScope,
  sheet: ColumnSheet<Supplement>,
  terms: Terms,
  update: Update,
): Column<Supplement> {
  const updated = sheet.column(meaning("Monto actualizado", UNITS.usd, numerals.index), (item) => {
    if (item.kind === "change") return undefined;
    const { row, of, start } = item;
    const principal = inputs.cell(row, "principal");
    if (row.initialIndex === null) {
      inputs.watch(row, "initialIndex");
      return update(of, principal);
    }
    // A revision older than the amount would take it back to an index before its own base.
    return of.revised && of.revised.year >= tariffYearOfDay(start)
      ? update(of, principal, inputs.cell(row, "initialIndex"))
      : principal;
  });
  const factor = sheet.column(meaning("FA de su plazo", UNITS.factor, numerals.terms), (item) =>
    item.kind === "amount"
      ? annuityFactor(terms.rates(item.of.contract).annual, inputs.cell(item.row, "years"))
      : undefined,
  );
  return sheet.column(meaning("Importe de un año completo", UNITS.usd, numerals.cost), (item) =>
    terms.assigned(
      item.of.contract,
      item.kind === "amount" ? times(factor(item), updated(item)) : inputs.cell(item.row, "change"),
    ),
  );
}

/** The first day on which it is no longer paid. */
function endOf({ book }: ContractScope, terms: Terms, item: Supplement): Term {
  const { year, month, dayOfMonth } = partsOf(item.start);
  const own =
    item.kind === "amount"
      ? date(plus(year, book.inputs.cell(item.row, "years")), month, dayOfMonth)
      : date(item.of.year + 1, 5, 1);
  const { end } = terms.service(item.of.contract);
  return ifZero(end, own, least(own, end));
}

/** Writes «Adicionales», which only a case with supplements has. */
export function layOutSupplements(
  scope: ContractScope,
  terms: Terms,
  update: Update,
  items: readonly Supplement[],
): Supplements {
  if (items.length === 0) return { inMonth: () => undefined, inYear: () => undefined };
  const { numerals, words } = scope.regime;
  const sheet = scope.book.columns(
    {
      name: "Adicionales",
      title: `Montos con plazo propio y cambios del ${words.cost} dentro del año`,
      note: `Un monto adicional aporta FA de su plazo × monto actualizado; un cambio, su variación anual. Cada mes cuenta por los días en que rigen. El valor en el año es lo que valen esos meses al 30 de abril.`,
    },
    {
      items,
      keys: [
        FACILITY_KEY,
        { label: "Concepto", width: 24, of: ({ label }) => label },
        { label: "Año tarifario", width: 11, of: ({ of }) => tariffYearLabel(of.year) },
      ],
    },
  );
  const yearly = addYearlyAmount(scope, sheet, terms, update);
  const start = sheet.column(meaning("Desde", UNITS.date, numerals.terms), (item) => {
    const { year, month, dayOfMonth } = partsOf(item.start);
    return date(year, month, dayOfMonth);
  });
  const end = sheet.column(meaning("Hasta (excluido)", UNITS.date, numerals.terms), (item) =>
    endOf(scope, terms, item),
  );
  const share = sheet.block(
    meaning("Parte del mes en que rige", UNITS.share, numerals.terms),
    MAY_TO_APRIL,
    (month) => at(MONTH_NAMES, month - 1),
    (item, month) =>
      shareWithin(
        { start: start(item), end: end(item) },
        monthSpan(periodOf(item.of.year + Number(month < 5), month)),
      ),
  );
  const worth = sheet.column(meaning("Valor en el año", UNITS.usd, numerals.cost), (item) =>
    times(yearly(item), yearFraction(share.row(item), terms.rates(item.of.contract))),
  );
  const total = (contract: Contract, year: number, term: Column<Supplement>): Term | undefined => {
    const own = items.filter(({ of }) => of.contract === contract && of.year === year);
    const [first, ...rest] = own.map(term);
    return first && (rest.length > 0 ? plus(first, ...rest) : first);
  };
  return {
    inMonth: (contract, month) =>
      total(contract, tariffYearOf(month), (item) =>
        times(
          expectedMonthlyIncome(yearly(item), terms.rates(contract)),
          share.at(item, monthOf(month)),
        ),
      ),
    inYear: ({ contract, year }) => total(contract, year, worth),
  };
}
