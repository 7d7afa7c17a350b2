import fc from "fast-check";
import { readFileSync, writeFileSync } from "node:fs";
import { compare } from "../../../src/actions/review/compare";
import { publishedReport } from "../../../src/actions/review/comparison-report";
import { readingsOf } from "../../../src/actions/review/readings";
import { UNATTENDED } from "../../../src/core/task";
import { findProcedure, PROCEDURES } from "../../../src/procedures/catalog";
import { comparePublished } from "../../../src/sheets/review/published";
import { reportSheet } from "../../../src/sheets/review/report";
import { parseText } from "../../../src/tables/read/text-file";
import { looksOf } from "../../../src/workbook/file/looks";
import {
  carry,
  charge,
  CMA,
  FM,
  IAF,
  IEA,
  IM,
  KWH,
  quotes,
  RATE,
  RECALCULATED,
  round4,
  sale,
  smallCase,
  sumOver,
  TOLL,
  YEAR,
} from "../../procedures/sst/small-case";
import { useCli } from "../../support/cli";
import { exampleOf, subject } from "./liquidated";

const { at, liquida, writeCase } = useCli();
const compared = async (a, b) => compare(await subject(a), await subject(b), UNATTENDED);

/** The small case with each cause changed by a given amount. */
function changed({ kwh = KWH, toll = TOLL, rate = RATE, cost = CMA, income = 0, balance = 0 }) {
  const tables = smallCase();
  tables.Formato1[1] = sale(201801, { kwh });
  tables.Peajes[1][5] = toll;
  tables.TipoCambio = quotes(2019, () => rate);
  tables.CMA[1][5] = cost;
  if (income) tables.IT.push([1, "REP", "MT", 2017, income, 3], [1, "REP", "MT", 2018, income, 3]);
  if (balance) tables.SaldoAnterior.push([1, "REP", "MT", balance]);
  return tables;
}

test("each cause's part is what that cause is worth", async () => {
  const { attribution } = await compared(
    smallCase(),
    changed({ kwh: 2 * KWH, toll: 1, rate: 4, cost: 2 * CMA, income: 3000, balance: 1000 }),
  );
  const billed = (KWH / 100) * (YEAR + carry(1));
  const expected = {
    energia: -((TOLL * KWH) / 100 / RATE) * carry(1),
    peajes: -((1 - TOLL) * billed) / RATE,
    tipo_de_cambio: billed / RATE - billed / 4,
    cma: IEA,
    it: -1000 * FM * YEAR,
    saldo_anterior: 1120,
    otros: 0,
  };
  expect(attribution.rows).toHaveLength(1);
  for (const [cause, part] of Object.entries(expected))
    expect(Math.abs(Number(attribution.rows[0][cause]) - part)).toBeLessThan(1);
});

test("the parts add up to the change exactly, whatever changes", async () => {
  const some = fc.record(
    {
      kwh: fc.integer({ min: 1e4, max: 1e6 }).map((n) => n * 100),
      toll: fc.integer({ min: 0, max: 3e4 }).map((n) => n / 1e4),
      rate: fc.integer({ min: 250, max: 450 }).map((n) => n / 100),
      cost: fc.nat(5e6),
      income: fc.nat(1e5),
      balance: fc.integer({ min: -1e5, max: 1e5 }),
    },
    { requiredKeys: [] },
  );
  await fc.assert(
    fc.asyncProperty(some, some, fc.constantFrom(0.1, 0.12), async (one, other, annual) => {
      const tables = [changed(one), changed(other)];
      tables[1].Parametros.push(["Tasa anual", annual]);
      const [a, b] = await Promise.all(tables.map(subject));
      const { rows, steps } = (await compare(a, b, UNATTENDED)).attribution;
      const [before, after] = [a, b].map(({ outcome }) =>
        Number(outcome.results.liquidacion[2].saldo_acumulado),
      );
      expect(steps.reduce((total, { id }) => total + Number(rows[0]?.[id] ?? 0), 0)).toBe(
        after - before,
      );
    }),
    { numRuns: 15 },
  );
});

test("inputs are matched by key, not by position", async () => {
  const other = changed({ kwh: 100 });
  other.Demanda = [other.Demanda[0], ...other.Demanda.slice(1).reverse()];
  other.IT.push([1, "REP", "MT", 2020, 5, 3]);
  const { inputs } = await compared(smallCase(), other);
  expect(inputs.map(({ table, field, before, after }) => [table, field, before, after])).toEqual([
    ["Formato1", "Energía (kWh)", "10000000", "100"],
    ["Formato1", "Facturación (Soles)", "100000.00", "1.00"],
    ["IT", "(fila)", "no está", "está"],
  ]);
});

test("a preliquidation against its liquidation: the two missing months are billing, not exchange rate", async () => {
  const final = await exampleOf("SGT");
  const without = (text, pattern) =>
    text
      .split("\n")
      .filter((line) => !pattern.test(line))
      .join("\n");
  const early = {
    ...final,
    Parametros: final.Parametros.replace("Etapa,Liquidación", "Etapa,Preliquidación"),
    Facturacion: without(final.Facturacion, /^(2019|Total)/),
    TipoCambio: without(final.TipoCambio, /\/0[23]\/2019/),
  };
  const { rows } = (await compared(early, final)).attribution;
  expect(rows).toHaveLength(3);
  for (const row of rows)
    expect(row).toMatchObject({ facturacion: row.cambio, tipo_de_cambio: 0, otros: 0 });
  const back = (await compared(final, early)).attribution.rows;
  expect(back.map(({ facturacion }) => -facturacion)).toEqual(rows.map(({ cambio }) => cambio));
});

test("an account that one case leaves out is put down to no cause", async () => {
  const all = smallCase();
  all.CMA.push([1, "ISA", "MT", "Celda", "", CMA, RATE, "", ""]);
  all.Peajes.push([1, "ISA", all.Peajes[1][2], 0, 0, 0]);
  const own = changed({ balance: 1000 });
  own.Parametros.push(["Titular", "REP"]);
  const { rows } = (await compared(all, own)).attribution;
  expect(rows).toMatchObject([
    { titular: "ISA", cma: 0, otros: 0, solo_en_un_caso: rows[0].cambio },
    { titular: "REP", saldo_anterior: 1120, solo_en_un_caso: 0 },
  ]);
  expect(rows[0].cambio).toBeLessThan(0);
});

test("a distributor's previous balance moves its own saldo by as much", async () => {
  const a = await exampleOf("PNG");
  const { rows } = (
    await compared(a, { ...a, SaldoAnterior: a.SaldoAnterior.replace("EDLN,0.00", "EDLN,100.05") })
  ).attribution;
  expect(rows).toMatchObject([
    { empresa: "EDLN", cambio: 100.05, saldo_anterior: 100.05, compras: 0 },
  ]);
});

test("every cause has a table in its procedure, and names no unknown table", () => {
  const namesOf = ({ tables }) => tables.map(({ name }) => name);
  const known = PROCEDURES.flatMap(namesOf);
  for (const { id, causes = [] } of PROCEDURES) {
    const own = namesOf(findProcedure(id));
    for (const { tables } of causes.flatMap(({ drivers }) => drivers)) {
      expect(known).toEqual(expect.arrayContaining([...tables]));
      expect(tables.filter((name) => own.includes(name))).not.toEqual([]);
    }
  }
});

describe("against a published table", () => {
  const cargo = round4(charge(IEA - IAF))
    .toFixed(4)
    .replace(".", ",");
  const printed = (title, mt) =>
    `${title}\nÁrea de Demanda\tTitular\tAcumulado en MAT\tAcumulado en AT\tAcumulado en MT\n\t\tCtm. S//kWh\tCtm. S//kWh\tCtm. S//kWh\n1\tRed de Energía del Perú\t-\t0,0000\t${mt}\n\tTOTAL ÁREA\t0,0000\t0,0000\t${cargo}`;
  const against = async (text) =>
    comparePublished(await subject(smallCase()), parseText("Hoja", text));

  test("pasted as printed, with or without its title", async () => {
    expect(await against(printed("", cargo))).toEqual({
      subject: "Cargo unitario",
      compared: 6,
      changes: [],
    });
    expect(
      (await against(printed("Cuadro 1.- Cargo Unitario de Liquidación", "0,5000"))).changes,
    ).toMatchObject([{ row: "Área 1, REP", column: "mt", after: 0.5 }]);
    expect((await against(printed("Peaje Recalculado", cargo))).changes[0].before).toBe(
      round4(RECALCULATED),
    );
  });

  test("a holder's own row, without a title, is told by its figure alone", async () => {
    // 0.0001 above the Peaje Reajustado. The area's total, left out, is smallest as a cargo.
    const adjusted = round4(RECALCULATED) + round4(charge(IEA - IAF));
    const own = `Área;Titular;MT\n1;REP;${(adjusted + 0.0001).toFixed(4)}`;
    const compared = await against(own);
    expect(compared).toMatchObject({ subject: "Peaje reajustado", isGuessed: true, compared: 1 });
    const { note, sections } = publishedReport(compared);
    expect(note).toContain("escriba su nombre sobre los encabezados");
    // A figure that one side lacks has no difference.
    expect(sections[1].rows).toEqual([
      ["Área 1, TOTAL ÁREA", "MT", expect.closeTo(adjusted, 8), null],
    ]);
    expect((await against(`Peaje Reajustado\n${own}`)).isGuessed).toBeUndefined();
  });

  test("a row that comes twice does not hide the one before it", async () => {
    const iea = Math.round(IEA);
    const { changes } = await against(`Área;Titular;Parte;IEA\n1;REP;MT;${iea + 7}\n;;;${iea}`);
    expect(changes.filter(({ after }) => after !== null)).toMatchObject([
      { before: iea, after: iea + 7 },
      { before: null, after: iea },
    ]);
  });

  test("a difference is formatted, and says which figure is the larger", async () => {
    const iea = Math.round(IEA);
    const report = publishedReport(await against(`Área;Titular;Parte;IEA\n1;REP;MT;${iea - 7000}`));
    expect(report.sections[0].rows).toEqual([
      ["Área 1, REP, MT", "IEA", iea, iea - 7000, -7000, "▼ es menor"],
    ]);
    const sheet = reportSheet("Comparación", report);
    const row = sheet.cells.findIndex((cells) => cells.includes(-7000));
    expect(looksOf(sheet).formats[row][4]).toBe("#,##0");
  });

  test("rows that match none of Liquida's are not reported as agreeing", async () => {
    const { note } = publishedReport(await against("Área;Titular;Parte;IEA\n1;Otro;MT;5"));
    expect(note).toContain("4 cifras sin comparar");
  });

  test("or headed like any table of results", async () => {
    const { compared, changes } = await against(
      `Área;Titular;Parte;IEA (USD)\n1;REP;MT;${Math.round(IEA) + 7}`,
    );
    expect([compared, changes[0].gap]).toEqual([1, 7]);
    await expect(against("a;b\n1;2")).rejects.toThrow(/no se reconoce/);
  });
});

test("the readings give each option's effect", async () => {
  const tables = smallCase();
  tables.TipoCambio = quotes(2019, (day) => (day === "2019-02-28" ? 4 : RATE));
  const readings = await readingsOf(await subject(tables), UNATTENDED);
  const cargoUnder = (option) =>
    readings
      .find((reading) => reading.option === option)
      .changes.find(({ column }) => column === "cargo_unitario").after;
  expect(cargoUnder("Tipo de cambio del cargo unitario: 4")).toBe(round4(charge(IEA - IAF, 4)));
  expect(cargoUnder("Descontar la demanda del cargo unitario: Sí")).toBe(
    round4(
      charge(
        IEA - IAF,
        RATE,
        sumOver(12, (month) => KWH / (1 + IM) ** month),
      ),
    ),
  );
  expect(readings.at(-1)).toEqual({ option: "Repartir el saldo según el CMA", changes: [] });
});

test.each(PROCEDURES)(
  "$id has readings for each of its options and no change against itself",
  async (procedure) => {
    const one = await subject(await procedure.example());
    const options = Object.values<any>(procedure.parameters).filter(
      ({ type }) => String(type.options) === "Sí,No",
    );
    const readings = await readingsOf(one, UNATTENDED);
    expect(
      options.filter(({ header }) => !readings.some(({ option }) => option.startsWith(header))),
    ).toEqual([]);
    expect(await compare(one, one, UNATTENDED)).toMatchObject({ inputs: [], results: [] });
  },
);

test("the commands print JSON and write reports, in which users' text stays text", () => {
  const tables = changed({ balance: 1000 });
  tables.CMA.push([1, "<b>X", "MT", "Celda", "", 1, 3, "", ""]);
  const [a, b] = [writeCase("a", smallCase()), writeCase("b", tables)];
  expect(liquida("comparar", a, b, "--json").json().resultados.causas).toMatchObject([
    { area: 1, titular: "REP", parte: "MT", saldo_anterior: 1120, cambio: 1120 },
  ]);
  writeFileSync(at("publicado.csv"), "area,titular,parte,saldo\n1,REP,MT,5");
  expect(liquida("comparar", a, "publicado.csv").out).toContain("difieren 1");
  expect(liquida("lecturas", a, "--salida", "lecturas.xlsx").code).toBe(0);
  expect(liquida("memoria", b, "--salida", "memoria.html").code).toBe(0);
  expect(readFileSync(at("memoria.html"), "utf8")).toContain("&#60;B&#62;X");
  expect(
    liquida("comparar", a, writeCase("c", { ...tables, CMA: [tables.CMA[0]] }), "--json"),
  ).toMatchObject({ code: 1, out: expect.stringContaining("TABLA_VACIA") });
});
