import { months } from "../../support/cases";
import { quotes, smallCase } from "../sst/small-case";

// One contract with flat billing and a flat exchange rate. Tests change one thing in it.

export const annuity = (i: number, n: number) => (i * (1 + i) ** n) / ((1 + i) ** n - 1);
export const INVESTMENT = 10_000_000;
export const UPKEEP = 300_000;
export const COST = annuity(0.12, 30) * INVESTMENT + UPKEEP;
export const BILLED = 384_000;
export const DEMAND = 6_220_570;
export const FACILITY = "Código de la Instalación";

type Columns = Record<string, string | number>;

/** Rows with the header first, from objects that may each lack some columns. */
export function table(rows: Columns[]): any[][] {
  const header = [...new Set(rows.flatMap(Object.keys))];
  return [header, ...rows.map((row) => header.map((name) => row[name] ?? ""))];
}

export function contract(regime: string, own: Columns = {}): Columns {
  return {
    [FACILITY]: "L1",
    Régimen: regime,
    "Inversión (USD)": INVESTMENT,
    "COyM (USD)": UPKEEP,
    "IPP inicial": 200,
    "Fecha de POC": "01/05/2012",
    ...own,
  };
}

export function revision(year: number, own: Columns = {}): Columns {
  return { [FACILITY]: "L1", "Año tarifario": year, IPP: 200, ...own };
}

const isoMonth = (period: number) => String(period).replace(/(\d\d)$/, "-$1");

export function sgtInvoice(period: number, amount = BILLED, own: Columns = {}): Columns {
  return {
    "Periodo de Facturación": period,
    "Tipo de documento": "FACTURA",
    "Fecha del Documento": `${isoMonth(period)}-28`,
    "N° de Documento": `F-${period}`,
    Empresa: "ELP",
    "Tipo de Sistema": "SGT",
    Concepto: "PSGT",
    Moneda: "PEN",
    Monto: amount,
    [FACILITY]: "L1",
    ...own,
  };
}

export function bootInvoice(period: number, amount = BILLED): Columns {
  return {
    Titular: "TRB",
    Periodo: period,
    Suministrador: "GEN",
    "Tipo de Documento de Pago": "F",
    "Nº Documento de Pago": `F-${period}`,
    "Fecha de Emisión": `${isoMonth(period)}-28`,
    Concepto: "PE",
    Descripción: "Peaje",
    "Monto Facturado (Soles)": amount,
    "Código de Instalación": "L1",
    "Demanda (MWh)": 0,
  };
}

export function parameters(id: string, year: number, rate = 3.2): any[][] {
  return [
    ["Parámetro", "Valor"],
    ["Procedimiento", id],
    ["Año de liquidación", year],
    ["Tipo de cambio de la fijación", rate],
    ...(id === "SGT" ? [["Máxima demanda (kW)", DEMAND]] : []),
  ];
}

const revisions = (year: number) => table([year - 2, year - 1, year].map((each) => revision(each)));

export function sgtCase(own: Columns = {}): Record<string, any[][]> {
  return {
    Parametros: parameters("SGT", 2019),
    Contratos: table([contract("SGT", own)]),
    Revisiones: revisions(2019),
    Facturacion: table(months(201803, 12).map((period) => sgtInvoice(period))),
    TipoCambio: quotes(2019),
  };
}

export function bootCase(own: Columns = {}, year = 2019): Record<string, any[][]> {
  return {
    Parametros: parameters("BOOT", year),
    Contratos: table([
      contract("BOOT", { "Remunerada por": "Generación", "Años entre revisiones": 1, ...own }),
    ]),
    Revisiones: revisions(year),
    BOOT: table(months((year - 1) * 100 + 1, 12).map((period) => bootInvoice(period))),
    TipoCambio: quotes(year),
  };
}

export function sctCase(own: Columns = {}, year = 2019): Record<string, any[][]> {
  const { Formato1, Demanda, TipoCambio, Peajes } = smallCase(year, year - ((year - 2009) % 4));
  return {
    Parametros: parameters("Contratos-SCT", year),
    Contratos: table([contract("SCT", own)]),
    Revisiones: revisions(year),
    Asignacion: [
      [FACILITY, "Área de Demanda", "Parte", "Porcentaje del CMA"],
      ["L1", 1, "MT", 1],
    ],
    Peajes: [Peajes[0], [1, "L1", "01/05/2012", 0, 0, 3.84]],
    Formato1,
    Demanda,
    TipoCambio,
  };
}
