import { legsOf, type Bridge } from "../../src/sheets/bridge/bridge";
import { subject } from "../actions/review/liquidated";

export const bridgesOf = async (tables): Promise<Bridge[]> =>
  (await subject(tables)).outcome.holders.flatMap(({ bridges }) => bridges);

/** In units of the last published decimal, so that sums are exact. */
const units = ({ places }: Bridge, value: number) => Math.round(value * 10 ** places);

/** The rounding line takes whatever is left, so the proof is that it is no more than rounding. */
export function expectToClose(bridge: Bridge): void {
  let [running, lines] = [undefined, 0];
  for (const { kind, value } of bridge.steps) {
    const amount = units(bridge, value);
    expect(amount / 10 ** bridge.places).toBe(value);
    if (kind === "level" && running !== undefined) expect(running).toBe(amount);
    // Half a unit for each line, and for each of the figures rounded on the way.
    if (kind === "rounding") expect(Math.abs(amount)).toBeLessThanOrEqual((lines + 4) / 2);
    [running, lines] = kind === "level" ? [amount, 0] : [running + amount, lines + 1];
  }
}

/** `expected` names the causes that move the first leg, to within rounding; no other may. */
export function expectCauses(bridge: Bridge, expected: Record<string, number>): void {
  expectToClose(bridge);
  const { causes } = legsOf(bridge)[0];
  expect(causes.map(({ key }) => key)).toEqual(expect.arrayContaining(Object.keys(expected)));
  for (const { key, value } of causes) {
    const gap = Math.abs(value - (expected[key] ?? 0)) * 10 ** bridge.places;
    expect([key, gap <= 0.501 ? "agrees" : value]).toEqual([key, "agrees"]);
  }
}
