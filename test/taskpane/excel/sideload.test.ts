import { spawnSync } from "node:child_process";
import { join } from "node:path";

const SCRIPT = join(__dirname, "../../../scripts/sideload.mjs");

/** Claims to be Linux, so that running the tests on Windows or Mac installs nothing. */
function sideload(...args: string[]): { status: number | null; stderr: string } {
  const linux = "data:text/javascript,Object.defineProperty(process,'platform',{value:'linux'})";
  return spawnSync(process.execPath, ["--import", linux, SCRIPT, ...args], { encoding: "utf8" });
}

test("an unknown action gets the usage", () => {
  expect(sideload("restart")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("start|stop"),
  });
});

test("a system without Excel is pointed to the alternative", () => {
  expect(sideload("start")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("npm start"),
  });
});
