import { spawnSync } from "node:child_process";
import { resolve } from "node:path";
import { median } from "./measure";

export interface Run {
  readonly seconds: number;
  /** Peak resident memory; of Node processes only. */
  readonly megabytes: number;
  readonly output: string;
}

export type Command = readonly [program: string, ...args: string[]];

const PEAK_MEMORY = resolve("bench/peak-memory.js");

export function node(...args: string[]): Command {
  return [process.execPath, "--require", PEAK_MEMORY, ...args];
}

export function liquida(...args: string[]): Command {
  return node("dist/node/cli.js", ...args);
}

/** The whole process, from its start to its exit. */
export function run([program, ...args]: Command): Run {
  // Settings such as extra certificates would add the same delay to every side and flatter the ratios.
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !name.startsWith("NODE_")),
  );
  const start = performance.now();
  const done = spawnSync(program, args, { env, encoding: "utf8", maxBuffer: 1e8 });
  const seconds = (performance.now() - start) / 1000;
  if (done.status !== 0)
    throw new Error(
      `${[program, ...args].join(" ")} failed: ${done.error?.message ?? done.stderr + done.stdout}`,
    );
  const kilobytes = Number(/peak-kb=(\d+)/.exec(done.stderr)?.[1]);
  return { seconds, megabytes: kilobytes / 1024, output: done.stdout };
}

/** Takes turns, so that a slow spell of the machine falls on all. Median time, greatest memory. */
export function sideBySide<K extends string>(
  commands: Readonly<Record<K, Command>>,
  rounds: number,
): Record<K, Run> {
  const entries = Object.entries<Command>(commands);
  const runs = Array.from({ length: rounds }, () => entries.map(([, command]) => run(command)));
  const summaries = entries.map(([name], index) => {
    const own = runs.flatMap((round) => round[index] ?? []);
    const seconds = median(own.map((one) => one.seconds));
    const megabytes = Math.max(...own.map((one) => one.megabytes));
    return [name, { seconds, megabytes, output: own[0]?.output ?? "" }];
  });
  return Object.fromEntries(summaries) as Record<K, Run>;
}
