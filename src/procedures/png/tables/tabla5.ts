import { decimal, toNumber, roundTo, type Decimal } from "../../../core/decimal";
import { constant, ZERO } from "../../../core/term";
import { solesText } from "../../../core/wording";
import type { Findings } from "../../../tables/findings";
import { locate } from "../../../tables/location";
import { setCell } from "../../../tables/remedy";
import { defineTable, type Row } from "../../../tables/table";
import { COMMON_CODES } from "../../common/finding-codes";
import { checkContract } from "../checks/contracts";
import { purchaseAmount, type Components } from "../rules/purchase";
import { factor, priceField, PURCHASE_FIELDS, PURCHASE_KEY, soles } from "./fields";

const FIELDS = {
  ...PURCHASE_FIELDS,
  lossFactor: {
    header: "Factor de Pérdidas de Potencia",
    aliases: ["Factores de Pérdidas de Potencia"],
    help: "De la barra de compra.",
    type: factor,
    required: true,
  },
  nodalFactor: {
    header: "Factor Nodal",
    aliases: ["Factores Nodales de Energía o FTE", "Factores Nodales de Energía"],
    help: "Factor nodal de energía o FTE, según el tipo de contrato.",
    type: factor,
    required: true,
  },
  pngPower: priceField(
    "PNG de Potencia",
    "Precio de Potencia regulado a Nivel de Generación",
    "potencia",
    "Vigente en la barra",
  ),
  pngPeak: priceField(
    "PNG de Energía HP",
    "Precio de Energía en Horas Punta",
    "energía",
    "Vigente en la barra",
  ),
  pngOffPeak: priceField(
    "PNG de Energía HFP",
    "Precio de Energía en Horas Fuera de Punta",
    "energía",
    "Vigente en la barra",
  ),
  mpg: {
    header: "MPG",
    aliases: ["Monto Facturado por aplicación del Precio a Nivel de Generación"],
    unit: "soles",
    help: "Potencia y energía valorizadas al PNG, en soles.",
    type: soles,
    required: true,
  },
  mre: {
    header: "MRE",
    aliases: [
      "Monto Facturado por aplicación de Precios de Licitaciones y de Contratos bilaterales",
    ],
    unit: "soles",
    help: "Potencia y energía valorizadas a los precios del contrato, en soles.",
    type: soles,
    required: true,
  },
} as const;

/** The norm sums three billings, and each may have been rounded to céntimos. */
const ROUNDING = 0.015;

function components(power: number, peak: number, offPeak: number): Components {
  return [constant(power), constant(peak), constant(offPeak)];
}

/** The norm asks for soles and names no decimals: the sum, or each billing, may be rounded to the sol. */
function isInWholeSoles(amount: number, quantities: Components, prices: Components): boolean {
  const whole = (own: Components): Decimal => roundTo(purchaseAmount(own, prices).value, 0);
  const [power, peak, offPeak] = quantities;
  const billings = whole([power, ZERO, ZERO])
    .plus(whole([ZERO, peak, ZERO]))
    .plus(whole([ZERO, ZERO, offPeak]));
  return whole(quantities).eq(amount) || billings.eq(amount);
}

function checkAmounts(row: Row<typeof FIELDS>, findings: Findings): void {
  const quantities = components(row.power, row.peakEnergy, row.offPeakEnergy);
  const amounts = [
    [
      "mre",
      "los precios del contrato",
      components(row.powerPrice, row.peakPrice, row.offPeakPrice),
    ],
    ["mpg", "el PNG", components(row.pngPower, row.pngPeak, row.pngOffPeak)],
  ] as const;
  for (const [field, basis, prices] of amounts) {
    const expected = purchaseAmount(quantities, prices).value;
    if (expected.minus(decimal(row[field])).abs().lte(ROUNDING)) continue;
    if (isInWholeSoles(row[field], quantities, prices)) continue;
    const message = `Con ${basis}, la potencia y la energía de la fila suman ${solesText(toNumber(expected))}, no ${solesText(row[field])}. Corrija el monto, las cantidades o los precios.`;
    findings.add(
      COMMON_CODES.ARITMETICA,
      locate(row, field),
      message,
      setCell(row, field, toNumber(roundTo(expected, 2))),
    );
  }
}

export const TABLA_5 = defineTable({
  name: "Tabla5",
  title: "Tabla 5: Estimaciones de Compra de Energía y Potencia",
  description: "Compras estimadas de los meses t−2 a t+3 (Res. 084-2018, Anexo 1, numeral 5).",
  key: PURCHASE_KEY,
  fields: FIELDS,
  checkRow(row, findings) {
    checkAmounts(row, findings);
    checkContract(row, findings);
  },
});
