// A record is a text file with one promise on each line, written "subject: fact". A fact that starts
// with "requires" is a demand on the user, and the opposite of a promise: it may go but not come.
import { existsSync, readFileSync, writeFileSync } from "node:fs";

const subjectOf = (line: string) => line.slice(0, line.indexOf(": "));
const isDemand = (line: string) => line.startsWith(`${subjectOf(line)}: requires `);

export function judge(recorded: readonly string[], current: readonly string[]) {
  const [before, now] = [new Set(recorded), new Set(current)];
  const released = new Set(recorded.map(subjectOf));
  const added = [...now].filter((line) => !before.has(line));
  const demanded = added.filter((line) => isDemand(line) && released.has(subjectOf(line)));
  const lost = recorded.filter((line) => !isDemand(line) && !now.has(line));
  return {
    broken: [...lost.map((line) => `lost: ${line}`), ...demanded.map((line) => `new: ${line}`)],
    unrecorded: added.filter((line) => !demanded.includes(line)),
  };
}

export function readRecord(file: string): string[] {
  return existsSync(file) ? readFileSync(file, "utf8").split("\n").filter(Boolean) : [];
}

/** Only ever adds, and nothing while a promise is broken: half of a rename is not an addition. */
export function extendRecord(file: string, current: readonly string[]): void {
  const recorded = readRecord(file);
  const { broken, unrecorded } = judge(recorded, current);
  if (broken.length === 0) writeFileSync(file, [...recorded, ...unrecorded, ""].join("\n"));
}
