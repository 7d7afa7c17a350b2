import type { Period } from "../../../../core/calendar";
import { toNumber } from "../../../../core/decimal";
import { groupBy, keyOf } from "../../../../core/grouping";
import { at, sum, type Term } from "../../../../core/term";
import { legsOf, type Bridge, type Leg } from "../../../../sheets/bridge/bridge";
import { amountText, changeText } from "../../../../sheets/bridge/wording";
import type { Holder } from "../../../../sheets/holder";
import { holderMonths } from "../../../common/sheets/holder-months";
import type { Settlement } from "../balances/sharing";
import type { Purchases } from "../purchases/purchases";
import type { PngScope } from "../review-case";
import type { BalanceBridges } from "./bridges";
import type { Figures } from "./summary";

/** A transfer further than this share from its balance gets its reason in words. */
const FAR = 0.1;

const soles = (amount: number): string => amountText(amount, { unit: "S/", places: 2 });

/** What is received or paid, and why where that is far from the balance. */
function transferText({ from, to }: Leg, { pot, credits }: Settlement): string {
  const [balance, moved] = [from.value, to.value];
  const what =
    moved === 0
      ? "No recibe ni aporta"
      : `${moved > 0 ? "Recibe" : "Aporta"} ${soles(Math.abs(moved))}`;
  if (Math.abs(moved - balance) <= Math.max(FAR * Math.abs(balance), 0.01)) return `${what}.`;
  if (balance < 0) return `${what}: ningún saldo es positivo, y el suyo queda pendiente.`;
  const isMore = moved > balance;
  const why = `se reparte todo lo aportado, ${soles(toNumber(pot.value))}, entre saldos positivos que suman ${soles(toNumber(credits.value))}`;
  return `${what}, ${isMore ? "más" : "menos"} que su saldo, porque ${why}; ${isMore ? "el exceso se le descuenta" : "el resto queda a su favor"} en los saldos siguientes.`;
}

function sentenceOf(company: string, bridge: Bridge, settlement?: Settlement): string {
  const legs = legsOf(bridge);
  const [balance, sharing] = [at(legs, 0), legs[1]];
  const change =
    bridge.table === "variacion" ? changeText(balance, bridge) : `es de ${soles(balance.to.value)}`;
  const transfer = sharing && settlement ? ` ${transferText(sharing, settlement)}` : "";
  return `El ${balance.to.label} de ${company} ${change}.${transfer}`;
}

export function holdersOf(
  { companies, schedule }: PngScope,
  figures: Figures,
  laidOut: BalanceBridges,
  purchases: readonly Purchases[],
): Holder[] {
  const amounts = groupBy(
    purchases.flatMap(({ lines, mre, mpg }) =>
      lines.map((line) => ({ line, mre: mre(line), mpg: mpg(line) })),
    ),
    ({ line }) => keyOf(line.company, line.month),
  );
  return companies.map((company) => {
    const own = (["quarterly", "monthly"] as const).flatMap((kind) => {
      const bridge = laidOut[kind]?.of(company);
      return bridge ? [{ bridge, text: sentenceOf(company, bridge, figures[kind]) }] : [];
    });
    const total =
      (amount: "mre" | "mpg") =>
      (month: Period): Term =>
        sum((amounts.get(keyOf(company, month)) ?? []).map((one) => one[amount]));
    const completed = figures.completed.has(company)
      ? ["Sus datos se completaron con la última información disponible."]
      : [];
    return {
      code: company,
      name: company,
      fields: { company },
      sentence: [...own.map(({ text }) => text), ...completed].join(" "),
      bridges: own.map(({ bridge }) => bridge),
      monthly: holderMonths(
        "Compras de cada mes (S/)",
        [...schedule.executed, ...schedule.estimated],
        { "A precios de contrato (MRE)": total("mre"), "Al PNG (MPG)": total("mpg") },
      ),
    };
  });
}
