import { TABLES } from "../../src/procedures/catalog";

test("tables have their own names, since the pliegos run in other procedures' workbooks", () => {
  const names = TABLES.map(({ name }) => name.toLowerCase());
  // The SST's and the PNG's, as released. Neither runs in the other's workbook.
  expect(names.filter((name, at) => names.indexOf(name) !== at)).toEqual(["saldoanterior"]);
});
