import { closeSync, cpSync, openSync, readFileSync, writeSync } from "node:fs";
import { join } from "node:path";

// Made-up data at national scale. The same seed always gives the same bytes.

export const EXAMPLE = "examples/sst-sct-2019";
const SEED = 2020;
const LINES_PER_WRITE = 10_000;

/** How many ways each of the example's 1836 rows is split. */
export const NATIONAL_SPLIT = 109;
export const NATIONAL_ROWS = 1836 * NATIONAL_SPLIT;

/** Park and Miller's generator, from 0 to 1. */
function seeded(seed: number): () => number {
  let state = seed;
  return () => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647;
}

function writeLines(file: string, lines: Iterable<string>): void {
  const descriptor = openSync(file, "w");
  const pending: string[] = [];
  for (const line of lines) {
    if (pending.push(`${line}\r\n`) === LINES_PER_WRITE)
      writeSync(descriptor, pending.splice(0).join(""));
  }
  writeSync(descriptor, pending.join(""));
  closeSync(descriptor);
}

/** Whole shares that add up to `total`, none more than three times another. */
function shares(total: number, count: number, random: () => number): number[] {
  const weights = Array.from({ length: count }, () => 1 + 2 * random());
  const weight = weights.reduce((sum, one) => sum + one);
  const parts = weights.map((one) => Math.floor((total * one) / weight));
  const left = total - parts.reduce((sum, one) => sum + one);
  return parts.map((part, index) => (index < left ? part + 1 : part));
}

/** kWh × céntimos / 100 to two decimals, worked out apart from the product. */
function billed(kwh: number, toll: string): string {
  const cents = (BigInt(kwh) * BigInt(Math.round(Number(toll) * 1e4)) + 5000n) / 10_000n;
  return (Number(cents) / 100).toFixed(2);
}

/** Each supply of the example becomes `split` supplies, with their own codes, that share its energy. */
export function* formato1Lines(split: number): Generator<string> {
  const random = seeded(SEED);
  const text = readFileSync(join(EXAMPLE, "Formato1.csv"), "utf8");
  const [header = "", ...rows] = text.trim().split(/\r?\n/);
  const supplies = new Map<string, number>();
  yield header;
  for (const row of rows) {
    const [company, area, system, point, part, kv, user, userType, period, kwh, ...rest] =
      row.split(",");
    const [tollType, toll = "", , comment] = rest;
    const name = [company, area, system, point, user].join();
    const supply = supplies.get(name) ?? supplies.set(name, supplies.size).size - 1;
    for (const [index, energy] of shares(Number(kwh), split, random).entries()) {
      const serial = supply * split + index;
      const ownPoint = `B${String(serial).padStart(6, "0")}`;
      const ownUser = user && `CL${serial.toString(36).toUpperCase().padStart(4, "0")}`;
      const place = [company, area, system, ownPoint, part, kv, ownUser, userType];
      yield [...place, period, energy, tollType, toll, billed(energy, toll), comment].join();
    }
  }
}

/** Its monthly energies are the example's, so it must liquidate to the example's figures. */
export function writeNationalCase(folder: string, split: number = NATIONAL_SPLIT): void {
  cpSync(EXAMPLE, folder, { recursive: true });
  writeLines(join(folder, "Formato1.csv"), formato1Lines(split));
}

const QUARTER_HOUR_MS = 15 * 60 * 1000;
const QUARTERS_IN_JANUARY = 31 * 96;

/** Every quarter hour of January 2019 at each of `bars` bars. */
function* tabla4Lines(bars: number): Generator<string> {
  const random = seeded(SEED);
  const stamps = Array.from({ length: QUARTERS_IN_JANUARY }, (_, index) =>
    new Date(Date.UTC(2019, 0, 1) + (index + 1) * QUARTER_HOUR_MS)
      .toISOString()
      .replace(/\D/g, "")
      .slice(0, 12),
  );
  yield "Empresa,Mes Reportado,Barra,Fecha,Energía Activa (kWh)";
  for (let bar = 0; bar < bars; bar += 1) {
    const meter = `D${String(bar % 25).padStart(3, "0")},201901,B${String(bar).padStart(4, "0")}`;
    for (const stamp of stamps) yield `${meter},${stamp},${(500 + 9000 * random()).toFixed(3)}`;
  }
}

export function writeTabla4(file: string, bars: number): void {
  writeLines(file, tabla4Lines(bars));
}
