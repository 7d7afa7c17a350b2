import type { SheetChart } from "../../src/sheets/chart";
import { area } from "../../src/sheets/sheet-data";
import { sheet } from "./excel/support";

export const LINE: SheetChart = {
  kind: "line",
  title: "Precios & peajes",
  place: area(3, 0, 10, 4),
  categories: area(0, 0, 2),
  series: [
    { name: "Uno", values: area(0, 1, 2) },
    { name: "Dos", values: area(0, 2, 2) },
  ],
  numberFormat: "0.00",
};
const CELLS = [
  ["mayo", 1, 3],
  ["junio", 2, -4],
];
export const charted = (name: string, ...charts: SheetChart[]) => sheet(name, CELLS, { charts });
