import fc from "fast-check";
import { IEA } from "../../src/procedures/common/functions/finance";
import { weightedSum } from "../../src/procedures/common/functions/weighted-sum";
import { toNumber } from "../../src/core/decimal";
import { constant } from "../../src/core/term";

test("a weighted sum is exact where doubles are not", () => {
  const total = weightedSum([0.1, 1, -3].map(constant));
  // 3 × 0.1 + 666 666 666 666.666 − 3 × 222 222 222 222.222.
  expect(total([3, 666_666_666_666.666, 222_222_222_222.222])).toBe(0.3);
  expect(total([-0, 0, 0])).toBe(0);
});

test.each([1e15, -1e300, 1e-9])("a weighted sum leaves %d to Decimal", (amount) => {
  expect(weightedSum([constant(1)])([amount])).toBeUndefined();
});

test("IEA answers with the very double that its explanation reaches in Decimal", () => {
  const nearPowerOfTen = fc
    .tuple(fc.integer({ min: -10, max: 17 }), fc.integer({ min: -12, max: 12 }))
    .map(([power, steps]) => 10 ** power * (1 + steps * 1e-15));
  const usual = fc.oneof(
    fc.integer({ min: -1e9, max: 1e9 }).map((cents) => cents / 100),
    fc.integer({ min: -1e9, max: 1e9 }).map((cents) => cents / 327),
  );
  const any = fc.double({ min: -1e18, max: 1e18, noNaN: true });
  fc.assert(
    fc.property(
      fc.array(usual, { minLength: 11, maxLength: 11 }),
      fc.oneof(usual, nearPowerOfTen, any),
      fc.constantFrom(null, 0.085, 0.123456789),
      fc.constantFrom("SST", "SGT"),
      (months, last, rate, regime) => {
        const args = [[[...months, last]], rate, regime];
        expect(IEA.call(...args)).toBe(toNumber(IEA.trace(...args).value));
      },
    ),
    { numRuns: 2000 },
  );
});
