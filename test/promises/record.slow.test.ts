import { readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { useCli } from "../support/cli";
import { jsonShapes } from "./json-shapes";
import { extendRecord, judge, readRecord } from "./ledger";
import * as surface from "./surface";

const cli = useCli();
const isExtending = process.env.npm_lifecycle_event === "promises";

test.each([
  ["functions", surface.functions],
  ["exports", surface.libraryExports],
  ["commands", surface.commands],
  ["json", () => jsonShapes(cli)],
  ["findings", surface.findings],
  ["tables", surface.tables],
  ["procedures", surface.procedures],
])(
  "%s: what was released still holds, and what is new is recorded",
  async (name, describe) => {
    const [file, current] = [path.join(__dirname, `record/${name}.txt`), await describe()];
    if (isExtending) extendRecord(file, current);
    const { broken, unrecorded } = judge(readRecord(file), current);
    expect(broken).toEqual([]);
    expect(unrecorded.map((line) => `run "npm run promises" to record ${line}`)).toEqual([]);
  },
  180_000,
);

describe("the record", () => {
  const [first, second] = ["F: argument 1 is a", "F: argument 2 is b"];
  const [needsFirst, sparesSecond] = ["F: requires argument 1", "F: may omit argument 2"];
  const recorded = [first, needsFirst, second, sparesSecond];

  test.each([
    ["a removal", [first, needsFirst]],
    ["a rename", [first, needsFirst, "F: argument 2 is c", sparesSecond]],
    ["a reordering", ["F: argument 1 is b", needsFirst, "F: argument 2 is a", sparesSecond]],
    ["an argument made required", [first, needsFirst, second, "F: requires argument 2"]],
    ["a new required argument", [...recorded, "F: requires argument 3"]],
  ])("takes %s for a break, and extending it hides nothing", (_, current) => {
    writeFileSync(cli.at("record.txt"), recorded.join("\n"));
    extendRecord(cli.at("record.txt"), current);
    expect(readRecord(cli.at("record.txt"))).toEqual(recorded);
    expect(judge(recorded, current).broken).not.toEqual([]);
  });

  test.each([
    ["an optional argument", recorded, "F: may omit argument 3"],
    ["a new subject with its demands", recorded, "G: requires argument 1"],
    ["an argument made optional", [first, second, sparesSecond], "F: may omit argument 1"],
  ])("takes %s for an addition", (_, kept, added) => {
    expect(judge(recorded, [...kept, added])).toEqual({ broken: [], unrecorded: [added] });
    writeFileSync(cli.at("record.txt"), recorded.join("\n"));
    extendRecord(cli.at("record.txt"), [...kept, added]);
    expect(readFileSync(cli.at("record.txt"), "utf8")).toBe([...recorded, added, ""].join("\n"));
  });
});
