import fc from "fast-check";
import { readPage } from "../../../src/workbook/file/read-page";
import { sourcesOf, tablesFrom } from "../../support/formats";

const HEADER = "<tr><th>Área de Demanda<th>Titular<th>Parte<th>Saldo (USD)<th>Nota</tr>";
const row = (...cells: string[]) => `<tr>${cells.map((cell) => `<td>${cell}</td>`).join("")}</tr>`;
const [A, B, C] = [
  row("1", "ADIL", "AT", "-12602", ""),
  row("1", "ADIL", "MT", "-12452", ""),
  row("1", "REP", "MAT", "500", ""),
];
const table = (...rows: string[]) => `<table>${rows.join("\n")}</table>`;
const ROWS = HEADER + A + B + C;
const whole = table(ROWS);
const EMPTY = table(row(""));
const NOTES = table(row("Oficio", "12"), row("Carta", "7"));
const withLast = (cell: string) => whole.replace("<td>500</td>", cell);

async function balances(page: string) {
  const { tables, findings } = await tablesFrom({ "SaldoAnterior.xls": page });
  const rows = tables.flatMap(({ rows, definition }) =>
    rows.map((one) => Object.keys(definition.fields).map((key) => one[key])),
  );
  return { rows, findings };
}

const RIGHT = [
  [1, "ADIL", "AT", -12602],
  [1, "ADIL", "MT", -12452],
  [1, "REP", "MAT", 500],
];

test.each(
  Object.entries({
    "a table in place of a cell": table(HEADER, A.replace("<td></td>", EMPTY), B, C),
    "a table between two cells": table(HEADER, A.replace("<td>AT", `${EMPTY}<td>AT`), B, C),
    "a table between two rows": table(HEADER, A, EMPTY, B, C),
    "a table in a note": table(HEADER, A.replace("<td></td>", `<td>${NOTES}</td>`), B, C),
    "a table around a figure": withLast(`<td>${table(row("500"))}</td>`),
    "a table around the table": table(row("Saldos"), row(table(row(whole)))),
    "a menu beside the table": table(row("Inicio", whole, "Ayuda")),
    "a table for each row": table(...[HEADER, A, B, C].map((one) => row(table(one)))),
    "a table for each page": table(HEADER, A, B) + table(HEADER, C),
    "the header in a table of its own": table(HEADER) + table(A, B, C),
    "a first table left open": `<table>${HEADER}${A}${table(B, C)}`,
    "no end tags": `${whole.replace(/<\/\w+>/g, "")}</body>`,
    "capitals and a mark in an attribute": whole.replace(/<td>/g, '<TD title="a > b">'),
    "a span of rows": table(
      HEADER,
      A.replace("<td>1", "<td rowspan=3>1").replace("<td>ADIL", "<td rowspan=2>ADIL"),
      row("MT", "-12452"),
      row("REP", "MAT", "500"),
    ),
    "a span of columns": whole.replace(/<(t[dh])>(Titular|ADIL|REP)/g, "<$1 colspan=2>$2"),
    "units under a header that spans them": table(
      HEADER.replace(/<th>(?!Saldo)/g, "<th rowspan=2>"),
      row("USD"),
      A,
      B,
      C,
    ),
    "a span past its group": table(
      `<thead>${HEADER.replace("<th>", "<th rowspan=9>")}</thead>`,
      A,
      B,
      C,
    ),
    "the foot before the body": table(`<thead>${HEADER}</thead><tfoot>${C}</tfoot>`, A, B),
    "a comment and a script": table(
      HEADER,
      `<!-- ${C}</table> --><script>"${C}"</script>`,
      A,
      B,
      C,
    ),
    entities: whole
      .replace("Á", "&Aacute;")
      .replace("500", "&nbsp;5&#48;&#x30;")
      .replace("-", "&minus;"),
    "a hidden sort key": withLast('<td><span style="display: none">9</span><b>5</b>00</td>'),
    "a cell hidden by its class": `<style>td.k{display:none} @media print{.p{display:none}}</style>${withLast('<td class="k">9</td><td class="p">500</td>')}`,
    "a field of a form": withLast('<td><input type=hidden value=9><input value="500"></td>'),
    "a server's words before it": `Aviso del servidor<br>${whole}`,
  }),
)("a page with %s gives its three rows", async (_, page) => {
  expect(await balances(page)).toEqual({ rows: RIGHT, findings: [] });
});

test("a hidden row is left out and counted", async () => {
  const hidden = row("2", "REP", "AT", "9").replace("<tr>", "<tr hidden>");
  expect(await balances(table(HEADER, A, hidden, B, C))).toMatchObject({
    rows: RIGHT,
    findings: [{ code: "FILA_OMITIDA", message: expect.stringContaining("oculta 1 fila") }],
  });
});

test.each([
  ["NUMERO_INVALIDO", withLast("<td>500<sup>1</sup></td>")],
  ["OBLIGATORIO", table(HEADER, A.replace("<td>-", "<td rowspan=2>-"), row("1", "ADIL", "MT"))],
])("a footnote's mark or a span never makes up a figure: %s", async (code, page) => {
  expect((await balances(page)).findings).toMatchObject([{ code }]);
});

test.each([
  ["fuera de su tabla", `${table(HEADER, A)}${B}${C}</table>`],
  ["dañado", `<table>${HEADER}<tr><td>${EMPTY}<td>12`],
  ["dañado", table(row("<div>".repeat(600)))],
])("a page that would lose rows is refused with «%s»", async (message, page) => {
  await expect(sourcesOf({ "a.xls": page })).rejects.toThrow(message);
});

test("tables with different headers are different sheets", async () => {
  const other = table(row("Fecha", "Venta"), row("14/02/2018", "3.27"));
  expect((await readPage(whole + other)).sheets.map(({ grid }) => grid.length)).toEqual([4, 2]);
});

test("however its cells are dressed, a table keeps each in its place", () => {
  const dress = fc.constantFrom(
    (text: string) => `<td>${text}`,
    (text: string) => `<td><font><b>${text}</td>`,
    (text: string) => `<td>${table(row(text))}</td>`,
    (text: string) => `<!--<td>--><td hidden>0<th>\n ${text}${EMPTY}</th>`,
  );
  const cell = fc.tuple(fc.nat().map(String), dress);
  const rows = fc.array(fc.tuple(cell, cell, cell), { minLength: 1, maxLength: 5 });
  return fc.assert(
    fc.asyncProperty(rows, async (all) => {
      const page = table(
        ...all.map((cells) => `<tr>${cells.map(([text, as]) => as(text)).join("")}`),
      );
      expect((await readPage(page)).sheets[0].grid).toEqual(
        all.map((cells) => cells.map(([text]) => text)),
      );
    }),
    { numRuns: 50 },
  );
});
