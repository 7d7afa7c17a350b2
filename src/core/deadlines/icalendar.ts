import { isoDay } from "../calendar";
import { plain } from "../plain-text";
import type { Deadline } from "./obligations";
import { deadlineText } from "./wording";

/** RFC 5545, 3.1: bytes, not characters. */
const LONGEST_LINE = 75;

function folded(line: string): string {
  const encoder = new TextEncoder();
  let [text, used] = ["", 0];
  for (const character of line) {
    const bytes = encoder.encode(character).length;
    if (used + bytes > LONGEST_LINE) [text, used] = [`${text}\r\n `, 1];
    [text, used] = [text + character, used + bytes];
  }
  return text;
}

const escaped = (text: string): string => text.replace(/[\\;,]/g, "\\$&");
const compact = (iso: string): string => iso.replace(/[-:]|\.\d+/g, "");

function event(deadline: Deadline, now: Date): string[] {
  const { id, due, title, numeral } = deadline;
  if (due === undefined) return [];
  return [
    "BEGIN:VEVENT",
    // A calendar that imports the file again updates the event instead of doubling it.
    `UID:${plain(id)}@liquida`,
    `DTSTAMP:${compact(now.toISOString())}`,
    `DTSTART;VALUE=DATE:${compact(isoDay(due))}`,
    `DTEND;VALUE=DATE:${compact(isoDay(due + 1))}`,
    `SUMMARY:${escaped(title)}`,
    `DESCRIPTION:${escaped(`${deadlineText(deadline)} ${numeral}.`)}`,
    "TRANSP:TRANSPARENT",
    "END:VEVENT",
  ];
}

/** An .ics file with an all-day event for each deadline that has a date. */
export function calendarFile(deadlines: readonly Deadline[], now: Date): string {
  const lines = [
    "BEGIN:VCALENDAR",
    "VERSION:2.0",
    "PRODID:-//Liquida//Plazos//ES",
    ...deadlines.flatMap((deadline) => event(deadline, now)),
    "END:VCALENDAR",
  ];
  return lines.map((line) => `${folded(line)}\r\n`).join("");
}
