/** Numbers distinct texts in order of first use, as every table of a workbook does. */
export class Register {
  private readonly indexes = new Map<string, number>();

  constructor(...initial: string[]) {
    for (const text of initial) this.indexOf(text);
  }

  get size(): number {
    return this.indexes.size;
  }

  indexOf(text: string): number {
    let index = this.indexes.get(text);
    if (index === undefined) this.indexes.set(text, (index = this.indexes.size));
    return index;
  }

  items(): string[] {
    return [...this.indexes.keys()];
  }
}
