import { spawnSync } from "node:child_process";
import { cpSync, readdirSync, rmSync, statSync, symlinkSync, truncateSync } from "node:fs";
import path from "node:path";
import { ROOT } from "../support/cases";
import { useCli } from "../support/cli";

const { at } = useCli();
const compiled = () =>
  readdirSync(at("node"))
    .filter((name) => name.endsWith(".cache"))
    .map((name) => at(`node/${name}`));
const validar = () =>
  spawnSync(
    process.execPath,
    [at("node/cli.js"), "validar", `${ROOT}/examples/sst-sct-2019/Formato1.csv`],
    {
      encoding: "utf8",
    },
  );
const CLEAN = { status: 0, stdout: expect.stringContaining("Sin hallazgos") };

test("the command runs with its compiled code, with that code cut short, and with none", () => {
  cpSync(path.join(ROOT, "dist/node"), at("node"), { recursive: true });
  symlinkSync(path.join(ROOT, "node_modules"), at("node_modules"), "junction");
  const [file, ...others] = compiled();
  expect([file, others]).toEqual([expect.stringContaining(process.version), []]);
  expect(validar()).toMatchObject(CLEAN);

  truncateSync(file, statSync(file).size >> 1);
  expect(validar()).toMatchObject(CLEAN);

  rmSync(file);
  expect(validar()).toMatchObject(CLEAN);
  expect(compiled()).toEqual([]);
});
