/** Numbers distinct texts in order of first use, as every table of a workbook does. */
export class Register {
  private readonly indexes = new Map<string, number>();
  private readonly texts: string[] = [];
  private readonly below: number[] = [];

  constructor(...initial: string[]) {
    for (const text of initial) this.indexOf(text);
  }

  get size(): number {
    return this.indexes.size;
  }

  indexOf(text: string): number {
    let index = this.indexes.get(text);
    if (index === undefined) this.indexes.set(text, (index = this.texts.push(text) - 1));
    return index;
  }

  /** As `indexOf`, sooner if the text follows the one at `above` as it did the last time. */
  indexBelow(above: number, text: string): number {
    const likely = this.below[above] ?? 0;
    return this.texts[likely] === text ? likely : (this.below[above] = this.indexOf(text));
  }

  items(): string[] {
    return [...this.texts];
  }
}
