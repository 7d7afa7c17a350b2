// Each operation of `Workbook`, on the host that the user really has. `TOP` is row 5.
import { dateOffset } from "../../tables/cells";
import { DATE_FORMAT } from "../../tables/types/date";
import { sheetPrefix } from "../../sheets/address";
import { area } from "../../sheets/sheet-data";
import { expectCells, expectThat, scratchSheet, TOP, type Check } from "./check";

// prettier-ignore
const LOOKALIKES = [
  "=1+1", "+51", "-3", "@A1", "007", "1.50", "1,50", "1e3", "12%", "2018-02-01", "01/02/2018",
  "Set-2018", "TRUE", "VERDADERO", "#N/A", "'cita", " mt ", "dos\nlíneas", "Año «ñ» <&>",
];

const FIRST_OF_2000 = 36_526;

/** Without it no other check can run. */
export const FIRST_CHECK: Check = {
  name: "Crear una hoja y leerla",
  async run(bench) {
    const { workbook, first, write } = bench;
    const rows = [["Área", 0, -1234.5678], [], [true, null, 0.000123456789012, 123456789012.34]];
    await write(scratchSheet(first, rows));
    expectThat((await workbook.sheetNames()).at(-1) === first, "La hoja no quedó al final.");
    await expectCells(bench, first, rows);
  },
};

const text: Check = {
  name: "El texto sigue siendo texto, con cualquier formato",
  async run(bench) {
    const { workbook, first, write, task } = bench;
    const columns = ["General", "@", "0.00"].map((numberFormat) => ({ width: 12, numberFormat }));
    const rows = LOOKALIKES.map((each) => columns.map(() => each));
    await write(scratchSheet(first, rows, { columns }));
    const again = rows.flatMap((cells, row) =>
      cells.map((cell, column) => ({ row: TOP + rows.length + row, column, cell })),
    );
    await workbook.edit(first, again, task);
    await expectCells(bench, first, [...rows, ...rows]);
  },
};

const formulas: Check = {
  name: "Fórmulas y errores",
  async run(bench) {
    const { workbook, first, write, task } = bench;
    const written = ["=ROUND(A5*1.5,1)", '=SUMIFS(A5:A6,B5:B6,"MT")', "=A5/0"];
    const inputs = [
      [2.5, "MT"],
      [4, "=A5"],
    ];
    await write(scratchSheet(first, [...inputs, written.map((formula) => ({ formula }))]));
    await expectCells(bench, first, [...inputs, [3.8, 2.5, { error: "#DIV/0!" }]]);
    const found = (await workbook.formulas(first, task)).flat().filter(Boolean).join(" ");
    expectThat(found === written.join(" "), `Las fórmulas se leen como ${found}.`);
  },
};

const dates: Check = {
  name: "Fechas y sistema de fechas",
  async run(bench) {
    const { workbook, first, write } = bench;
    const system = await workbook.dateSystem();
    const serial = FIRST_OF_2000 - dateOffset(system);
    const columns = [0, 1].map(() => ({ width: 12, numberFormat: DATE_FORMAT }));
    await write(scratchSheet(first, [[serial, { formula: "=DATE(2000,1,1)" }]], { columns }));
    await expectCells(bench, first, [[serial, serial]]);
    return `Sistema de ${system}.`;
  },
};

const replacing: Check = {
  name: "Reemplazar una hoja sin romper las referencias",
  async run(bench) {
    const { first, second, write } = bench;
    const total = scratchSheet(second, [[{ formula: `=${sheetPrefix(first)}B5*2` }]]);
    const merges = [area(TOP + 1, 0, 1, 2)];
    await write(total, scratchSheet(first, [[1, 21], ["antes"], [1, 2, 3]], { merges }));
    await expectCells(bench, second, [[42]]);
    await write(
      scratchSheet(first, [
        ["007", { formula: "=B6*10" }],
        ["después", 5],
      ]),
    );
    await expectCells(bench, first, [
      ["007", 50],
      ["después", 5],
    ]);
    await expectCells(bench, second, [[100]]);
    await bench.workbook.edit(first, [{ row: TOP + 1, column: 1, cell: 6 }], bench.task);
    await expectCells(bench, second, [[120]]);
  },
};

const editing: Check = {
  name: "Cambiar celdas sueltas",
  async run(bench) {
    const { workbook, first, write, task } = bench;
    const columns = [{ width: 12, numberFormat: "@" }];
    await write(
      scratchSheet(first, [["1", "queda", "se borra", { formula: "=A5*2" }]], { columns }),
    );
    const edits = [
      { row: TOP, column: 0, cell: 10.5, numberFormat: "0.00" },
      { row: TOP, column: 2, cell: null },
      { row: TOP + 2, column: 0, cell: { formula: "=D5+1" } },
    ];
    await workbook.edit(first, edits, task);
    await expectCells(bench, first, [[10.5, "queda", null, 21], [], [22]]);
  },
};

const selecting: Check = {
  name: "Ir a una celda y saber si está vacía",
  async run({ workbook, first, write }) {
    await write(scratchSheet(first, [[null, { formula: '=""' }]]));
    for (const column of [1, 0]) {
      await workbook.select({ sheet: first, row: TOP, column });
      const active = await workbook.activeCell();
      const isThere = active.sheet === first && active.row === TOP && active.column === column;
      expectThat(isThere, "La celda activa no es la que se seleccionó.");
      expectThat(active.empty === (column === 0), "No distingue una celda vacía de una fórmula.");
    }
  },
};

export const WORKBOOK_CHECKS: readonly Check[] = [
  text,
  formulas,
  dates,
  replacing,
  editing,
  selecting,
];
