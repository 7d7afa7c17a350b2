import { groupBy } from "../core/grouping";
import { uncancellable, type Task } from "../core/task";
import { at } from "../core/term";
import { countText } from "../core/wording";
import type { Book } from "../sheets/book/book";
import { CONTROL_HEADING, CONTROL_SHEET } from "../sheets/book/control-sheet";
import type { Dialect } from "../sheets/book/formula";
import { renderBook } from "../sheets/book/render";
import type { SheetHeading } from "../sheets/canvas";
import { NOTES_HEADING, NOTES_SHEET, notesSheet } from "../sheets/findings-sheet";
import { INDEX_SHEET, indexSheet, type SheetEntry } from "../sheets/index-sheet";
import type { Outcome } from "../sheets/results";
import { Findings, type Finding } from "../tables/findings";
import { calculate, type Calculation } from "./calculate";
import { contentsOf, lineOf } from "./contents";
import { checkLater, type LateCheck } from "./late-check";
import type { CaseCheck } from "./read-case";
import { sheetsOf, type Candidate } from "./sources";
import { stampOf, type Hash } from "./stamp";
import { changesText, previousSummary, summaryOf } from "./summary";
import { verify } from "./verify";
import type { Workbook } from "./workbook";

export interface Liquidation {
  readonly findings: readonly Finding[];
  /** None when the data has errors, or the host's results are not the engine's. */
  readonly outcome?: Outcome;
  /** The sheets written; none when the data has errors. */
  readonly sheets: readonly string[];
  /** What changed since the liquidation that it replaced, in words. */
  readonly changes?: string;
  readonly lateCheck?: LateCheck;
}

function reportFrozen({ inputs }: Book, findings: Findings): void {
  for (const [first, ...others] of groupBy(inputs.unreadable, ({ sheet }) => sheet).values()) {
    const more =
      others.length > 0 ? ` Pasa en ${countText(others.length, "cifra")} más de esta hoja.` : "";
    findings.add(
      "VALOR_FIJO",
      first,
      `Liquida entiende este dato, pero una fórmula no (es un número guardado como texto, una celda que solo parece vacía, un código con espacios o una fila de totales). La cifra se escribió como valor fijo, en ámbar, y no se recalcula.${more} Use Normalizar, en la pestaña Formatos, y vuelva a liquidar.`,
    );
  }
}

/** The book's own sheets, and then those that watch over it. */
function entriesOf(book: Book): SheetEntry[] {
  const entry = (heading: SheetHeading, group: SheetEntry["group"]): SheetEntry => ({
    name: heading.name,
    group,
    line: lineOf(heading.title, heading.note),
  });
  return [
    ...book.sheets.map(({ plan, sheet }) =>
      entry(sheet.heading, plan.isResult ? "Resultados" : "Cálculo"),
    ),
    entry({ ...CONTROL_HEADING, name: book.nameFor(CONTROL_SHEET) }, "Control"),
    entry({ ...NOTES_HEADING, name: book.nameFor(NOTES_SHEET) }, "Control"),
  ];
}

/** Validates the workbook's case and, only if it has no errors, writes its liquidation beside it. */
export async function liquidate(
  workbook: Workbook,
  dialect: Dialect,
  task: Task,
  also?: CaseCheck,
): Promise<Liquidation> {
  const findings = new Findings();
  const existing = await sheetsOf(workbook, task);
  const calculation = await calculate(existing, findings, task, also);
  if (!calculation) return { findings: findings.list(), sheets: [] };
  return writeLiquidation(workbook, { existing, calculation, findings }, dialect, task);
}

/** A calculation of a workbook's `existing` sheets, and what it found. */
interface Calculated {
  readonly existing: readonly Candidate[];
  readonly calculation: Calculation;
  readonly findings: Findings;
}

/** `hash` is a host's own SHA-256, where it has a quicker one. */
export async function writeLiquidation(
  workbook: Workbook,
  { existing, calculation, findings }: Calculated,
  wanted: Dialect,
  task: Task,
  hash?: Hash,
): Promise<Liquidation> {
  const { book, data, outcome } = calculation;
  const dateSystem = await workbook.dateSystem();
  const dialect = dateSystem === 1904 ? "excel" : wanted;
  const stamp = await stampOf(calculation, dialect, task, hash);
  const sheets = await renderBook(book, { dialect, dateSystem, tables: data.tables, stamp }, task);
  const names = sheets.map((sheet) => sheet.name);
  const [summary = ""] = names;
  if (dialect !== wanted) {
    findings.add(
      "FORMULAS_DE_EXCEL",
      { sheet: summary },
      "El libro usa el sistema de fechas 1904, que las funciones LIQ no admiten: se escribieron fórmulas de Excel.",
    );
  }
  reportFrozen(book, findings);
  // Whoever receives the workbook never saw the pane.
  const all = [...sheets, notesSheet(book.nameFor(NOTES_SHEET), findings.list())];
  const [index, made] = [book.nameFor(INDEX_SHEET), summaryOf(outcome, at(sheets, 0), stamp)];
  const others = existing.filter(({ head }) => head.name !== index);
  const entries = contentsOf(others, entriesOf(book), calculation.procedure.tables);
  // Second, so that a file still opens on its results.
  await workbook.write(all.toSpliced(1, 0, indexSheet(index, entries, made)), task);
  const previous = previousSummary(existing, index);
  const lateCheck = checkLater(workbook, sheets, findings);
  // There is nothing left to cancel, and the sheets must not go unchecked.
  if (workbook.calculates && !lateCheck)
    await verify(workbook, sheets, findings, uncancellable(task, "Comprobando los resultados"));
  await workbook.select({ sheet: summary, row: 0, column: 0 });
  return {
    findings: findings.list(),
    outcome: findings.hasErrors ? undefined : outcome,
    sheets: names,
    changes: previous && changesText(previous, made),
    lateCheck,
  };
}
