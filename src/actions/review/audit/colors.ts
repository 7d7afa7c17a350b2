import type { Colors } from "../../workbook";

/** WCAG's ratio, from 1 for equal colours to 21. Light grey on white, which can still be read, is 1.8. */
const LEAST_CONTRAST = 1.3;

const WEIGHTS = [0.2126, 0.7152, 0.0722];

function luminanceOf(color: string): number {
  return WEIGHTS.reduce((total, weight, index) => {
    const channel = parseInt(color.slice(1 + 2 * index, 3 + 2 * index), 16) / 255;
    const linear = channel <= 0.04045 ? channel / 12.92 : ((channel + 0.055) / 1.055) ** 2.4;
    return total + weight * linear;
  }, 0.05);
}

/** Whether the font cannot be told from what is behind it. */
export function isInvisible({ color = "#000000", fill = "#FFFFFF" }: Colors): boolean {
  const [font, behind] = [luminanceOf(color), luminanceOf(fill)];
  return Math.max(font / behind, behind / font) < LEAST_CONTRAST;
}
