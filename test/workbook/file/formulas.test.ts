import {
  fromStoredFormula,
  moveFormula,
  toStoredFormula,
} from "../../../src/workbook/file/stored-formula";

test.each([
  ["=SUM(A1:A2)", "SUM(A1:A2)", false],
  [
    "=LIQ.ACTUALIZAR_IPP(1,LIQ.FA(2,3),4)",
    "_xldudf_LIQ_ACTUALIZARIPP(1,_xldudf_LIQ_FA(2,3),4)",
    true,
  ],
  [
    "=IFNA(MAXIFS(A:A,B:B,1),DAYS360(1,2))",
    "_xlfn.IFNA(_xlfn.MAXIFS(A:A,B:B,1),DAYS360(1,2))",
    false,
  ],
  ["=SORT(UNIQUE(A1:A9))", "_xlfn._xlws.SORT(_xlfn.UNIQUE(A1:A9))", true],
  [`="LIQ.FA(""IFS("&'IFS(1)'!A1&T[DAYS(x)]`, `"LIQ.FA(""IFS("&'IFS(1)'!A1&T[DAYS(x)]`, false],
  ["=_xlfn.LET(_xlpm.x,1,_xlpm.x)", "_xlfn.LET(_xlpm.x,1,_xlpm.x)", false],
  ["=_xldudf_OTRO_X(1)", "_xldudf_OTRO_X(1)", true],
])("%s is stored as %s and read back", (formula, text, dynamic) => {
  expect(toStoredFormula(formula)).toEqual({ text, dynamic });
  expect(fromStoredFormula(text, ["ACTUALIZAR_IPP", "FA"])).toBe(formula);
});

test("an add-in function is recognised when stored by name instead of id", () => {
  expect(fromStoredFormula("_xldudf_LIQ_ACTUALIZAR_IPP(1)", ["ACTUALIZAR_IPP"])).toBe(
    "=LIQ.ACTUALIZAR_IPP(1)",
  );
});

test.each([
  ["=A1+$A1+A$1+$A$1", "=B3+$A3+B$1+$A$1"],
  ["=SUM(Z9:AA10,A:B,$A:$B,1:2)", "=SUM(AA11:AB12,B:C,$A:$B,3:4)"],
  ["=LOG10(A1)*1E5+2.5+IVA+Año1", "=LOG10(B3)*1E5+2.5+IVA+Año1"],
  [`="A1"&'A1 B2'!A1&Formato1!A1&T[A1]`, `="A1"&'A1 B2'!B3&Formato1!B3&T[A1]`],
  ["=SUM(ENE:DIC!A1,A1:INDEX(B:B,2))", "=SUM(ENE:DIC!B3,B3:INDEX(C:C,2))"],
  ["=XFD1+A1048576", "=#REF!+#REF!"],
])("%s copied two rows down and one column right is %s", (formula, moved) => {
  expect(moveFormula(formula, 2, 1)).toBe(moved);
});
