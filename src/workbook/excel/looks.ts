import type { Looks } from "../../actions/workbook";
import type { Task } from "../../core/task";
import type { Area } from "../../sheets/address";
import { area, MAX_ROWS } from "../../sheets/sheet-data";
import { jsonBytes } from "./batches";
import type { Patience } from "./calculation";
import { answered, readSheet, type Loader } from "./read";
import { runPatiently } from "./run";
import { rangeOf } from "./sheets";

const FORMATS: Loader<string> = (range) => {
  range.load("numberFormat");
  return () => {
    const grid = answered<string>(range.numberFormat);
    return { grid, bytes: jsonBytes(grid) };
  };
};

interface Span {
  readonly property: "rowHidden" | "columnHidden";
  readonly first: number;
  readonly count: number;
}

function areaOf({ property, first, count }: Span): Area {
  return property === "rowHidden" ? area(first, 0, count) : area(0, first, 1, count);
}

function halves({ property, first, count }: Span): Span[] {
  const half = Math.floor(count / 2);
  if (half === 0) return [];
  return [
    { property, first, count: half },
    { property, first: first + half, count: count - half },
  ];
}

/** Excel says of a range that all of it is hidden, none, or (null) some: those are halved. */
function hiddenAmong(name: string, whole: readonly Span[]): Promise<Span[]> {
  return runPatiently(async (context) => {
    const sheet = context.workbook.worksheets.getItem(name);
    const hidden: Span[] = [];
    for (let spans = whole.filter(({ count }) => count > 0); spans.length > 0;) {
      const asked = spans.map((span) => ({
        span,
        range: rangeOf(sheet, areaOf(span)).load(span.property),
      }));
      // Each round depends on the answers to the one before.
      // eslint-disable-next-line office-addins/no-context-sync-in-loop
      await context.sync();
      spans = asked.flatMap(({ span, range }) => {
        const answer = range[span.property] as boolean | null;
        if (answer) hidden.push(span);
        return answer === null ? halves(span) : [];
      });
    }
    return hidden.sort((a, b) => a.first - b.first);
  });
}

export async function readLooks(name: string, task: Task, patience: Patience): Promise<Looks> {
  const formats = await readSheet(name, FORMATS, task, MAX_ROWS, patience);
  const hidden = await hiddenAmong(name, [
    { property: "rowHidden", first: 0, count: formats.length },
    { property: "columnHidden", first: 0, count: formats[0]?.length ?? 0 },
  ]);
  const indexes = (wanted: Span["property"]): number[] =>
    hidden
      .filter(({ property }) => property === wanted)
      .flatMap(({ first, count }) => Array.from({ length: count }, (_, index) => first + index));
  return { hiddenRows: indexes("rowHidden"), hiddenColumns: indexes("columnHidden"), formats };
}

export function readHiddenSheets(): Promise<string[]> {
  return runPatiently(async (context) => {
    const sheets = context.workbook.worksheets.load(["items/name", "items/visibility"]);
    await context.sync();
    return sheets.items.flatMap(({ name, visibility }) => (visibility === "Visible" ? [] : name));
  });
}
