import fs from "node:fs";
import path from "node:path";
import { ROOT } from "./support/cases";

const SOURCE = path.join(ROOT, "src");
const FILES = new Set(
  fs
    .readdirSync(SOURCE, { recursive: true, encoding: "utf8" })
    .filter((file) => /\.tsx?$/.test(file)),
);

/** Imports of types and imports on demand count too: a reader has to follow them all the same. */
function importsOf(file: string): string[] {
  const text = fs.readFileSync(path.join(SOURCE, file), "utf8");
  return [...text.matchAll(/(?:from |import\()\s*"(\.[^"]*)"/g)].flatMap(([, name]) =>
    [".ts", ".tsx", "/index.ts"]
      .map((ending) => path.join(path.dirname(file), name + ending))
      .filter((target) => FILES.has(target)),
  );
}

function cyclesAmong(files: Iterable<string>, next: (file: string) => string[]): string[] {
  const [cycles, done] = [[], new Set()];
  const visit = (file: string, trail: string[]) => {
    if (trail.includes(file)) cycles.push(trail.slice(trail.indexOf(file)).join(" > "));
    if (done.has(file)) return;
    done.add(file);
    for (const target of next(file)) visit(target, [...trail, file]);
  };
  for (const file of files) visit(file, []);
  return cycles;
}

test("no file imports itself, however indirectly", () => {
  expect(cyclesAmong(["a"], (file) => [file === "a" ? "b" : "a"])).toEqual(["a > b"]);
  expect(importsOf(path.join("procedures", "catalog.ts"))).toContain(
    path.join("procedures", "index.ts"),
  );
  expect(cyclesAmong(FILES, importsOf)).toEqual([]);
});
