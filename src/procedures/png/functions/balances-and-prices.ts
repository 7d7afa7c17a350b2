import { executedBalance, monthlyBalance } from "../rules/balances";
import { contractPrice, priceAtBar, unitCharge } from "../rules/prices";
import { purchaseAmount } from "../rules/purchase";
import { constant } from "../../../core/term";
import { amount, notNegative, oneOf, positive } from "../../declarations/functions/arguments";
import { declare, optional, required } from "../../declarations/functions/declare";

export const MONTO_COMPRA = declare({
  name: "MONTO_COMPRA",
  description:
    "Monto de una compra de potencia y energía, en soles y sin redondear: el MRE con los precios del contrato, el MPG con el PNG (Res. 084-2018, numerales 3.22 y 3.23).",
  parameters: [
    required("potencia", notNegative, "Potencia facturada, en kW."),
    required("energia_hp", notNegative, "Energía en Horas de Punta, en kWh."),
    required("energia_hfp", notNegative, "Energía en Horas Fuera de Punta, en kWh."),
    required("precio_potencia", notNegative, "En S/ por kW-mes."),
    required("precio_hp", notNegative, "En ctm S/ por kWh."),
    required("precio_hfp", notNegative, "En ctm S/ por kWh."),
  ],
  example: "1000,100000,400000,20.15,14.76,13.84",
  compute: (kw, peakKwh, offPeakKwh, power, peak, offPeak) =>
    purchaseAmount(
      [constant(kw), constant(peakKwh), constant(offPeakKwh)],
      [constant(power), constant(peak), constant(offPeak)],
    ),
});

export const PRECIO_DE_CONTRATO = declare({
  name: "PRECIO_DE_CONTRATO",
  description:
    "Monto facturado entre su cantidad, con 2 decimales: en S/ por kW-mes o en ctm S/ por kWh (Res. 084-2018, numeral 3.20).",
  parameters: [
    required("monto", notNegative, "Monto facturado, en soles."),
    required("cantidad", positive, "Potencia facturada, en kW, o energía, en kWh."),
    required("concepto", oneOf("POTENCIA", "ENERGIA", "ENERGÍA"), "POTENCIA o ENERGIA."),
  ],
  example: '14764.5,100000,"ENERGIA"',
  compute: (billed, quantity, of) =>
    contractPrice(constant(billed), constant(quantity), of === "POTENCIA" ? 1 : 100),
});

const transfers = required(
  "transferencias",
  amount,
  "Las recibidas menos las aportadas, en soles.",
);

export const SALDO_EJECUTADO = declare({
  name: "SALDO_EJECUTADO",
  description:
    "Saldo Ejecutado Acumulado de una distribuidora, en soles; positivo si es a su favor (Res. 084-2018, numeral 6.4.e).",
  parameters: [
    required("resultado", amount, "MRE menos MPG de los meses t−5 a t−3, en soles."),
    required("saldo_anterior", amount, "El de la revisión trimestral anterior, en soles."),
    transfers,
  ],
  example: "250000,-40000,60000",
  compute: (result, previous, made) =>
    executedBalance(constant(result), constant(previous), constant(made)),
});

export const SALDO_MENSUAL = declare({
  name: "SALDO_MENSUAL",
  description:
    "Saldo Mensual de una distribuidora, en soles; positivo si es receptora (Res. 084-2018, numeral 6.3.c).",
  parameters: [
    required("estimado", amount, "MRE menos MPG estimados del mes t−2, en soles."),
    required("saldo_ejecutado", amount, "El de la última revisión trimestral, en soles."),
    {
      ...transfers,
      description: "Las recibidas menos las aportadas desde esa revisión, en soles.",
    },
  ],
  example: "80000,150000,120000",
  compute: (estimate, executed, made) =>
    monthlyBalance(constant(estimate), constant(executed), constant(made)),
});

export const CARGO_UNITARIO_PNG = declare({
  name: "CARGO_UNITARIO_PNG",
  description:
    "Cargo Unitario del Saldo por Compensación, en ctm S/ por kWh y sin redondear (Res. 084-2018, numeral 5.5).",
  parameters: [
    required("saldo", amount, "Saldo por Compensación, en soles."),
    required(
      "energia",
      positive,
      "De los meses t−2 a t, reflejada a la Barra de Referencia, en kWh.",
    ),
  ],
  example: "-12000000,4000000000",
  compute: (balance, energy) => unitCharge(constant(balance), constant(energy)),
});

export const PNG_EN_BARRA = declare({
  name: "PNG_EN_BARRA",
  description:
    "Precio a Nivel Generación en una barra, con 2 decimales y en la unidad del precio de referencia (Res. 084-2018, numeral 5.6).",
  parameters: [
    required("precio_referencia", notNegative, "PNG en la Barra de Referencia, sin redondear."),
    required("factor", positive, "Factor de pérdidas de potencia o factor nodal de energía."),
    optional("cargo", amount, 0, "Cargo Unitario, en ctm S/ por kWh. Omítalo para la potencia."),
  ],
  example: "17.93,1.0205,-0.3162",
  compute: (reference, factor, charge) =>
    priceAtBar(constant(reference), constant(factor), constant(charge)),
});
