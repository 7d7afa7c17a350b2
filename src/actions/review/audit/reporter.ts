import { decimal } from "../../../core/decimal";
import { groupBy } from "../../../core/grouping";
import type { Task } from "../../../core/task";
import { countText, listText } from "../../../core/wording";
import { cellAddress } from "../../../sheets/address";
import type { Results } from "../../../sheets/results";
import { effectOf } from "../../../sheets/review/effect";
import { figureName, valueText, type Figures, type Placed } from "../../../sheets/review/figures";
import { gapOf } from "../../../sheets/review/result-changes";
import type { SheetData } from "../../../sheets/sheet-data";
import { findingOf, type Finding } from "../../../tables/findings";
import { agrees } from "../../verify";
import { valueOf } from "./alignment";
import { byCause } from "./causes";
import type { Departure } from "./departure";
import { CODES, departureText } from "./wording";

/** Following one cell to the results takes a pass over the whole liquidation. */
const MOST_EFFECTS = 30;

/** Past this, and with changed inputs, a sheet's rows have moved and cell by cell says nothing. */
const MOVED_SHEET = 20;

/** Of one sheet's departures, those that other inputs account for. */
function staleAmong(all: readonly Departure[]): readonly Departure[] {
  // Values pasted over formulas move nothing, however many they are.
  const displaced = all.filter(
    ({ kind, found }) => kind !== "figure" && (kind !== "replaced" || found === null),
  );
  const hasMoved =
    displaced.length > MOVED_SHEET || displaced.some(({ kind, span }) => kind === "label" || span);
  return hasMoved ? all : all.filter(({ kind }) => kind === "figure");
}

/** Inputs that are not those that were liquidated. */
interface ChangedInputs {
  readonly control: string;
  /** Where the data is the same and only its rows moved, the sheets in which they did. */
  readonly moved: readonly string[];
}

/** Turns departures into findings: one for each cause, with what it does to the result under it. */
export class AuditReporter {
  private readonly departures: readonly Departure[];
  private effects = 0;

  constructor(
    private readonly all: readonly Departure[],
    private readonly figures: Figures,
    private readonly today: readonly SheetData[],
  ) {
    this.departures = all.filter(({ kind }) => kind !== "uncalculated");
  }

  async findings(changed: ChangedInputs | undefined, task: Task): Promise<Finding[]> {
    const bySheet = [...groupBy(this.departures, ({ sheet }) => sheet).values()];
    const stale = new Set(changed ? bySheet.flatMap(staleAmong) : []);
    const findings = changed ? this.changedInputs(changed, [...stale]) : [];
    for (const [cause, following] of byCause(this.departures, this.today)) {
      if (stale.has(cause)) continue;
      const finding = this.findingOf(cause);
      const message = `${finding.message} ${await this.effectText(cause, task)}`.trim();
      const consequences = following.map((one) => this.consequenceOf(one));
      findings.push({ ...finding, message, ...(consequences.length > 0 && { consequences }) });
    }
    const first = this.all.find(({ kind }) => kind === "uncalculated");
    const uncalculated =
      "Hay fórmulas sin resultado, porque el libro se guardó sin calcular o sin el complemento Liquida. De ellas se revisó la fórmula, no la cifra.";
    if (first) findings.push(findingOf("SIN_CALCULAR", { sheet: first.sheet }, uncalculated));
    return findings;
  }

  /** The figures of the result sheets that are not what the inputs give. */
  differing(): Results[string] {
    return this.departures.flatMap((one) => {
      const [figure, expected, found] = [
        this.figureOf(one),
        valueOf(one.expected),
        valueOf(one.found),
      ];
      if (!figure?.isResult || typeof found !== "number" || typeof expected !== "number") return [];
      if (agrees(expected, found)) return [];
      return {
        hoja: one.sheet,
        celda: cellAddress(one.row, one.column),
        cifra: figureName(figure),
        en_el_libro: found,
        recalculado: expected,
        diferencia: gapOf(expected, found),
      };
    });
  }

  private figureOf({ today, span }: Departure): Placed | undefined {
    return today && !span ? this.figures.at(today) : undefined;
  }

  private findingOf(departure: Departure): Finding {
    const { kind, sheet, row, column } = departure;
    const header = this.figureOf(departure)?.meaning.label;
    const location = kind === "missing" ? { sheet } : { sheet, line: row + 1, column, header };
    return findingOf(CODES[kind], location, departureText(departure, this.figures));
  }

  private consequenceOf(departure: Departure): Finding {
    const isOff = !agrees(valueOf(departure.expected), valueOf(departure.found));
    return this.findingOf(isOff ? { ...departure, kind: "figure" } : departure);
  }

  private changedInputs({ control, moved }: ChangedInputs, stale: readonly Departure[]): Finding[] {
    if (moved.length > 0 && stale.length === 0) return [];
    const consequences = [...groupBy(stale, ({ sheet }) => sheet)].map(([sheet, { length }]) =>
      findingOf(
        "HOJA_DESACTUALIZADA",
        { sheet },
        `Tiene ${countText(length, "celda")} que ya no corresponde${length > 1 ? "n" : ""} a los datos.`,
      ),
    );
    const outcome =
      stale.length > 0
        ? "Vuelva a liquidar."
        : "Las fórmulas ya reflejan los datos nuevos; vuelva a liquidar para registrar su huella.";
    const cause =
      moved.length > 0
        ? `Los datos son los mismos, pero cambiaron de fila en ${listText(moved)} después de liquidar.`
        : "Los datos no son los que se liquidaron: su huella cambió.";
    const finding = findingOf("DATOS_CAMBIADOS", { sheet: control }, `${cause} ${outcome}`);
    return [{ ...finding, consequences }];
  }

  private async effectText(cause: Departure, task: Task): Promise<string> {
    const [figure, value] = [this.figureOf(cause), valueOf(cause.found)];
    if (!figure || cause.kind === "figure" || this.effects++ >= MOST_EFFECTS) return "";
    await task.step("Midiendo el efecto en el resultado", this.effects / MOST_EFFECTS);
    if (typeof value !== "number") return "No tiene una cifra con que medir su efecto.";
    const shifts = agrees(valueOf(cause.expected), value)
      ? []
      : effectOf(this.figures, figure, decimal(value));
    if (shifts.length === 0) return "Con los datos actuales no cambia el resultado.";
    const listed = shifts
      .slice(0, 3)
      .map(
        ({ figure: moved, value }) =>
          `${figureName(moved)} de ${valueText(moved.term.value, moved.meaning.unit)} a ${valueText(value, moved.meaning.unit)}`,
      );
    return `Mueve ${countText(shifts.length, "cifra")} del resultado${shifts.length > listed.length ? ", entre ellas" : ":"} ${listText(listed)}.`;
  }
}
