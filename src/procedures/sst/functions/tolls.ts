import { dayText, periodText } from "../../../core/wording";
import { firstDayAfter, firstDayOf, type Day } from "../../../core/calendar";
import {
  accumulatedBalance,
  adjustedToll,
  billableIncome,
  recalculatedToll,
  TOLL_PLACES,
  unitCharge,
  weightedToll,
  monthOfPliegos,
  type Pliego,
} from "../rules/tolls";
import { constant, sum } from "../../../core/term";
import {
  amount,
  amountOrBlank,
  dayOrBlank,
  exchangeRate,
  listOf,
  notNegative,
  places,
  refuse,
} from "../../declarations/functions/arguments";
import { month } from "../../common/functions/dates";
import {
  annualRate,
  declare,
  optional,
  ratesFor,
  required,
} from "../../declarations/functions/declare";

/** In date order. Wholly blank rows are left out, so that a range may have room to grow. */
function pliegosOf(starts: readonly Day[], tolls: readonly (number | null)[]): Pliego[] {
  if (starts.length !== tolls.length) {
    refuse(
      "peajes",
      `tiene ${tolls.length} valores y vigencias, ${starts.length}. Iguale los rangos.`,
    );
  }
  const pliegos = starts.flatMap((start, index) => {
    const toll = tolls[index] ?? null;
    if (start === 0 && !toll) return [];
    if (start === 0) refuse(`vigencias (valor ${index + 1})`, "falta la fecha de ese peaje.");
    if (toll === null) refuse(`peajes (valor ${index + 1})`, "falta el peaje de esa fecha.");
    if (starts.indexOf(start) < index) {
      refuse("vigencias", `el ${dayText(start)} se repite. Deje un solo pliego por fecha.`);
    }
    return [{ start, toll }];
  });
  return pliegos.sort((a, b) => a.start - b.start);
}

export const PEAJE_PONDERADO = declare({
  name: "PEAJE_PONDERADO",
  featured: 5,
  description:
    "Peaje de un mes, en ctm S/ por kWh, ponderado por los días de vigencia de cada pliego. Res. 056-2020, numeral 5.6.b.",
  parameters: [
    month,
    required(
      "vigencias",
      listOf(dayOrBlank),
      "Fecha de inicio de cada pliego, en una fila o una columna.",
    ),
    required("peajes", listOf(amountOrBlank), "Peaje de cada pliego, en ctm S/ por kWh."),
    optional(
      "decimales",
      places,
      TOLL_PLACES,
      "Decimales del resultado, de 1 a 12. Si se omite, 4.",
    ),
  ],
  example: "201809,{43221,43347},{0.5443,0.5768}",
  compute(period, starts, tolls, digits) {
    const pliegos = pliegosOf(starts, tolls);
    const [opening, closing] = [firstDayOf(period), firstDayAfter(period)];
    const first = pliegos.findLastIndex(({ start }) => start <= opening);
    // A sheet can show a notice beside a zero toll; a function cannot, so it asks.
    if (first < 0) {
      refuse(
        "vigencias",
        `ningún pliego rige al empezar ${periodText(period)}. Incluya el anterior o, si no lo hubo, uno con peaje 0.`,
      );
    }
    const inForce = pliegos.slice(first).filter(({ start }) => start < closing);
    return weightedToll(monthOfPliegos(period, inForce), digits);
  },
});

export const IMF = declare({
  name: "IMF",
  description:
    "Ingreso Mensual que correspondió Facturar, en USD: peaje × energía / 100 / tipo de cambio + IT × FM. Res. 056-2020, numerales 5.6.b y 5.7.g.",
  parameters: [
    required(
      "peaje",
      amount,
      "Peaje del mes propio de la parte (no acumulado), en ctm S/ por kWh.",
    ),
    required("energia", amount, "Demanda de la parte en el mes, en kWh."),
    required("tipo_cambio", exchangeRate, "Tipo de cambio de la facturación, en soles por dólar."),
    optional(
      "it_anual",
      amount,
      0,
      "Ingreso Tarifario del año, ya convertido a USD. Si se omite, 0.",
    ),
    annualRate,
  ],
  example: "0.1472,150000000,3.27",
  compute: (toll, energy, exchange, income, annual) =>
    billableIncome(
      {
        toll: constant(toll),
        energy: constant(energy),
        exchangeRate: constant(exchange),
        tariffIncome: constant(income),
      },
      ratesFor(annual),
    ),
});

export const SALDO_ACUMULADO = declare({
  name: "SALDO_ACUMULADO",
  description:
    "Saldo de Liquidación Acumulado, en USD: saldo + saldo anterior × (1+i). Res. 056-2020, numeral 5.7.a.",
  parameters: [
    required("saldo", amount, "IEA − IAF de este año, en USD."),
    required("saldo_anterior", amount, "Saldo acumulado de la liquidación anterior, en USD."),
    annualRate,
  ],
  example: "19249,-12602",
  compute: (balance, previous, annual) =>
    accumulatedBalance(constant(balance), constant(previous), constant(annual)),
});

const NO_DEMAND = "es cero, y sin demanda no hay a quién cobrar ese monto.";

export const PEAJE_RECALCULADO = declare({
  name: "PEAJE_RECALCULADO",
  description:
    "Peaje Recalculado de una parte, en ctm S/ por kWh y sin redondear: valor presente de CMA − IT entre el de la demanda. Res. 056-2020, numeral 4.17.",
  parameters: [
    required("cma", listOf(amount, 4), "CMA de los cuatro años del Periodo Tarifario, en soles."),
    required("demanda", listOf(notNegative, 48), "Demanda de sus 48 meses, desde mayo, en kWh."),
    optional(
      "it",
      listOf(amount, 4),
      [0, 0, 0, 0],
      "Ingreso Tarifario de los cuatro años, en soles.",
    ),
    annualRate,
  ],
  example: `{664876,664876,664876,664876},{${Array<string>(48).fill("3E8").join(",")}}`,
  compute(costs, demand, incomes, annual) {
    const flows = {
      costs: costs.map(constant),
      demand: demand.map(constant),
      tariffIncomes: incomes.map(constant),
    };
    const toll = recalculatedToll(flows, ratesFor(annual));
    return toll.value.isFinite() ? toll : refuse("demanda", NO_DEMAND);
  },
});

export const CARGO_UNITARIO = declare({
  name: "CARGO_UNITARIO",
  description:
    "Cargo Unitario de Liquidación de una parte, en ctm S/ por kWh y sin redondear: 100 × saldo × tipo de cambio / demanda. Res. 056-2020, numeral 5.7.b.",
  parameters: [
    required("saldo", amount, "Saldo de Liquidación Acumulado, en USD."),
    required(
      "tipo_cambio",
      exchangeRate,
      "Tipo de cambio del último día hábil de marzo, en soles por dólar.",
    ),
    required(
      "demanda",
      listOf(notNegative, 1, 12),
      "Demanda de mayo a abril, en kWh: su total o sus doce meses.",
    ),
  ],
  example: "38980,3.321,3400000000",
  compute(balance, exchange, demand) {
    const charge = unitCharge(constant(balance), constant(exchange), sum(demand.map(constant)));
    return charge.value.isFinite() ? charge : refuse("demanda", NO_DEMAND);
  },
});

export const PEAJE_REAJUSTADO = declare({
  name: "PEAJE_REAJUSTADO",
  description:
    "Peaje Reajustado, en ctm S/ por kWh: Peaje Recalculado más Cargo Unitario, cada uno redondeado a 4 decimales. Res. 056-2020, numerales 5.7.c y 6.3.d.",
  parameters: [
    required(
      "peaje_recalculado",
      amount,
      "Peaje Recalculado o fijado, acumulado, en ctm S/ por kWh.",
    ),
    required("cargo_unitario", amount, "Cargo Unitario acumulado, en ctm S/ por kWh."),
  ],
  example: "0.173,0.0038",
  compute: (toll, charge) => adjustedToll(constant(toll), constant(charge)),
});
