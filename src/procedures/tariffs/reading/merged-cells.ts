// A merged cell is copied once, on its first row or halfway down, and nothing says which.

/** `lean` is 1 if a cell of an even number of rows has its text above its middle, and 0 if below. */
function firstMoved(hasText: readonly boolean[], lean: 0 | 1): number | undefined {
  // The rows at which the next cell may start, each with the first row moved on the way there.
  let starts = new Map<number, number | undefined>([[0, undefined]]);
  for (const row of hasText.flatMap((has, at) => (has ? at : []))) {
    const next = new Map<number, number | undefined>();
    for (const [start, moved] of [...starts].filter(([start]) => start <= row)) {
      const ends = [lean, lean + 1].map((extra) => 2 * row - start + extra);
      for (const end of ends.filter((end) => end > row))
        next.set(end, next.get(end) ?? moved ?? (start < row ? start : undefined));
    }
    starts = next;
  }
  return starts.get(hasText.length);
}

/**
 * Given which rows show a merged cell's text, the first row that would belong to the next cell if
 * the texts were centred. Undefined if they cannot all be centred, or if that moves no row.
 */
export function firstMovedIfCentred(hasText: readonly boolean[]): number | undefined {
  return firstMoved(hasText, 1) ?? firstMoved(hasText, 0);
}
