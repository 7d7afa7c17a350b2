import {
  BAR_FACTORS,
  EXECUTED_BALANCES,
  PRICES_IN_FORCE,
} from "../../../src/procedures/png/tables/review-tables";
import { TABLA_1 } from "../../../src/procedures/png/tables/tabla1";
import { TABLA_3 } from "../../../src/procedures/png/tables/tabla3";
import { TABLA_5 } from "../../../src/procedures/png/tables/tabla5";
import type { TableDefinition } from "../../../src/tables/table";
import { months } from "../../support/cases";

// All made up. The PNG is always 20, 15 and 10, and each company buys 1000 kW, 100 000 kWh at peak
// and 400 000 off peak: an MPG of 75 000. Only the contract's power price differs from the PNG.
const MPG = 75_000;
const QUANTITIES = [1000, 100_000, 400_000];

const header = ({ fields }: TableDefinition) => Object.values(fields).map((field) => field.header);

export function shift(month: number, by: number): number {
  return months(month - 100, 13 + by).at(-1);
}

/** ANDE's contract is tendered, at bar B1; the others' are not, at B2. */
function purchase(month: number, company: string, gap: number) {
  const contract = `${company}_GEN_20150101_1_00`;
  const terms = company === "ANDE" ? ["B1", contract, "", 1] : ["B2", contract, "", 0];
  return [month, company, "GEN", ...terms, ...QUANTITIES, (20_000 + gap) / 1000, 15, 10];
}

/** `gap` is the row's MRE − MPG. */
export function billed(month: number, company: string, gap: number): any[] {
  const factors = Array(4).fill(company === "ANDE" ? 1 : "");
  return [...purchase(month, company, gap), "", ...factors, 0, "", ""];
}

function estimated(month: number, company: string, gap: number): any[] {
  return [...purchase(month, company, gap), 1, 1, 20, 15, 10, MPG, MPG + gap];
}

/** Both sides' rows. */
export function transfer(payer, receiver, soles, type, month, paidIn = month): any[][] {
  const day = `14/${String(paidIn).slice(4)}/${String(paidIn).slice(0, 4)}`;
  return [
    [payer, receiver, month, day, type, "A", soles, "", ""],
    [receiver, payer, month, day, type, "I", soles, "", ""],
  ];
}

export const GAPS = { ANDE: 3000, BAJA: -2000, CIMA: -500 };

export function smallCase(
  t = 201904,
  gapsIn: (month: number) => Record<string, number> = () => GAPS,
): Record<string, any[][]> {
  const rows = (first: number, count: number, make) =>
    months(shift(t, first), count).flatMap((month) =>
      Object.entries(gapsIn(month)).map(([company, gap]) => make(month, company, gap)),
    );
  return {
    Parametros: [
      ["Parámetro", "Valor"],
      ["Procedimiento", "PNG"],
      ["Mes t", t],
      ["Precio en Barra de Potencia", 18],
      ["Precio en Barra de Energía HP", 14],
      ["Precio en Barra de Energía HFP", 9],
    ],
    Tabla1: [header(TABLA_1), ...rows(-5, 3, billed)],
    Tabla3: [header(TABLA_3)],
    Tabla5: [header(TABLA_5), ...rows(-2, 4, estimated)],
    PNGVigente: [
      header(PRICES_IN_FORCE),
      ...months(shift(t, -5), 7).flatMap((month) =>
        ["B1", "B2"].map((bar) => [month, bar, 20, 15, 10]),
      ),
    ],
    Factores: [header(BAR_FACTORS), ["B1", 1, 1, 1], ["B2", 1.25, 1.5, 0.75]],
    SaldoAnterior: [
      header(EXECUTED_BALANCES),
      ...Object.keys(gapsIn(t)).map((company) => [company, 0, ""]),
    ],
  };
}

export function without(rows: any[][], month: number, company: string): any[][] {
  return rows.filter((row) => row[0] !== month || row[1] !== company);
}

export function column(rows: any[], name: string): any[] {
  return rows.map((row) => row[name]);
}
