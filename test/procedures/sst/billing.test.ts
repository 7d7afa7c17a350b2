import fc from "fast-check";
import { billedAmount } from "../../../src/procedures/sst/rules/billing";

test.each([
  [5_873_111, 1.1232, 65_966.78],
  [50, 0.01, 0.01],
  [-50, 0.01, -0.01],
  [49, 0.01, 0],
  [49.5, 0.01, 0.01],
])("%d kWh at %d céntimos is S/ %d", (kwh, toll, soles) => {
  expect(billedAmount(kwh, toll)).toBe(soles);
});

test("it is exact at any size that Formato 1 allows", () => {
  fc.assert(
    fc.property(fc.bigInt(0n, 999_999_999_999n), fc.bigInt(0n, 1_000_000n), (kwh, units) => {
      expect(billedAmount(Number(kwh), Number(units) / 1e4)).toBe(
        Number((kwh * units + 5000n) / 10_000n) / 100,
      );
    }),
    { numRuns: 2000 },
  );
});
