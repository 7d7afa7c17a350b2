import { months } from "../../support/cases";
import { forgetBundledRates } from "../../support/made-up-rates";

// A case small enough to work out in a line: one holder with one element in MT, and flat
// energy, toll and exchange rate. Tests change one thing in it.

export const IM = 1.12 ** (1 / 12) - 1;
export const FM = IM / 0.12;
export const CMA = 1_200_000;
export const KWH = 10_000_000;
export const TOLL = 0.9;
export const RATE = 3.2;

/** Carries month k of the liquidated year to the next 1 May. */
export const carry = (k: number) => (1 + IM) ** (16 - k);

/** One dollar in each of the twelve months, at the next 1 May. */
export const YEAR = sumOver(12, carry);

export function sumOver(count: number, term: (index: number) => number): number {
  return Array.from({ length: count }, (_, index) => term(index + 1)).reduce((a, b) => a + b, 0);
}

export const round4 = (value: number) => Number(value.toFixed(4)) + 0;

export function sale(
  period: number,
  { area = 1, part = "MT", user = "R", kwh = KWH, type = "SST-SCT" } = {},
) {
  return [
    "ELNO",
    area,
    "SE0001",
    `B${part}${user}`,
    part,
    22.9,
    "",
    user,
    period,
    kwh,
    type,
    1,
    kwh / 100,
    "",
  ];
}

/** Every calendar day, so that the product has to pick the right one. */
export function quotes(year: number, rateOf: (iso: string) => number = () => RATE) {
  forgetBundledRates();
  const days = Array.from({ length: 460 }, (_, index) =>
    new Date(Date.UTC(year - 1, 0, 1 + index)).toISOString().slice(0, 10),
  );
  return [["Fecha", "Venta"], ...days.map((iso) => [iso, rateOf(iso)])];
}

export function demandRows(
  year: number,
  firstYear: number,
  { area = 1, part = "MT", user = "R", kwh = KWH } = {},
) {
  return months(firstYear * 100 + 5, 60)
    .filter((period) => Math.floor(period / 100) !== year - 1)
    .map((period) => [area, period, part, user, kwh]);
}

export function smallCase(year = 2019, firstYear = 2017): Record<string, any[][]> {
  return {
    Parametros: [
      ["Parámetro", "Valor"],
      ["Procedimiento", "SST-SCT"],
      ["Año de liquidación", year],
      ["Inicio del periodo tarifario", firstYear],
    ],
    Formato1: [
      "Código de Empresa,Área de Demanda,Sistema Eléctrico,Punto de Suministro,Parte del Sistema Eléctrico Equivalente,Tensión (kV),Usuario,Tipo de Usuario,Periodo,Energía (kWh),Tipo de Peaje,Peaje Aplicado (ctm.S./kWh),Facturación (Soles),Comentarios".split(
        ",",
      ),
      ...months((year - 1) * 100 + 1, 12).map((period) => sale(period)),
    ],
    Peajes: [
      ["Área de Demanda", "Titular", "Vigente desde", "MAT", "AT", "MT"],
      [1, "REP", "01/05/2010", 0, 0, TOLL],
    ],
    CMA: [
      [
        "Área de Demanda",
        "Titular",
        "Parte",
        "Elemento",
        "Año tarifario",
        "CMA (Soles)",
        "Tipo de Cambio",
        "Fecha de Alta",
        "Fecha de Baja",
      ],
      [1, "REP", "MT", "Celda", "", CMA, 3, "", ""],
    ],
    IT: [
      [
        "Área de Demanda",
        "Titular",
        "Parte",
        "Año tarifario",
        "Ingreso Tarifario (Soles)",
        "Tipo de Cambio",
      ],
    ],
    SaldoAnterior: [["Área de Demanda", "Titular", "Parte", "Saldo (USD)"]],
    Demanda: [
      ["Área de Demanda", "Periodo", "Parte", "Tipo de Usuario", "Energía (kWh)"],
      ...demandRows(year, firstYear),
    ],
    Crecimiento: [["Área de Demanda", "Año", "Tasa"]],
    TipoCambio: quotes(year),
    PeajeFijado: [["Área de Demanda", "Titular", "MAT", "AT", "MT"]],
    Feriados: [["Fecha", "Tipo"]],
  };
}

export const IEA = (CMA / 3) * FM * YEAR;
export const IAF = ((TOLL * KWH) / 100 / RATE) * YEAR;

/** With flat flows the two present values reduce to CMA × FM over a month's energy. */
export const RECALCULATED = (100 * CMA * FM) / KWH;

export const charge = (balance: number, rate = RATE, demand = 12 * KWH) =>
  (100 * balance * rate) / demand;

export function rowOf(results: any, part = "MT", area = 1, holder = "REP") {
  return results.liquidacion.find(
    (row: any) => row.parte === part && row.area === area && row.titular === holder,
  );
}
