import { dayOf, isoDay, type Day } from "../../../../../core/calendar";
import { toNumber } from "../../../../../core/decimal";
import type { Term } from "../../../../../core/term";
import type { Results } from "../../../../../sheets/results";
import type { Step } from "../pliego-dates";

export type ResultRow = Results[string][number];

export function figure(term: Term): number {
  return toNumber(term.value);
}

/** A row for each step at which a subject's figures start or change: its pliegos. */
export function changesOf(
  steps: readonly Step[],
  subject: ResultRow,
  figuresAt: (step: Step) => Readonly<Record<string, Term | undefined>>,
): ResultRow[] {
  let last = "{}";
  return steps.flatMap((step) => {
    const figures = Object.fromEntries(
      Object.entries(figuresAt(step)).flatMap(([key, term]) => (term ? [[key, figure(term)]] : [])),
    );
    if (JSON.stringify(figures) === last) return [];
    last = JSON.stringify(figures);
    return [{ ...subject, vigente_desde: isoDay(step.day), ...figures }];
  });
}

export function dayOfIso(text: string): Day {
  const [year = 0, month = 0, day = 0] = text.split("-").map(Number);
  return dayOf(year, month, day);
}
