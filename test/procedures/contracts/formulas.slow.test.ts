import { calculate } from "../../../src/actions/calculate";
import { liquidate } from "../../../src/actions/liquidate";
import { Findings } from "../../../src/tables/findings";
import { UNATTENDED } from "../../../src/core/task";
import { FUNCTIONS } from "../../../src/functions/catalog";
import { BOOT } from "../../../src/procedures/contracts/boot/procedure";
import { SCT_CONTRACTS } from "../../../src/procedures/contracts/sct/procedure";
import { SGT } from "../../../src/procedures/contracts/sgt/procedure";
import { isFormula } from "../../../src/sheets/sheet-data";
import { filesOf, serial, workbookOf } from "../../support/cases";
import { recalculate } from "../../support/libreoffice";
import { disagreements, sheetOf, type } from "../../support/sheets";
import { actaCase } from "../sst/acta-case";
import { reassignedCase } from "./reassigned-case";
import { revision, sctCase, sgtCase, sgtInvoice, table } from "./small-case";

async function liquidated(tables, dateSystem?) {
  const workbook = await workbookOf(tables, dateSystem);
  expect((await liquidate(workbook, "excel", UNATTENDED)).outcome).toBeDefined();
  return workbook;
}

const CASES: [string, () => any, [sheet: string, address: string, value: number][]][] = [
  [
    "SGT",
    SGT.example,
    [
      ["Contratos", "H3", 0.11],
      ["Revisiones", "C4", 201.5],
      ["Revisiones", "D9", 7000],
      ["Facturacion", "J3", 5],
    ],
  ],
  [
    "the 2007 case, with a base index for a COyM",
    async () => {
      const tables = await SGT.otherExamples[0].tables();
      const [header, ...rows] = tables.Contratos.trim().split("\n");
      const Contratos = [`${header},IPP inicial del COyM`, ...rows.map((row) => `${row},150`)];
      return { ...tables, Contratos: Contratos.join("\n") };
    },
    [
      ["Contratos", "P3", 155.5],
      ["MontosAdicionales", "C3", 5e6],
      ["MontosAdicionales", "D3", 3],
      ["CambiosEnElAnio", "C3", -7000],
      ["CifrasOsinergmin", "D3", 5],
    ],
  ],
  [
    "SCT",
    SCT_CONTRACTS.example,
    [
      ["Contratos", "D3", 2e7],
      ["Peajes", "D4", 0.1],
      ["Revisiones", "E4", 9000],
    ],
  ],
  [
    "BOOT",
    BOOT.example,
    [
      ["Contratos", "K3", 0.04],
      ["HistoriaBOOT", "D3", 5],
      ["DemandaBOOT", "C4", 1e5],
      ["Auditorias", "E3", 5],
    ],
  ],
  [
    "reassigned projects",
    reassignedCase,
    [
      ["Reasignados", "J3", 0.11],
      ["Reasignados", "J4", 0.11],
      ["RevisionesReasignados", "B3", 215],
    ],
  ],
  [
    "a late Acta",
    () =>
      actaCase(["16/11/2017", "01/10/2018", "22/03/2018", "01/04/2019"], "Incluir con intereses"),
    [["CMA", "F4", 450_000]],
  ],
];

/** Few of its cells have a LIQ call. */
const OWN_TERMS: typeof CASES = [
  [
    "a contract's own monthly rate and share, with no exchange rates before its POC",
    () => {
      const own = {
        "Fecha de POC": "01/03/2018",
        "Tasa mensual": 0.01,
        "Asignado a la demanda": 0.5,
      };
      const tables = sctCase(own);
      tables.Peajes[1][2] = "01/03/2018";
      tables.TipoCambio.splice(1, 90);
      return tables;
    },
    [
      ["Contratos", "Q3", 0.011],
      ["Contratos", "R3", 0.6],
    ],
  ],
];

test.each([...CASES, ...OWN_TERMS])(
  "%s: LibreOffice follows edited inputs to the engine's figures on every sheet",
  async (_, make, edits) => {
    const workbook = await liquidated(await make());
    const before = sheetOf(workbook, "Resumen");
    for (const [sheet, address, value] of edits) {
      await type(workbook, sheet, address, value);
    }
    const edited = workbook.sheets();
    expect((await liquidate(workbook, "excel", UNATTENDED)).sheets[0]).toBe("Resumen");
    expect(sheetOf(workbook, "Resumen").cells).not.toEqual(before.cells);
    expect(await disagreements(edited, workbook.sheets())).toEqual([]);
  },
);

function rulesIn(term): any[] {
  if (Array.isArray(term)) return term.flatMap(rulesIn);
  return [...(term.kind === "rule" ? [term] : []), ...rulesIn(term.args ?? term.operands ?? [])];
}

test.each(CASES)("%s: each LIQ call gives what its plain formula does", async (_, make) => {
  const { book } = await calculate(filesOf(await make()), new Findings(), UNATTENDED);
  const rules = book.sheets.flatMap(({ sheet }) =>
    sheet.figures.flatMap(({ term }) => rulesIn(term)),
  );
  expect(rules.length).toBeGreaterThan(50);
  for (const { name, args, value } of rules) {
    const given = args.map((arg) =>
      Array.isArray(arg) ? [arg.map((cell) => cell.value.toNumber())] : arg.value.toNumber(),
    );
    expect(FUNCTIONS.find((each) => each.name === name).call(...given)).toBeCloseTo(
      value.toNumber(),
      5,
    );
  }
  const workbook = await workbookOf(await make());
  expect((await liquidate(workbook, "liq", UNATTENDED)).outcome).toBeDefined();
});

test("a last year, dollars, a projected month and an index from the series, in a 1904 workbook", async () => {
  const tables = sgtCase({ "Fecha de fin": "10/08/2019", "Día del tipo de cambio": 10 });
  tables.Parametros.push(["Etapa", "Preliquidación"], ["Mensualizar el peaje con FM", "No"]);
  tables.Facturacion.splice(
    12,
    1,
    Object.values(sgtInvoice(201901, 900, { Moneda: "USD", "Tipo de documento": "NCREDITO" })),
  );
  tables.Revisiones = table([
    revision(2017),
    revision(2018),
    revision(2019, { IPP: "", "Fecha de revisión": "01/04/2019" }),
  ]);
  tables.Indices = [
    ["Periodo", "Índice", "Estado"],
    [201810, 205.1, "Definitivo"],
  ];
  const sheets = (await liquidated(tables, 1904)).sheets();
  expect(await disagreements(sheets, sheets, 1904)).toEqual([]);
});

test("one SCT contract follows its fixed toll while another's is computed", async () => {
  const tables = sctCase({}, 2021);
  const asSecond = (row: any[]) => row.map((cell) => (cell === "L1" ? "L2" : cell));
  for (const name of ["Contratos", "Revisiones", "Asignacion", "Peajes"])
    tables[name].push(...tables[name].slice(1).map(asSecond));
  tables.PeajeFijado = [
    ["Área de Demanda", "Titular", "MAT", "AT", "MT"],
    [1, "L2", 0.5, 1.25, 4],
  ];
  const workbook = await liquidated(tables);
  await type(workbook, "PeajeFijado", "E3", 4.5);
  const edited = workbook.sheets();
  const { outcome } = await liquidate(workbook, "excel", UNATTENDED);
  expect(outcome.results.liquidacion).toMatchObject([
    { peaje_at: 0 },
    { peaje_at: 1.25, peaje_mt: 4.5 },
  ]);
  expect(await disagreements(edited, workbook.sheets())).toEqual([]);
});

test.each([
  ["an invoice's type", sgtCase, "Facturacion", "B3", "NCREDITO"],
  ["a cleared index", sgtCase, "Revisiones", "C4", null],
  ["a COyM in both forms", BOOT.example, "Contratos", "E3", 500_000],
  ["a project's cleared index", reassignedCase, "RevisionesReasignados", "B3", null],
])("%s puts a warning on the sheets", async (_, make: () => any, sheet, address, value) => {
  const workbook = await liquidated(await make());
  await type(workbook, sheet, address, value);
  expect((await recalculate(workbook.sheets())).get("Resumen")[3][0]).toMatch(/Vuelva a liquidar/);
});

test("Anexo 1 has the norm's cells", async () => {
  const tables = sgtCase({ Nombre: "L.T. Norte" });
  tables.Parametros.push(["Código de la concesionaria", "ATN"]);
  tables.Facturacion.push(Object.values(sgtInvoice(201902, 3200, { Concepto: "IT-SGT" })));
  const { cells } = sheetOf(await liquidated(tables), "Anexo 1");
  const form = cells
    .slice(4)
    .map((row) => row.map((cell) => (isFormula(cell) ? cell.value : cell)));
  expect(form.slice(0, 4)).toEqual([
    ["Nombre de instalación: L.T. Norte"],
    ["CCC: ATN"],
    [
      "Periodo de Facturación (1)",
      null,
      "Fecha de Tipo de Cambio Monetario",
      "Tipo de Cambio Aplicado (S./US$)",
      "Facturación Mensual (2)",
      null,
      null,
      null,
      "Valor Actualizado (a febrero del periodo regulatorio)",
    ],
    [
      null,
      null,
      null,
      null,
      "Peaje Facturado S/.",
      "Ingreso Tarifario S/.",
      "Total Facturado S/.",
      "Total Facturado US$",
    ],
  ]);
  expect(form[15]).toEqual([
    12,
    "2019-02",
    serial("2019-03-14"),
    3.2,
    384_000,
    3200,
    387_200,
    121_000,
    121_000,
  ]);
  const carried = (120_000 * 0.12) / (1.12 ** (1 / 12) - 1) + 1000;
  expect(form[16]).toEqual([
    "Total",
    null,
    null,
    null,
    4_608_000,
    3200,
    4_611_200,
    1_441_000,
    expect.closeTo(carried, 5),
  ]);
});
