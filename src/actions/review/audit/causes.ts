import type { Place } from "../../../core/term";
import { placeKey } from "../../../sheets/address";
import { isFormula, type SheetData } from "../../../sheets/sheet-data";
import type { Departure } from "./departure";
import { piecesOf, placesIn, referencesIn, shapeOf, type Reference } from "./references";

const keyAt = (place: Place): string => placeKey({ ...place, sheet: place.sheet.toUpperCase() });

function takesAway({ kind, today, span }: Departure, { first, last }: Reference): boolean {
  if (kind === "missing") return true;
  if (!today || !span) return false;
  return first[span.axis] < today[span.axis] + span.count && last[span.axis] >= today[span.axis];
}

/** Follows today's formulas up from each departure, to the one that explains it. */
class Causes {
  private readonly sheets: ReadonlyMap<string, SheetData>;
  private readonly byPlace = new Map<string, Departure>();
  private readonly shifts = new Map<string, Departure[]>();
  private readonly known = new Map<string, Departure | undefined>();

  constructor(departures: readonly Departure[], today: readonly SheetData[]) {
    this.sheets = new Map(today.map((sheet) => [sheet.name.toUpperCase(), sheet]));
    for (const one of departures) {
      const sheet = (one.today ?? one).sheet.toUpperCase();
      if (one.span || one.kind === "missing")
        this.shifts.set(sheet, [...(this.shifts.get(sheet) ?? []), one]);
      else if (one.today) this.byPlace.set(keyAt(one.today), one);
    }
  }

  /** Undefined for a departure that is a cause itself. */
  of(departure: Departure): Departure | undefined {
    const { kind, today } = departure;
    if (kind === "edited") return this.shiftBehind(departure);
    return kind === "figure" && today ? this.above(today) : undefined;
  }

  /** A formula that only points elsewhere, at a sheet whose rows moved, was edited by nobody. */
  private shiftBehind({ sheet, today, expected, found }: Departure): Departure | undefined {
    if (!isFormula(expected) || !isFormula(found) || this.shifts.size === 0) return undefined;
    const ours = piecesOf(expected.formula, today?.sheet ?? sheet);
    if (shapeOf(ours) !== shapeOf(piecesOf(found.formula, sheet))) return undefined;
    const references = referencesIn(ours);
    const near = references.flatMap(({ first }) => this.shifts.get(first.sheet) ?? []);
    return references.map((one) => this.removalOf(one)).find(Boolean) ?? near[0];
  }

  private removalOf(reference: Reference): Departure | undefined {
    return this.shifts.get(reference.first.sheet)?.find((one) => takesAway(one, reference));
  }

  private above(place: Place): Departure | undefined {
    const key = keyAt(place);
    if (!this.known.has(key)) this.known.set(key, this.search(place));
    return this.known.get(key);
  }

  private search({ sheet, row, column }: Place): Departure | undefined {
    const cell = this.sheets.get(sheet.toUpperCase())?.cells[row]?.[column];
    for (const reference of isFormula(cell) ? referencesIn(piecesOf(cell.formula, sheet)) : []) {
      const rows = this.sheets.get(reference.first.sheet)?.cells.length;
      const removal = this.removalOf(reference);
      if (removal) return removal;
      for (const place of rows === undefined ? [] : placesIn(reference, rows)) {
        const own = this.byPlace.get(keyAt(place));
        const cause = own ? (this.of(own) ?? own) : this.above(place);
        if (cause) return cause;
      }
    }
    const shifts = this.shifts.get(sheet.toUpperCase());
    return shifts?.find(({ kind }) => kind === "inserted");
  }
}

/** Each cause with the departures that follow from it. */
export function byCause(
  departures: readonly Departure[],
  today: readonly SheetData[],
): Map<Departure, Departure[]> {
  const causes = new Causes(departures, today);
  const roots = departures.map((one) => [one, causes.of(one)] as const);
  const grouped = new Map<Departure, Departure[]>();
  for (const [one, cause] of roots) if (!cause) grouped.set(one, []);
  for (const [one, cause] of roots) if (cause) grouped.get(cause)?.push(one);
  return grouped;
}
