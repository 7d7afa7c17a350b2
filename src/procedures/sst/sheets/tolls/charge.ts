import { ifZero, over, sum, times } from "../../../../core/term";
import type { Column, ColumnSheet } from "../../../../sheets/book/column-sheet";
import { meaning, UNITS } from "../../../../sheets/book/meaning";
import { locate } from "../../../../tables/location";
import { SST_CODES } from "../../finding-codes";
import { demandValue, unitCharge } from "../../rules/tolls";
import { ownerText, type Account, type SstScope } from "../accounts";
import type { PartDemand } from "../demand/part-demand";
import type { Costs } from "../incomes/elements";
import type { Bases } from "../rates-and-calendar";
import { accumulatedDown, checkDemand } from "./unit-values";

export interface Charge {
  /** The Cargo Unitario, accumulated and unrounded. */
  readonly toll: Column<Account>;
  /** The demand that pays each part's own. */
  readonly energy: Column<Account>;
  /** The CMA by which a holder's balance is shared among its parts, under that option. */
  readonly weight?: Column<Account>;
}

function shareByCost(
  scope: SstScope,
  sheet: ColumnSheet<Account>,
  own: Column<Account>,
  costs: Costs,
): Record<"shared" | "cost", Column<Account>> {
  const { schedule, holdings, findings } = scope;
  // The last tariff year liquidated is the only one that every element in service is sure to have.
  const cost = sheet.column(meaning("CMA en servicio al cierre", UNITS.soles, "4.6"), (account) =>
    costs.atClosing(account, schedule.year - 1),
  );
  const shared = sheet.column(
    meaning("Saldo repartido según el CMA", UNITS.usd, "5.7.b"),
    (account) => {
      const { accounts } = account.holding;
      const whole = sum(accounts.map(own));
      return ifZero(whole, 0, over(times(whole, cost(account)), sum(accounts.map(cost))));
    },
  );
  for (const holding of holdings) {
    if (sum(holding.accounts.map(shared)).value.isFinite()) continue;
    const message = `${ownerText(holding)} tiene saldo, pero ningún CMA en servicio con que repartirlo. Ponga «No» en «Repartir el saldo según el CMA».`;
    findings.add(SST_CODES.SIN_CMA_PARA_REPARTO, locate(holding.row, "holder"), message);
  }
  return { shared, cost };
}

export function layOutCharge(
  scope: SstScope,
  bases: Bases,
  accumulated: Column<Account>,
  costs: Costs,
  demand: PartDemand,
): Charge {
  const { book, accounts, schedule, parameters, findings } = scope;
  const isShared = parameters.values.shareByCost === "Sí";
  const isDiscounted = parameters.values.discountDemand === "Sí";
  const months = `de mayo de ${schedule.year} a abril de ${schedule.year + 1}`;
  const readings = [
    isDiscounted
      ? "La demanda se descuenta con la Tasa Mensual (opción)."
      : "La demanda no se descuenta.",
    isShared
      ? "El saldo de cada titular se reparte entre sus partes según el CMA (opción)."
      : "Cada parte lleva su propio saldo.",
  ];
  const sheet = book.columns(
    {
      name: "Cargo Unitario",
      title: "Cargo Unitario de Liquidación",
      note: `100 × saldo acumulado × tipo de cambio / demanda de la parte ${months}. Sin redondear. ${readings.join(" ")}`,
    },
    accounts,
  );
  const own = sheet.column(meaning("Saldo acumulado", UNITS.usd, "5.7.a"), accumulated);
  const sharing = isShared ? shareByCost(scope, sheet, own, costs) : undefined;
  const balance = sharing?.shared ?? own;
  const rate = sheet.column(
    meaning("Tipo de cambio", UNITS.exchangeRate, "5.7.g"),
    () => bases.chargeRate,
  );
  const energy = sheet.column(
    meaning(`Demanda ${isDiscounted ? "descontada " : ""}de mayo a abril`, UNITS.kwh, "5.7.b"),
    (account) => {
      const monthly = demand.of(account, schedule.collection);
      return isDiscounted ? demandValue(monthly, bases.rates) : sum(monthly);
    },
  );
  const charge = sheet.column(
    meaning("Cargo propio de la parte", UNITS.exactToll, "5.7.b"),
    (account) => unitCharge(balance(account), rate(account), energy(account)),
  );
  if (!findings.hasErrors) checkDemand(scope, charge, "saldo", months);
  const toll = sheet.column(
    meaning("Cargo acumulado", UNITS.exactToll, "5.7.b"),
    accumulatedDown(charge),
  );
  return { toll, energy, weight: sharing?.cost };
}
