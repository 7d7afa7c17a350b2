import fc from "fast-check";
import { runAction } from "../../../src/actions/extra-action";
import { nextCase } from "../../../src/actions/review/next-case";
import { sheetsOf } from "../../../src/actions/sources";
import { validate } from "../../../src/actions/validate";
import { UNATTENDED } from "../../../src/core/task";
import { TABLES } from "../../../src/procedures/catalog";
import { deadlinesOf } from "../../../src/procedures/deadlines";
import { FILL_FORMATS } from "../../../src/procedures/sst/formats";
import { HOLDER_INVOICES } from "../../../src/procedures/sst/tables/formats/holder-documents";
import { MemoryWorkbook } from "../../../src/workbook/file/memory-workbook";
import { filesOf, run } from "../../support/cases";
import { sheetOf } from "../../support/sheets";
import { KWH, sale, smallCase } from "./small-case";

const HEADER = [...smallCase().Peajes[0], "Clase de pliego", "Se transfiere a"];
const pliego = (holder, toll, kind = "", payee = "", start = "01/05/2010") => [
  1,
  holder,
  start,
  0,
  0,
  toll,
  kind,
  payee,
];
const withTolls = (...rows) => ({ ...smallCase(), Peajes: [HEADER, pliego("REP", 0.9), ...rows] });

async function filled(tolls: any[][], others = {}, kwh = KWH) {
  const Formato1 = [smallCase().Formato1[0], sale(201801, { kwh }).toSpliced(11, 2, null, null)];
  const workbook = new MemoryWorkbook(
    Object.entries<any>({ Formato1, Peajes: [HEADER, ...tolls], ...others }).map(
      ([name, cells]) => ({ name, cells, columns: [], styles: [] }),
    ),
  );
  const result = await runAction(workbook, FILL_FORMATS, false, UNATTENDED);
  const check = async () =>
    (await validate(await sheetsOf(workbook, UNATTENDED), UNATTENDED)).findings;
  return { ...result, workbook, check };
}

describe("the liquidation", () => {
  test.each(["Contrato SCT", "Otro cargo"])(
    "leaves out a %s, marked on any of its rows",
    async (kind) => {
      const [plain, marked] = [
        await run(smallCase()),
        await run(withTolls(pliego("SCT-01", 0.2), pliego("SCT-01", 0.3, kind, "", "01/05/2018"))),
      ];
      expect(marked.results).toEqual(plain.results);
      expect(marked.codes).toEqual(plain.codes);
    },
  );

  test("questions a toll with no mark and no cost", async () => {
    const { findings } = await run(withTolls(pliego("SCT-01", 0.2)));
    expect(findings.find(({ code }) => code === "TITULAR_INCOMPLETO")).toMatchObject({
      message: expect.stringContaining("Contrato SCT"),
      remedy: { line: 3, header: "Clase de pliego" },
    });
  });

  test.each([
    ["a holder with costs", [pliego("REP", 1, "Contrato SCT", "", "01/05/2018")]],
    ["two kinds", [pliego("X", 1, "Contrato SCT"), pliego("X", 1, "Otro cargo", "", "01/05/2018")]],
    ["a charge with a payee", [pliego("X", 1, "Otro cargo", "REP")]],
  ])("refuses a mark on %s", async (_, rows) => {
    expect((await run(withTolls(...rows))).codes).toContain("PLIEGO_CONTRADICTORIO");
  });

  test("hands the marked rows to the next case", async () => {
    const { sheets } = await nextCase(
      filesOf(withTolls(pliego("SCT-01", 0.2, "Contrato SCT", "CTM"))),
      UNATTENDED,
    );
    const row = sheets
      .find(({ name }) => name === "Peajes")
      .cells.find((cells) => cells[1] === "SCT-01");
    expect(row.slice(5)).toEqual([0.2, "Contrato SCT", "CTM"]);
  });
});

describe("Completar", () => {
  test("bills every kind, pays a contract's holder and withholds the charge", async () => {
    const { workbook, findings, check } = await filled([
      pliego("REP", 0.9),
      pliego("SCT-01", 0.2, "Contrato SCT", "CTM"),
      pliego("SCT-02", 0.1, "Contrato SCT", "REP"),
      pliego("ALUMBRADO", 0.05, "Otro cargo"),
    ]);
    // 10 GWh at 1.25 céntimos, of which REP has 0.9 + 0.1, CTM 0.2 and the charge 0.05.
    expect(sheetOf(workbook, "Formato1").cells[1].slice(11, 13)).toEqual([1.25, 125_000]);
    expect(
      sheetOf(workbook, "Formato2")
        .cells.slice(2)
        .map((row) => [row[2], row[6]]),
    ).toEqual([
      ["REP", 100_000],
      ["CTM", 20_000],
    ]);
    expect(findings).toMatchObject([
      { code: "CARGO_NO_TRANSFERIDO", message: expect.stringMatching(/5.000\.00/) },
    ]);
    expect(await check()).toEqual([]);
  });

  test.each([
    ["SCT-01", ""],
    ["C1", "Contrato SCT"],
  ])("asks who collects %s", async (code, kind) => {
    const { done, findings } = await filled([pliego("REP", 0.9), pliego(code, 0.2, kind)]);
    expect(done).toBeUndefined();
    expect(findings).toMatchObject([
      { code: "FALTA_DESTINATARIO", line: 3, remedy: { header: "Se transfiere a" } },
    ]);
  });

  test("writes no code that the user's list of companies lacks", async () => {
    const { done, findings } = await filled([pliego("REP", 0.9)], {
      Empresas: [["Código"], ["ELNO"]],
    });
    expect([done, findings[0].code]).toEqual([undefined, "CODIGO_DESCONOCIDO"]);
  });

  test("either refuses or writes formats that validate", async () => {
    const owner = fc.tuple(
      fc.constantFrom("REP", "ISA", "C1", "SCT-01", "LUZ DEL SUR"),
      fc
        .oneof(fc.integer({ min: -9999, max: 30_000 }), fc.constantFrom(0, 990_000, -989_999))
        .map((units) => units / 1e4),
      fc.constantFrom("", "", "Contrato SCT", "Otro cargo"),
      fc.constantFrom("", "REP", "CTM"),
    );
    const owners = fc.uniqueArray(owner, {
      minLength: 1,
      maxLength: 3,
      selector: ([code]) => code,
    });
    const outcomes = new Set<boolean>();
    await fc.assert(
      fc.asyncProperty(
        owners,
        fc.constantFrom(1, 5_873_111, 999_999_999_999),
        async (rows, kwh) => {
          const { done, check } = await filled(
            rows.map((row) => pliego(...row)),
            {},
            kwh,
          );
          outcomes.add(done !== undefined);
          if (!done) return;
          const faults = (await check()).filter(
            ({ severity, code }) =>
              severity === "error" || code.endsWith("DISTINTA") || code.endsWith("DISTINTO"),
          );
          expect(faults).toEqual([]);
        },
      ),
      { numRuns: 60, seed: 14 },
    );
    expect(outcomes.size).toBe(2);
  });
});

describe("a holder's invoice", () => {
  const tolls = [
    HEADER,
    pliego("REP", 0.9),
    pliego("SCT-02", 0.1, "Contrato SCT", "REP"),
    pliego("AP", 0.05, "Otro cargo"),
  ];
  async function checked(toll: number, tolerances: any[][] = []) {
    const invoice = {
      holder: "REP",
      supplier: "ELNO",
      area: 1,
      period: 201801,
      part: "MT",
      documentType: "F",
      document: "F1-1",
      issued: "05/02/2018",
      description: "Peaje",
      userType: "R",
      demand: KWH / 1000,
      toll,
      amount: Math.round(KWH * toll) / 100,
    };
    const fields = Object.entries(HOLDER_INVOICES.fields);
    const tables = {
      Peajes: tolls,
      Formato1: [smallCase().Formato1[0], sale(201801).toSpliced(11, 2, 1.05, 105_000)],
      [HOLDER_INVOICES.name]: [
        fields.map(([, { header }]) => header),
        fields.map(([key]) => invoice[key] ?? ""),
      ],
      Tolerancias: [["Parámetro", "Valor"], ["Mes de la devolución", 201901], ...tolerances],
    };
    return validate(filesOf(tables), UNATTENDED);
  }

  test("may add its contracts to its own toll, but not the charge", async () => {
    expect((await checked(1)).findings).toEqual([]);
    expect((await checked(1.05)).results.cobros_indebidos).toMatchObject([
      { exceso: 5000, devolucion: 5600 },
    ]);
  });

  test("is refunded with mora at the rate stated", async () => {
    // 5 000 × 1.12 after a year; half a year at 21 % is 10 %.
    const { results } = await checked(1.05, [
      ["Tasa de mora", "21%"],
      ["Días de mora", 180],
    ]);
    expect(results.cobros_indebidos).toMatchObject([{ devolucion: 5600, mora: 560, total: 6160 }]);
    const { findings } = await checked(1.05, [["Días de mora", 180]]);
    expect(findings.map(({ code }) => code)).toContain("MORA_INCOMPLETA");
  });
});

test.each(["Suministrador", "Titular"])(
  "a %s has the refund's 15 days among its deadlines",
  (role) => {
    expect(
      deadlinesOf(role, { year: 2026 }).filter(({ numeral }) => numeral.endsWith("5.1.b.v")),
    ).toMatchObject([{ detail: expect.stringContaining("15 días") }]);
  },
);

test("every table questions an area above 15", () => {
  const fields = TABLES.flatMap(({ fields }) => fields.area ?? []);
  expect(fields.length).toBeGreaterThan(15);
  for (const { type } of fields) {
    expect(type.review(15)).toBeUndefined();
    expect(type.review(16).code).toMatchObject({ code: "AREA_DESCONOCIDA" });
  }
});
