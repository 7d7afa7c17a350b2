import fc from "fast-check";
import Papa from "papaparse";
import { acceptancesFor } from "../../src/actions/accept";
import { validate } from "../../src/actions/validate";
import { UNATTENDED } from "../../src/core/task";
import { findExample, findProcedure, PROCEDURES } from "../../src/procedures/catalog";
import { examplesOf } from "../../src/procedures/declarations/procedure";
import { unnested } from "../../src/tables/findings";
import { towards } from "../../src/tables/sense/figure";
import { filesOf, months, run, textOf, type Tables } from "../support/cases";

type Edit = (rows: string[][]) => string[][];

const rowsOf = (table: Tables[string]) =>
  Papa.parse<string[]>(textOf(table), { skipEmptyLines: true }).data;

function edited(tables: Tables, edits: Record<string, Edit>): Tables {
  const changed = Object.entries(edits).map(([name, edit]) => [
    name,
    edit(rowsOf(tables[name] ?? "")),
  ]);
  return { ...tables, ...Object.fromEntries(changed) };
}

/** Retypes the first cell that reads `right`. */
const typed =
  (right: string, wrong: string): Edit =>
  (rows) => {
    const row = rows.find((one) => one.includes(right))!;
    row[row.indexOf(right)] = wrong;
    return rows;
  };
const without =
  (pattern: RegExp): Edit =>
  (rows) =>
    rows.filter((row) => !pattern.test(row.join()));
const plus =
  (...lines: string[]): Edit =>
  (rows) => [...rows, ...lines.map((line) => line.split(","))];

/** The SST example is cut down to areas 2, 5 and 7, to run quickly. */
async function example(id: string): Promise<Tables> {
  const tables: Tables = await (findExample(id)?.example.tables() ?? findProcedure(id)!.example());
  if (id !== "SST-SCT") return tables;
  const narrowed = Object.entries(tables).map(([name, table]) => {
    const [header, ...rows] = rowsOf(table);
    const area = header!.indexOf("Área de Demanda");
    return [name, [header, ...rows.filter((row) => area < 0 || /^[257]$/.test(row[area]!))]];
  });
  return Object.fromEntries(narrowed);
}

async function doubtsOf(id: string, edits: Record<string, Edit>) {
  const { results, doubts } = await run(edited(await example(id), edits));
  expect(results).toBeDefined();
  return doubts;
}

describe("a slip gives one warning, on its cell, with the value that was meant", () => {
  test.each([
    ["SST-SCT", "Peajes", "0.0167", "16.7"],
    ["SST-SCT", "Peajes", "1.6142", "-1.6142"],
    ["SST-SCT", "CMA", "46039183", "46039183000"],
    ["SST-SCT", "CMA", "69965", "69965000"],
    ["SST-SCT", "SaldoAnterior", "-413474", "-413474000"],
    ["SST-SCT", "IT", "165252", "1652520"],
    ["SST-SCT", "Demanda", "77714647", "77714.647"],
    ["SST-SCT", "Crecimiento", "0.0248", "0.248"],
    ["SST-SCT", "Parametros", "0.12", "0.012"],
    ["SGT", "Contratos", "38258747", "382587470"],
    ["SGT", "Contratos", "1541357", "154135.7"],
    ["SGT", "Parametros", "6220570", "622057"],
    ["Contratos-SCT", "Peajes", "0.0831", "0.831"],
    ["Contratos-SCT", "Peajes", "0.1325", "-0.1325"],
    ["BOOT", "BOOT", "767520.00", "7675200"],
    ["BOOT", "HistoriaBOOT", "925000", "9250000"],
    ["BOOT", "DemandaBOOT", "444200", "44420"],
    ["BOOT", "Auditorias", "30016", "300160"],
    ["PNG", "Tabla1", "6968928", "69689280"],
    ["PNG", "SaldoAnterior", "-52066.97", "-520669.7"],
    ["PNG", "SaldoAnterior", "-235949.66", "235949.66"],
    ["SST-SCT", "SaldoAnterior", "-31381", "-3138.1"],
    ["SST-SCT", "SaldoAnterior", "32263", "-32263"],
    ["PNG", "Factores", "1.0205", "0.1021"],
  ])("%s, %s: %s typed as %s", async (id, sheet, right, wrong) => {
    const doubts = await doubtsOf(id, { [sheet]: typed(right, wrong) });
    expect(doubts).toMatchObject([{ sheet, remedy: { kind: "cell", before: wrong } }]);
    expect((doubts[0]!.remedy as any).value / Number(right)).toBeCloseTo(1, 2);
  });

  test("any misplaced mark or sign is undone exactly", () => {
    const slips = fc.constantFrom(-1, 10, 0.1, 100, 0.01, 1000, 0.001);
    fc.assert(
      fc.property(fc.integer({ min: 1, max: 1e7 }), slips, (digits, slip) => {
        const value = Number(((digits / 1e4) * slip).toPrecision(12));
        const figure = { row: undefined as any, field: "", value };
        expect(towards([figure], (digits / 1e4) * 1.3, 2)?.meant).toBe(digits / 1e4);
      }),
      { seed: 14 },
    );
  });
});

describe("rows that the rest of the case implies", () => {
  const lacking = { Peajes: without(/^7,LDS,.*2018/) };

  test("a year's pliegos, once in validar too", async () => {
    const gap = { code: "VACIO_EN_SERIE", remedy: { rows: [{ area: 7, holder: "LDS" }] } };
    expect(await doubtsOf("SST-SCT", lacking)).toMatchObject([gap]);
    const { findings } = await validate(
      filesOf(edited(await example("SST-SCT"), lacking)),
      UNATTENDED,
    );
    expect(findings.filter(({ severity }) => severity !== "aviso")).toMatchObject([gap]);
  });

  test.each([
    ["SST-SCT", "Peajes", /^2,ELN,04\/09/, /ELN es el único titular sin pliego del 04\/09\/2018/],
    ["SST-SCT", "Peajes", /^7,LDS,01\/05\/2017/, /primer pliego de LDS/],
    ["SST-SCT", "IT", /,(2019|2020),/, /REP en el área 5 .* pero no en 2019 ni 2020/],
    ["SST-SCT", "IT", /^5,REP,MAT,2019/, /pero no en 2019,/],
    ["SST-SCT", "SaldoAnterior", /^7,/, /ninguno del área 7/],
    ["SST-SCT", "SaldoAnterior", /^2,ELN,AT/, /en AT no figura/],
    ["Contratos-SCT", "Peajes", /SCT-02,04\/12/, /primer pliego de SCT-02/],
    ["PNG", "Tabla1", /^201811,COEL,ELP/, /pero no en noviembre de 2018/],
  ])("%s, %s without %s", async (id, sheet, pattern, message) => {
    expect(await doubtsOf(id, { [sheet]: without(pattern) })).toMatchObject([
      { code: "VACIO_EN_SERIE", sheet, message: expect.stringMatching(message) },
    ]);
  });

  test("an element that is a good part of its account", async () => {
    expect(await doubtsOf("SST-SCT", { CMA: without(/^7,LDS,MT,SCT MT/) })).toMatchObject([
      { message: expect.stringMatching(/LDS en el área 7 en MT.*si falta un Elemento/) },
    ]);
  });

  test("the zero pliego of a holder that sold all its elements", async () => {
    const sold: Edit = (rows) =>
      rows.map((row) => (row[0] === "7" && row[1] === "LDS" ? row.with(8, "01/08/2018") : row));
    expect(await doubtsOf("SST-SCT", { CMA: sold })).toMatchObject([
      { code: "VACIO_EN_SERIE", remedy: { rows: [{ holder: "LDS", MAT: 0, AT: 0, MT: 0 }] } },
    ]);
  });
});

describe("inputs that should agree", () => {
  test("an element with two holders at once", async () => {
    const doubts = await doubtsOf("SST-SCT", {
      CMA: plus("7,REP,MT,SST MT,,27990057,3.161,01/08/2018,"),
    });
    expect(doubts).toMatchObject([{ message: expect.stringContaining("de REP y de LDS") }]);
  });

  test("a compensation billed for a contract that demand pays", async () => {
    const doubts = await doubtsOf("BOOT", { BOOT: typed("PE", "COMPAG") });
    expect(doubts).toMatchObject([{ code: "DATOS_NO_CONCUERDAN", line: 2 }]);
  });

  test("a distributor's balance and its purchases", async () => {
    const huge: Edit = (rows) =>
      rows.map((row) => (row[0] === "EDLN" ? row.with(1, "-402765880") : row));
    const doubts = await doubtsOf("PNG", { SaldoAnterior: huge });
    expect(doubts).toMatchObject([{ message: expect.stringContaining("compra en un trimestre") }]);
  });

  test("a series of percent changes taken for the index", async () => {
    const doubts = await doubtsOf("SGT", {
      Indices: plus("Periodo,Índice", ...months(201801, 6).map((month) => `${month},2.6`)),
    });
    expect(doubts).toMatchObject([{ code: "CIFRA_ATIPICA", sheet: "Indices" }]);
  });
});

describe("a second slip", () => {
  const warningsOf = async (tables: Tables) =>
    (await validate(filesOf(tables), UNATTENDED)).findings.filter(
      ({ severity }) => severity !== "aviso",
    );

  async function accepting(tables: Tables): Promise<Tables> {
    const { rows } = await acceptancesFor(filesOf(tables), () => true, "Es correcto", UNATTENDED);
    const header = ["Motivo de la aceptación", "Código del hallazgo", "Huella"];
    const body = rows!.map(({ reason, code, print }: any) => [reason, code, print]);
    return { ...tables, AdvertenciasAceptadas: [header, ...body] };
  }

  test("shows although its area has an accepted warning, in liquidar too", async () => {
    const first = { Crecimiento: typed("0.0248", "0.13") };
    const accepted = await accepting(edited(await example("SST-SCT"), first));
    expect(await warningsOf(accepted)).toMatchObject([{ accepted: "Es correcto" }]);
    const area = rowsOf(accepted.Crecimiento!).find((row) => row.includes("0.13"))![0];
    const balance = rowsOf(accepted.SaldoAnterior!).find((row) => row[0] === area)![3]!;
    const slipped = edited(accepted, { SaldoAnterior: typed(balance, `${balance}000`) });
    const { doubts } = await run(slipped);
    expect(doubts.filter((one) => !one.accepted)).toMatchObject([
      { sheet: "SaldoAnterior", remedy: { value: Number(balance) } },
    ]);
  });

  test("but an accepted figure does not come back as the cause of its own effects", async () => {
    const tables = edited(await example("BOOT"), { BOOT: typed("767520.00", "7675200") });
    expect(await warningsOf(await accepting(tables))).toMatchObject([{ accepted: "Es correcto" }]);
  });

  test("shows beside an open warning on growth, which moves no balance", async () => {
    const doubts = await doubtsOf("titular-2026", {
      Crecimiento: typed("0.032", "0.32"),
      SaldoAnterior: typed("9500", "9500000"),
    });
    expect(doubts).toMatchObject([{ remedy: { value: 0.032 } }, { remedy: { value: 9500 } }]);
  });

  test("shows in a row that has a warning about something else", async () => {
    const slips: Edit = (rows) => rows.with(1, rows[1]!.with(5, "10/02/2017").with(8, "7576800"));
    const found = await warningsOf(edited(await example("BOOT"), { BOOT: slips }));
    expect(found).toMatchObject([{ code: "FECHA_DUDOSA" }, { remedy: { value: 757680 } }]);
  });

  test("shows in the terms of a contract whose billing is in doubt", async () => {
    const doubts = await doubtsOf("BOOT", {
      BOOT: typed("767520.00", "7675200"),
      Contratos: typed("0.12", "0.012"),
    });
    expect(doubts.map(({ sheet }) => sheet).sort()).toEqual(["BOOT", "Contratos"]);
  });

  test("shows in one supplier's toll although the area's Peajes are in doubt", async () => {
    const tables = await example("SST-SCT");
    const [header, ...rows] = rowsOf(tables.Formato1!);
    const toll = header!.findIndex((name) => name.startsWith("Peaje Aplicado"));
    const energy = header!.findIndex((name) => name.includes("(kWh)"));
    const at = rows.findIndex((row) => row[header!.indexOf("Área de Demanda")] === "7") + 1;
    const found = await warningsOf(
      edited(tables, {
        Peajes: without(/^7,LDS,.*2018/),
        Formato1: (all) =>
          all.with(at, all[at]!.with(toll, "100").with(toll + 1, all[at]![energy]!)),
      }),
    );
    const lines = found.flatMap(({ code, line }) => (code === "PEAJE_DISTINTO" ? line : []));
    expect(lines).toEqual([at + 1]);
  });

  test("a negative toll goes under its cause, until that is accepted", async () => {
    const tables = edited(await example("BOOT"), { BOOT: typed("767520.00", "767520000") });
    const found = await warningsOf(tables);
    expect(found).toMatchObject([
      { remedy: { value: 767520 }, consequences: [{ code: "PEAJE_NEGATIVO" }] },
    ]);
    expect(unnested(found).map(({ code }) => code)).toEqual(["CIFRA_ATIPICA", "PEAJE_NEGATIVO"]);
    const open = (await warningsOf(await accepting(tables))).filter((one) => !one.accepted);
    expect(unnested(open).map(({ code }) => code)).toContain("PEAJE_NEGATIVO");
  });

  test("an area with only some of its holders is warned of once, not in every row", async () => {
    const lacking = without(/^7,REP,/);
    const edits = { Peajes: lacking, CMA: lacking, SaldoAnterior: lacking };
    const tables = edited(await example("SST-SCT"), edits);
    expect(await warningsOf(tables)).toMatchObject([
      { code: "PEAJE_DISTINTO", message: expect.stringContaining("faltan titulares") },
    ]);
  });
});

describe("no false alarm", () => {
  test.each(PROCEDURES.flatMap(examplesOf))("on the example $id", async (one) => {
    const { findings } = await validate(filesOf(await one.tables()), UNATTENDED);
    // The pliegos' example assumes a base price that its resolution does not give, and says so.
    const alarms = findings.filter(
      (one) => one.severity !== "aviso" && one.code !== "TARIFA_SUPUESTA",
    );
    // Rows 12 and 13 of Cuadro 4 of 060-2017 fit no common demand, as published.
    const published = one.id === "RESOLUCION" ? Array(2).fill("PEAJE_UNITARIO_DUDOSO") : [];
    expect(alarms.map(({ code }) => code)).toEqual(published);
  });

  test("on a new line that doubles its holder's cost", async () => {
    const line = "7,REP,MAT,L.T. nueva,,3000000,3.249,15/02/2018,";
    expect(await doubtsOf("SST-SCT", { CMA: plus(line) })).toEqual([]);
  });

  test.each([[["02"]], [["05", "06", "07"]]])(
    "on a customer whose season is %s",
    async (season) => {
      const seasonal: Edit = (rows) =>
        rows.map((row) =>
          row[0] === "7" &&
          row[2] === "MT" &&
          row[3] === "L" &&
          row[1]! > "2019" &&
          season.includes(row[1]!.slice(4))
            ? row.with(4, String(Number(row[4]) * 5))
            : row,
        );
      expect(await doubtsOf("SST-SCT", { Demanda: seasonal })).toEqual([]);
    },
  );

  test("on ADINELSA's negative toll of 2017, even with no Formato 1 to bear it out", async () => {
    expect(textOf((await example("SST-SCT")).Peajes!)).toContain("-0.0221");
    expect(await doubtsOf("SST-SCT", { Parametros: plus("Titular,ADIL") })).toEqual([]);
  });

  test("within the user's own tolerance", async () => {
    const doubts = await doubtsOf("BOOT", {
      DemandaBOOT: typed("444200", "44420"),
      Tolerancias: plus("Parámetro,Valor", "Salto de un monto,20"),
    });
    expect(doubts).toEqual([]);
  });
});

test.each([[[]], [["Titular,ADIL"]]])(
  "swapped digits in a toll are laid on its own row %j",
  async (scope) => {
    const tables = edited(await findProcedure("SST-SCT")!.example(), {
      Peajes: typed("0.0207", "0.0270"),
      Parametros: plus("Áreas de Demanda,1", ...scope),
    });
    const { doubts } = await run(tables);
    expect(doubts.filter(({ sheet }) => sheet === "Peajes")).toMatchObject([
      { code: "DATOS_NO_CONCUERDAN", line: 4, remedy: { value: 0.0207 } },
    ]);
  },
);
