import { toNumber } from "../../../../core/decimal";
import { indexBy } from "../../../../core/grouping";
import { constant, minus, plus, round, sum, type Term } from "../../../../core/term";
import { solesText } from "../../../../core/wording";
import { meaning, UNITS, type Meaning } from "../../../../sheets/book/meaning";
import type { FindingCode } from "../../../../tables/finding-codes";
import { PNG_CODES } from "../../finding-codes";
import { toCents } from "../../rules/balances";
import {
  contribution,
  credit,
  isTooLarge,
  positionsOf,
  quota,
  solesOf,
  type Balance,
  type Position,
} from "../../rules/shares";
import { fewestTransfers, totalCents, type TransferPlan } from "../../rules/transfers";
import { MOST_AMOUNTS } from "../../rules/zero-sum-groups";
import { TABLA_5 } from "../../tables/tabla5";
import { companyRows, layOutUnused, TOTAL, totalling, type ByCompany } from "../company-rows";
import type { PngScope } from "../review-case";
import { BALANCES } from "./balances";

/** The two kinds of transfer are shared alike, each on its own pair of sheets. */
export interface TransferKind {
  readonly sharingSheet: string;
  readonly tableSheet: string;
  readonly title: string;
  readonly balance: Meaning;
  readonly numeral: string;
  readonly needs: "everyone" | "both";
}

export const QUARTERLY: TransferKind = {
  sharingSheet: "Reparto",
  tableSheet: "Transferencias",
  title: "Transferencias por Saldos Ejecutados Acumulados",
  balance: BALANCES.executed,
  numeral: "6.2.b",
  needs: "both",
};

export const MONTHLY: TransferKind = {
  sharingSheet: "Reparto mensual",
  tableSheet: "Transferencias mensuales",
  title: "Transferencias Mensuales",
  balance: BALANCES.monthly,
  numeral: "6.3.f",
  needs: "everyone",
};

interface Sharing {
  /** Negative for a payer. */
  readonly toReceive: ByCompany;
  /** All that is paid, and all the positive balances among which it is shared. */
  readonly pot: Term;
  readonly credits: Term;
}

export interface Settlement extends TransferPlan, Sharing {}

function sharingPlan(kind: TransferKind): { name: string; title: string } {
  return { name: kind.sharingSheet, title: `Reparto del ${kind.balance.label}` };
}

function layOutSharing(
  scope: PngScope,
  kind: TransferKind,
  balances: ByCompany,
  positions: readonly Position[],
): Sharing {
  const note =
    "Cada saldo negativo se paga completo, y el total se reparte en proporción a los positivos, aunque sea mayor o menor que ellos: la diferencia queda en el saldo siguiente. Los céntimos que deja el redondeo van a los mayores residuos (si empatan, por orden de código); ese ajuste, en ámbar, es un valor fijo.";
  const sheet = scope.book.columns({ ...sharingPlan(kind), note }, companyRows(scope));
  const total = totalling(sheet, scope.companies);
  const add = (label: string, compute: ByCompany): ByCompany =>
    total(meaning(label, UNITS.soles, kind.numeral), compute);
  const balance = total(kind.balance, balances);
  const credits = add("Saldo positivo", (company) => credit(balance(company)));
  const paid = add("Aporte", (company) => contribution(balance(company), credits(TOTAL)));
  const share = add("Parte proporcional", (company) =>
    toCents(quota(paid(TOTAL), credits(company), credits(TOTAL))),
  );
  const exact = indexBy(positions, ({ company }) => company);
  // Binary arithmetic cannot tell a tie between remainders, so the engine settles the odd céntimos.
  const adjustment = add("Ajuste de céntimos", (company) => ({
    kind: "frozen",
    value: solesOf(exact.get(company)?.cents ?? 0)
      .plus(paid(company).value)
      .minus(share(company).value),
  }));
  const toReceive = add("A recibir (+) o aportar (−)", (company) =>
    round(minus(plus(share(company), adjustment(company)), paid(company)), 2),
  );
  return { toReceive, pot: paid(TOTAL), credits: credits(TOTAL) };
}

function noteSharing(
  { findings, data }: PngScope,
  kind: TransferKind,
  balances: readonly Balance[],
  plan: TransferPlan,
): void {
  if (findings.hasErrors) return;
  const note = (code: FindingCode, message: string): void =>
    findings.add(code, { sheet: data.table(TABLA_5).sheet }, message);
  const moved = toNumber(solesOf(totalCents(plan)));
  const due = toNumber(toCents(sum(balances.map(({ soles }) => credit(constant(soles))))).value);
  if (due === 0 && moved === 0 && balances.some(({ soles }) => soles.lt(0)))
    note(
      PNG_CODES.SIN_RECEPTORAS,
      `Ningún ${kind.balance.label} es positivo: no hay a quién transferir, y los saldos negativos quedan pendientes.`,
    );
  // Rounding alone may leave a céntimo for each company.
  if (moved > due + balances.length / 100)
    note(
      PNG_CODES.APORTES_EN_EXCESO,
      `Por el ${kind.balance.label} se aportan ${solesText(moved)} y a las receptoras se les debe ${solesText(due)}. El numeral ${kind.numeral} reparte todo lo aportado: lo recibido de más se descuenta en los saldos siguientes.`,
    );
  if (!plan.isFewest)
    note(
      PNG_CODES.MINIMO_NO_DEMOSTRADO,
      `El cuadro de ${kind.title} es exacto al céntimo, pero con más de ${MOST_AMOUNTS} empresas no está demostrado que tenga el menor número de transferencias.`,
    );
}

/** Undefined, with its sheet left empty, when there are not everyone's balances to share. */
export function layOutSettlement(
  scope: PngScope,
  kind: TransferKind,
  balance: ByCompany | undefined,
): Settlement | undefined {
  if (!balance || scope.isAlone) return void layOutUnused(scope, sharingPlan(kind), kind.needs);
  const balances = scope.companies.map((company) => ({ company, soles: balance(company).value }));
  if (isTooLarge(balances)) {
    const message = `El ${kind.balance.label} de las distribuidoras suma un billón de soles o más. Revise las unidades de las cantidades y de los saldos.`;
    return void scope.findings.add(
      "FUERA_DE_RANGO",
      { sheet: scope.data.table(TABLA_5).sheet },
      message,
    );
  }
  const positions = positionsOf(balances);
  const settlement = {
    ...fewestTransfers(positions, scope.payerOrder),
    ...layOutSharing(scope, kind, balance, positions),
  };
  noteSharing(scope, kind, balances, settlement);
  return settlement;
}
