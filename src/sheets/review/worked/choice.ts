import { groupBy, keyOf } from "../../../core/grouping";
import type { Book } from "../../book/book";
import { ChartedSheet } from "../../book/charted-sheet";
import type { Holder } from "../../holder";
import { whoseText, type Figures, type Placed } from "../figures";
import { leavesOf, simplified } from "./simplify";

// Which of a liquidation's thousands of figures are worked out in writing.

/** Whether a row's name, such as "Área 1, REP, MT", is the holder's. */
export function isAbout({ fields }: Holder, name: string): boolean {
  return Object.values(fields).every((value) =>
    `, ${name}, `.includes(typeof value === "number" ? ` ${value}, ` : `, ${value}, `),
  );
}

/** In the order of calculation, less those that only draw or explain the result. */
export function workingSheets({ sheets }: Book): Book["sheets"] {
  const shown = sheets.filter(
    ({ plan, sheet }, index) => !plan.isAside && (index === 0 || !(sheet instanceof ChartedSheet)),
  );
  const results = shown.filter(({ plan }) => plan.isResult).reverse();
  return [...shown.filter(({ plan }) => !plan.isResult), ...results];
}

export interface Chosen {
  readonly figure: Placed;
  /** How many figures of its kind the result rests on. */
  readonly among: number;
}

/** A holder's few figures of a kind, one for each level, are all worked. */
const MOST_OF_A_KIND = 3;

export class Chooser {
  private readonly results: readonly Placed[];

  constructor(
    private readonly figures: Figures,
    book: Book,
    private readonly holders: readonly Holder[],
  ) {
    const names = new Set(workingSheets(book).map(({ sheet }) => sheet.heading.name));
    this.results = figures.all.filter(({ isResult, sheet }) => isResult && names.has(sheet));
  }

  /** The one with the most results other than zero and, among those, the largest amounts. */
  richest(candidates: readonly Holder[]): Holder | undefined {
    const ranked = candidates.map((holder) => ({
      holder,
      count: this.resultsOf(holder).filter(({ term }) => !term.value.isZero()).length,
      size: Math.max(...holder.monthly.series.flatMap(({ values }) => values)),
    }));
    return ranked.sort((a, b) => b.count - a.count || b.size - a.size)[0]?.holder;
  }

  /** An example of each kind of figure, following `holder` as far as its own calculation goes. */
  choose(holder: Holder | undefined, isAlone: boolean): Chosen[] {
    const followed = this.precedents(holder ? this.resultsOf(holder) : []);
    const isOwn = (figure: Placed): boolean =>
      holder !== undefined && followed.has(figure) && !this.isOthers(holder, figure);
    const pool = isAlone ? [...followed].filter(isOwn) : [...this.precedents(this.results)];
    const kinds = groupBy(pool, ({ sheet, meaning }) => keyOf(sheet, meaning.label));
    // From the result back, so that each example tends to be an operand of a later one.
    const linked = new Set<Placed>();
    return [...kinds.values()].flatMap((kind) => {
      const live = kind.filter(({ term }) => !term.value.isZero());
      const isFew = isAlone && live.length > 0 && kind.length <= MOST_OF_A_KIND;
      const chosen = isFew ? live : [this.best(kind, isOwn, linked)];
      for (const operand of chosen.flatMap((one) => this.operandsOf(one))) linked.add(operand);
      return chosen.map((figure) => ({ figure, among: isFew ? 1 : kind.length }));
    });
  }

  private best(
    kind: readonly [Placed, ...Placed[]],
    isOwn: (figure: Placed) => boolean,
    linked: ReadonlySet<Placed>,
  ): Placed {
    const preferences = [
      (figure: Placed): boolean => !this.isTotal(figure),
      ({ term }: Placed): boolean => !term.value.isZero(),
      isOwn,
      ({ term }: Placed): boolean => !["cell", "number"].includes(simplified(term).kind),
      (figure: Placed): boolean => linked.has(figure),
    ];
    const left = preferences.reduce<readonly Placed[]>(
      (all, test) => (all.some(test) ? all.filter(test) : all),
      kind,
    );
    const fullness = ({ term }: Placed): number =>
      leavesOf(simplified(term)).filter(({ value }) => !value.isZero()).length;
    const ranked = left.map((figure) => ({ figure, count: fullness(figure) }));
    return ranked.reduce((most, one) => (one.count >= most.count ? one : most)).figure;
  }

  /** A row that adds up those above it hides how they are calculated. */
  private isTotal(figure: Placed): boolean {
    const { term, sheet, meaning } = figure;
    const isAlike = (one: Placed): boolean =>
      one.sheet === sheet && one.meaning.label === meaning.label;
    const isSum = term.kind === "builtin" && term.name === "SUM";
    return isSum && this.operandsOf(figure).some(isAlike);
  }

  private resultsOf(holder: Holder): Placed[] {
    return this.results.filter((figure) => isAbout(holder, whoseText(figure)));
  }

  /** Where a sum is shared among holders, each one's result rests on the others' figures too. */
  private isOthers({ code }: Holder, { subject = "" }: Placed): boolean {
    const named = subject.split(", ");
    return !named.includes(code) && this.holders.some((other) => named.includes(other.code));
  }

  operandsOf({ term }: Placed): Placed[] {
    return leavesOf(simplified(term)).flatMap((leaf) =>
      leaf.kind === "cell" ? (this.figures.at(leaf.place) ?? []) : [],
    );
  }

  /** With the figures themselves, nearest first. */
  private precedents(figures: readonly Placed[]): Set<Placed> {
    const found = new Set(figures);
    for (const figure of found) for (const operand of this.operandsOf(figure)) found.add(operand);
    return found;
  }
}
