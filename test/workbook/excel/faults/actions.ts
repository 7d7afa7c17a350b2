// Every action that the pane offers on a workbook, on a case small enough to run hundreds of times.
import { newSheets, procedureExample, procedureSheets } from "../../../../src/actions/case-sheets";
import { makeChanges, restoreOriginals } from "../../../../src/actions/changes";
import { writeDeadlines } from "../../../../src/actions/deadlines";
import { exportFormat } from "../../../../src/actions/export";
import { deliverAsSheet } from "../../../../src/actions/export-to-sheet";
import { runAction } from "../../../../src/actions/extra-action";
import { importSources } from "../../../../src/actions/import";
import { layOut, loadExample } from "../../../../src/actions/lay-out";
import { liquidate } from "../../../../src/actions/liquidate";
import { insertFormula, show } from "../../../../src/actions/navigate";
import { previewNormalisation } from "../../../../src/actions/normalise";
import { audit } from "../../../../src/actions/review/audit";
import { compare } from "../../../../src/actions/review/compare";
import { comparisonReport } from "../../../../src/actions/review/comparison-report";
import { convert } from "../../../../src/actions/review/convert";
import { explainerFor } from "../../../../src/actions/review/explain";
import { memorandumOf } from "../../../../src/actions/review/memorandum";
import { nextCase } from "../../../../src/actions/review/next-case";
import { readingsOf, readingsReport } from "../../../../src/actions/review/readings";
import { subjectOf, writeReport } from "../../../../src/actions/review/subject";
import { sheetsOf } from "../../../../src/actions/sources";
import { validate } from "../../../../src/actions/validate";
import type { Workbook } from "../../../../src/actions/workbook";
import { writeFindings } from "../../../../src/actions/write-findings";
import { UNATTENDED, type Task } from "../../../../src/core/task";
import { findProcedure } from "../../../../src/procedures/catalog";
import { deadlinesOf, ROLES } from "../../../../src/procedures/deadlines";
import { FILL_FORMATS } from "../../../../src/procedures/sst/formats";
import { FORMATO_1 } from "../../../../src/procedures/sst/tables/formats/formato1";
import { WRITE_TOLLS } from "../../../../src/procedures/tariffs/write-tolls";
import { smallCase } from "../../../procedures/sst/small-case";
import { filesOf, textOf, workbookOf } from "../../../support/cases";
import { exampleOf, rowsOf, sourcesOf } from "../../../support/formats";
import { sheet } from "../support";

export interface Scenario {
  readonly prepare: (book: Workbook) => Promise<unknown>;
  readonly act: (book: Workbook, task: Task) => Promise<unknown>;
  /** The user's sheets that it is meant to change. */
  readonly edits?: readonly string[];
  readonly isReadOnly?: true;
}

const REPARTO = findProcedure("REPARTO")!;
const FORMATS = exampleOf("056-2020");
const [HEADER, ...SALES] = FORMATS.Formato1;

const nothing = async () => undefined;
const subject = async (book, task) => subjectOf(await sheetsOf(book, task), task);
const put = (book, ...sheets) => book.write(sheets, UNATTENDED);
const type = (book, name, row, column, cell) =>
  book.edit(name, [{ row, column, cell }], UNATTENDED);

async function withCase(book) {
  await put(book, ...newSheets(await procedureExample(REPARTO, UNATTENDED)));
}

export async function withSstCase(book) {
  await put(book, ...(await workbookOf(smallCase())).sheets());
}

async function withResults(book) {
  await withCase(book);
  await liquidate(book, "excel", UNATTENDED);
}

async function withUntidyCells(book) {
  const untidy = SALES.slice(0, 3).map((row) => row.with(4, " mt ").with(8, "Set-2018"));
  const columns = HEADER.map(() => ({ width: 9, numberFormat: "@" }));
  await put(book, sheet("Formato1", [HEADER, ...untidy], { columns }));
  await put(book, sheet("Peajes", FORMATS.Peajes.slice(0, 3)));
}

async function normalise(book, task) {
  return makeChanges(book, await previewNormalisation(book, task), task);
}

export async function importFiles(book, task, tables) {
  const files = Object.entries<any>(tables).map(([name, rows]) => [`${name}.csv`, textOf(rows)]);
  return importSources(book, await sourcesOf(Object.fromEntries(files)), task);
}

export const SCENARIOS: Record<string, Scenario> = {
  "Crear plantillas": {
    prepare: nothing,
    act: (book, task) => layOut(book, procedureSheets(REPARTO), task),
  },
  "Cargar ejemplo": {
    prepare: (book) => layOut(book, procedureSheets(REPARTO), UNATTENDED),
    act: async (book, task) => loadExample(book, await procedureExample(REPARTO, task), task),
    edits: ["Parametros", "RepartoAnterior", "RepartoNuevo"],
  },
  "Validar, y escribir los hallazgos": {
    prepare: (book) => withCase(book).then(() => type(book, "RepartoNuevo", 2, 0, null)),
    act: async (book, task) =>
      writeFindings(book, (await validate(await sheetsOf(book, task), task)).findings, task),
  },
  Liquidar: { prepare: withCase, act: (book, task) => liquidate(book, "excel", task) },
  "Liquidar de nuevo": {
    async prepare(book) {
      await withResults(book);
      const [, , row] = await book.read("RepartoNuevo", UNATTENDED);
      await type(book, "RepartoNuevo", 2, row.length - 1, Number(row.at(-1)) + 1);
    },
    act: (book, task) => liquidate(book, "excel", task),
  },
  Importar: {
    prepare: (book) =>
      put(
        book,
        sheet("Formato1", [HEADER, ...SALES.slice(0, 2)]),
        sheet("Peajes", FORMATS.Peajes.slice(0, 2)),
      ),
    act: (book, task) =>
      importFiles(book, task, {
        Parametros: smallCase().Parametros,
        Formato1: [HEADER, ...SALES.slice(2, 5)],
        Peajes: FORMATS.Peajes.toSpliced(1, 1),
      }),
    edits: ["Formato1", "Peajes"],
  },
  Normalizar: { prepare: withUntidyCells, act: normalise, edits: ["Formato1", "Peajes"] },
  "Restaurar originales": {
    prepare: (book) => withUntidyCells(book).then(() => normalise(book, UNATTENDED)),
    act: restoreOriginals,
    edits: ["Formato1", "Peajes"],
  },
  Completar: {
    prepare: (book) =>
      put(
        book,
        sheet("Formato1", [HEADER, SALES[0].with(12, 1), SALES[1].toSpliced(11, 2, null, null)]),
        sheet("Peajes", FORMATS.Peajes),
        sheet("Formato2", FORMATS.Formato2.slice(0, 1)),
      ),
    act: (book, task) => runAction(book, FILL_FORMATS, true, task),
    edits: ["Formato1", "Formato2"],
  },
  "Exportar a una hoja": {
    prepare: (book) => put(book, sheet("Formato1", FORMATS.Formato1)),
    async act(book, task) {
      const { file } = await exportFormat(await sheetsOf(book, task), FORMATO_1, {}, task);
      return deliverAsSheet(book, file!, task);
    },
  },
  "Escribir la tabla Peajes": {
    async prepare(book) {
      // Working the pliegos out takes a second and asks nothing of Excel, so it is done once.
      const pliegos = findProcedure("PLIEGOS")!;
      const example = await pliegos.example();
      const { outcome } = await subjectOf(filesOf(example), UNATTENDED);
      const results = { ...outcome.results, peajes: outcome.results.peajes.slice(0, 3) };
      jest.spyOn(pliegos, "calculate").mockResolvedValue({ ...outcome, results });
      const tables = ["Parametros", "Indicadores"];
      await put(book, ...tables.map((name) => sheet(name, rowsOf(example[name]))));
    },
    act: (book, task) => runAction(book, WRITE_TOLLS, false, task),
  },
  "Crear la hoja de plazos": {
    prepare: (book) => writeDeadlines(book, "Antes", [], UNATTENDED),
    act: (book, task) => writeDeadlines(book, "2019", deadlinesOf(ROLES[0], { year: 2019 }), task),
  },
  Auditar: { prepare: withResults, act: audit, isReadOnly: true },
  Comparar: {
    prepare: withCase,
    async act(book, task) {
      const other = await subjectOf(filesOf(await REPARTO.example()), task);
      const comparison = await compare(await subject(book, task), other, task);
      return writeReport(book, "Comparación", comparisonReport(comparison, ["a", "b"]), task);
    },
  },
  Lecturas: {
    prepare: withCase,
    async act(book, task) {
      const own = await subject(book, task);
      return writeReport(book, "Lecturas", readingsReport(own, await readingsOf(own, task)), task);
    },
  },
  Memoria: {
    prepare: withCase,
    act: async (book, task) =>
      writeReport(book, "Memoria", await memorandumOf(await subject(book, task), task), task),
  },
  Convertir: { prepare: withResults, act: (book, task) => convert(book, "liq", task) },
  "Caso siguiente": {
    prepare: withSstCase,
    act: async (book, task) => nextCase(await sheetsOf(book, task), task),
    isReadOnly: true,
  },
  "Explicar la celda": {
    prepare: withResults,
    act: async (book, task) => (await explainerFor(book, task))(await book.activeCell(), task),
    isReadOnly: true,
  },
  "Ir a un hallazgo": {
    prepare: withCase,
    act: (book) => show(book, { sheet: "RepartoNuevo", line: 3 }),
    isReadOnly: true,
  },
  "Insertar una función": {
    prepare: (book) => book.select({ sheet: "Hoja1", row: 5, column: 0 }),
    act: (book) => insertFormula(book, "=DATE(2019,3,29)", "dd/mm/yyyy"),
    edits: ["Hoja1"],
  },
};
