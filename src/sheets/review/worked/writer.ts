import { toNumber } from "../../../core/decimal";
import { at, termsOf, type Operator, type Series, type Term } from "../../../core/term";
import { countText, dayText } from "../../../core/wording";
import { exactText } from "../figures";
import { FUNCTION_NAMES } from "../notation";
import type { Named, Operands } from "./operands";
import { partsOf } from "./simplify";

/** How tightly a text holds together; a looser one needs brackets. */
const [TEST, SUM, PRODUCT, POWER, ATOM] = [0, 1, 2, 3, 4];

interface Written {
  readonly text: string;
  readonly level: number;
}

const OPERATORS: Readonly<Record<Operator, Written>> = {
  "=": { text: " = ", level: TEST },
  "+": { text: " + ", level: SUM },
  "-": { text: " − ", level: SUM },
  "*": { text: " × ", level: PRODUCT },
  "/": { text: " / ", level: PRODUCT },
  "^": { text: "^", level: POWER },
};

/** A year's months are written whole; of a longer series, its first terms and its last. */
const [MOST_TERMS, FIRST_TERMS] = [12, 3];
/** Up to this many terms are named one by one. */
const MOST_NAMED = 3;

const atom = (text: string): Written => ({ text, level: ATOM });

function within({ text, level }: Written, least: number): string {
  return level < least ? `(${text})` : text;
}

function joined(operator: Operator, parts: readonly Written[]): Written {
  const { text: sign, level } = OPERATORS[operator];
  const isOrdered = operator !== "+" && operator !== "*";
  const texts = parts.map((part, index) =>
    index > 0 && part.text.startsWith("−")
      ? `(${part.text})`
      : within(part, operator === "^" || (index > 0 && isOrdered) ? level + 1 : level),
  );
  return parts.length === 1 ? at(parts, 0) : { text: texts.join(sign), level };
}

function figure(text: string): Written {
  return { text, level: text.startsWith("−") ? PRODUCT : ATOM };
}

/** Writes a simplified term twice: over its operands' names, and with their numbers. */
abstract class Writer {
  constructor(protected readonly operands: Operands) {}

  protected abstract operand(named: Named): Written;
  protected abstract total(term: Term & { kind: "total" }): Written;
  /** A sum of `count` like terms. */
  protected abstract series(count: number, term: (index: number) => Written): Written;
  protected abstract presentValue(rate: Term, flows: Series): Written;
  protected abstract listed(series: Series): string;

  write(term: Term): Written {
    if (term.kind === "total") return this.total(term);
    if (term.kind === "builtin") return this.call(term);
    if (term.kind === "operation")
      return joined(
        term.operator,
        term.operands.map((one) => this.write(one)),
      );
    const named = this.operands.of(term);
    return named ? this.operand(named) : figure(exactText(term.value).replace("-", "−"));
  }

  protected discounted(flow: Written, rate: Term, exponent: string): Written {
    const growth = joined("+", [atom("1"), this.write(rate)]);
    return joined("/", [flow, joined("^", [growth, atom(exponent)])]);
  }

  private call(term: Term & { kind: "builtin" }): Written {
    const { name, args, value } = term;
    const [all, first, second] = [partsOf(term), termsOf(args[0]), termsOf(args[1])];
    if (name === "SUM") return this.series(all.length, (index) => this.write(at(all, index)));
    if (name === "NPV") return this.presentValue(at(first, 0), second);
    if (name === "SUMPRODUCT")
      return this.series(first.length, (index) =>
        joined("*", [this.write(at(first, index)), this.write(at(second, index))]),
      );
    if (name === "DATE" && all.every(({ kind }) => kind === "number"))
      return atom(dayText(toNumber(value)));
    const texts = args.map((one) => ("kind" in one ? this.write(one).text : this.listed(one)));
    return atom(`${FUNCTION_NAMES[name] ?? name}(${texts.join("; ")})`);
  }
}

export class WordWriter extends Writer {
  /** Under a Σ, a name stands for all of its kind. */
  private isGeneral = false;

  protected operand({ name, qualifier }: Named): Written {
    const delimited = /[−+×/,=]/.test(name) ? `«${name}»` : name;
    return atom(qualifier && !this.isGeneral ? `${delimited} (${qualifier})` : delimited);
  }

  protected total(term: Term & { kind: "total" }): Written {
    const [first] = this.operands.added(term, 1);
    return first ? { text: `Σ ${this.operand(first).text}`, level: POWER } : atom("0");
  }

  protected series(count: number, term: (index: number) => Written): Written {
    const all = (): Written[] => Array.from({ length: count }, (_, index) => term(index));
    const few = count <= MOST_NAMED && !this.isGeneral ? all() : [];
    if (new Set(few.map(({ text }) => text)).size === count) return joined("+", few);
    const kinds = [...new Map(this.general(all).map((one) => [one.text, one])).values()];
    const named = kinds.length > 1 ? kinds.filter(({ text }) => text !== "0") : kinds;
    if (named.length === count) return joined("+", named);
    return joined(
      "+",
      named.map((one) => ({ text: `Σ ${within(one, ATOM)}`, level: POWER })),
    );
  }

  protected presentValue(rate: Term, flows: Series): Written {
    const term = this.general(() => this.discounted(atom(this.listed(flows)), rate, "t"));
    return { text: `Σ (${term.text})`, level: PRODUCT };
  }

  protected listed(series: Series): string {
    const names = this.general(() => series.map((one) => this.write(one).text));
    const distinct = [...new Set(names)];
    return (distinct.length > 1 ? distinct.filter((name) => name !== "0") : distinct).join("; ");
  }

  private general<T>(work: () => T): T {
    const before = this.isGeneral;
    this.isGeneral = true;
    const done = work();
    this.isGeneral = before;
    return done;
  }
}

function abridged(count: number, term: (index: number) => Written): Written[] {
  const first = (length: number): Written[] => Array.from({ length }, (_, index) => term(index));
  if (count <= MOST_TERMS) return first(count);
  const skipped = atom(`… ${countText(count - FIRST_TERMS - 1, "término")} …`);
  return [...first(FIRST_TERMS), skipped, term(count - 1)];
}

export class NumberWriter extends Writer {
  protected operand({ value }: Named): Written {
    return figure(value);
  }

  protected total(term: Term & { kind: "total" }): Written {
    const { length } = term.rows;
    if (length === 0) return atom("0");
    const cell = (index: number): Written =>
      this.operand(at(this.operands.added({ ...term, rows: [at(term.rows, index)] }, 1), 0));
    return this.series(length, cell);
  }

  protected series(count: number, term: (index: number) => Written): Written {
    return joined("+", abridged(count, term));
  }

  protected presentValue(rate: Term, flows: Series): Written {
    return this.series(flows.length, (index) =>
      this.discounted(this.write(at(flows, index)), rate, String(index + 1)),
    );
  }

  protected listed(series: Series): string {
    const terms = abridged(series.length, (index) => this.write(at(series, index)));
    return terms.map(({ text }) => text).join("; ");
  }
}
