import { readFileSync, writeFileSync } from "node:fs";
import { nextCase } from "../../../src/actions/review/next-case";
import { UNATTENDED } from "../../../src/core/task";
import { UserError } from "../../../src/core/user-error";
import { wasGenerated } from "../../../src/sheets/ownership";
import { toGrid } from "../../../src/workbook/file/sheet-grid";
import * as contracts from "../../procedures/contracts/small-case";
import * as png from "../../procedures/png/small-case";
import { CMA, FM, IM, KWH, quotes, rowOf, sale, smallCase } from "../../procedures/sst/small-case";
import { filesOf, months, run, serial, type Tables } from "../../support/cases";
import { useCli } from "../../support/cli";
import { exampleOf } from "./liquidated";

type Rows = Record<string, any[][]>;

/** The new workbook's tables, each from its header down. */
async function next(tables: Tables) {
  const made = await nextCase(filesOf(tables), UNATTENDED);
  const own = made.sheets.filter(({ cells }) => !wasGenerated(toGrid(cells)));
  const rows = own.map(({ name, cells }) => [name, cells.slice(1).map((row) => [...row])]);
  return { ...made, tables: Object.fromEntries(rows) as Rows, text: made.pending.join("\n") };
}

const parameter = (tables: Rows, name: string) => tables.Parametros.find((row) => row[0] === name);

/** Adds rows, given with their own header, under the template's columns. */
function supply(table: any[][], [header, ...rows]: any[][]) {
  expect(table[0]).toEqual(expect.arrayContaining(header));
  table.push(...rows.map((row) => table[0].map((name) => row[header.indexOf(name)] ?? "")));
}

const energyIn = (period: number) => KWH + 37_000 * (period % 23);
const rateIn = (year: number) => 3 + (year % 5) / 10;

function supplyEnergy(tables: Rows, year: number) {
  const sales = months((year - 1) * 100 + 1, 12).map((month) =>
    sale(month, { kwh: energyIn(month) }),
  );
  tables.Formato1 = [tables.Formato1[0], ...sales];
  tables.TipoCambio = quotes(year, () => rateIn(year));
}

describe("SST", () => {
  test("three years chained across two tariff periods conserve present value", async () => {
    let tables = smallCase(2020);
    tables.Crecimiento.push(...[2022, 2023, 2024, 2025].map((year) => [1, year, 0.02]));
    const tolls = [0.9, 0.9];
    for (const year of [2020, 2021, 2022, 2023]) {
      supplyEnergy(tables, year);
      if (year === 2021) tables.PeajeFijado.push([1, "REP", 0, 0, 1.1]);
      const { results, codes } = await run(tables);
      expect(codes).not.toContain("FUERA_DE_PERIODO");
      tolls.push(rowOf(results).peaje_reajustado);
      tables = (await next(tables)).tables;
      expect(parameter(tables, "Inicio del periodo tarifario")[1]).toBe(year < 2021 ? 2017 : 2021);
    }
    const gap = months(201901, 48).reduce((total, month, index) => {
      const toll = tolls[Math.floor((index + 8) / 12)];
      const collected = (toll * energyIn(month)) / 100 / rateIn(Math.floor(month / 100) + 1);
      return total + ((CMA / 3) * FM - collected) * (1 + IM) ** (51 - index);
    }, 0);
    const owed = tables.SaldoAnterior.find((row) => row[2] === "MT")[3];
    // Half a cent a year, with its interest.
    expect(Math.abs(owed - gap)).toBeLessThan(0.025);
    expect(tables.PeajeFijado).toHaveLength(1);
    expect(tables.Demanda).toContainEqual([1, 202203, "MT", "R", energyIn(202203)]);
  });

  test("a stated rate and the Formato 1 are dropped, and a month without sales is zero", async () => {
    const given = smallCase();
    given.Parametros.push(["Tipo de cambio del cargo unitario", 3.3]);
    given.Formato1.push(sale(201803, { part: "AT", kwh: 500 }), sale(201803, { type: "Otros" }));
    given.Demanda.push(...months(201705, 8).map((month) => [1, month, "AT", "R", 0]));
    given.Crecimiento.push(...[2019, 2020, 2021].map((year) => [1, year, 0]));
    const { tables, text, fileName } = await next(given);
    expect(fileName).toBe("sst-sct-2020.xlsx");
    expect(parameter(tables, "Tipo de cambio del cargo unitario")[1]).toBeNull();
    expect(text).toContain("Preliquidación");
    expect(tables.Formato1).toHaveLength(1);
    expect(tables.Demanda).toEqual(
      expect.arrayContaining([
        [1, 201803, "MT", "R", KWH],
        [1, 201803, "AT", "R", 500],
        [1, 201804, "AT", "R", 0],
      ]),
    );
  });

  test("a holder left out of the liquidation leaves nothing behind", async () => {
    const given = smallCase();
    given.Parametros.push(["Titular", "REP"]);
    given.CMA.push([1, "OTRA", "MT", "Celda", "", 1000, 3, "", ""]);
    given.Peajes.push([1, "OTRA", "01/05/2010", 0, 0, 0.1]);
    given.SaldoAnterior.push([1, "OTRA", "MT", 777]);
    const { tables, text } = await next(given);
    expect(JSON.stringify(tables)).not.toContain("OTRA");
    expect(parameter(tables, "Titular")[1]).toBe("REP");
    expect(text).toContain("Solo pasan");
  });

  test("the user's own pliego of 1 May stays, with a word about it", async () => {
    const given = smallCase();
    given.Peajes.push([1, "REP", "01/05/2019", 0, 0, 7]);
    const { tables, text } = await next(given);
    expect(tables.Peajes.slice(2)).toEqual([[1, "REP", serial("2019-05-01"), 0, 0, 7, null, null]]);
    expect(text).toContain("distinto del calculado, de REP en el área 1");
  });
});

describe("contracts", () => {
  test("three chained years of an SCT contract conserve present value", async () => {
    let tables = contracts.sctCase({}, 2018);
    tables.Crecimiento = [
      ["Área de Demanda", "Año", "Tasa"],
      ...[2022, 2023, 2024, 2025].map((year) => [1, year, 0.02]),
    ];
    tables.Parametros.push(["Inicio del periodo del nuevo peaje", 2017]);
    const tolls = [3.84, 3.84];
    for (const year of [2018, 2019, 2020, 2021]) {
      supplyEnergy(tables, year);
      if (year > 2018) {
        expect((await run(tables)).codes).toContain("OBLIGATORIO");
        parameter(tables, "Tipo de cambio de la fijación")[1] = 3.2;
        supply(tables.Revisiones, contracts.table([contracts.revision(year)]));
      }
      tolls.push((await run(tables)).results.liquidacion[0].peaje_mt);
      tables = (await next(tables)).tables;
    }
    const gap = months(201701, 48).reduce((total, month, index) => {
      const toll = tolls[Math.floor((index + 8) / 12)];
      const collected = (toll * energyIn(month)) / 100 / rateIn(Math.floor(month / 100) + 1);
      return total + (contracts.COST * FM - collected) * (1 + IM) ** (51 - index);
    }, 0);
    // On 1 May 2021 there remain all of 2021's balance, due a year on, and four months of 2020's.
    const included = (year: number) => tables.Revisiones.find((row) => row[1] === year)[3];
    const lastMonths = [0, 1, 2, 3].reduce((total, k) => total + FM * (1 + IM) ** k, 0);
    const owed = included(2021) / 1.12 + included(2020) * lastMonths;
    expect(Math.abs(owed - gap)).toBeLessThan(0.025);
    expect(parameter(tables, "Inicio del periodo del nuevo peaje")[1]).toBe(2021);
  });

  test("an SGT carries its balance with 14 months, and no stage, invoice or other regime", async () => {
    const given = contracts.sgtCase();
    given.Parametros.push(["Etapa", "Preliquidación"]);
    const other = contracts.contract("SCT", { [contracts.FACILITY]: "L2" });
    given.Contratos = contracts.table([contracts.contract("SGT"), other]);
    const { tables, text } = await next(given);
    const balance = contracts.COST - contracts.BILLED / 3.2 / FM;
    expect(tables.Revisiones.at(-1)[3]).toBeCloseTo(balance * (1 + IM) ** 14, 1);
    for (const name of ["Etapa", "Máxima demanda (kW)"])
      expect(parameter(tables, name)[1]).toBeNull();
    expect([tables.Facturacion.length, tables.Contratos.length]).toEqual([1, 2]);
    expect(text).toMatch(/Preliquidación.*otro régimen.*L2/s);
  });

  test("a BOOT adds the year to its history and drops the audits settled", async () => {
    const example = await exampleOf("BOOT");
    const [{ tables }, { results }] = [await next(example), await run(example)];
    const added = tables.HistoriaBOOT.filter((row) => row[1] === 2019);
    expect(added).toHaveLength(1);
    const result = results.liquidacion.find((row) => row.instalacion === added[0][0]);
    expect(added[0].slice(2).map(Math.round)).toEqual([result.iea_sin_saldo, result.iaf]);
    expect([tables.Auditorias.length, tables.BOOT.length]).toEqual([1, 1]);
  });
});

describe("PNG", () => {
  // Nobody gains or loses overall, so a review's transfers settle every balance.
  const gaps = () => ({ ANDE: 3000, BAJA: -2000, CIMA: -1000 });

  test("two chained reviews pay each quarter once", async () => {
    let tables = png.smallCase(201904, gaps);
    for (const month of [201904, 201907, 201910]) {
      const { results } = await run(tables);
      expect(png.column(results.saldos, "a_recibir")).toEqual([9000, -6000, -3000]);
      const fresh = png.smallCase(png.shift(month, 3), gaps);
      tables = (await next(tables)).tables;
      expect([tables.Tabla1, tables.Tabla3, tables.Tabla5].map((t) => t.length)).toEqual([1, 1, 1]);
      for (const name of ["Tabla1", "Tabla5"]) supply(tables[name], fresh[name]);
      tables.PNGVigente.push(...fresh.PNGVigente.filter((row) => row[0] > month));
      for (const [name, price] of fresh.Parametros.slice(3)) parameter(tables, name)[1] = price;
      expect((await run(tables)).codes).toContain("SALDO_SIN_TRANSFERIR");
      for (const { aportante, receptora, monto } of results.transferencias)
        tables.Tabla3.push(...png.transfer(aportante, receptora, monto, "S", png.shift(month, 1)));
    }
  });

  test("a transfer stays until a review has deducted it", async () => {
    const given = png.smallCase();
    given.Tabla3.push(
      ...png.transfer("BAJA", "ANDE", 100, "M", 201901),
      ...png.transfer("BAJA", "ANDE", 200, "M", 201902),
    );
    const { tables } = await next(given);
    expect(tables.Tabla3.slice(1).map((row) => row[6])).toEqual([200, 200]);
    expect(tables.SaldoAnterior[1]).toEqual(["ANDE", 9000 - 100, 201904]);
  });

  test("one distributor's review carries no balance of the others", async () => {
    const given = png.smallCase();
    given.Parametros.push(["Distribuidora", "BAJA"]);
    const { tables, text } = await next(given);
    expect(tables.SaldoAnterior.slice(1)).toEqual([["BAJA", -6000, 201904]]);
    expect(text).toContain("Solo pasa el saldo de BAJA");
  });
});

test("the pliegos move on a year without their indicators", async () => {
  const { tables } = await next(await exampleOf("PLIEGOS"));
  expect(parameter(tables, "Año tarifario")[1]).toBe(2018);
  expect([tables.Indicadores.length, tables.CodigosTitular.length]).toEqual([1, 28]);
});

test("a case with errors, or a procedure that does not recur, has no next", async () => {
  await expect(next({ ...smallCase(), TipoCambio: quotes(2010) })).rejects.toThrow(UserError);
  await expect(next(await exampleOf("REPARTO"))).rejects.toThrow("no tiene un caso siguiente");
});

describe("siguiente", () => {
  const { liquida, writeCase, at } = useCli();

  test("writes a case that lacks only the year's data, and replaces no file", () => {
    const folder = writeCase("caso", smallCase());
    expect(liquida("siguiente", folder, "--salida", "2020.xlsx")).toMatchObject({
      code: 0,
      out: expect.stringContaining("- Formato1: la energía de enero a diciembre de 2019"),
    });
    const { hallazgos } = liquida("validar", "2020.xlsx", "--json").json();
    // The small case makes up its exchange rates.
    const others = hallazgos.filter(({ codigo }) => codigo !== "TIPO_CAMBIO_DISTINTO");
    expect(others).toMatchObject([{ codigo: "TABLA_VACIA", hoja: "Formato1" }]);
    expect(liquida("siguiente", "2020.xlsx", "--salida", "2021.xlsx").code).toBe(1);
    writeFileSync(at("mio.xlsx"), "mío");
    expect(liquida("siguiente", folder, "--salida", "mio.xlsx").code).toBe(2);
    expect(readFileSync(at("mio.xlsx"), "utf8")).toBe("mío");
  });
});
