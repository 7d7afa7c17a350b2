import { dayText, numberText } from "../../core/wording";
import type {
  Answer,
  FunctionDeclaration,
} from "../../procedures/declarations/functions/declaration";
import { DATE_FORMAT } from "../../tables/types/date";

/** Money from a thousand up; below, a figure that came rounded shows a toll's four decimals. */
function formatBySize(value: number): string {
  if (Math.abs(value) >= 1000) return "#,##0.00";
  if (Number(value.toFixed(4)) !== value) return "0.000000";
  return Math.abs(value) < 10 ? "0.0000" : "0.00##";
}

/** One for each column of the answer. A column without one keeps the format that its cells have. */
export function formatsOf(declaration: FunctionDeclaration, answer: Answer): readonly string[] {
  if (declaration.numberFormats) return declaration.numberFormats;
  if (declaration.returnsDate) return [DATE_FORMAT];
  return typeof answer === "number" ? [formatBySize(answer)] : [];
}

/** As a cell with that format shows it. */
export function answerText(value: number | string, format?: string): string {
  if (typeof value === "string") return value;
  if (format === undefined) return String(Number(value.toPrecision(11)));
  if (format === DATE_FORMAT) return dayText(value);
  const [, fixed = "", optional = ""] = /\.(0*)(#*)/.exec(format) ?? [];
  const isPercent = format.endsWith("%");
  const text = numberText(isPercent ? value * 100 : value, fixed.length + optional.length).replace(
    new RegExp(`0{0,${optional.length}}$`),
    "",
  );
  return (format.includes(",") ? text : text.replaceAll(",", "")) + (isPercent ? "%" : "");
}
