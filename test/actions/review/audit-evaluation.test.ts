import { evaluate } from "../../../src/actions/review/audit/evaluation";
import { piecesOf, placesIn } from "../../../src/actions/review/audit/references";

const GRID = [
  ["MT", 10],
  ["AT", 20],
  ["mt", 5],
];

const surroundings = {
  valuesIn: (range) => placesIn(range, GRID.length).map(({ row, column }) => GRID[row][column]),
  addIn: (name, [[amounts], factor]: any) =>
    name === "LIQ.PRUEBA" ? amounts.length * factor : undefined,
};

test.each([
  ["=B1-B2/B3*2^2", 10 - (20 / 5) * 4],
  ["=ROUND((-1)*B3/3,2)", -1.67],
  ["=IF(B1-10=0,MAX(B1:B3),1)", 20],
  ['=SUMIFS(Datos!$B:$B,Datos!$A:$A,"MT")', 15],
  ["=LIQ.PRUEBA(B1:B3,B3)", 15],
  ["=LIQ.OTRA(B1:B3,B3)", undefined],
  ["=B1+A1", undefined],
  ["=B1 B2", undefined],
  ["=ROUND(B1)", undefined],
])("another release's %s gives %s", (formula, expected) => {
  expect(evaluate(piecesOf(formula, "Datos"), surroundings)).toBe(expected);
});
