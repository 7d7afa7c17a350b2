import { groupBy } from "../../../core/grouping";

/** A row or a column of a sheet, as far as it can be recognised. */
export interface Strip {
  /** Ways to know it, the surest first. An empty one says nothing. */
  readonly keys: readonly string[];
  readonly values: readonly string[];
}

/** For each of today's strips that the workbook has, its index there. */
export type Pairs = ReadonlyMap<number, number>;

/** Past this many comparisons, a stretch is too changed to be worth matching by likeness. */
const MOST_COMPARISONS = 40_000;

/** The share of the shorter strip's values that the other has. */
function likeness(a: Strip, b: Strip): number {
  const [few, many] = a.values.length < b.values.length ? [a, b] : [b, a];
  if (few.values.length === 0) return many.values.length === 0 ? 1 : 0;
  const known = new Set(many.values);
  return few.values.filter((value) => known.has(value)).length / few.values.length;
}

/** After Heckel's diff: what is unique on both sides anchors its neighbours, wherever it moved. */
class Pairing {
  readonly pairs = new Map<number, number>();
  private readonly taken = new Set<number>();

  constructor(
    private readonly ours: readonly Strip[],
    private readonly theirs: readonly Strip[],
  ) {}

  join(our: number, their: number): void {
    this.pairs.set(our, their);
    this.taken.add(their);
  }

  joinUnique(level: number): void {
    const free = (strips: readonly Strip[], used: Pick<Pairs, "has">): Map<unknown, number[]> =>
      groupBy(
        [...strips.keys()].filter((index) => !used.has(index)),
        (index) => strips[index]?.keys[level],
      );
    const theirs = free(this.theirs, this.taken);
    for (const [key, [our, ...twins]] of free(this.ours, this.pairs)) {
      const [their, ...others] = theirs.get(key) ?? [];
      if (key && our !== undefined && their !== undefined && twins.length + others.length === 0)
        this.join(our, their);
    }
  }

  joinNeighbours(level: number): void {
    for (const step of [1, -1]) {
      // A map's iterator also visits what is added meanwhile.
      for (const [our, their] of this.pairs) {
        const [a, b] = [this.ours[our + step], this.theirs[their + step]];
        const isFree = !this.pairs.has(our + step) && !this.taken.has(their + step);
        if (a && b && isFree && a.keys[level] === b.keys[level])
          this.join(our + step, their + step);
      }
    }
  }

  /** What is left after an anchor pairs in order if both sides have as much, or else by likeness. */
  joinStretches(): void {
    for (const [our, their] of [[-1, -1] as const, ...this.pairs]) {
      const ours = stretch(our + 1, this.ours.length, this.pairs);
      const theirs = stretch(their + 1, this.theirs.length, this.taken);
      if (ours.length === theirs.length)
        ours.forEach((index, offset) => this.join(index, their + 1 + offset));
      else if (ours.length * theirs.length <= MOST_COMPARISONS) this.joinAlike(ours, theirs);
    }
  }

  private joinAlike(ours: readonly number[], theirs: readonly number[]): void {
    const scored = ours.flatMap((our) =>
      theirs.map((their) => {
        const [a, b] = [this.ours[our], this.theirs[their]];
        return { our, their, score: a && b ? likeness(a, b) : 0 };
      }),
    );
    for (const { our, their, score } of scored.sort((a, b) => b.score - a.score))
      if (score >= 0.5 && !this.pairs.has(our) && !this.taken.has(their)) this.join(our, their);
  }
}

function stretch(first: number, end: number, used: Pick<Pairs, "has">): number[] {
  const indexes: number[] = [];
  for (let index = first; index < end && !used.has(index); index += 1) indexes.push(index);
  return indexes;
}

/** The first `fixed` strips stay where they are; those of theirs in `apart` pair with none. */
export function pair(
  ours: readonly Strip[],
  theirs: readonly Strip[],
  fixed: number,
  apart: readonly number[],
): Pairs {
  const kept = [...theirs.entries()].filter(([index]) => !apart.includes(index));
  const pairing = new Pairing(
    ours,
    kept.map(([, strip]) => strip),
  );
  for (let index = 0; index < fixed; index += 1) pairing.join(index, index);
  for (const level of ours[0]?.keys.keys() ?? []) {
    pairing.joinUnique(level);
    pairing.joinNeighbours(level);
  }
  pairing.joinStretches();
  return new Map([...pairing.pairs].map(([our, their]) => [our, kept[their]?.[0] ?? their]));
}
