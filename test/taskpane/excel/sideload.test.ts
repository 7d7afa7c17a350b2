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

test("the two-letter names can be left out of a trial", () => {
  // As on a Mac, with each command printed instead of run.
  const printing = `
    import processes from "node:child_process";
    import { syncBuiltinESMExports } from "node:module";
    Object.defineProperty(process, "platform", { value: "darwin" });
    processes.spawnSync = (command) => (console.log(command), { status: 0 });
    syncBuiltinESMExports();`;
  const preload = ["--import", `data:text/javascript,${encodeURIComponent(printing)}`];
  const commands = (...args: string[]): string =>
    spawnSync(process.execPath, [...preload, SCRIPT, "start", ...args], {
      encoding: "utf8",
      env: { PATH: "" },
    }).stdout;
  expect(commands()).toContain('"npm run dev-server"');
  expect(commands("shortNames=false")).toContain('"npm run dev-server -- --env shortNames=false"');
  expect(sideload("start", "shortnames").stderr).toContain("Usage");
});
