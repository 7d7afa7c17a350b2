import type { Task } from "../../../core/task";
import { UserError } from "../../../core/user-error";
import { at } from "../../../core/term";
import { renderBook } from "../../../sheets/book/render";
import { isFormula, type SheetData } from "../../../sheets/sheet-data";
import type { Calculation } from "../../calculate";
import type { Workbook } from "../../workbook";
import type { Cells } from "./alignment";
import { controlDifferences, statusDepartures } from "./control";
import type { Departure, Differences, Unchecked } from "./departure";
import type { AddIn } from "./evaluation";
import type { Recorded } from "./record";
import { compared, readCells, Translation, type Compared } from "./sheets";
import { differencesOf } from "./sheet-audit";

export interface Audited {
  readonly workbook: Workbook;
  /** The names of its generated sheets. */
  readonly present: readonly string[];
  readonly recorded: Recorded;
  readonly subject: Calculation;
  /** Its Control sheet; empty if it has none. */
  readonly guards: Cells;
  /** The inputs are not those that were liquidated, or not in the rows where they were. */
  readonly isStale: boolean;
  readonly addIn?: AddIn;
}

export interface Comparison extends Differences {
  readonly today: readonly SheetData[];
  readonly sheets: readonly Compared[];
  readonly formulas: number;
}

async function render(audited: Audited, isTwin: boolean, task: Task): Promise<SheetData[]> {
  const { workbook, recorded, subject } = audited;
  const dialect = (recorded.dialect === "liq") === isTwin ? "excel" : "liq";
  const dateSystem = await workbook.dateSystem();
  const tables = subject.data.tables;
  return renderBook(subject.book, { dialect, dateSystem, tables, stamp: [] }, task);
}

/** Whether the workbook's release wrote a sheet of one of these names. */
function wasWritten({ recorded, subject }: Audited, names: readonly string[]): boolean {
  const { first } = subject.procedure.history ?? {};
  if (recorded.hasSeals) return names.some((name) => recorded.sealOf(name) !== undefined);
  return recorded.layout > 1 || names.some((name) => first?.sheets.includes(name) ?? true);
}

function missing(sheet: string): Departure {
  return { kind: "missing", sheet, row: 0, column: 0, expected: null, found: null };
}

async function findSheets(
  audited: Audited,
  today: readonly SheetData[],
  task: Task,
): Promise<Differences & { sheets: Compared[] }> {
  const { workbook, present, recorded, subject, isStale } = audited;
  const [sheets, departures, unchecked]: [Compared[], Departure[], Unchecked[]] = [[], [], []];
  for (const [index, { plan, sheet }] of subject.book.sheets.entries()) {
    await task.step(`Auditando ${sheet.heading.name}`, index / today.length);
    const changes =
      subject.procedure.history?.changes?.filter((one) => one.sheet === plan.name) ?? [];
    const names = [sheet.heading.name, ...changes.flatMap(({ was }) => was ?? [])];
    const name = names.find((one) => present.includes(one));
    if (name) {
      const cells = await readCells(workbook, name, task);
      const { figures } = sheet;
      const sides = { today: at(today, index), name, cells, figures, changes };
      sheets.push(compared(sides, recorded, isStale));
    } else if (wasWritten(audited, [plan.name, ...names])) departures.push(missing(at(names, 0)));
    else if (sheet.figures.length > 0)
      unchecked.push({ kind: "absent", sheet: plan.name, what: "" });
  }
  return { sheets, departures, unchecked };
}

/** Sheets that the workbook's release wrote and today's does not. */
function droppedSheets(audited: Audited, kept: readonly string[]): Unchecked[] {
  const { present, recorded, isStale } = audited;
  if (isStale || (!recorded.hasSeals && recorded.layout > 1)) return [];
  return present
    .filter((name) => !kept.includes(name) && wasWritten(audited, [name]))
    .map((sheet) => ({ kind: "dropped", sheet, what: "" }));
}

/** Every generated cell of the workbook against what Liquida writes today for its inputs. */
export async function compareSheets(audited: Audited, task: Task): Promise<Comparison> {
  const { workbook, present, recorded, subject, guards, isStale, addIn } = audited;
  const today = await render(audited, false, task);
  const control = at(today, today.length - 1);
  const { sheets, ...lacking } = await findSheets(audited, today, task);
  const hasControl = present.includes(control.name);
  if (sheets.length === 0 && !hasControl)
    throw new UserError("El libro no tiene hojas de liquidación que auditar. Liquide primero.");
  const translation = new Translation(sheets, subject, addIn);
  const means = { translation, calculates: workbook.calculates };
  const parts: Differences[] = [lacking];
  let twins: SheetData[] | undefined;
  for (const [index, sheet] of sheets.entries()) {
    await task.step(`Auditando ${sheet.name}`, index / sheets.length);
    let found = differencesOf(sheet, means);
    if (found.departures.some(({ kind }) => kind === "edited")) {
      // Only now is the other kind of formula worth writing out.
      twins ??= await render(audited, true, task);
      const twin = twins.find(({ name }) => name === sheet.today.name);
      found = differencesOf(sheet, { ...means, twin });
    }
    const departures = statusDepartures(sheet.name, sheet.today.cells, sheet.cells);
    parts.push({ departures, unchecked: [] }, found);
  }
  parts.push(
    hasControl
      ? controlDifferences(control, guards, translation, recorded, isStale)
      : { departures: [missing(control.name)], unchecked: [] },
  );
  const dropped = droppedSheets(audited, [control.name, ...sheets.map(({ name }) => name)]);
  return {
    today,
    sheets,
    departures: parts.flatMap(({ departures }) => departures),
    unchecked: [...parts.flatMap(({ unchecked }) => unchecked), ...dropped],
    formulas: [guards, ...sheets.map(({ cells }) => cells)].flat(2).filter(isFormula).length,
  };
}
