import { over, plus, times, type Term } from "../../../core/term";

/** Power, peak energy and off-peak energy: their quantities or their prices. */
export type Components = readonly [power: Term, peak: Term, offPeak: Term];

/** 084-2018, Anexo 1, Tabla 5, fields 19 and 20. Power is priced in soles and energy in céntimos. */
export function purchaseAmount(
  [kw, peakKwh, offPeakKwh]: Components,
  [power, peak, offPeak]: Components,
): Term {
  return plus(times(kw, power), over(plus(times(peakKwh, peak), times(offPeakKwh, offPeak)), 100));
}
