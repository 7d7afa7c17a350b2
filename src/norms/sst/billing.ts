import { decimal, roundTo, toNumber } from "../decimal";

/** 056-2020, 6.3.b: whole kWh × céntimos / 100, in soles with two decimals. */
export function billedAmount(kwh: number, toll: number): number {
  // This runs on every row of a Formato, so the usual case stays in exact integers.
  const tollUnits = Math.round(toll * 1e4);
  const millionths = kwh * tollUnits;
  if (Number.isInteger(kwh) && tollUnits / 1e4 === toll && Math.abs(millionths) < 2 ** 52) {
    const shifted = Math.abs(millionths) + 5000;
    const cents = (shifted - (shifted % 1e4)) / 1e4;
    return (millionths < 0 ? 0 - cents : cents) / 100;
  }
  return toNumber(roundTo(roundTo(decimal(kwh), 0).times(decimal(toll)).div(100), 2));
}
