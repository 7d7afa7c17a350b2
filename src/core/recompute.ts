import { Decimal } from "./decimal";
import {
  constant,
  date,
  ifZero,
  minus,
  over,
  plus,
  power,
  presentValue,
  round,
  sum,
  sumProduct,
  times,
  type Argument,
  type Operator,
  type Place,
  type Series,
  type Term,
  at,
} from "./term";

type Builtin = (args: readonly Series[]) => Decimal;

const only = (args: readonly Series[], index: number): Term => at(at(args, index), 0);
const values = (args: readonly Series[]): Decimal[] => args.flat().map((term) => term.value);

export const BUILTINS: Readonly<Record<string, Builtin>> = {
  SUM: (args) => sum(args.flat()).value,
  SUMPRODUCT: (args) => sumProduct(at(args, 0), at(args, 1)).value,
  NPV: (args) => presentValue(only(args, 0), at(args, 1)).value,
  ROUND: (args) => round(only(args, 0), only(args, 1)).value,
  MIN: (args) => Decimal.min(...values(args)),
  MAX: (args) => Decimal.max(...values(args)),
  ABS: (args) => only(args, 0).value.abs(),
  IF: (args) => ifZero(only(args, 0), only(args, 2), only(args, 1)).value,
  DATE: (args) => date(only(args, 0), only(args, 1), only(args, 2)).value,
};

export const OPERATIONS: Readonly<Record<Operator, (first: Term, ...rest: Term[]) => Term>> = {
  "+": plus,
  "-": minus,
  "*": times,
  "/": over,
  "^": power,
  "=": (left, right) => constant(right && left.value.eq(right.value) ? 1 : 0),
};

/** By identity, which spares redoing whatever the change does not reach. */
function isSame(given: readonly Argument[], now: readonly Series[]): boolean {
  const current = values(now);
  return given.flat().every((term, index) => term.value === current[index]);
}

/** What a term would give if the cells that `changed` knows of held those values instead. */
export function recompute(term: Term, changed: (place: Place) => Decimal | undefined): Decimal {
  const again = (argument: Argument): Series =>
    [argument].flat().map((one) => constant(recompute(one, changed)));
  switch (term.kind) {
    case "cell":
      return changed(term.place) ?? term.value;
    case "rule":
      return recompute(term.body, changed);
    case "operation": {
      const operands = again(term.operands);
      return isSame(term.operands, [operands])
        ? term.value
        : OPERATIONS[term.operator](at(operands, 0), ...operands.slice(1)).value;
    }
    case "builtin": {
      const [args, builtin] = [term.args.map(again), BUILTINS[term.name]];
      if (!builtin) throw new Error(`No way to recompute ${term.name}`);
      return isSame(term.args, args) ? term.value : builtin(args);
    }
    default:
      return term.value;
  }
}
