import { readdirSync } from "node:fs";
import path from "node:path";
import { ROOT } from "../support/cases";

export const FIXTURES = path.join(ROOT, "test/fixtures");

/** Each liquidated workbook of a release, without its extension: its results are beside it, as JSON. */
export const LIQUIDATED = readdirSync(FIXTURES)
  .filter((folder) => /^layout-\d+(-[0-9a-f]+)?$/.test(folder))
  .flatMap((folder) =>
    readdirSync(path.join(FIXTURES, folder))
      .filter((file) => file.endsWith(".json"))
      .map((file) => `${folder}/${path.parse(file).name}`),
  );
