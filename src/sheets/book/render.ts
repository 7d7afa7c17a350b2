import { dateOffset, type DateSystem } from "../../tables/cells";
import type { Table } from "../../tables/table";
import type { Task } from "../../core/task";
import { significant, toNumber } from "../../core/decimal";
import { Canvas, STATUS_ROW } from "../canvas";
import { area, type Cell, type SheetData } from "../sheet-data";
import { COLORS, STYLES } from "../theme";
import type { Book, SheetPlan } from "./book";
import type { CalculationSheet, Figure } from "./calculation-sheet";
import { CONTROL_SHEET, controlSheet, sealLabel, statusCell, type Stamp } from "./control-sheet";
import { FormulaWriter, holdsFrozen, type Dialect } from "./formula";
import { guardsOf } from "./guards";
import { sealOf } from "./seal";

interface Rendering {
  readonly dialect: Dialect;
  readonly dateSystem: DateSystem;
  readonly tables: readonly Table[];
  readonly stamp: Stamp;
}

function cellOf({ term, meaning }: Figure, writer: FormulaWriter, dateSystem: DateSystem): Cell {
  const offset = meaning.unit.isDate && !term.value.isZero() ? dateOffset(dateSystem) : 0;
  const value = significant(toNumber(term.value)) - offset;
  return term.kind === "frozen" ? value : { formula: `=${writer.write(term)}`, value };
}

function renderSheet(
  plan: SheetPlan,
  sheet: CalculationSheet,
  control: string,
  { dialect, dateSystem }: Rendering,
): SheetData {
  const canvas = new Canvas(sheet.heading);
  const writer = new FormulaWriter(sheet.heading.name, dialect);
  const view = sheet.draw(canvas);
  canvas.set(STATUS_ROW, 0, statusCell(control));
  for (const figure of sheet.figures) {
    canvas.set(figure.row, figure.column, cellOf(figure, writer, dateSystem));
    if (holdsFrozen(figure.term)) canvas.style(area(figure.row, figure.column), STYLES.frozen);
  }
  const tabColor = plan.isResult ? COLORS.resultTab : COLORS.workingTab;
  return canvas.finish({ ...view, tabColor });
}

/** Each formula carries the engine's figure, to be stored in a file or checked against a host. */
export async function renderBook(
  book: Book,
  rendering: Rendering,
  task: Task,
): Promise<SheetData[]> {
  const control = book.nameFor(CONTROL_SHEET);
  const sheets: SheetData[] = [];
  const seals: Stamp[number][] = [];
  const pause = (): Promise<void> =>
    task.step("Preparando las fórmulas", seals.length / book.sheets.length);
  for (const { plan, sheet } of book.sheets) {
    await pause();
    const rendered = renderSheet(plan, sheet, control, rendering);
    sheets.push(rendered);
    await pause();
    seals.push([sealLabel(rendered.name), sealOf(rendered.cells)]);
  }
  await pause();
  return [
    ...sheets,
    controlSheet(
      control,
      [...rendering.stamp, ...seals],
      guardsOf(rendering.tables, book.inputs, control),
    ),
  ];
}
