import fc from "fast-check";
import {
  inEnglish,
  mixesSeparators,
  storable,
} from "../../../src/workbook/embedded/spanish-formula";

test.each([
  ["=LIQ.FA(12%;30)", "=LIQ.FA(12%,30)"],
  ["=suma(A1:A3; 2)", "=SUM(A1:A3, 2)"],
  ["=AÑO(FECHA(2018;2;1))+día(A1)", "=YEAR(DATE(2018,2,1))+DAY(A1)"],
  ["=BUSCARV(A1;Fecha!A:B;2;FALSO)", "=VLOOKUP(A1,Fecha!A:B,2,FALSE)"],
  ["=SI.ERROR(SI(Y(A1;B1);1);0)", "=IFERROR(IF(AND(A1,B1),1),0)"],
  ['=LIQ.IEA({1,2;3,4};;"SGT")', '=LIQ.IEA({1,2;3,4},,"SGT")'],
  ["=SUMA('SUMA(a;b)'!A1;Falso!O1;O:O)", "=SUM('SUMA(a;b)'!A1,Falso!O1,O:O)"],
  ["=LIQ.FECHA_TIPO_CAMBIO(201803)+LIQ.MES(1)", "=LIQ.FECHA_TIPO_CAMBIO(201803)+LIQ.MES(1)"],
])("%s is stored as %s", (typed, stored) => {
  expect(inEnglish(typed)).toBe(stored);
  expect(inEnglish(stored)).toBe(stored);
  expect(mixesSeparators(typed)).toBe(false);
});

test("a decimal comma is never taken for a separator", () => {
  expect(inEnglish("=SUMA(0,12;30)")).toBe("=SUM(0,12;30)");
  expect(mixesSeparators("=SUM(0,12;30)")).toBe(true);
});

test("no text in quotes is changed", () => {
  const piece = fc.constantFrom("SUMA(", ";", ",", '""', "'", "{", "}", "[", "]", "FALSO");
  fc.assert(
    fc.property(fc.array(piece), (pieces) => {
      const text = `"${pieces.join("")}"`;
      expect(inEnglish(`=SI(A1;${text};${text})`)).toBe(`=IF(A1,${text},${text})`);
    }),
    { seed: 17 },
  );
});

test.each([
  ["=SUM(1,5;2)", '=VALUE("=SUM(1,5;2)")'],
  ['=IF(A1>0,5;"sí")', '=VALUE("=IF(A1>0,5;""sí"")")'],
  ['=SUM({1,2;3,4},"a;b")', '=SUM({1,2;3,4},"a;b")'],
])("%s is stored as %s, which a file can hold", (typed, stored) => {
  expect(storable(typed)).toBe(stored);
  expect(storable(stored)).toBe(stored);
});
