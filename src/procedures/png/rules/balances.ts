import { minus, plus, round, rule, type Term } from "../../../core/term";

/**
 * To céntimos. A balance is a small difference of large amounts, so a spreadsheet holds an exact
 * half céntimo a little short as often as not: the inner rounding restores it.
 */
export function toCents(soles: Term): Term {
  return round(round(soles, 6), 2);
}

/** 084-2018, 6.4.e. Transfers received are positive. */
export function executedBalance(result: Term, previous: Term, transfers: Term): Term {
  const body = minus(plus(result, previous), transfers);
  return rule(
    "SALDO_EJECUTADO",
    [result, previous, transfers],
    body,
    "Saldo Ejecutado Acumulado = Σ (MRE − MPG) + saldo anterior − transferencias",
  );
}

/** 6.3.c. */
export function monthlyBalance(estimate: Term, executed: Term, transfers: Term): Term {
  const body = minus(plus(estimate, executed), transfers);
  return rule(
    "SALDO_MENSUAL",
    [estimate, executed, transfers],
    body,
    "Saldo Mensual = MRE − MPG de t−2 + Saldo Ejecutado Acumulado − transferencias",
  );
}
