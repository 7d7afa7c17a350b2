import fc from "fast-check";
import { generalText } from "../../../src/workbook/embedded/general-text";

const shown = (value: number, room: number): string | undefined =>
  generalText(value, (text) => text.length <= room);

// A default column holds eight characters.
test.each([
  [0.124143657551943, 8, "0.124144"],
  [12674.8312345, 8, "12674.83"],
  [-12674.8312345, 8, "-12674.8"],
  [12345678.9, 8, "12345679"],
  [272401518, 8, "2.72E+08"],
  [1200, 8, "1200"],
  [0, 8, "0"],
  [0.00005, 8, "0.00005"],
  [0.0000123456789, 8, "1.23E-05"],
  [1.005, 4, "1.01"],
  [1 / 3, 30, "0.333333333"],
  [0.1 + 0.2, 30, "0.3"],
  [123456789012, 30, "1.23457E+11"],
  [-0.004, 2, "0"],
  [12345, 3, undefined],
])("%d in %d characters is %s", (value, room, text) => expect(shown(value, room)).toBe(text));

test("what is shown fits, and is the number to its last digit", () => {
  fc.assert(
    fc.property(fc.double({ min: -1e6, max: 1e6, noNaN: true }), (value) => {
      const text = shown(value, 8)!;
      const [digits = "", exponent = 0] = text.split("E");
      const unit = 10 ** (Number(exponent) - (digits.split(".")[1]?.length ?? 0));
      expect(text.length).toBeLessThanOrEqual(8);
      expect(Math.abs(Number(text) - value)).toBeLessThanOrEqual(unit * 0.500001 + 1e-300);
    }),
    { seed: 17 },
  );
});
