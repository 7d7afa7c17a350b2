import { type CellValue, dateOffset, type DateSystem } from "../../../formats/cells";
import { decodeHex } from "../xml-text";
import { damaged } from "./refusals";

const DAY = 86_400_000;
const SERIAL_OF_1970 = 25_569;
/** Excel counts a 29 February 1900 that never was, so earlier serials are one lower. */
const SERIAL_OF_MARCH_1900 = 61;
const ISO_DATE =
  /^(\d{4}-\d\d-\d\d)?[T ]?(?:(\d\d):(\d\d)(?::(\d\d(?:\.\d+)?))?)?(?:Z|[+-]\d\d:?\d\d)?$/;

export interface ValueContext {
  readonly strings: readonly string[];
  readonly dateSystem: DateSystem;
}

/**
 * The value of a cell's `<v>`, by the cell's type; undefined if it holds none. A number or a date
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
    case "s":
      return sharedString(trimmed, context);
    case "b":
      return trimmed === "1" || trimmed.toLowerCase() === "true";
    case "e":
      return { error: trimmed };
    case "d":
      return isoSerial(trimmed, context.dateSystem) ?? trimmed;
    default: {
      const number = Number(trimmed);
      return Number.isFinite(number) ? number : trimmed;
    }
  }
}

function sharedString(index: string, { strings }: ValueContext): string {
  const text = strings[Number(index)];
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
