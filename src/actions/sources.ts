import type { Grid } from "../tables/cells";
import { MAX_SHEET_NAME_LENGTH } from "../core/limits";
import { HEADER_SEARCH_ROWS } from "../tables/read/layout";
import type { Source, Table } from "../tables/table";
import type { Task } from "../core/task";
import { isOwnSheet } from "../sheets/ownership";
import type { Workbook } from "./workbook";

/** A sheet or file of which only the first rows have been read: it may not be ours to read whole. */
export interface Candidate {
  readonly head: Source;
  load(): Promise<Source>;
  /** What it holds, if that is known to read without a finding. */
  readonly table?: Table;
}

export function candidatesOf(sources: readonly Source[]): Candidate[] {
  return sources.map((source) => ({ head: source, load: () => Promise.resolve(source) }));
}

export async function sheetsOf(workbook: Workbook, task: Task): Promise<Candidate[]> {
  const dateSystem = await workbook.dateSystem();
  const names = await workbook.sheetNames();
  const heads = await workbook.heads?.(names, task, HEADER_SEARCH_ROWS);
  const candidates: Candidate[] = [];
  for (const [index, name] of names.entries()) {
    const source = (grid: Grid): Source => ({ name, dateSystem, isText: false, grid });
    candidates.push({
      head: source(heads?.[index] ?? (await workbook.read(name, task, HEADER_SEARCH_ROWS))),
      load: async () => source(await workbook.read(name, task)),
    });
  }
  return candidates;
}

const NAME_ATTEMPTS = 99;

function namesFor(wanted: string): string[] {
  const suffixed = Array.from({ length: NAME_ATTEMPTS + 1 }, (_, index) => {
    const suffix = index === 0 ? " (Liquida)" : ` (Liquida ${index + 1})`;
    return wanted.slice(0, MAX_SHEET_NAME_LENGTH - suffix.length).trimEnd() + suffix;
  });
  return [wanted, ...suffixed];
}

/** Names for generated sheets: our own earlier sheet if there is one, and never a sheet of the user's. */
export function sheetNamer(sheets: readonly Candidate[]): (wanted: string) => string {
  const existing = (name: string): Source | undefined =>
    sheets.find(({ head }) => head.name.toLowerCase() === name.toLowerCase())?.head;
  const isOurs = (name: string): boolean =>
    existing(name)?.name === name && isOwnSheet(name, existing(name)?.grid ?? []);
  // Two long names can be cut to the same one.
  const givenTo = new Map<string, string>();
  return (wanted) => {
    const names = namesFor(wanted).filter((name) => (givenTo.get(name) ?? wanted) === wanted);
    const name = names.find(isOurs) ?? names.find((candidate) => !existing(candidate));
    if (name === undefined) throw new Error(`No free name for the sheet ${wanted}`);
    givenTo.set(name, wanted);
    return name;
  };
}

/** The name for one generated sheet, and what it holds so far. */
export async function ownSheet(
  wanted: string,
  sheets: readonly Candidate[],
): Promise<{ name: string; grid: Grid }> {
  const name = sheetNamer(sheets)(wanted);
  return {
    name,
    grid: (await sheets.find(({ head }) => head.name === name)?.load())?.grid.slice() ?? [],
  };
}

/** The tabs of one workbook file, to be read as the pane reads its own workbook. */
export function asSheets(sources: readonly Source[]): Source[] {
  return sources.map(({ file, ...sheet }) => ({ ...sheet, name: file?.tab ?? sheet.name }));
}
