import { times } from "../../../core/term";
import { tariffYearLabel } from "../../../core/wording";
import type { Column, ColumnSheet } from "../../../sheets/book/column-sheet";
import { meaning, UNITS } from "../../../sheets/book/meaning";
import { PARTS } from "../../common/rules/parts";
import {
  recalculatedToll,
  TOLL_PLACES,
  accountOf,
  accumulatedDown,
  checkDemand,
  type PartDemand,
  type Account,
} from "../../sst";
import type { Balances } from "../sheets/incomes/balances";
import type { Ledger } from "../sheets/incomes/ledger";
import type { Published } from "../sheets/results/summary";
import type { Areas } from "./areas";

interface TollInputs {
  readonly areas: Areas;
  readonly demand: PartDemand;
  readonly balances: Balances;
  readonly tollYears: readonly number[];
}

/** What each part's demand pays of the next CMA; blank where the toll is fixed. */
function addOwnToll(
  { terms, costs, year }: Ledger,
  sheet: ColumnSheet<Account>,
  { areas, demand, balances, tollYears }: TollInputs,
): Column<Account> {
  const { contractOf, shareOf, fixedOf, schedule } = areas;
  const share = sheet.column(meaning("Parte del CMA", UNITS.share, "4.16"), shareOf);
  const cost = sheet.block(
    meaning("CMA con saldo", UNITS.soles, "5.7.a"),
    tollYears,
    tariffYearLabel,
    (account) =>
      times(
        balances.pace(contractOf(account)),
        terms.settingRate(contractOf(account)),
        share(account),
      ),
  );
  const income = sheet.block(
    meaning("Ingreso Tarifario", UNITS.soles, "4.17"),
    tollYears,
    tariffYearLabel,
    (account) => times(costs.income(contractOf(account), year), share(account)),
  );
  return sheet.column(meaning("Peaje propio de la parte", UNITS.exactToll, "4.17"), (account) =>
    fixedOf(account)
      ? undefined
      : recalculatedToll(
          {
            costs: cost.row(account),
            tariffIncomes: income.row(account),
            demand: demand.of(account, schedule.recalculatedMonths),
          },
          terms.rates(contractOf(account)),
        ),
  );
}

export function layOutToll(ledger: Ledger, inputs: TollInputs): Published[] {
  const { book, findings } = ledger;
  const { areas } = inputs;
  const { fixedOf } = areas;
  const sheet = book.columns(
    {
      name: "Peaje Recalculado",
      title: "Peaje Recalculado de cada contrato",
      note: "100 × valor presente de CMA − IT / valor presente de la demanda de la parte, con la tasa del contrato. El siguiente CMA, con su saldo, cuenta completo en los cuatro años del Periodo Tarifario (numerales 4.17.i y 5.7.a). No hay Cargo Unitario. Al empezar un periodo, el peaje que figure en PeajeFijado reemplaza al calculado (numeral 5.7.c).",
    },
    areas.accounts,
  );
  const own = addOwnToll(ledger, sheet, inputs);
  const computed = areas.accounts.items.filter((account) => !fixedOf(account));
  const accounts = { ...areas.accounts, items: computed };
  if (!findings.hasErrors)
    checkDemand({ ...areas, accounts }, own, "CMA", "en el Periodo Tarifario");
  const accumulated = sheet.column(
    meaning("Peaje acumulado", UNITS.exactToll, "4.17"),
    (account) => {
      const fixed = fixedOf(account);
      return fixed ? book.inputs.cell(fixed, account.part) : accumulatedDown(own)(account);
    },
  );
  return PARTS.map((part) => ({
    key: `peaje_${part.toLowerCase()}`,
    meaning: meaning(`Peaje acumulado en ${part}`, UNITS.toll, "4.17"),
    exact: (contract) => accumulated(accountOf(areas.holdingOf(contract), part)),
    places: TOLL_PLACES,
    isToll: true,
  }));
}
