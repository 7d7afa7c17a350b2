import fc from "fast-check";
import { date, period } from "../../../src/tables/types/date";
import { quarterHour } from "../../../src/tables/types/quarter-hour";
import { serial } from "../../support/cases";
import { between, holds, orRefused, pick, readColumn, REFUSED } from "./support";

const MONTHS =
  "Enero Febrero Marzo Abril Mayo Junio Julio Agosto Setiembre Octubre Noviembre Diciembre".split(
    " ",
  );
const ENGLISH = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ");

const QUARTER = 900_000;
const quarterAt = (iso: string) => Date.parse(iso) / QUARTER;
/** As ISO text. Outside these years, April written as 42005 or 42042 is also a serial of 2015. */
const moments = between(quarterAt("2006-01-01"), quarterAt("2039-12-31")).map((quarter) =>
  new Date(quarter * QUARTER).toISOString(),
);

/** Fills a pattern such as "{dd}/{mm}/{yyyy}". */
function spell(iso: string, pattern: string): string {
  const [yyyy, mm, dd, hh, nn] = iso.split(/\D/);
  const month = MONTHS[+mm - 1];
  const parts = {
    ...{ yyyy, yy: yyyy.slice(2), mm, m: +mm, dd, d: +dd, hh, h: +hh, nn },
    ...{ mes: month.slice(0, 3), month, en: ENGLISH[+mm - 1] },
    MONTH: month.replace("Seti", "Septi").toUpperCase(),
    h12: +hh % 12 || 12,
    half: +hh < 12 ? "a" : "p",
    serial: serial(iso.slice(0, 10)),
    fraction: ((+hh * 60 + +nn) / 1440).toFixed(6).slice(2),
  };
  return pattern.replace(/\{(\w+)\}/g, (_, name) => parts[name]);
}

const DAYS = [
  "{dd}/{mm}/{yyyy}",
  "{d}/{m}/{yyyy}",
  "{dd}-{mm}-{yy}",
  "{dd}.{mm}.{yyyy}",
  "{yyyy}-{mm}-{dd}",
  "{yyyy}/{m}/{d}",
  "{yyyy}{mm}{dd}",
  "{dd}{mes}{yy}",
  "{d}-{mes}.-{yyyy}",
  "{dd}-{en}-{yy}",
  "{d} de {month} de {yyyy}",
  "{d} DE {MONTH} DEL {yyyy}",
  "{en} {d}, {yyyy}",
  " {dd}/{mm}/{yyyy} ",
  "{d}\u00a0{mes}\u00a0{yyyy}",
];
const TIMES = [" {hh}:{nn}", " {h}:{nn}:00", " {h12}:{nn} {half}m", " {h12}:{nn}:00 {half}. m."];
const timed = fc.tuple(pick(...DAYS.filter((day) => day !== "{yyyy}{mm}{dd}")), pick(...TIMES));
const MOMENTS = fc.oneof(
  timed.map((parts) => parts.join("")),
  pick("{yyyy}-{mm}-{dd}T{hh}:{nn}:00", "{serial}.{fraction}", "{serial},{fraction}"),
);
const PERIODS = [
  "{yyyy}{mm}",
  "{yyyy}-{mm}",
  "{yyyy}/{m}",
  "{yyyy}.{mm}",
  "{mm}/{yyyy}",
  "{m}-{yyyy}",
  "{mes}-{yy}",
  "{en}{yyyy}",
  "{month} de {yyyy}",
  "{yyyy} {MONTH}",
  "{yyyy}-{mm}-{dd}",
  "01/{mm}/{yyyy}",
];

const dayOf = (iso: string) => serial(iso.slice(0, 10));
const periodOf = (iso: string) => Number(spell(iso, "{yyyy}{mm}"));
const stampOf = (iso: string) => Number(spell(iso, "{yyyy}{mm}{dd}{hh}{nn}"));

const columns = (patterns: fc.Arbitrary<string>) =>
  fc.array(fc.tuple(moments, patterns), { minLength: 1, maxLength: 6 }).map((column) => ({
    isos: column.map(([iso]) => iso),
    cells: column.map(([iso, pattern]) => spell(iso, pattern)),
  }));

test.each([
  ["a date", date, dayOf, fc.oneof(pick(...DAYS, "{serial}"), MOMENTS)],
  ["a month", period, periodOf, pick(...PERIODS)],
  ["a quarter hour", quarterHour, stampOf, fc.oneof(pick("{yyyy}{mm}{dd}{hh}{nn}"), MOMENTS)],
])("%s is read in each accepted spelling", (_, type, valueOf, patterns) =>
  holds(200, columns(patterns), async ({ isos, cells }) => {
    expect({ cells, values: await readColumn(type, cells) }).toEqual({
      cells,
      values: isos.map(valueOf),
    });
  }),
);

test.each([
  [
    "a date",
    date,
    dayOf,
    ["{dd}{mm}{yyyy}", "{d}{mm}{yyyy}", "{dd}{mm}{yy}", "{yyyy}-{mes}-{dd}", "{d}° {month} {yyyy}"],
  ],
  [
    "a month",
    period,
    periodOf,
    [...DAYS, "{mm}{yyyy}", "{m}{yyyy}", "{yyyy}{m}", "{yy}{mm}", "{yy}-{mm}", "{mm}/{yy}"],
  ],
  [
    "a quarter hour",
    quarterHour,
    stampOf,
    [
      "{yyyy}{mm}{dd}{hh}{nn}00",
      "{yyyy}{mm}{dd} {hh}{nn}",
      "{dd}{mm}{yyyy}{hh}{nn}",
      "{yy}{mm}{dd}{hh}{nn}",
      "{dd}/{mm}/{yyyy} {hh}.{nn}",
      "{dd}/{mm}/{yyyy} {hh}h{nn}",
      "{dd}/{mm}/{yyyy}_{hh}:{nn}",
      "{yyyy}-{mm}-{dd}T{hh}:{nn}:00.000",
      "{yyyy}-{mm}-{dd}T{hh}:{nn}:00-05:00",
      "{yyyy}-{mm}-{dd} {hh}:{nn} -05:00",
      "{hh}:{nn} {dd}/{mm}/{yyyy}",
    ],
  ],
])("%s in another spelling reads as itself, or is refused", (_, type, valueOf, patterns) =>
  holds(300, columns(pick(...patterns)), async ({ isos, cells }) => {
    const values = await readColumn(type, cells);
    expect({ cells, values }).toEqual({ cells, values: orRefused(values, isos.map(valueOf)) });
  }),
);

test("a day that the calendar lacks never rolls over into another", () => {
  const parts = fc.tuple(between(1980, 2110), between(0, 14), pick(0, 28, 29, 30, 31, 32, 99));
  return holds(300, parts, async ([year, month, day]) => {
    const iso = [year, month, day].map((part) => String(part).padStart(2, "0")).join("-");
    const isReal = new Date(iso).getUTCDate() === day && year >= 1990 && year <= 2100;
    const expected = isReal ? serial(iso) : REFUSED;
    const cells = [iso, `${day}/${month}/${year}`, iso.replaceAll("-", "")];
    expect(await readColumn(date, cells)).toEqual(cells.map(() => expected));
  });
});

test("a time is read only if a clock shows it and it closes a quarter hour", () => {
  const times = fc.tuple(between(0, 26), pick(0, 5, 15, 30, 45, 59, 60, 75));
  return holds(150, times, async ([hour, minute]) => {
    const [hh, nn] = [hour, minute].map((part) => String(part).padStart(2, "0"));
    const isReal = hour < 24 && [0, 15, 30, 45].includes(minute);
    const midnight = `${hh}${nn}` === "2400" ? 201903010000 : REFUSED;
    const expected = isReal ? Number(`20190228${hh}${nn}`) : midnight;
    const cells = [`20190228${hh}${nn}`, `28/02/2019 ${hh}:${nn}`];
    expect(await readColumn(quarterHour, cells)).toEqual([expected, expected]);
  });
});

test("any mix of a date's pieces gives a date within the span, or a finding", () => {
  const unit = pick(..."0129/-.:, T", "2018", "12", "31", "00:15", "feb", "de", "pm", "e+", "²");
  const cells = fc.array(fc.string({ unit, maxLength: 9 }), { minLength: 1, maxLength: 8 });
  const spans = [
    [date, serial("1990-01-01"), serial("2100-12-31")],
    [period, 199001, 210012],
    [quarterHour, 199001010000, 210101010000],
  ] as const;
  return holds(150, cells, async (column) => {
    for (const [type, first, last] of spans) {
      const values = (await readColumn(type, column)).filter((value) => value !== REFUSED);
      expect(values.filter((v) => !(Number.isInteger(v) && v >= first && v <= last))).toEqual([]);
    }
  });
});
