import fc from "fast-check";
import { annualRate, exchangeRate, toll } from "../../../src/procedures/common/tables/fields";
import { kwh, soles } from "../../../src/procedures/sst/tables/fields";
import { number } from "../../../src/tables/types/number";
import { between, holds, orRefused, pick, readColumn, REFUSED } from "./support";

const digits = (minLength: number, maxLength: number) =>
  fc.string({ unit: pick(..."0123456789"), minLength, maxLength });

/** A number as its digits, so that neither its spelling nor its value passes through arithmetic. */
const figures = (wholeDigits: number, least = 0, most = 5) =>
  fc.record({
    negative: fc.boolean(),
    whole: digits(1, wholeDigits).map((text) => String(Number(text))),
    fraction: digits(least, most),
  });

const valueOf = ({ negative, whole, fraction }, exponent = 0) =>
  Number(`${negative ? "-" : ""}${whole}.${fraction}0e${exponent}`) + 0;

const styles = fc.record({
  mark: pick(".", ","),
  grouping: pick("", "other mark", " ", "\u00a0", "\u202f", "'", "millions"),
  minus: pick("-#", "- #", "−#", "–#", "#-", "(#)"),
  currency: pick("#", "S/ #", "S/. #", "S/#", "# PEN", "s/ #"),
  signFirst: fc.boolean(),
  padding: pick("", " ", "\u00a0"),
});

function grouped(whole: string, { mark, grouping }): string {
  const other = mark === "." ? "," : ".";
  const groups = whole.split(/(?=(?:\d{3})+$)/);
  // Peru also writes 1'234,567.89.
  if (grouping === "millions") return groups.join("'").replace(/'(?=\d+$)/, other);
  return groups.join(grouping === "other mark" ? other : grouping);
}

function spell({ negative, whole, fraction }, style, suffix = ""): string {
  const bare = grouped(whole, style) + (fraction && style.mark + fraction) + suffix;
  const [sign, currency] = [negative ? style.minus : "#", suffix ? "#" : style.currency];
  const [outer, inner] = style.signFirst ? [sign, currency] : [currency, sign];
  return style.padding + outer.replace("#", inner.replace("#", bare)) + style.padding;
}

const columnOf = <T>(cell: fc.Arbitrary<T>) => fc.array(cell, { minLength: 1, maxLength: 6 });

test.each([
  ["an amount", soles, 10],
  ["an energy", kwh, 10],
  ["a number of any size", number(), 10],
  ["a toll", toll, 2],
])("%s in any one style reads as itself, or is refused", (_, type, size) =>
  holds(150, fc.tuple(columnOf(figures(size)), styles), async ([column, style]) => {
    const cells = column.map((figure) => spell(figure, style));
    const values = await readColumn(type, cells);
    const expected = column.map((figure) => valueOf(figure));
    expect({ cells, values }).toEqual({ cells, values: orRefused(values, expected) });
  }),
);

test("a column with cents in it is always read", () =>
  holds(
    200,
    fc.tuple(columnOf(figures(10, 0, 3)), figures(10, 2, 2), styles),
    async ([others, telling, style]) => {
      const column = [...others, telling];
      const cells = column.map((figure) => spell(figure, style));
      const values = await readColumn(soles, cells, "Monto (Soles)");
      expect({ cells, values }).toEqual({ cells, values: column.map((one) => valueOf(one)) });
    },
  ));

test("a cell that shows its own mark never takes its neighbours'", () => {
  const telling = figures(10, 1, 5).filter(({ fraction }) => fraction.length !== 3);
  return holds(200, columnOf(fc.tuple(telling, styles)), async (column) => {
    const cells = column.map(([figure, style]) => spell(figure, style));
    const values = await readColumn(number(), cells);
    const expected = column.map(([figure]) => valueOf(figure));
    expect({ cells, values }).toEqual({ cells, values: orRefused(values, expected) });
  });
});

test("an exchange rate is read by its bounds, and a percentage as a fraction", () =>
  holds(100, fc.tuple(between(1, 19), digits(0, 4), styles), async ([whole, fraction, style]) => {
    const figure = { negative: false, whole: String(whole), fraction };
    expect(await readColumn(exchangeRate, [spell(figure, style)])).toEqual([valueOf(figure)]);
    const percentage = spell(figure, style, `${style.padding}%`);
    expect(await readColumn(annualRate, [percentage])).toEqual([valueOf(figure, -2)]);
    expect(await readColumn(soles, [percentage])).toEqual([REFUSED]);
  }));

test("anything else between two digits makes no number", () => {
  const intruders = pick(..."-+/*xO%$()_:", "S/", " S/ ", "USD", " US$ ", "PEN", " - ", "..", ",,");
  return holds(200, fc.tuple(digits(1, 5), intruders, digits(1, 5)), async (pieces) => {
    const cell = pieces.join("");
    expect([cell, ...(await readColumn(number(), [cell]))]).toEqual([cell, REFUSED]);
  });
});

test("decimals set in threes are not taken for thousands", () =>
  holds(
    50,
    fc.tuple(between(1, 999), pick(".", ","), digits(6, 6)),
    async ([whole, mark, rest]) => {
      const values = await readColumn(number(), [`${whole}${mark}${rest.replace(/.../, "$& ")}`]);
      expect(values).toEqual(orRefused(values, [Number(`${whole}.${rest}`)]));
    },
  ));

test("scientific notation is read only if it kept every whole digit", () =>
  holds(100, fc.tuple(between(1, 2e9), between(1, 9)), async ([value, places]) => {
    const cell = value.toExponential(places).toUpperCase();
    const values = await readColumn(kwh, [cell, "1.5"]);
    expect(values).toEqual(orRefused(values, [value, 1.5]));
  }));

test("any mix of a number's characters gives a finite number or a finding", () => {
  const unit = pick(..."0011599.,,'- +()%eE$", "S/", "e308", "Infinity", "NaN", "0x", "١");
  return holds(300, columnOf(fc.string({ unit, maxLength: 9 })), async (cells) => {
    const values = await readColumn(number({ percent: true }), cells);
    expect(values.filter((value) => value !== REFUSED && !Number.isFinite(value))).toEqual([]);
  });
});
