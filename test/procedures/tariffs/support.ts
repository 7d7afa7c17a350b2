import Papa from "papaparse";
import { calculate } from "../../../src/actions/calculate";
import { Findings } from "../../../src/tables/findings";
import { UNATTENDED } from "../../../src/core/task";
import { BUNDLE } from "../../../src/procedures/tariffs/bundled/bundle";
import { filesOf, months, run } from "../../support/cases";

/** The initial indicators of Resolución 060-2017. */
export const BASE = {
  TC: 3.249,
  IPM: 223.923373,
  Pcu: 225.333,
  Pal: 1627.707,
  PGN: 8.7247,
  PCB: 98.19,
  DP: 905.543,
};

const FUELS = {
  "Electro Oriente": [5.9, 0, 4.15, 0],
  "Electro Ucayali": [5.38, 1.2, "", ""],
  Seal: [5.38, 1.2, "", ""],
};

export const DATING = ["Resolución", "Cuadro", "Rige desde", "Rige hasta"];

/** A case from May on, in which each month departs from the initial indicators as given. */
export function pliegosCase(changes: Partial<typeof BASE>[], year = 2017): Record<string, any> {
  const periods = months(year * 100 + 5, changes.length);
  return {
    Parametros: [
      ["Parámetro", "Valor"],
      ["Procedimiento", "PLIEGOS"],
    ],
    Indicadores: [
      ["Periodo", ...Object.keys(BASE)],
      ...changes.map((change, index) => [periods[index], ...Object.values({ ...BASE, ...change })]),
    ],
    Combustibles: [
      ["Sistema", "Periodo", "PD2", "ISC_D2", "PR6", "ISC_R6"],
      ...Object.entries(FUELS).flatMap(([system, prices]) =>
        periods.map((period) => [system, period, ...prices]),
      ),
    ],
  };
}

export function steady(count: number): object[] {
  return Array(count).fill({});
}

export async function resultsOf(tables) {
  const { results, findings } = await run(tables);
  expect(findings.filter(({ severity }) => severity === "error")).toEqual([]);
  return results;
}

export async function errorsOf(tables) {
  return (await run(tables)).findings.filter(({ severity }) => severity === "error");
}

export function where(rows: any[], wanted: object): any[] {
  return rows.filter((row) => Object.entries(wanted).every(([key, value]) => row[key] === value));
}

/** A bundled cuadro as rows of text, header first, with the blocks' values repeated. */
export function cuadro(name: keyof typeof BUNDLE, repeated = 4): string[][] {
  const rows = Papa.parse<string[]>(BUNDLE[name], { skipEmptyLines: true }).data;
  rows.forEach((row, index) =>
    row
      .slice(0, repeated)
      .forEach((cell, column) => (row[column] = cell || rows[index - 1][column])),
  );
  return rows;
}

/** Half away from zero, apart from the product's decimals. */
export function round(value: number, places: number): number {
  return Number((value * (1 + 1e-12)).toFixed(places));
}

export async function calculation(tables) {
  return (await calculate(filesOf(tables), new Findings(), UNATTENDED))!;
}
