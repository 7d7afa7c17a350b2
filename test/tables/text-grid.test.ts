import fc from "fast-check";
import Papa from "papaparse";
import { parseText } from "../../src/tables/read/text-file";
import { TextGrid } from "../../src/tables/read/text-grid";

const separators = fc.constantFrom(",", ";", "\t", "|");
const textOf = (...units: string[]) =>
  fc.string({ unit: fc.constantFrom(...units), maxLength: 40 });

describe("delimited text", () => {
  it("gives back any table that papaparse writes, in any order of asking", () => {
    const cell = textOf("a", "ñ", "1", " ", '"', ",", ";", "\t", "|", "\n");
    const table = fc.array(fc.array(cell, { minLength: 2, maxLength: 5 }), { minLength: 1 });
    const newlines = fc.constantFrom("\n", "\r\n", "\r", "\r\r\n");
    fc.assert(
      fc.property(table, separators, newlines, fc.boolean(), (rows, delimiter, newline, quotes) => {
        const grid = new TextGrid(Papa.unparse(rows, { delimiter, newline, quotes }), delimiter);
        expect(grid.brokenLine).toBeUndefined();
        expect(grid.slice()).toEqual(rows);
        expect(rows.map((_, row) => grid.cell(rows.length - 1 - row, 1))).toEqual(
          rows.map((row) => row[1]).reverse(),
        );
      }),
    );
  });

  it("splits any jumble of quotes as papaparse does, or calls it broken as papaparse does", () => {
    fc.assert(
      fc.property(textOf("a", "a", " ", '"', ",", "\n"), (start) => {
        const text = `${start},z`;
        const { data, errors } = Papa.parse(text, { delimiter: ",", newline: "\n" });
        const grid = new TextGrid(text, ",");
        if (errors[0]) expect(grid.brokenLine).toBe(errors[0].row! + 1);
        else expect([grid.brokenLine, grid.slice()]).toEqual([undefined, data]);
      }),
      { numRuns: 3000 },
    );
  });

  it("finds a pattern's rows, counting a line break within quotes as no new row", () => {
    const grid = new TextGrid('a,"x\ntotal"\nb,c\n\nTotal,1', ",");
    expect([...grid.rowsMatching(/total/gi)]).toEqual([0, 3]);
  });

  it("takes a cell as long as Excel's longest, and names the row of a longer one", () => {
    const withCell = (length: number) => () =>
      parseText("F", `a,b\n1,2\n3,${"x".repeat(length)}\n`);
    expect(withCell(32_767)().grid.slice()[2][1]).toHaveLength(32_767);
    expect(withCell(32_768)).toThrow("La fila 3 tiene más de 32,767 caracteres en una celda");
  });

  it("reports unclosed quotes as such, however much they swallow", () => {
    expect(parseText("F", `a,b\n1,"2\n${"3,4\n".repeat(20_000)}`).brokenLine).toBe(2);
  });

  it("refuses more columns than a sheet has, and more than five million rows", () => {
    expect(new TextGrid(",".repeat(16_383), ",").width(0)).toBe(16_384);
    expect(() => new TextGrid(",".repeat(16_384), ",")).toThrow("más de 16,384 columnas");
    expect(() => new TextGrid("\n".repeat(5_000_001), ",")).toThrow("más de 5,000,000 filas");
  });
});
