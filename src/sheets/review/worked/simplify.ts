import { termsOf, type Series, type Term } from "../../../core/term";

/** A ROUND this much finer than the one around it only clears a spreadsheet's binary noise. */
const GUARD_PLACES = 4;
/** And so does one to this many decimals. */
const NOISE_PLACES = 10;

export function partsOf(term: Term): Series {
  if (term.kind === "operation") return term.operands;
  return term.kind === "builtin" ? term.args.flatMap(termsOf) : [];
}

export function isRounding(term: Term): boolean {
  return term.kind === "builtin" && term.name === "ROUND";
}

/** The branch that applies, unless the choice is all that the formula says. */
function branchOf(choice: Term, isWhole: boolean): Term {
  const [test, then, otherwise] = partsOf(choice);
  if (!test || !then || !otherwise) return choice;
  const taken = test.value.isZero() ? otherwise : then;
  const isFlag = then.kind === "number" && otherwise.kind === "number";
  return isFlag || (isWhole && partsOf(taken).length === 0) ? choice : taken;
}

function withoutGuard(rounding: Term): Term {
  const [inner, places] = partsOf(rounding);
  if (inner && places?.value.gte(NOISE_PLACES)) return inner;
  const [value, finer] = inner && isRounding(inner) ? partsOf(inner) : [];
  const isGuard = places && finer?.value.minus(places.value).gte(GUARD_PLACES);
  return isGuard && value && rounding.kind === "builtin"
    ? { ...rounding, args: [value, places] }
    : rounding;
}

/** A term as a person would write it, with no rules, guards or idle branches. */
export function simplified(term: Term, isWhole = true): Term {
  const inner = (part: Term): Term => simplified(part, false);
  if (term.kind === "rule") return simplified(term.body, isWhole);
  if (term.kind === "frozen") return term.source ?? term;
  if (term.kind === "operation") return { ...term, operands: term.operands.map(inner) };
  if (term.kind !== "builtin") return term;
  const args = term.args.map((one) => ("kind" in one ? inner(one) : one.map(inner)));
  const plain = { ...term, args };
  if (term.name === "IF") return branchOf(plain, isWhole);
  return isRounding(plain) ? withoutGuard(plain) : plain;
}

/** Its numbers, cells and sums over inputs. */
export function leavesOf(term: Term): Series {
  const parts = partsOf(term);
  return parts.length > 0 ? parts.flatMap(leavesOf) : [term];
}
