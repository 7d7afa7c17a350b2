import { nameKey } from "../../common/published-names";
import { BUNDLE } from "../bundled/bundle";
import type { DatedTable } from "../tables/dated-table";
import { Tariffs } from "../tables/tariffs";

export type Values = Readonly<Record<string, string | number | null>>;

const NAMING_FIELDS = ["name", "holder", "system", "bar"];

/** «S.A.», «S.A.A.», «S.A.C.» or «S.R.L.»: no part of a company's name comes after it. */
export function endsInLegalForm(text: string): boolean {
  return /\S (?:S\.A(?:\.[AC])?|S\.R\.L)\.?$/.test(text);
}

/** The names in the bundled cuadros and in those read so far. They tell where a cell ends. */
export class KnownNames {
  private readonly names = new Map<string, Map<string, string>>();
  private readonly all = new Set<string>();

  constructor(tables: readonly DatedTable[]) {
    const bundled = new Tariffs(BUNDLE, () => []);
    for (const table of tables)
      for (const row of bundled.all(table)) this.learn(table, row as unknown as Values);
  }

  learn(table: DatedTable, values: Values): void {
    for (const field of NAMING_FIELDS) {
      const name = values[field];
      if (typeof name !== "string" || name === "") continue;
      const list = field === "holder" ? field : table.name;
      const known = this.names.get(list) ?? new Map<string, string>();
      if (!known.has(nameKey(name))) known.set(nameKey(name), name);
      this.names.set(list, known);
      this.all.add(nameKey(name));
    }
  }

  hasOne(text: string): boolean {
    return /^\S*\p{L}/u.test(text) && this.all.has(nameKey(text));
  }

  /** One name, or two side by side, as a holder and its system. */
  has(text: string): boolean {
    const isName = (words: readonly string[]): boolean => this.hasOne(words.join(" "));
    const words = text.split(" ");
    return (
      isName(words) || words.some((_, at) => isName(words.slice(0, at)) && isName(words.slice(at)))
    );
  }

  in(list: DatedTable | "holder"): ReadonlyMap<string, string> {
    return this.names.get(list === "holder" ? list : list.name) ?? new Map<string, string>();
  }

  /** The longest name of the list that the text starts with, as the list spells it, and what follows. */
  leading(list: DatedTable | "holder", text: string): readonly [string, string] | undefined {
    const words = text.split(" ");
    for (let count = words.length; count > 0; count -= 1) {
      const name = this.in(list).get(nameKey(words.slice(0, count).join(" ")));
      if (name) return [name, words.slice(count).join(" ")];
    }
    return undefined;
  }
}
