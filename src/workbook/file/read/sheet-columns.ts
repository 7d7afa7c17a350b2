import type { ColumnLayout } from "../../../sheets/sheet-data";
import { DEFAULT_WIDTH, fromStoredWidth } from "../column-width";
import { MAX_COLUMNS } from "../../../core/limits";
import type { StyleBook } from "./style-book";
import { findAll, isOn, type XmlNode } from "./xml-tree";

/** In characters. A thinner column is as good as hidden. */
const THINNEST_COLUMN = 0.5;

export interface SheetColumns {
  readonly layouts: ColumnLayout[];
  /** Each column's format; the last one holds to the sheet's edge. */
  readonly formats: number[];
  readonly hidden: number[];
}

/** `usedWidth` bounds a last span that runs to the sheet's edge. */
export function readColumns(layout: XmlNode, styles: StyleBook, usedWidth: number): SheetColumns {
  const spans: (XmlNode["attributes"] | undefined)[] = [];
  let width = usedWidth;
  for (const { attributes } of findAll(layout, "col").slice(0, MAX_COLUMNS)) {
    const first = Math.max(0, Number(attributes.min) - 1);
    const end = Math.min(MAX_COLUMNS, Number(attributes.max));
    if (!(first < end)) continue;
    spans.length = Math.max(spans.length, end);
    spans.fill(attributes, first, end);
    width = Math.max(width, end === MAX_COLUMNS ? first : end);
  }
  const formats = Array.from(
    { length: width + 1 },
    (_, column) => Number(spans[column]?.style) || 0,
  );
  const sized = spans.slice(0, width).findLastIndex((span) => isOn(span?.customWidth)) + 1;
  const layouts = formats.slice(0, sized).map((format, column) => {
    const stored = Number(spans[column]?.width);
    const { numberFormat } = styles.style(format);
    return {
      width: stored > 0 ? fromStoredWidth(stored) : DEFAULT_WIDTH,
      ...(numberFormat && { numberFormat }),
    };
  });
  const hidden = [...spans.slice(0, usedWidth).entries()].flatMap(([column, span]) =>
    isOn(span?.hidden) || Number(span?.width) < THINNEST_COLUMN ? column : [],
  );
  return { layouts, formats, hidden };
}
