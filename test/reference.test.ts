import { readFileSync } from "node:fs";
import path from "node:path";
import { REFERENCE_PAGES } from "../scripts/reference";
import { ROOT } from "./support/cases";

test.each(Object.keys(REFERENCE_PAGES))("%s is current (npm run docs rewrites it)", (file) => {
  expect(readFileSync(path.join(ROOT, file), "utf8")).toBe(REFERENCE_PAGES[file]);
});
