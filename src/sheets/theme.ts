import type { Style } from "./sheet-data";

export const COLORS = {
  navy: "#1F3A5F",
  paleBlue: "#E8EFF7",
  grey: "#5C6670",
  line: "#B8C4D2",
  paleGrey: "#F3F5F7",
  amber: "#FFE9B3",
  red: "#B3261E",
  link: "#0B5CAD",
  inputTab: "#E0A100",
  resultTab: "#1F7A4D",
  workingTab: "#7F9BBF",
} as const;

export const STYLES = {
  title: { bold: true, fontSize: 14, color: COLORS.navy },
  note: { fontSize: 10, wrap: true, verticalAlign: "top" },
  small: { fontSize: 9, color: COLORS.grey },
  alert: { bold: true, color: COLORS.red },
  header: {
    bold: true,
    color: "#FFFFFF",
    fill: COLORS.navy,
    wrap: true,
    align: "center",
    verticalAlign: "center",
  },
  units: {
    fontSize: 9,
    color: COLORS.navy,
    fill: COLORS.paleBlue,
    wrap: true,
    align: "center",
    verticalAlign: "center",
  },
  help: {
    fontSize: 9,
    color: COLORS.grey,
    fill: COLORS.paleGrey,
    wrap: true,
    verticalAlign: "top",
  },
  total: { bold: true, fill: COLORS.paleBlue, borderBottom: COLORS.line },
  frozen: { fill: COLORS.amber, italic: true },
} as const satisfies Record<string, Style>;

/** Lines that a text takes in a column `width` characters wide, breaking between words. */
function linesOf(text: string, width: number): number {
  let [lines, used] = [1, 0];
  for (const word of text.split(" ")) {
    if (used > 0 && used + 1 + word.length > width) [lines, used] = [lines + 1, word.length];
    else used += word.length + (used > 0 ? 1 : 0);
  }
  return lines;
}

/** No host fits a row to merged cells and only some to wrapped ones, so heights are estimated. */
export function heightFor(
  texts: readonly (readonly [text: string, width: number])[],
  fontSize = 11,
): number {
  const lines = texts.map(([text, width]) => linesOf(text, ((width - 1) * 11) / fontSize));
  return Math.ceil(Math.max(1, ...lines) * fontSize * 1.32) + 4;
}
