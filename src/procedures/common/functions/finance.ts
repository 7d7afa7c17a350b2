import { annuityFactor } from "../../../core/rates";
import { constant, type Series } from "../../../core/term";
import {
  amount,
  notNegative,
  oneOf,
  places,
  positive,
  rate,
  years,
  refuse,
} from "../../declarations/functions/arguments";
import type { FunctionDeclaration } from "../../declarations/functions/declaration";
import {
  alias,
  annualRate,
  cached,
  declare,
  optional,
  ratesFor,
  required,
} from "../../declarations/functions/declare";
import { twelveMonths } from "../../declarations/functions/twelve-months";
import { annualIncome, carryFactor, type Regime } from "../rules/annual-income";
import {
  annualCost,
  expectedMonthlyIncome,
  indexed,
  isIndexFactor,
  MOST_INDEX_FACTOR,
} from "../rules/costs";
import { weightedSum, type WeightedSum } from "./weighted-sum";

const annuityFor = cached(
  (annual: number) =>
    cached((span: number) => annuityFactor(constant(annual), constant(span)), 100),
  100,
);

const MONEY = ["#,##0.00"];

const term = required("plazo", years, "Plazo de recuperación de la inversión, en años.");

export const FACTOR_ANUALIZACION = declare({
  name: "FACTOR_ANUALIZACION",
  description:
    "Factor de anualización, sin unidad: i(1+i)^n / ((1+i)^n − 1). Res. 056-2020, numeral 4.6.",
  parameters: [required("tasa", rate, "Tasa anual, como 12% o 0.12."), term],
  example: "0.12,30",
  featured: 1,
  compute: (annual, span) => annuityFor(annual)(span),
});

export const FA = alias("FA", FACTOR_ANUALIZACION);

export const TASA_MENSUAL = declare({
  name: "TASA_MENSUAL",
  description: "Tasa Mensual im, en tanto por uno: (1+i)^(1/12) − 1. Res. 056-2020, numeral 4.23.",
  parameters: [annualRate],
  example: "0.12",
  compute: (annual) => ratesFor(annual).monthly,
});

export const FACTOR_MENSUALIZACION = declare({
  name: "FACTOR_MENSUALIZACION",
  description: "Factor de mensualización, sin unidad: im / i. Res. 056-2020, numeral 4.12.",
  parameters: [annualRate],
  example: "0.12",
  compute: (annual) => ratesFor(annual).monthlyFactor,
});

export const FM = alias("FM", FACTOR_MENSUALIZACION);

export const CMA = declare({
  name: "CMA",
  description:
    "Costo Medio Anual, en la moneda de la inversión y sin redondear: FA × inversión + COyM. Res. 056-2020, numeral 4.6.",
  parameters: [
    required("inversion", notNegative, "Inversión vigente (CI, CIN o VNR), en USD."),
    required("coym", notNegative, "Costo anual de operación y mantenimiento vigente, en USD."),
    term,
    annualRate,
  ],
  example: "25983607,605343,30",
  numberFormats: MONEY,
  compute: (investment, upkeep, span, annual) =>
    annualCost(constant(investment), constant(upkeep), constant(span), constant(annual)),
});

export const ACTUALIZAR_IPP = declare({
  name: "ACTUALIZAR_IPP",
  description:
    "Actualiza una inversión o un COyM, en su misma moneda: valor × IPPt / IPP0. Res. 056-2020, numerales 5.2 y 5.3.",
  parameters: [
    required("valor", amount, "Monto inicial, en USD."),
    required("ipp_t", positive, "Índice WPSFD4131 de la revisión."),
    required("ipp_0", positive, "Índice inicial del contrato."),
    optional(
      "decimales_factor",
      places,
      undefined,
      "Decimales del factor IPPt / IPP0, de 1 a 12 (4 según el numeral 6.3.a). Si se omite, no se redondea.",
    ),
  ],
  example: "1000000,205.1,183.7,4",
  featured: 4,
  numberFormats: MONEY,
  compute(value, current, initial, digits) {
    if (!isIndexFactor(current / initial))
      refuse(
        "ipp_t",
        `es ${current} y el índice inicial es ${initial}: uno pasa de ${MOST_INDEX_FACTOR} veces el otro. Use los dos índices en la misma base, y no su variación porcentual.`,
      );
    const factorPlaces = digits === undefined ? undefined : constant(digits);
    return indexed(constant(value), constant(current), constant(initial), factorPlaces);
  },
});

export const IEM = declare({
  name: "IEM",
  description:
    "Ingreso Esperado Mensual de un mes completo, en la moneda del CMA: CMA × FM. Res. 056-2020, numeral 4.12.",
  parameters: [required("cma", amount, "Costo Medio Anual o CTT, en USD."), annualRate],
  example: "3831043",
  numberFormats: MONEY,
  compute: (cost, annual) => expectedMonthlyIncome(constant(cost), ratesFor(annual)),
});

function carrying(regime: Regime): (annual: number) => { factors: Series; total: WeightedSum } {
  return cached((annual) => {
    const factors = Array.from({ length: 12 }, (_, index) =>
      carryFactor(ratesFor(annual).monthly, constant(index + 1), regime),
    );
    return { factors, total: weightedSum(factors) };
  });
}

const CARRYING = { SST: carrying("SST"), SGT: carrying("SGT") };

function annualIncomeFunction(
  name: "IEA" | "IAF",
  monthly: string,
  description: string,
): FunctionDeclaration<number> {
  return declare({
    name,
    description,
    parameters: [
      required(
        monthly.toLowerCase(),
        twelveMonths,
        `Los doce ${monthly} en USD, en una fila o una columna, del primer mes al último. Puede incluir su encabezado y celdas vacías al final.`,
      ),
      annualRate,
      optional(
        "regimen",
        oneOf<Regime>("SST", "SGT"),
        "SST" as const,
        '"SST" (si se omite): enero a diciembre, exponente 16−k. "SGT": marzo a febrero, exponente 12−j.',
      ),
    ],
    example: "{100,100,100,100,100,100,100,100,100,100,100,100}",
    featured: name === "IEA" ? 2 : 3,
    numberFormats: MONEY,
    compute: (months, annual, regime) =>
      annualIncome(name, months.map(constant), CARRYING[regime](annual).factors, constant(annual)),
    shortcut: (months, annual, regime) => CARRYING[regime](annual).total(months),
  });
}

export const IEA = annualIncomeFunction(
  "IEA",
  "IEM",
  "Ingreso Esperado Anual, en USD y sin redondear: Σ IEM × (1+im)^(16−k). Res. 056-2020, numeral 5.6.a.",
);

export const IAF = annualIncomeFunction(
  "IAF",
  "IMF",
  "Ingreso Anual que correspondió Facturar, en USD y sin redondear: Σ IMF × (1+im)^(16−k). Res. 056-2020, numeral 5.6.b.",
);
