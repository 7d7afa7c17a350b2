import { Findings } from "../../src/tables/findings";
import { readTable } from "../../src/tables/read/read-table";
import { decodeText, parseText } from "../../src/tables/read/text-file";
import { COSTS, PREVIOUS_BALANCES } from "../../src/procedures/sst/tables/cost-tables";
import { FORMATO_1 } from "../../src/procedures/sst/tables/formats/formato1";
import { TOLLS } from "../../src/procedures/sst/tables/toll-tables";
import { UNATTENDED } from "../../src/core/task";

async function read(definition, content: string | Buffer) {
  const found = new Findings();
  const source = parseText(
    "Hoja",
    decodeText(typeof content === "string" ? Buffer.from(content) : content),
  );
  const { rows } = await readTable(definition, source, found, UNATTENDED);
  return {
    values: rows.map((row) => Object.keys(definition.fields).map((key) => row[key])),
    findings: found.list(),
  };
}

const HEADER = "Área de Demanda,Titular,Parte,Saldo (USD)";
const CLEAN = `${HEADER}\n1,CAÑETE,AT,-12602.5\n2,REP,MT,1358\n`;

test.each([
  ["clean", CLEAN],
  ["a byte-order mark and CRLF", `\uFEFF${CLEAN.replaceAll("\n", "\r\n")}`],
  ["UTF-16", Buffer.from(`\uFEFF${CLEAN}`, "utf16le")],
  ["UTF-16 without a mark", Buffer.from(CLEAN, "utf16le").swap16()],
  ["Windows-1252", Buffer.from(CLEAN, "latin1")],
  [
    "two encodings",
    Buffer.concat([
      Buffer.from(`${HEADER}\n`),
      Buffer.from(CLEAN.slice(HEADER.length + 1), "latin1"),
    ]),
  ],
  ["decomposed accents", CLEAN.normalize("NFD")],
  ["semicolons and decimal commas", CLEAN.replaceAll(",", ";").replace("12602.5", "12.602,50")],
  ["tabs", CLEAN.replaceAll(",", "\t")],
  ["pipes and no header", "1|CAÑETE|AT|-12602,5\n2|REP|MT|1358,0"],
  ["a sep= line", `sep=;\n${CLEAN.replaceAll(",", ";")}`],
  [
    "titles, blank rows, a total and a note",
    `Saldos de 2018\n\n${CLEAN.replace("\n2", "\n,,,\n2")}Total,,,-11244.5\nFuente: elaboración propia\n`,
  ],
  ["an unlabelled total", `${CLEAN},,,-11244.5\n`],
  ["a repeated header", CLEAN.replace("\n2", `\n${HEADER}\n2`)],
  [
    "other headers, order and columns",
    'SALDO US$,nota,"parte (5) *",titular,"AREA DE\nDEMANDA"\n(12602.5),x, at ,cañete ,01\n1358,,mt,="REP",2\n',
  ],
])("%s", async (_, content) => {
  const { values, findings } = await read(PREVIOUS_BALANCES, content);
  expect(values).toEqual([
    [1, "CAÑETE", "AT", -12602.5],
    [2, "REP", "MT", 1358],
  ]);
  expect(findings.filter(({ severity }) => severity !== "aviso")).toEqual([]);
});

test.each([
  [
    "an unquoted decimal comma",
    CLEAN.replace("12602.5", "12602,5"),
    { code: "FILA_DESBORDADA", line: 2 },
  ],
  ["an open quote", CLEAN.replace("CAÑETE", '"CAÑETE'), { code: "COMILLAS", line: 2 }],
  ["another currency", CLEAN.replace("USD", "Soles"), { code: "UNIDAD_DISTINTA", line: 1 }],
  [
    "thousands of dollars",
    CLEAN.replace("USD", "miles de USD"),
    { code: "UNIDAD_DISTINTA", line: 1 },
  ],
  [
    "a mistyped header",
    CLEAN.replace("Titular", "Titlar"),
    { code: "COLUMNA_FALTANTE", message: expect.stringContaining("«Titlar»") },
  ],
  ["a column twice", `${HEADER},Saldo\n1,REP,AT,1,2`, { code: "COLUMNA_REPETIDA", column: 4 }],
  [
    "a blank amount",
    CLEAN.replace("1358", ""),
    { code: "OBLIGATORIO", line: 3, header: "Saldo (USD)", column: 3 },
  ],
  ["a last row cut short", `${CLEAN}3,REP`, { code: "OBLIGATORIO", line: 4 }],
  [
    "low voltage",
    CLEAN.replace("MT", "BT"),
    { code: "VALOR_NO_PERMITIDO", line: 3, message: expect.stringContaining("MAT, AT o MT") },
  ],
])("%s is an error", async (_, content, finding) => {
  expect((await read(PREVIOUS_BALANCES, content)).findings[0]).toMatchObject({
    severity: "error",
    ...finding,
  });
});

test("a mistyped Fecha de Baja is not taken for a column left out", async () => {
  const start = "Área,Titular,Parte,Elemento,CMA,Tipo de Cambio";
  expect((await read(COSTS, `${start}\n1,REP,AT,Celda,10,3.2`)).findings).toEqual([]);
  expect(
    (await read(COSTS, `${start},Año tarifario,Alta,F. retiro\n1,REP,AT,Celda,10,3.2,,,01/02/2018`))
      .findings,
  ).toMatchObject([{ code: "COLUMNA_FALTANTE", header: "Fecha de Baja" }]);
});

test("an area's total is no holder, but an element may be called Total", async () => {
  const tolls = await read(
    TOLLS,
    "Área,Titular,Desde,MAT,AT,MT\n1,REP,01/05/2018,0,0,1\n1,TOTAL ÁREA,01/05/2018,0,0,1",
  );
  expect(tolls.values).toHaveLength(1);
  const costs = await read(
    COSTS,
    "Área,Titular,Parte,Elemento,CMA,Tipo de Cambio\n1,REP,AT,Total,10,3.2",
  );
  expect(costs.values).toHaveLength(1);
});

describe("Formato 1 under the norm's own headers", () => {
  const header =
    "Código de Empresa (1) *|Área de Demanda (2) *|Sistema Eléctrico (3)|Punto de Suministro (4)|Parte del Sistema Eléctrico Equivalente (5) *|Tensión (kV) *|Usuario (6)|Tipo de Usuario (7) *|Periodo (8) *|Energía (kWh) *|Tipo de Peaje (9) *|Peaje Aplicado (ctm.S/./ kWh) *|Facturación (Soles) *|Comentarios";
  const row = (amount, company = "LDS") =>
    `\n${company}|7|SE0133|B0001|MT|10|CL0501|R|201510|5873111|SST-SCT|1.1232|${amount}|Total del mes`;

  test.each([
    [row("65966.78"), []],
    [row("7960415.32"), [{ code: "ARITMETICA", message: expect.stringContaining("S/ 65,966.78") }]],
    [row("65966.783"), [{ code: "DECIMALES", severity: "advertencia" }]],
    [row("65966.78", "LUZDS"), [{ code: "LONGITUD" }]],
  ])("%s", async (line, findings) => {
    expect((await read(FORMATO_1, header + line)).findings).toMatchObject(findings);
  });

  test("a customer called TOTAL is no row of totals, even with its figures still blank", async () => {
    const { findings } = await read(
      FORMATO_1,
      `Cliente|${header}${row("").replace("\n", "\nTOTAL PERU S.A.|")}`,
    );
    expect(findings).toMatchObject([{ code: "OBLIGATORIO", header: "Facturación (Soles)" }]);
  });

  test.each(["(MW.h)", "(MW-h)", "(GWh)", "(kW)"])(
    "%s is not taken for kWh, in the header or under it",
    async (unit) => {
      const [above, below] = [
        header.replace("(kWh)", unit),
        `${header.replace(" (kWh)", "")}\n${"|".repeat(9)}${unit}`,
      ];
      for (const top of [above, below])
        expect((await read(FORMATO_1, top + row("65966.78"))).findings).toMatchObject([
          { code: "UNIDAD_DISTINTA" },
        ]);
      expect(
        (await read(FORMATO_1, header.replace("(kWh)", "(kW.h)") + row("65966.78"))).findings,
      ).toEqual([]);
    },
  );

  test("MWh is not taken for kWh", async () => {
    expect(
      (await read(FORMATO_1, header.replace("(kWh)", "MWh") + row("65966.78"))).findings,
    ).toMatchObject([{ code: "UNIDAD_DISTINTA" }]);
  });
});
