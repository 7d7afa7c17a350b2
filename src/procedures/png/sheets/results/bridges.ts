import { ifZero, greatest, minus, ZERO } from "../../../../core/term";
import { listText, periodText } from "../../../../core/wording";
import { UNITS, type Meaning } from "../../../../sheets/book/meaning";
import {
  layOutBridge,
  type BridgePlan,
  type Bridges,
  type LegPlan,
  type LinePlan,
} from "../../../../sheets/bridge/bridge-sheet";
import { toCents } from "../../rules/balances";
import { credit, quota } from "../../rules/shares";
import { BALANCES } from "../balances/balances";
import { MONTHLY, QUARTERLY, type Settlement, type TransferKind } from "../balances/sharing";
import type { TransfersMade } from "../balances/transfers-made";
import { companyRows, layOutUnused, sumByCompany, type ByCompany } from "../company-rows";
import type { Estimates, Executed } from "../purchases/purchases";
import type { PngScope } from "../review-case";
import type { Figures } from "./summary";

interface Sources {
  readonly executed?: Executed;
  readonly estimates: Estimates;
  readonly previous: ByCompany;
  readonly made: TransfersMade;
}

/** Each is there when its balance is. */
export interface BalanceBridges {
  readonly quarterly?: Bridges<string>;
  readonly monthly?: Bridges<string>;
}

const RESULT = { isResult: true } as const;

const negated =
  (amount: ByCompany): ByCompany =>
  (company) =>
    minus(0, amount(company));

function level(key: string, { label, numeral }: Meaning, exact: ByCompany): LinePlan<string> {
  return { key, label, numeral, of: (company) => toCents(exact(company)) };
}

/** From a balance to what is received or paid for it; none without everyone's balances. */
function sharingLeg(
  { numeral }: TransferKind,
  balance: ByCompany,
  settlement: Settlement | undefined,
): LegPlan<string>[] {
  if (!settlement) return [];
  const { pot, credits, toReceive } = settlement;
  const causes = [
    {
      key: "por_reparto",
      label: "Reparto de lo aportado",
      numeral,
      definition:
        "Las receptoras se reparten todo lo aportado, sea más o menos que sus saldos. La diferencia queda en el saldo siguiente.",
      of: (company: string) =>
        minus(quota(pot, credit(balance(company)), credits), credit(balance(company))),
    },
    {
      key: "por_falta_de_receptoras",
      label: "Falta de receptoras",
      numeral,
      definition: "Si ningún saldo es positivo, los negativos no se pagan y quedan pendientes.",
      of: (company: string) => ifZero(credits, greatest(minus(0, balance(company)), 0), 0),
    },
  ];
  const rounding = { key: "por_redondeo_del_reparto", label: "Redondeo del reparto" };
  const to = { key: "a_recibir", label: "Recibe (+) o aporta (−)", numeral, of: toReceive };
  return [{ causes, rounding, to }];
}

function layOut(
  scope: PngScope,
  plan: Pick<BridgePlan<string>, "name" | "title" | "table" | "from" | "legs">,
): Bridges<string> {
  return layOutBridge(scope.book, {
    ...plan,
    note: "Un saldo positivo es a favor de la distribuidora.",
    rows: { keys: companyRows(scope).keys, items: scope.companies, isTotal: () => false },
    keys: (company) => ({ empresa: company }),
    unit: UNITS.soles,
    places: 2,
  });
}

function layOutQuarterly(
  scope: PngScope,
  { review, quarterly }: Figures,
  { executed, previous, made }: Sources,
): Bridges<string> | undefined {
  const heading = { name: "Variación", title: "Del saldo anterior al Saldo Ejecutado Acumulado" };
  if (!review || !executed) return void layOutUnused(scope, { ...heading, ...RESULT }, "review");
  const byPower = sumByCompany(executed.lines, executed.byPower);
  const months = listText(scope.schedule.executed.map(periodText));
  const causes = [
    {
      key: "por_precio_de_potencia",
      label: "Precio de la potencia",
      numeral: "6.4.c",
      definition: `La potencia facturada en ${months}, por su precio de contrato menos el PNG.`,
      of: byPower,
    },
    {
      key: "por_precio_de_energia",
      label: "Precio de la energía",
      numeral: "6.4.c",
      definition:
        "La energía de esos meses, en punta y fuera de punta, por su precio de contrato menos el PNG.",
      of: (company: string) => minus(review.result(company), byPower(company)),
    },
    {
      key: "por_transferencias",
      label: "Transferencias efectuadas",
      numeral: "6.4.d",
      definition: "Lo que ya recibió resta, y lo que ya aportó suma.",
      of: negated(made.inReview),
    },
  ];
  return layOut(scope, {
    ...heading,
    table: "variacion",
    from: { key: "saldo_anterior", label: "Saldo anterior", numeral: "6.4.e", of: previous },
    legs: [
      { causes, to: level("saldo_ejecutado", BALANCES.executed, review.executed) },
      ...sharingLeg(QUARTERLY, review.executed, quarterly),
    ],
  });
}

function layOutMonthly(
  scope: PngScope,
  { review, quarterly, monthlyBalance, monthly }: Figures,
  { estimates, previous, made }: Sources,
): Bridges<string> | undefined {
  const heading = {
    name: "Variación mensual",
    title: "Del Saldo Ejecutado Acumulado al Saldo Mensual",
  };
  if (!monthlyBalance) return void layOutUnused(scope, { ...heading, ...RESULT }, "everyone");
  const causes = [
    {
      key: "por_compras_estimadas",
      label: "Compras estimadas",
      numeral: "6.3.c",
      definition: `MRE − MPG de ${periodText(scope.schedule.settled)}, según la Tabla 5.`,
      of: estimates.settledMonth,
    },
    {
      key: "por_transferencias",
      label: "Transferido desde la revisión",
      numeral: "6.3.b",
      definition: "Lo que ninguna revisión ha descontado: lo recibido resta, y lo aportado suma.",
      of: negated(made.sinceReview),
    },
    {
      key: "por_transferencias_ordenadas",
      label: "Ordenado en esta revisión",
      numeral: "6.2.b",
      definition: "Lo que ya recibe o aporta por el Saldo Ejecutado Acumulado de este mes.",
      of: quarterly ? negated(quarterly.toReceive) : () => ZERO,
    },
  ];
  const { label, numeral } = BALANCES.executed;
  return layOut(scope, {
    ...heading,
    table: "variacion_mensual",
    from: { key: "saldo_ejecutado", label, numeral, of: review?.executed ?? previous },
    legs: [
      { causes, to: level("saldo_mensual", BALANCES.monthly, monthlyBalance) },
      ...sharingLeg(MONTHLY, monthlyBalance, monthly),
    ],
  });
}

export function layOutBalanceBridges(
  scope: PngScope,
  figures: Figures,
  sources: Sources,
): BalanceBridges {
  // Last to first, because result tabs go in reverse.
  const monthly = layOutMonthly(scope, figures, sources);
  return { quarterly: layOutQuarterly(scope, figures, sources), monthly };
}
