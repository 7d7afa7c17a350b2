import { Canvas, noteIn } from "../../src/sheets/canvas";
import { pageHeader } from "../../src/sheets/print";

const HEADING = {
  name: "Ancha",
  title: "Demanda de cada parte",
  note: "Una nota larga. ".repeat(12),
};

function drawn(columns: number) {
  const canvas = new Canvas(HEADING);
  canvas.columns.push(...Array.from({ length: columns }, () => ({ width: 12 })));
  return canvas.finish({ frozen: { rows: 7, columns: 2 } });
}

test("the columns that every page across repeats cut neither the title nor the note", () => {
  const sheet = drawn(60);
  expect(sheet.print).toMatchObject({ titleColumns: 2 });
  expect(sheet.cells[0]).toEqual([HEADING.title, null, HEADING.note]);
  expect(sheet.merges).toMatchObject([{ column: 0, columns: 2 }, { column: 2 }]);
  expect(pageHeader(sheet)).toBe(HEADING.title);
});

test.each([10, 60])("the note of a sheet of %d columns is found again", (columns) => {
  expect(noteIn(drawn(columns).cells as string[][])).toBe(HEADING.note.trim());
});
