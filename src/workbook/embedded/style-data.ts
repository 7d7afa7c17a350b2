import {
  BorderStyleTypes,
  ColorKit,
  HorizontalAlign,
  VerticalAlign,
  WrapStrategy,
  type IBorderStyleData,
  type IColorStyle,
  type IStyleData,
  type Nullable,
} from "@univerjs/presets";
import type { Style } from "../../sheets/sheet-data";

const HORIZONTAL = {
  left: HorizontalAlign.LEFT,
  center: HorizontalAlign.CENTER,
  right: HorizontalAlign.RIGHT,
} as const;

const VERTICAL = {
  top: VerticalAlign.TOP,
  center: VerticalAlign.MIDDLE,
  bottom: VerticalAlign.BOTTOM,
} as const;

/** `convert(value)`, unless there is no value. */
function given<T, R>(value: Nullable<T>, convert: (value: T) => R): R | undefined {
  return value === undefined || value === null ? undefined : convert(value);
}

export function withoutUndefined<T extends object>(object: T): T {
  // A loop, because it runs for each cell of a workbook.
  const kept: Partial<T> = {};
  for (const key in object) if (object[key] !== undefined) kept[key] = object[key];
  return kept as T;
}

function nameOf<K extends string>(names: Record<K, number>, code: unknown): K | undefined {
  return (Object.keys(names) as K[]).find((name) => names[name] === code);
}

function thinLine(rgb: string): IBorderStyleData {
  return { s: BorderStyleTypes.THIN, cl: { rgb } };
}

/** The toolbar and the clipboard also give "#rgb", "rgb(…)" and names. */
function hexOf(color: Nullable<IColorStyle>): string | undefined {
  if (!color || !color.rgb) return undefined;
  const parsed = new ColorKit(color.rgb);
  const isVisible = parsed.isValid && parsed.getAlpha() > 0;
  return isVisible ? parsed.toHexString().toUpperCase() : undefined;
}

export function toStyleData(style: Style): IStyleData {
  const { borderTop, borderBottom } = style;
  const borders = { t: given(borderTop, thinLine), b: given(borderBottom, thinLine) };
  return withoutUndefined<IStyleData>({
    n: given(style.numberFormat, (pattern) => ({ pattern })),
    bl: given(style.bold, Number),
    it: given(style.italic, Number),
    fs: style.fontSize,
    cl: given(style.color, (rgb) => ({ rgb })),
    bg: given(style.fill, (rgb) => ({ rgb })),
    ht: given(style.align, (name) => HORIZONTAL[name]),
    vt: given(style.verticalAlign, (name) => VERTICAL[name]),
    tb: given(style.wrap, (wrap) => (wrap ? WrapStrategy.WRAP : WrapStrategy.OVERFLOW)),
    bd: borderTop || borderBottom ? withoutUndefined(borders) : undefined,
  });
}

export function toStyle(data: IStyleData): Style {
  const borders = data.bd || {};
  return withoutUndefined<Style>({
    numberFormat: given(data.n, ({ pattern }) => pattern),
    bold: given(data.bl, Boolean),
    italic: given(data.it, Boolean),
    fontSize: data.fs ?? undefined,
    color: hexOf(data.cl),
    fill: hexOf(data.bg),
    align: nameOf(HORIZONTAL, data.ht),
    verticalAlign: nameOf(VERTICAL, data.vt),
    wrap: given(data.tb, (strategy) => strategy === WrapStrategy.WRAP),
    borderTop: given(borders.t, (line) => hexOf(line.cl)),
    borderBottom: given(borders.b, (line) => hexOf(line.cl)),
  });
}
