import { at } from "../../core/term";
import type { Step } from "./bridge";

/** One step of a bridge, drawn across its row. Positions go from 0 to 1. */
export interface Bar {
  readonly kind: "level" | "rise" | "fall";
  /** Where the bar before it ends; for a level, zero, or its own end if the scale leaves zero out. */
  readonly from: number;
  readonly to: number;
}

/** Past this many times the causes' span, levels drawn from zero would leave the causes no room. */
const MOST_ZOOM_OUT = 3;

/** A level is a bar only from zero: on a scale cut short it is a mark, whose length says nothing. */
export function waterfallOf(steps: readonly Step[]): Bar[] {
  let running = 0;
  const ends = steps.map(
    ({ kind, value }) => (running = kind === "level" ? value : running + value),
  );
  const [least, most] = [Math.min(...ends), Math.max(...ends)];
  const whole = Math.max(most, 0) - Math.min(least, 0);
  const hasZero = most === least || whole <= MOST_ZOOM_OUT * (most - least);
  const [low, span] = hasZero ? [Math.min(least, 0), whole] : [least, most - least];
  const place = (value: number): number => (span === 0 ? 0 : (value - low) / span);
  return steps.map(({ kind, value }, index) => {
    const to = place(at(ends, index));
    if (kind === "level") return { kind, from: hasZero ? place(0) : to, to };
    return { kind: value < 0 ? "fall" : "rise", from: place(at(ends, index - 1)), to };
  });
}
