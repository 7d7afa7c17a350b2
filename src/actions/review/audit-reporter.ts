import type { FindingCode } from "../../formats/finding-codes";
import type { Findings } from "../../formats/findings";
import type { Task } from "../../formats/task";
import { countText, listText } from "../../formats/wording";
import { decimal } from "../../norms/decimal";
import { cellAddress } from "../../sheets/address";
import type { Results } from "../../sheets/procedure";
import { effectOf } from "../../sheets/review/effect";
import {
  exactText,
  figureName,
  valueText,
  type Figures,
  type Placed,
} from "../../sheets/review/figures";
import { gapOf } from "../../sheets/review/result-changes";
import { isFormula } from "../../sheets/sheet-data";
import { agrees, shown } from "../verify";
import type { Departure } from "./sheet-audit";

interface Found extends Departure {
  readonly sheet: string;
}

const CODES: Readonly<Record<Exclude<Departure["kind"], "uncalculated">, FindingCode>> = {
  replaced: "FORMULA_REEMPLAZADA",
  edited: "FORMULA_EDITADA",
  figure: "CIFRA_DISTINTA",
  label: "CIFRA_DISTINTA",
  added: "CELDA_AGREGADA",
};

/** Following one cell to the results takes a pass over the whole liquidation. */
const MOST_EFFECTS = 30;

/** Past this, and with changed inputs, a sheet's rows have moved and cell by cell says nothing. */
const MOVED_SHEET = 20;

function expectedValue({ expected }: Departure): Departure["value"] {
  return isFormula(expected) ? (expected.value ?? null) : expected;
}

function text(value: Departure["value"]): string {
  return typeof value === "number" ? exactText(decimal(value)) : shown(value);
}

function whatHappened(found: Departure): string {
  const { kind, value, formula, expected } = found;
  const should = isFormula(expected)
    ? `${expected.formula}, que da ${text(expectedValue(found))}`
    : text(expected);
  if (kind === "replaced")
    return `${value === null ? "está vacía" : `tiene el valor ${text(value)}`} en lugar de la fórmula ${should}.`;
  if (kind === "edited")
    return `tiene ${formula ?? ""}${typeof value === "number" ? `, que da ${text(value)},` : ""} en lugar de ${should}.`;
  if (kind === "added") return `tiene ${formula ?? text(value)}, y Liquida la deja vacía.`;
  return `muestra ${text(value)} y con los datos del libro es ${text(expectedValue(found))}.`;
}

/** Turns the cells that depart from Liquida's into findings, each with what it does to the result. */
export class AuditReporter {
  private found: Found[] = [];
  private readonly stale: { sheet: string; count: number }[] = [];

  constructor(
    private readonly figures: Figures,
    private readonly findings: Findings,
    private readonly inputsChanged: boolean,
  ) {}

  add(sheet: string, departures: readonly Departure[]): void {
    const all = departures.map((departure) => ({ ...departure, sheet }));
    const structural = all.filter(({ kind }) => kind !== "figure" && kind !== "uncalculated");
    // Values pasted over formulas move nothing, however many they are.
    const displaced = structural.filter(({ kind, value }) => kind !== "replaced" || value === null);
    const hasMoved =
      this.inputsChanged &&
      (displaced.length > MOVED_SHEET || structural.some(({ kind }) => kind === "label"));
    const count =
      all.filter(({ kind }) => kind === "figure").length + (hasMoved ? structural.length : 0);
    if (this.inputsChanged && count > 0) this.stale.push({ sheet, count });
    if (!hasMoved) this.found = this.found.concat(all);
  }

  /** Gives the result figures that differ. */
  async finish(control: string, task: Task): Promise<Results[string]> {
    this.reportStale(control);
    const first = this.found.find(({ kind }) => kind === "uncalculated");
    if (first)
      this.findings.add(
        "SIN_CALCULAR",
        { sheet: first.sheet },
        "Hay fórmulas sin resultado, porque el libro se guardó sin calcular o sin el complemento Liquida. De ellas se revisó la fórmula, no la cifra.",
      );
    let effects = 0;
    for (const cell of this.found) {
      const figure = this.figures.at(cell);
      if (cell.kind === "uncalculated") continue;
      // A stale working sheet has been reported as a whole.
      if (cell.kind === "figure" && this.inputsChanged && !figure?.isResult) continue;
      const isCause = cell.kind !== "figure" && figure && effects++ < MOST_EFFECTS;
      if (isCause) await task.step("Midiendo el efecto en el resultado", effects / MOST_EFFECTS);
      const message = `${cellAddress(cell.row, cell.column)}${figure ? `, ${figureName(figure)},` : ""} ${whatHappened(cell)}`;
      const header = figure?.meaning.label;
      this.findings.add(
        CODES[cell.kind],
        { sheet: cell.sheet, line: cell.row + 1, column: cell.column, header },
        `${message} ${isCause ? this.effectText(figure, cell) : ""}`.trim(),
      );
    }
    return this.found.flatMap((cell) => this.resultRow(cell));
  }

  private reportStale(control: string): void {
    if (!this.inputsChanged) return;
    const outcome =
      this.stale.length > 0
        ? "Vuelva a liquidar."
        : "Las fórmulas ya reflejan los datos nuevos; vuelva a liquidar para registrar su huella.";
    this.findings.add(
      "DATOS_CAMBIADOS",
      { sheet: control },
      `Los datos no son los que se liquidaron: su huella cambió. ${outcome}`,
    );
    for (const { sheet, count } of this.stale) {
      this.findings.add(
        "HOJA_DESACTUALIZADA",
        { sheet },
        `Tiene ${countText(count, "celda")} que ya no corresponde${count > 1 ? "n" : ""} a los datos. Vuelva a liquidar.`,
      );
    }
  }

  private effectText(figure: Placed, cell: Found): string {
    if (typeof cell.value !== "number") return "No tiene una cifra con que medir su efecto.";
    const shifts = agrees(expectedValue(cell), cell.value)
      ? []
      : effectOf(this.figures, figure, decimal(cell.value));
    if (shifts.length === 0) return "Con los datos actuales no cambia el resultado.";
    const listed = shifts
      .slice(0, 3)
      .map(
        ({ figure: moved, value }) =>
          `${figureName(moved)} de ${valueText(moved.term.value, moved.meaning.unit)} a ${valueText(value, moved.meaning.unit)}`,
      );
    return `Mueve ${countText(shifts.length, "cifra")} del resultado${shifts.length > listed.length ? ", entre ellas" : ":"} ${listText(listed)}.`;
  }

  private resultRow(cell: Found): Results[string] {
    const [figure, expected] = [this.figures.at(cell), expectedValue(cell)];
    if (
      !figure?.isResult ||
      typeof cell.value !== "number" ||
      typeof expected !== "number" ||
      agrees(expected, cell.value)
    )
      return [];
    return [
      {
        hoja: cell.sheet,
        celda: cellAddress(cell.row, cell.column),
        cifra: figureName(figure),
        en_el_libro: cell.value,
        recalculado: expected,
        diferencia: gapOf(expected, cell.value),
      },
    ];
  }
}
