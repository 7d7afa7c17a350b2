// Splits amounts that add up to zero into as many groups as possible that each add up to zero.
//
// Such a split is a chain of zero-sum subsets, each inside the next. A family of subsets is held as
// one bit per subset, so one pass over it handles 32 subsets at a time. For 26 amounts a family
// takes 4 MB, and the time does not depend on how many subsets add up to zero.

/** Each further amount would double the time and the memory. */
export const MOST_AMOUNTS = 26;

/** Bit `s % 32` of word `s / 32` says whether it holds subset `s`, itself a bit for each amount. */
type Family = Int32Array;

/** The subsets of a word that lack amount 0, 1, 2, 3 and 4. */
const WITHOUT = [0x55555555, 0x33333333, 0x0f0f0f0f, 0x00ff00ff, 0x0000ffff];

function subsetSums(amounts: readonly number[]): number[] {
  return amounts.reduce((sums, amount) => sums.concat(sums.map((sum) => sum + amount)), [0]);
}

function zeroSumSubsets(amounts: readonly number[]): Family {
  const wordFor = new Map<number, number>();
  subsetSums(amounts.slice(0, WITHOUT.length)).forEach((sum, bit) =>
    wordFor.set(-sum, (wordFor.get(-sum) ?? 0) | (1 << bit)),
  );
  const sums = subsetSums(amounts.slice(WITHOUT.length));
  const family = new Int32Array(sums.length);
  sums.forEach((sum, word) => (family[word] = wordFor.get(sum) ?? 0));
  // The empty subset is no group.
  family[0] = (family[0] ?? 0) & ~1;
  return family;
}

function supersetsInWord(word: number): number {
  return WITHOUT.reduce((found, mask, bit) => found | (((found | word) & mask) << (1 << bit)), 0);
}

/** The members of `family` that strictly contain another member. */
function containingAnother(family: Family): Family {
  const above = family.map((word) => word && supersetsInWord(word));
  const size = family.length;
  for (let step = 1; step < size; step *= 2) {
    for (let word = step; word < size; word = (word + 1) | step) {
      above[word] = (above[word] ?? 0) | (above[word - step] ?? 0) | (family[word - step] ?? 0);
    }
  }
  for (let word = 0; word < size; word += 1) above[word] = (above[word] ?? 0) & (family[word] ?? 0);
  return above;
}

/** The lowest-numbered member inside `outer`: never `outer` itself, if there is any other. */
function memberInside(family: Family, outer: number): number {
  for (let word = 0; word < family.length; word += 1) {
    const members = family[word] ?? 0;
    if (members === 0 || ((word * 32) & ~outer) !== 0) continue;
    for (let bit = 0; bit < 32; bit += 1) {
      if ((members >>> bit) & 1 && (bit & ~outer) === 0) return word * 32 + bit;
    }
  }
  throw new Error("A chain of zero-sum subsets is broken");
}

/** `cents` must give whole numbers other than zero that add up to zero. */
export function zeroSumGroups<T>(items: readonly T[], cents: (item: T) => number): T[][] {
  if (items.length === 0) return [];
  // The last item goes with whatever the others leave, which halves the search.
  let family = zeroSumSubsets(items.slice(0, -1).map(cents));
  const levels: Family[] = [];
  for (; family.some(Boolean); family = containingAnother(family)) levels.unshift(family);
  const chain = [2 ** items.length - 1];
  for (const level of levels) chain.push(memberInside(level, chain.at(-1) ?? 0));
  return chain.map((outer, index) => {
    const group = outer & ~(chain[index + 1] ?? 0);
    return items.filter((_, bit) => (group >>> bit) & 1);
  });
}
