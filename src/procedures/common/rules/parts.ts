/** The parts of the equivalent system (056-2020, 4.16), from the highest voltage down. */
export const PARTS = ["MAT", "AT", "MT"] as const;
export type Part = (typeof PARTS)[number];

/** Its tolls are paid by the demand of every other area. */
export const NATIONAL_AREA = 15;

export function partAbove(part: Part): Part | undefined {
  return PARTS[PARTS.indexOf(part) - 1];
}

/** The parts whose own tolls add up to the accumulated toll of `part`. */
export function partsDownTo(part: Part): Part[] {
  return PARTS.slice(0, PARTS.indexOf(part) + 1);
}

/** The levels whose energy flows through `part`. */
export function levelsServedBy(part: Part): Part[] {
  return PARTS.slice(PARTS.indexOf(part));
}
