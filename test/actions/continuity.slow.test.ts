import { predecessorIn } from "../../src/actions/continuity/predecessor";
import { liquidate } from "../../src/actions/liquidate";
import { continuing } from "../../src/actions/continuity/check";
import { previousCase } from "../../src/actions/continuity/previous-case";
import { nextCase } from "../../src/actions/review/next-case";
import { readCase } from "../../src/actions/read-case";
import { validate } from "../../src/actions/validate";
import { UNATTENDED } from "../../src/core/task";
import { wasGenerated } from "../../src/sheets/ownership";
import { Findings } from "../../src/tables/findings";
import { attach } from "../../src/taskpane/attached-case";
import { liquidateJob } from "../../src/taskpane/jobs";
import { toGrid } from "../../src/workbook/file/sheet-grid";
import * as contracts from "../procedures/contracts/small-case";
import * as png from "../procedures/png/small-case";
import { IAF, IEA, quotes, sale, smallCase } from "../procedures/sst/small-case";
import { filesOf, months, serial, workbookOf } from "../support/cases";
import { exampleOf } from "./review/liquidated";

type Rows = Record<string, any[][]>;

/** What «Caso siguiente» writes, with last period's rows wherever a required table would be empty. */
async function following(last): Promise<Rows> {
  const { sheets } = await nextCase(filesOf(last), UNATTENDED);
  const own = sheets.filter(({ cells }) => !wasGenerated(toGrid(cells)));
  const tables = Object.fromEntries(
    own.map(({ name, cells }) => [name, cells.slice(1).map((row) => [...row])]),
  );
  for (const name of ["Formato1", "Tabla1", "Tabla5", "PNGVigente"])
    if (name in tables) tables[name] = last[name];
  const stated = (name) => [...last.Parametros].find((row) => row[0] === name)?.[1];
  for (const row of tables.Parametros) row[1] ??= stated(row[0]);
  return tables;
}

async function departures(last, now) {
  const [previous, read] = [await previousCase(filesOf(last), UNATTENDED), new Findings()];
  const current = await readCase(filesOf(now), read, UNATTENDED);
  if (!current) throw new Error(JSON.stringify(read.list()));
  const findings = new Findings();
  continuing(previous)(current, findings);
  return findings.list();
}

const set = (table: any[][], row: number, header: string, value) => {
  expect(table[0]).toContain(header);
  table[row][table[0].indexOf(header)] = value;
};

describe("SST", () => {
  const last = smallCase();
  const changed = async (change: (tables: Rows) => unknown) => {
    const tables = await following(last);
    change(tables);
    return departures(last, tables);
  };

  test("a balance with its sign turned is given its value, and one rounded to the dollar passes", async () => {
    const [finding, ...others] = await changed((t) =>
      set(t.SaldoAnterior, 3, "Saldo (USD)", Math.round(IAF - IEA)),
    );
    expect(others).toEqual([]);
    expect(finding).toMatchObject({
      code: "DATO_NO_CONTINUA",
      severity: "advertencia",
      sheet: "SaldoAnterior",
      line: 4,
    });
    expect((finding.remedy as any).value).toBeCloseTo(IEA - IAF, 2);
    expect(
      await changed((t) => set(t.SaldoAnterior, 3, "Saldo (USD)", Math.round(IEA - IAF))),
    ).toEqual([]);
  });

  test("of the balances left out, only those that are not zero are asked for", async () => {
    expect(await changed((t) => t.SaldoAnterior.splice(1))).toMatchObject([
      {
        code: "FILA_NO_CONTINUA",
        remedy: { table: "SaldoAnterior", rows: [{ holder: "REP", part: "MT" }] },
      },
    ]);
  });

  test("May's new toll must be there; the older pliego may be dated on 1 January", async () => {
    expect(await changed((t) => t.Peajes.pop())).toMatchObject([
      { remedy: { rows: [{ start: serial("2019-05-01") }] } },
    ]);
    expect(await changed((t) => set(t.Peajes, 1, "Vigente desde", "01/01/2019"))).toEqual([]);
    expect(await changed((t) => set(t.Peajes, 1, "MT", 0.09))).toMatchObject([
      { header: "MT", remedy: { value: 0.9 } },
    ]);
  });

  test("the year's altas and bajas pass, and those of the year closed do not", async () => {
    const element = (start) => (t) => t.CMA.push([1, "REP", "MT", "Nueva", "", 1000, 3, start, ""]);
    expect(await changed(element("01/03/2019"))).toEqual([]);
    expect(await changed(element("01/03/2018"))).toMatchObject([
      { code: "FILA_NO_CONTINUA", line: 3 },
    ]);
    expect(await changed((t) => set(t.CMA, 1, "Fecha de Baja", "01/06/2019"))).toEqual([]);
    expect(await changed((t) => set(t.CMA, 1, "Fecha de Baja", "01/06/2018"))).toMatchObject([
      { header: "Fecha de Baja" },
    ]);
  });

  test("a CMA is compared for the tariff year that both cases share", async () => {
    expect(
      await changed((t) => t.CMA.push([1, "REP", "MT", "Celda", 2019, 1_300_000, 3, "", ""])),
    ).toEqual([]);
    expect(await changed((t) => set(t.CMA, 1, "CMA (Soles)", 120_000))).toMatchObject([
      { remedy: { value: 1_200_000 } },
    ]);
  });

  test("another year or procedure gives one warning and no comparison", async () => {
    for (const other of [last, contracts.sgtCase()])
      expect(await departures(other, last)).toMatchObject([{ code: "ANTERIOR_AJENO" }]);
  });

  test("Validar and Liquidar report it among the rest; loose tables are refused", async () => {
    const tables = await following(last);
    tables.Formato1 = [last.Formato1[0], ...months(201901, 12).map((month) => sale(month))];
    tables.TipoCambio = quotes(2020);
    set(tables.SaldoAnterior, 3, "Saldo (USD)", 0);
    const previous = await predecessorIn(filesOf(last), UNATTENDED);
    const { check } = previous;
    const { findings } = await validate(filesOf(tables), UNATTENDED, undefined, check);
    expect(findings.map(({ code }) => code)).toContain("DATO_NO_CONTINUA");
    const workbook = await workbookOf(tables);
    const liquidation = await liquidate(workbook, "excel", UNATTENDED, check);
    expect(liquidation.findings.map(({ code }) => code)).toContain("DATO_NO_CONTINUA");
    attach(workbook, previous);
    const report = await liquidateJob(workbook, "excel", UNATTENDED);
    expect(report.findings.map(({ code }) => code)).toContain("DATO_NO_CONTINUA");
    await expect(
      validate(filesOf({ Peajes: last.Peajes }), UNATTENDED, undefined, check),
    ).rejects.toThrow("caso entero");
  });
});

test.each([
  ["SGT", contracts.sgtCase, "Revisiones", -1, "Saldo incluido (USD)"],
  ["SGT", contracts.sgtCase, "Contratos", -1, "Inversión (USD)"],
  ["BOOT", contracts.bootCase, "Revisiones", -1, "Saldo incluido (USD)"],
  ["SCT", contracts.sctCase, "Peajes", -1, "MT"],
  ["PNG", png.smallCase, "SaldoAnterior", 1, "Saldo (Soles)"],
])(
  "%s: its own next case continues it, until a figure moves",
  async (_, make: any, sheet, at, header) => {
    const [last, tables] = [make(), await following(make())];
    expect(await departures(last, tables)).toEqual([]);
    const row = tables[sheet].indexOf(tables[sheet].at(at));
    const value = tables[sheet][row][tables[sheet][0].indexOf(header)];
    set(tables[sheet], row, header, value * 10);
    expect(await departures(last, tables)).toMatchObject([
      { code: "DATO_NO_CONTINUA", sheet, header, remedy: { value } },
    ]);
  },
);

test("a previous case with errors, or of a procedure without a next one, is refused", async () => {
  const { CMA: _, ...broken } = smallCase();
  await expect(previousCase(filesOf(broken), UNATTENDED)).rejects.toThrow(
    "El caso anterior tiene errores",
  );
  await expect(previousCase(filesOf(await exampleOf("REPARTO")), UNATTENDED)).rejects.toThrow(
    "no pasa nada",
  );
});

test("a year's pliegos keep the last one's SCT elements", async () => {
  const last = await exampleOf("PLIEGOS");
  const now = { ...last, Parametros: "Parámetro,Valor\nProcedimiento,PLIEGOS\nAño tarifario,2018" };
  expect(await departures(last, now)).toEqual([]);
  const ElementosSCT = last.ElementosSCT.replace("412500", "41250");
  expect(await departures(last, { ...now, ElementosSCT })).toMatchObject([
    { code: "DATO_NO_CONTINUA", remedy: { value: 412_500 } },
  ]);
});
