import { listText } from "../../src/core/wording";

test.each([
  [["Peajes", "CMA", "Demanda"], "y", "Peajes, CMA y Demanda"],
  [["Peajes", "IngresosIT"], "y", "Peajes e IngresosIT"],
  [["cobre", "hierro"], "y", "cobre y hierro"],
  [["SST-SCT", "Otros"], "o", "SST-SCT u Otros"],
  [["L", "R"], "o", "L o R"],
])("%j are joined with %s as Spanish joins them", (items, conjunction, text) => {
  expect(listText(items, conjunction)).toBe(text);
});
