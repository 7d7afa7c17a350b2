import fc from "fast-check";
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { candidatesOf } from "../../../src/actions/sources";
import { validate } from "../../../src/actions/validate";
import { UNATTENDED } from "../../../src/core/task";
import { UserError } from "../../../src/core/user-error";
import { readFile } from "../../../src/workbook/file/read-sources";
import { ROOT } from "../../support/cases";
import { DOWNLOADS } from "./downloads";
import {
  bytesOf,
  definitionOf,
  gridOf,
  layouts,
  quoted,
  tables,
  valuesIn,
  valuesOf,
} from "./files";
import { between, holds, pick, read } from "./support";

test("any cells come back from delimited text as they were", () => {
  const cell = fc.string({ unit: pick(...'a1 ñ,;|\t"\n'), maxLength: 5 });
  const grids = fc.array(fc.array(cell, { minLength: 2, maxLength: 4 }), { minLength: 1 });
  return holds(300, fc.tuple(grids, layouts), async ([grid, layout]) => {
    const declared = [[`sep=${layout.separator}`], ...grid];
    const quote = (text: string) => (text.startsWith("sep=") ? text : quoted(text, layout));
    const bytes = bytesOf(declared, { ...layout, ending: "" }, quote);
    const [source] = await readFile({ name: "datos.csv", bytes });
    expect([source.brokenLine, source.grid.slice()]).toEqual([undefined, grid]);
  });
});

test("a table reads the same however it was saved", () =>
  holds(500, fc.tuple(tables, layouts), async ([known, layout]) => {
    const { rows, errors } = await read(
      definitionOf(known),
      bytesOf(gridOf(known, layout), layout),
    );
    // Titles that rival a short table's rows in number may hide its separator, which is an error.
    const prose = [...layout.titles, layout.footnote].filter((text) => /[,;|]/.test(text));
    if (known.rows.length < 3 * prose.length && errors.length > 0) return;
    expect(errors).toEqual([]);
    expect(rows).toMatchObject(valuesOf(known));
  }));

test("a decimal comma left unquoted among commas never gives a shifted row", () =>
  holds(300, fc.tuple(tables, layouts, fc.nat()), async ([known, given, which]) => {
    const layout = { ...given, separator: ",", mark: ",", quotesAll: false };
    const grid = gridOf(known, layout);
    const decimals = grid.flat().filter((cell) => /^\d+,\d+$/.test(cell));
    const careless = (cell: string) =>
      cell === decimals[which % decimals.length] ? cell : quoted(cell, layout);
    const { rows, findings } = await read(definitionOf(known), bytesOf(grid, layout, careless));
    if (findings.some(({ severity }) => severity === "error")) return;
    // Shifted, a record whose first cell starts with "Total" passes for a total, with a notice.
    const notices = findings.filter(({ code }) => code === "FILA_OMITIDA");
    expect(rows.length + notices.length).toBeGreaterThanOrEqual(known.rows.length);
    expect(valuesOf(known)).toEqual(expect.arrayContaining(rows.map(valuesIn(known))));
  }));

test("a record that loses a required cell is reported, never dropped in silence", () =>
  holds(300, fc.tuple(tables, layouts, fc.nat(), fc.nat()), async ([known, layout, at, which]) => {
    const fields = Object.values<any>(definitionOf(known).fields);
    const required = fields.flatMap((field, column) => (field.required ? [column] : []));
    const row = at % known.rows.length;
    const cells = known.rows[row].with(required[which % required.length], {
      text: "",
      value: null,
    });
    const damaged = { ...known, rows: known.rows.with(row, cells) };
    const bytes = bytesOf(gridOf(damaged, { ...layout, hasTotal: false, footnote: "" }), layout);
    expect((await read(definitionOf(known), bytes)).findings).not.toEqual([]);
  }));

const EXAMPLES = path.join(ROOT, "examples");
/** The first rows of every table among the examples, and the publishers' downloads. */
const SAMPLES = [
  ...readdirSync(EXAMPLES, { recursive: true, encoding: "utf8" })
    .filter((file) => file.endsWith(".csv") && !file.endsWith("Parametros.csv"))
    .sort()
    .map((file) => ({
      name: path.basename(file),
      text: readFileSync(path.join(EXAMPLES, file), "utf8").split("\n", 8).join("\n"),
    })),
  ...DOWNLOADS.map((text) => ({ name: "descarga.csv", text })),
];

const mutations = fc.array(
  fc.record({
    at: between(0, 9999),
    removed: pick(0, 0, 1, 1, 5, 40, 9999),
    inserted: fc.oneof(
      fc.uint8Array({ maxLength: 3 }).map((bytes) => [...bytes]),
      pick(
        ...',;\t"\n\r0-.e',
        "",
        ",,,",
        "9999999999",
        "TOTAL",
        "PK\x03\x04",
        "sep=",
        "<table>",
      ).map((text) => [...Buffer.from(text)]),
    ),
  }),
  { minLength: 1, maxLength: 5 },
);

test("a damaged file gives findings that can be shown, or a refusal", () =>
  holds(300, fc.tuple(pick(...SAMPLES), mutations, fc.boolean()), async ([file, all, isNamed]) => {
    const bytes = [...Buffer.from(file.text)];
    for (const { at, removed, inserted } of all)
      bytes.splice(at % (bytes.length + 1), removed, ...inserted);
    const name = isNamed ? file.name : "datos.txt";
    const messages = await readFile({ name, bytes: Uint8Array.from(bytes) })
      .then((sources) => validate(candidatesOf(sources), UNATTENDED))
      .then(
        ({ findings }) => findings.map(({ message }) => message),
        (error) => (error instanceof UserError ? [error.message] : Promise.reject(error)),
      );
    expect(messages.filter((text) => /undefined|NaN|Infinity|\[object/.test(text))).toEqual([]);
  }));
