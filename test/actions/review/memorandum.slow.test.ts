import fc from "fast-check";
import { strFromU8, unzipSync } from "fflate";
import { readFileSync, writeFileSync } from "node:fs";
import { chooseHolders } from "../../../src/actions/review/holder-page";
import { memorandumOf } from "../../../src/actions/review/memorandum";
import { soundnessOf } from "../../../src/actions/review/memorandum/soundness";
import { stepSections } from "../../../src/actions/review/memorandum/steps";
import { observationOf } from "../../../src/actions/review/observation";
import { subjectOf } from "../../../src/actions/review/subject";
import { sheetsOf } from "../../../src/actions/sources";
import { UNATTENDED } from "../../../src/core/task";
import { PROCEDURES } from "../../../src/procedures/catalog";
import { comparePublished } from "../../../src/sheets/review/published";
import { reportSheet } from "../../../src/sheets/review/report";
import { reportPage } from "../../../src/sheets/review/report-page";
import { resultMeanings } from "../../../src/sheets/review/result-meanings";
import { parseText } from "../../../src/tables/read/text-file";
import { readXlsx } from "../../../src/workbook/file/read-xlsx";
import { writeDocx } from "../../../src/workbook/file/word/write-docx";
import { writeXlsx } from "../../../src/workbook/file/write-xlsx";
import {
  CMA,
  demandRows,
  IEA,
  KWH,
  RECALCULATED,
  round4,
  sale,
  smallCase,
} from "../../procedures/sst/small-case";
import { months, serial, workbookOf } from "../../support/cases";
import { useCli } from "../../support/cli";
import { liquidated, subject } from "./liquidated";

const { at, liquida, writeCase } = useCli();
const stepsOf = (sections) => sections.flatMap(({ steps = [] }) => steps);
const partsOf = (bytes) => unzipSync(new Uint8Array(bytes));
const wordText = (bytes) => strFromU8(partsOf(bytes)["word/document.xml"]).replace(/<[^>]+>/g, " ");
const amount = (value) => Math.round(value).toLocaleString("en-US");

const BY_HAND = {
  redondear: (x, places) =>
    (Math.sign(x) * Math.round(Math.abs(x) * 10 ** places + 1e-7)) / 10 ** places,
  mayor: Math.max,
  menor: Math.min,
  absoluto: Math.abs,
  si: (test, then, otherwise) => (test ? then : otherwise),
  fecha: (year, month, day) => Date.UTC(year, month - 1, day) / 864e5 + 25569,
};

/** Redoes the printed arithmetic, as a reader with a calculator would. */
function byHand(text: string): number {
  const code = text
    .replace(/(\d\d)\/(\d\d)\/(\d{4})/g, "fecha($3; +'$2'; +'$1')")
    .replace(/sin fecha/g, "0")
    .replace(/valor absoluto/g, "absoluto")
    .replace(
      /[,;−×^=]/g,
      (sign) => ({ ",": "", ";": ",", "−": "-", "×": "*", "^": "**", "=": "==" })[sign],
    );
  return new Function(...Object.keys(BY_HAND), `return ${code}`)(...Object.values(BY_HAND));
}

/** Those whose numbers do not give their result, within the cents that operands are shown to. */
function wrong(steps) {
  const whole = steps.filter(({ numbers }) => numbers && !numbers.includes("…"));
  return whole.filter(({ numbers, result }) => {
    const [got, shown] = [byHand(numbers), byHand(result)];
    const cents = /\d,\d{3}/.test(numbers + result) && Math.abs(shown) > 10 ? 0.1 : 0;
    return !(Math.abs(got - shown) <= cents + 1e-5 * Math.abs(shown));
  });
}

describe("the steps", () => {
  test.each(PROCEDURES)(
    "of $id are real formulas whose numbers give their results",
    async (procedure) => {
      const one = await subject(await procedure.example());
      const scopes = [
        undefined,
        ...(one.outcome.holders?.slice(-1).map((holder) => [holder]) ?? []),
      ];
      for (const holders of scopes) {
        const steps = stepsOf(stepSections(one, holders));
        expect(steps.filter(({ numbers }) => numbers).length).toBeGreaterThan(0);
        expect(steps.length).toBeLessThan(110);
        expect(wrong(steps)).toEqual([]);
        expect(
          steps.filter(({ formula }) => /\[|valor fijo|«Dato»|undefined/.test(formula)),
        ).toEqual([]);
        expect(steps.filter(({ unit, numeral }) => !unit || !numeral)).toEqual([]);
        if (procedure.id === "SST-SCT") expect(JSON.stringify(steps)).not.toMatch(/SGT|RME|CTT/);
      }
    },
  );

  test("hold for any balance and energy", async () => {
    const inputs = [
      fc.integer({ min: -900_000, max: 900_000 }),
      fc.integer({ min: 1, max: 5e6 }),
    ] as const;
    const holds = fc.asyncProperty(...inputs, async (balance, kwh) => {
      const tables = smallCase();
      tables.SaldoAnterior.push([1, "REP", "MT", balance]);
      tables.Formato1[12] = sale(201812, { kwh });
      const one = await subject(tables);
      expect(wrong(stepsOf(stepSections(one, one.outcome.holders)))).toEqual([]);
    });
    await fc.assert(holds, { seed: 16, numRuns: 6 });
  });

  test("name the rows that a sum adds, from text files as from a workbook", async () => {
    const tables = smallCase();
    tables.Formato1.push(...months(201801, 12).map((month) => sale(month, { kwh: 250 })));
    const sheets = await sheetsOf(await workbookOf(tables), UNATTENDED);
    for (const one of [await subject(tables), await subjectOf(sheets, UNATTENDED)]) {
      expect(stepsOf(stepSections(one)).find(({ unit }) => unit === "kWh")).toMatchObject({
        formula: expect.stringMatching(/^Σ Energía \(kWh\)/),
        numbers: `${amount(KWH)} + 250`,
        result: amount(KWH + 250),
        sources: expect.stringMatching(/^Formato1, filas \d+ y \d+$/),
      });
    }
  });
});

test("a holder's memoria has its date, its scope and no other's figures", async () => {
  const tables = smallCase();
  tables.CMA.push(
    [1, "ISA", "MT", "<b>Línea\u0007 & celda</b>", "", 90_000, 3, "15/06/2018", ""],
    [2, "REP", "MT", "Celda", "", CMA, 3, "", ""],
  );
  tables.Peajes.push([2, "REP", "01/03/2010", 0, 0, 0.9]);
  tables.Formato1.push(...months(201801, 12).map((month) => sale(month, { area: 2 })));
  tables.Demanda.push(...demandRows(2019, 2017, { area: 2 }));
  const one = await subject(tables);
  const of = (wanted) =>
    memorandumOf(one, UNATTENDED, {
      holders: chooseHolders(one.outcome.holders, wanted),
      day: serial("2019-03-05"),
    });
  const page = reportPage(await of("REP, área 1"));
  expect(page).toMatch(
    /05\/03\/2019[^]*REP, área 1[^]*[0-9a-f]{64}[^]*Resumen[^]*Resultado[^]*<svg[^]*Paso 1\.[^]*Lecturas[^]*Hallazgos/,
  );
  expect(page).toContain(amount(IEA));
  expect(page).not.toMatch(/\bISA\b|[Áá]rea 2/);

  const word = await writeDocx(await of("ISA"));
  expect(wordText(word)).toContain("&lt;b&gt;Línea");
  expect(wordText(word)).not.toContain("\u0007");
  const parts = partsOf(word);
  expect(Object.keys(parts).filter((name) => /charts\/chart[^/]*\.xml$/.test(name))).toHaveLength(
    1,
  );
  expect(strFromU8(parts["word/footer1.xml"])).toMatch(/PAGE[^]*NUMPAGES/);
});

test("a workbook is audited if it holds a liquidation, and a failure heads the memoria", async () => {
  const [tables, blank] = [smallCase(), await workbookOf(smallCase())];
  const one = await subject(tables);
  expect((await soundnessOf(blank, one, UNATTENDED)).text).toContain("No se auditó");
  const { workbook } = await liquidated(tables);
  expect(await soundnessOf(workbook, one, UNATTENDED)).toEqual({
    text: expect.stringContaining("coincide con sus datos"),
  });

  liquida("liquidar", writeCase("caso", tables), "--salida", "libro.xlsx");
  const { sheets } = await readXlsx(readFileSync(at("libro.xlsx")));
  const cells: any = sheets.find(({ name }) => name === "Saldos").cells;
  const row = cells.findLast((own) => own.some((cell) => cell?.formula));
  row[row.findIndex((cell) => cell?.formula)] = 5;
  writeFileSync(at("alterado.xlsx"), writeXlsx(sheets));
  expect(liquida("memoria", "alterado.xlsx", "--titular", "rep", "--salida", "m.docx").code).toBe(
    0,
  );
  expect(wordText(readFileSync(at("m.docx")))).toMatch(
    /no pasa la auditoría.*Alcance.*Auditoría del libro.*Saldos/,
  );
  const report = await memorandumOf(one, UNATTENDED, {
    soundness: { text: "", alert: "No pasa." },
  });
  expect(reportSheet("Memoria", report).cells.flat()).toContain("No pasa.");
});

test("a holder's memoria splits its bridge with last year's case", () => {
  const last = smallCase(2018);
  last.SaldoAnterior.push([1, "REP", "MT", 10_000]);
  const cases = [writeCase("actual", smallCase()), "--anterior", writeCase("anterior", last)];
  expect(liquida("memoria", ...cases, "--titular", "REP", "--salida", "a.html").code).toBe(0);
  expect(readFileSync(at("a.html"), "utf8")).toContain("Deja de regir el Cargo Unitario de 2018");
});

describe("the observations", () => {
  const ours = round4(RECALCULATED);
  const table = (mt) =>
    `Peaje Recalculado\nÁrea de Demanda\tTitular\tAcumulado en AT\tAcumulado en MT\n1\tREP\t0.0000\t${mt.toFixed(4)}`;
  const draft = async (text) => {
    const one = await subject(smallCase());
    return observationOf(one, comparePublished(one, parseText("Hoja", text)), UNATTENDED);
  };

  test("give a toll's numeral and its worth, and leave the argument blank", async () => {
    const { sections } = await draft(table(ours - 0.01));
    expect(sections[0].rows.flat().join()).toContain("6.4.2.c");
    // 0.01 céntimos on twelve months of the projected energy.
    const soles = (0.01 / 100) * 12 * KWH;
    expect(sections.slice(2)).toMatchObject([
      {
        title: "Observación 1. Área 1, REP",
        rows: [
          [
            "Peaje recalculado en MT (ctm S/ por kWh)",
            "4.17",
            ours.toFixed(4),
            (ours - 0.01).toFixed(4),
            "−0.0100",
            expect.stringContaining(`S/\u00a0${amount(soles)} menos`),
          ],
        ],
        prompts: [
          expect.stringMatching(/^Sustento: \[.*\]$/),
          expect.stringMatching(/^Pedido: \[.*\]$/),
        ],
      },
    ]);
  });

  test("tell two equal figures apart, and are not drafted where nothing differs", async () => {
    const { book, outcome } = await subject(smallCase());
    // Without a balance there is no cargo, and the two tolls are one number.
    const row = outcome.results.liquidacion.find(({ parte }) => parte === "MAT");
    expect([row.peaje_recalculado, row.peaje_reajustado]).toEqual([0, 0]);
    const meanings = resultMeanings(book)([row]);
    expect(meanings.get("peaje_recalculado").numeral).toBe("4.17");
    expect(meanings.get("peaje_reajustado").numeral).toBe("5.7.c");
    expect(await draft(table(ours))).toBeUndefined();
  });

  test("are what comparar saves for Word, and head its page", () => {
    writeFileSync(at("cuadro.txt"), table(ours + 0.5));
    const folder = writeCase("otro", smallCase());
    for (const name of ["o.docx", "o.html"])
      expect(liquida("comparar", folder, "cuadro.txt", "--salida", name).code).toBe(0);
    expect(wordText(readFileSync(at("o.docx")))).toMatch(/Observación 1.*\+0\.5000.*Sustento/);
    expect(readFileSync(at("o.html"), "utf8")).toMatch(
      /Observación 1[^]*Comparación con una tabla/,
    );
  });
});
