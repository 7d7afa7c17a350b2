import Papa from "papaparse";
import type { Day } from "../../../core/calendar";
import { groupBy } from "../../../core/grouping";
import { dayText, listText } from "../../../core/wording";
import { Findings, locationText } from "../../../tables/findings";
import { readAtOnce } from "../../../tables/read/read-table";
import type { Fields, Located, Source } from "../../../tables/table";
import { covers, type DatedRow, type DatedTable, type Dating } from "./dated-table";

/** CSV text by table name. */
type Bundle = Readonly<Record<string, string>>;

export function readDated<F extends Fields>(
  definition: DatedTable<F>,
  source: Source,
  findings: Findings,
): readonly DatedRow<F>[] {
  return readAtOnce(definition, source, findings).rows as readonly DatedRow<F>[];
}

const bundled = new Map<DatedTable, readonly DatedRow[]>();

function bundledRows(table: DatedTable, bundle: Bundle): readonly DatedRow[] {
  const known = bundled.get(table);
  if (known) return known;
  const text = bundle[table.name];
  if (text === undefined) return [];
  const findings = new Findings();
  const { data: grid } = Papa.parse<string[]>(text, { delimiter: "," });
  const source = { name: table.name, grid, dateSystem: 1900, isText: true } as const;
  const rows = readDated(table, source, findings);
  const [fault] = findings.list();
  if (fault) throw new Error(`Bundled tariffs: ${locationText(fault)}: ${fault.message}`);
  bundled.set(table, rows);
  return rows;
}

/** Whether the row comes with Liquida, and so has no cell in the user's workbook. */
export function isBundled(row: Located): boolean {
  return bundled.get(row.layout.definition as DatedTable)?.[0]?.layout === row.layout;
}

/** "del 01/05/2017 al 30/04/2018", for each validity among the rows. */
export function validityText(rows: readonly Dating[]): string {
  return listText([
    ...new Set(rows.map(({ from, to }) => `del ${dayText(from)} al ${dayText(to)}`)),
  ]);
}

const originals = new WeakMap<Located, Located>();

/** The row as its sheet has it, before it inherited anything. Formulas must know each row as one. */
export function asLoaded<R extends Located>(row: R): R {
  return (originals.get(row) as R | undefined) ?? row;
}

/** One subject's editions, oldest first, each with what it takes from the one before. */
function inSequence(table: DatedTable, editions: readonly DatedRow[]): DatedRow[] {
  const sequence: DatedRow[] = [];
  for (const row of editions.toSorted((a, b) => a.from - b.from)) {
    const replaced = sequence.at(-1);
    const taken = replaced && !isBundled(row) && table.inherited?.(row, replaced);
    const completed = taken ? { ...row, ...taken } : row;
    originals.set(completed, row);
    sequence.push(completed);
  }
  return sequence;
}

/** Every known edition of the cuadros: those that come with Liquida and those that the user loaded. */
export class Tariffs {
  private readonly editions = new Map<DatedTable, Map<string, DatedRow[]>>();

  constructor(
    private readonly bundle: Bundle,
    private readonly loadedRows: (table: DatedTable) => readonly Located[],
  ) {}

  loaded<F extends Fields>(table: DatedTable<F>): readonly DatedRow<F>[] {
    return this.loadedRows(table) as DatedRow<F>[];
  }

  /** The editions of each subject, oldest first. Of two that start together, the user's is last. */
  subjects<F extends Fields>(table: DatedTable<F>): ReadonlyMap<string, readonly DatedRow<F>[]> {
    const general: DatedTable = table;
    let known = this.editions.get(general);
    if (!known) {
      const rows = [...bundledRows(general, this.bundle), ...this.loaded(general)];
      const groups = [...groupBy(rows, (row) => general.identity(row))];
      known = new Map(groups.map(([key, editions]) => [key, inSequence(general, editions)]));
      this.editions.set(general, known);
    }
    return known as Map<string, DatedRow<F>[]>;
  }

  all<F extends Fields>(table: DatedTable<F>): DatedRow<F>[] {
    return [...this.subjects(table).values()].flat();
  }

  /** A value that was replaced does not come back when its replacement runs out. */
  find<F extends Fields>(
    table: DatedTable<F>,
    identity: string,
    day: Day,
  ): DatedRow<F> | undefined {
    const editions = this.subjects(table).get(identity);
    const latest = editions?.findLast(({ from }) => from <= day);
    return latest && covers(latest, day) ? latest : undefined;
  }

  inForce<F extends Fields>(table: DatedTable<F>, day: Day): DatedRow<F>[] {
    return [...this.subjects(table).keys()].flatMap((key) => this.find(table, key, day) ?? []);
  }

  /** Rows whose validity holds the day, but whose replacement has run out: a sum would lack them. */
  lapsed<F extends Fields>(table: DatedTable<F>, day: Day): DatedRow<F>[] {
    return this.all(table).filter(
      (row) => covers(row, day) && !this.find(table, table.identity(row), day),
    );
  }
}
