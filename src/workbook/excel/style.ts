import type { Style } from "../../sheets/sheet-data";

const ALIGNMENTS = { left: "Left", center: "Center", right: "Right" } as const;
const VERTICAL_ALIGNMENTS = { top: "Top", center: "Center", bottom: "Bottom" } as const;

export function setNumberFormat(range: Excel.Range, format: string): void {
  // Excel spreads a bare value over the range, where the typings demand an entry for each cell.
  range.numberFormat = format as unknown as string[][];
}

function drawLine(range: Excel.Range, edge: "EdgeTop" | "EdgeBottom", color: string): void {
  const border = range.format.borders.getItem(edge);
  border.style = "Continuous";
  border.weight = "Thin";
  border.color = color;
}

export function applyStyle(range: Excel.Range, style: Style): void {
  if (style.numberFormat !== undefined) setNumberFormat(range, style.numberFormat);
  if (style.bold !== undefined) range.format.font.bold = style.bold;
  if (style.italic !== undefined) range.format.font.italic = style.italic;
  if (style.fontSize !== undefined) range.format.font.size = style.fontSize;
  if (style.color) range.format.font.color = style.color;
  if (style.fill) range.format.fill.color = style.fill;
  if (style.align) range.format.horizontalAlignment = ALIGNMENTS[style.align];
  if (style.verticalAlign)
    range.format.verticalAlignment = VERTICAL_ALIGNMENTS[style.verticalAlign];
  if (style.wrap !== undefined) range.format.wrapText = style.wrap;
  if (style.borderTop) drawLine(range, "EdgeTop", style.borderTop);
  if (style.borderBottom) drawLine(range, "EdgeBottom", style.borderBottom);
}
