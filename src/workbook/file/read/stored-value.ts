import { type CellValue, dateOffset, type DateSystem } from "../../../tables/cells";
import { decodeHex } from "../xml-text";
import { damaged } from "./refusals";

const DAY = 86_400_000;
const SERIAL_OF_1970 = 25_569;
/** Excel counts a 29 February 1900 that never was, so earlier serials are one lower. */
const SERIAL_OF_MARCH_1900 = 61;
const ISO_DATE =
  /^(\d{4}-\d\d-\d\d)?[T ]?(?:(\d\d):(\d\d)(?::(\d\d(?:\.\d+)?))?)?(?:Z|[+-]\d\d:?\d\d)?$/;
/** `Number` would also take 0x10 and 0b1. */
const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
const BOOLEANS = new Map(Object.entries({ 0: false, 1: true, false: false, true: true }));

export interface ValueContext {
  readonly strings: readonly string[];
  readonly dateSystem: DateSystem;
}

/**
 * The value of a cell's `<v>`, by the cell's type; undefined if it holds none. A value
 * that cannot be read stays text, so that the user sees it in a finding.
 */
export function storedValue(
  type: string | undefined,
  text: string,
  context: ValueContext,
): CellValue | undefined {
  if (type === "str" || type === "inlineStr") return decodeHex(text);
  const trimmed = text.trim();
  if (trimmed === "") return undefined;
  switch (type) {
    case undefined:
    case "":
    case "n": {
      const number = DECIMAL.test(trimmed) ? Number(trimmed) : NaN;
      return Number.isFinite(number) ? number : trimmed;
    }
    case "s":
      return sharedString(/^\d+$/.test(trimmed) ? Number(trimmed) : -1, context);
    case "b":
      return BOOLEANS.get(trimmed.toLowerCase()) ?? trimmed;
    case "e":
      return { error: trimmed };
    case "d":
      return isoSerial(trimmed, context.dateSystem) ?? trimmed;
    default:
      throw damaged();
  }
}

export function sharedString(index: number, { strings }: ValueContext): string {
  const text = strings[index];
  if (text === undefined) throw damaged();
  return text;
}

/** The clock time as written: a serial has no time zone. */
function isoSerial(text: string, system: DateSystem): number | undefined {
  const [, date, hours, minutes = "0", seconds = "0"] = ISO_DATE.exec(text) ?? [];
  const time = (Number(hours ?? 0) * 3600 + Number(minutes) * 60 + Number(seconds)) / 86_400;
  if (date === undefined) return hours === undefined ? undefined : time;
  const instant = new Date(date);
  if (instant.getUTCDate() !== Number(date.slice(8))) return undefined;
  const serial = instant.getTime() / DAY + SERIAL_OF_1970;
  return (
    (serial > 0 && serial < SERIAL_OF_MARCH_1900 ? serial - 1 : serial) - dateOffset(system) + time
  );
}
