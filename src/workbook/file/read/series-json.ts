import type { CellValue, Grid } from "../../../tables/cells";
import { UserError } from "../../../core/user-error";

function member(value: unknown, key: string): unknown {
  return typeof value === "object" && value ? (value as Record<string, unknown>)[key] : undefined;
}

function listAt(value: unknown, key: string): unknown[] {
  const list = member(value, key);
  return Array.isArray(list) ? list : [];
}

function cellOf(value: unknown): CellValue {
  return typeof value === "string" || typeof value === "number" ? value : null;
}

/** The service writes some figures with a double's noise: "3.2940000000000005". */
function figureOf(value: unknown): CellValue {
  const isFigure = typeof value === "string" && /^-?\d+\.\d+$/.test(value);
  return isFigure ? Number(Number(value).toPrecision(12)) : cellOf(value);
}

function parsed(text: string): unknown {
  try {
    // The service may print its own warnings, as HTML, after the data.
    return JSON.parse(text.replace(/\}\s*<(br|div|pre)\b[^]*/i, "}"));
  } catch (cause) {
    throw new UserError("El archivo JSON está incompleto o dañado. Descárguelo de nuevo.", {
      cause,
    });
  }
}

export function isSeriesJson(start: string): boolean {
  return /^\s*\{\s*"(config|periods)"/.test(start);
}

/** The JSON of the BCRP's web service, laid out as its CSV is; undefined for any other text. */
export function seriesFromJson(text: string): Grid | undefined {
  if (!isSeriesJson(text)) return undefined;
  const content = parsed(text);
  const names = listAt(member(content, "config"), "series").map((one) => member(one, "name"));
  if (names.length === 0) return undefined;
  const rows = listAt(content, "periods").map((one) => [
    cellOf(member(one, "name")),
    ...listAt(one, "values").map(figureOf),
  ]);
  return [["Fecha", ...names.map(cellOf)], ...rows];
}
