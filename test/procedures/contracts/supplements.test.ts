import fc from "fast-check";
import { liquidate } from "../../../src/actions/liquidate";
import { nextCase } from "../../../src/actions/review/next-case";
import { UNATTENDED } from "../../../src/core/task";
import { FM, IM, sumOver, YEAR } from "../sst/small-case";
import { filesOf, run, serial, workbookOf } from "../../support/cases";
import { type } from "../../support/sheets";
import {
  annuity,
  BILLED,
  bootCase,
  COST,
  FACILITY,
  INVESTMENT,
  revision,
  sctCase,
  sgtCase,
  table,
  UPKEEP,
} from "./small-case";

const toFebruary = (j: number) => (1 + IM) ** (12 - j);
const resultOf = async (tables) => (await run(tables)).results.liquidacion[0];
const amount = (own = {}) =>
  table([{ [FACILITY]: "L1", Concepto: "Restitución", "Monto (USD)": 2e6, Plazo: 26, ...own }]);
const changes = (...rows: [string, number][]) => [
  [FACILITY, "Vigente desde", "Variación anual (USD)"],
  ...rows.map((row) => ["L1", ...row]),
];
const indices = (IPP: number) => table([2017, 2018, 2019].map((year) => revision(year, { IPP })));

describe("a base index for the COyM", () => {
  test("updates the COyM alone", async () => {
    const tables = { ...sgtCase({ "IPP inicial del COyM": 176 }), Revisiones: indices(220) };
    const cost = annuity(0.12, 30) * INVESTMENT * 1.1 + UPKEEP * 1.25;
    expect((await resultOf(tables)).iae).toBe(Math.round(cost));
  });

  test("updates nothing before the first revision", async () => {
    const tables = bootCase({ "IPP inicial del COyM": 160, "Primera revisión": 2020 });
    expect((await resultOf(tables)).iea).toBe(Math.round(COST * FM * YEAR));
  });

  test("is refused beside a percentage", async () => {
    const own = { "IPP inicial del COyM": 160, "COyM (USD)": "", "Porcentaje de COyM": 0.03 };
    expect((await run(sgtCase(own))).codes).toEqual(["CAMPO_CONDICIONAL"]);
  });

  test.each(["IPP inical del COyM", "Índice base de COyM", "IPPo COyM"])(
    "is not passed over when headed «%s»",
    async (header) => {
      const workbook = await workbookOf(sgtCase({ "IPP inicial del COyM": 160 }));
      await type(workbook, "Contratos", "P2", header);
      const { findings } = await liquidate(workbook, "excel", UNATTENDED);
      expect(findings.map(({ code }) => code)).toEqual(["COLUMNA_DUDOSA"]);
    },
  );
});

describe("an amount with its own term", () => {
  const extra = annuity(0.12, 26) * 2e6;

  test.each([
    ["SGT", sgtCase, "iae", 1],
    ["SCT", sctCase, "iea", FM * YEAR],
    ["BOOT", bootCase, "iea", FM * YEAR],
  ])("adds its annuity in the %s", async (_, make, key, carried) => {
    const result = await resultOf({ ...make(), MontosAdicionales: amount() });
    expect(result[key]).toBe(Math.round((COST + extra) * carried));
  });

  test("follows the contract's index, or its own", async () => {
    const tables = { ...sgtCase(), Revisiones: indices(220) };
    const iae = async (own) => (await resultOf({ ...tables, MontosAdicionales: amount(own) })).iae;
    expect(await iae({})).toBe(Math.round((COST + extra) * 1.1));
    expect(await iae({ "IPP inicial": 176 })).toBe(Math.round(COST * 1.1 + extra * 1.25));
  });

  test("is not taken back to a revision older than itself", async () => {
    const own = { "Fecha de inicio": "01/05/2017", "IPP inicial": 250 };
    const tables = { ...bootCase({ "Años entre revisiones": 4 }), MontosAdicionales: amount(own) };
    tables["Revisiones"].push(["L1", 2016, 200]);
    expect((await resultOf(tables)).iea).toBe(Math.round((COST + extra) * FM * YEAR));
  });

  test("stops when its term ends, also within the next CTT", async () => {
    const MontosAdicionales = amount({ "Fecha de inicio": "16/06/2014", Plazo: 5 });
    const yearly = annuity(0.12, 5) * 2e6;
    const balance = COST + yearly - sumOver(12, (j) => (BILLED / 3.2) * toFebruary(j));
    const mayAndHalfJune = yearly * FM * (toFebruary(1) + 0.5 * toFebruary(2));
    expect((await resultOf({ ...sgtCase(), MontosAdicionales })).ctt_siguiente).toBe(
      Math.round(COST + mayAndHalfJune + balance * (1 + IM) ** 14),
    );
  });

  test.each([
    [9, true],
    [26, false],
  ])("of %i years from 2012 makes the SCT toll of 2019 approximate: %s", async (Plazo, warns) => {
    const { codes } = await run({ ...sctCase(), MontosAdicionales: amount({ Plazo }) });
    expect(codes.includes("PEAJE_APROXIMADO")).toBe(warns);
  });

  test("stops with the concession", async () => {
    const tables = sgtCase({ "Fecha de fin": "01/09/2018" });
    expect((await resultOf({ ...tables, MontosAdicionales: amount() })).iae).toBe(
      Math.round(sumOver(6, (j) => (COST + extra) * FM * toFebruary(j))),
    );
  });
});

describe("a change within the tariff year", () => {
  test("counts by days until the 30th of April", async () => {
    const DAY = 86_400_000;
    const days = fc.integer({ min: 0, max: 729 }).map((day) => Date.UTC(2017, 4, 1) + day * DAY);
    const property = fc.asyncProperty(
      days,
      fc.integer({ min: -5e5, max: 5e5 }),
      async (from, by) => {
        const until = Date.UTC(from < Date.UTC(2018, 4, 1) ? 2018 : 2019, 4, 1);
        const expected = sumOver(12, (j) => {
          const [first, next] = [Date.UTC(2018, j + 1, 1), Date.UTC(2018, j + 2, 1)];
          const share = Math.max(0, Math.min(next, until) - Math.max(first, from)) / (next - first);
          return (COST + by * share) * FM * toFebruary(j);
        });
        const CambiosEnElAnio = changes([new Date(from).toISOString().slice(0, 10), by]);
        expect((await resultOf({ ...sgtCase(), CambiosEnElAnio })).iae).toBe(Math.round(expected));
      },
    );
    await fc.assert(property, { seed: 5842007, numRuns: 12 });
  });

  test("is part of what a BOOT earned, for its history", async () => {
    const CambiosEnElAnio = changes(["01/11/2018", 120_000], ["01/12/2018", -20_000]);
    const added = FM * (120_000 * (1 + IM) ** 5 + 100_000 * (1 + IM) ** 4);
    const earned = Math.round(COST * FM * YEAR + added);
    expect(await resultOf({ ...bootCase(), CambiosEnElAnio })).toMatchObject({
      iea: earned,
      iea_sin_saldo: earned,
    });
  });

  test.each([
    ["the new total", "15/06/2018", COST + 1000, "CAMBIO_DUDOSO"],
    ["another year", "15/06/2016", 1000, "REVISION_NO_USADA"],
    ["a day before the POC", "15/06/2008", 1000, "FECHAS_INCOHERENTES"],
  ])("is questioned when it holds %s", async (_, day, by, code) => {
    const CambiosEnElAnio = changes([day, Math.round(by)]);
    expect((await run({ ...sgtCase(), CambiosEnElAnio })).codes).toContain(code);
  });
});

test("the next case keeps the terms that still hold, and none of Osinergmin's figures", async () => {
  const tables = {
    ...sgtCase({ "IPP inicial del COyM": 176, "Tasa mensual": 0.0095 }),
    MontosAdicionales: amount(),
    CambiosEnElAnio: changes(["15/06/2017", 1000], ["15/06/2018", 2000]),
    CifrasOsinergmin: table([{ [FACILITY]: "L1", "Saldo (USD)": 5 }]),
  };
  const { sheets } = await nextCase(filesOf(tables), UNATTENDED);
  const rows = (name: string) => sheets.find((sheet) => sheet.name === name).cells.slice(2);
  expect(rows("Contratos")[0].slice(-3)).toEqual([176, 0.0095, null]);
  expect(rows("MontosAdicionales")[0].slice(0, 4)).toEqual(["L1", "Restitución", 2e6, 26]);
  expect(rows("CambiosEnElAnio").map((row) => row.slice(1, 3))).toEqual([
    [serial("2018-06-15"), 2000],
  ]);
  expect(rows("CifrasOsinergmin")).toEqual([]);
});

describe("an SCT contract of which demand pays 25 %", () => {
  const quarter = () => sctCase({ "Asignado a la demanda": "25%" });

  test("takes that share of an additional amount and of a change", async () => {
    const tables = {
      ...quarter(),
      MontosAdicionales: amount(),
      CambiosEnElAnio: changes(["01/11/2018", 120_000]),
    };
    const yearly = (COST + annuity(0.12, 26) * 2e6) * FM * YEAR;
    const changed = 120_000 * FM * ((1 + IM) ** 5 + (1 + IM) ** 4);
    expect((await resultOf(tables)).iea).toBe(Math.round(0.25 * (yearly + changed)));
  });

  test("takes that share of an audit's difference, with its interest", async () => {
    const Auditorias = table([
      {
        [FACILITY]: "L1",
        "Año de liquidación": 2019,
        Periodo: 201712,
        "Remuneración provisional (USD)": 100_000,
        "Remuneración definitiva (USD)": 140_000,
        "El contrato reconoce intereses": "Sí",
        "Presentada en plazo": "Sí",
      },
    ]);
    const saldo = (0.25 * COST * FM - BILLED / 3.2) * YEAR + 0.25 * 40_000 * (1 + IM) ** 16;
    expect((await resultOf({ ...quarter(), Auditorias })).cma_siguiente).toBe(
      Math.round(0.25 * COST + saldo * 1.12),
    );
  });
});
