import type { Looks } from "../../actions/workbook";
import type { Task } from "../../core/task";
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

type Span = readonly [first: number, count: number];

/** Excel says of a range that all of it is hidden, none, or (null) some: those are halved. */
function hiddenAmong(
  name: string,
  property: "rowHidden" | "columnHidden",
  total: number,
): Promise<number[]> {
  return runPatiently(async (context) => {
    const sheet = context.workbook.worksheets.getItem(name);
    const hidden: number[] = [];
    for (let spans: Span[] = total > 0 ? [[0, total]] : []; spans.length > 0;) {
      const asked = spans.map(([first, count]) => {
        const where = property === "rowHidden" ? area(first, 0, count) : area(0, first, 1, count);
        return { first, count, range: rangeOf(sheet, where).load(property) };
      });
      // Each round depends on the answers to the one before.
      // eslint-disable-next-line office-addins/no-context-sync-in-loop
      await context.sync();
      spans = asked.flatMap(({ first, count, range }): Span[] => {
        const [answer, half] = [range[property] as boolean | null, Math.floor(count / 2)];
        if (answer) for (let index = first; index < first + count; index += 1) hidden.push(index);
        return answer === null && half > 0
          ? [
              [first, half],
              [first + half, count - half],
            ]
          : [];
      });
    }
    return hidden.sort((a, b) => a - b);
  });
}

export async function readLooks(name: string, task: Task, patience: Patience): Promise<Looks> {
  const formats = await readSheet(name, FORMATS, task, MAX_ROWS, patience);
  return {
    hiddenRows: await hiddenAmong(name, "rowHidden", formats.length),
    hiddenColumns: await hiddenAmong(name, "columnHidden", formats[0]?.length ?? 0),
    formats,
  };
}
