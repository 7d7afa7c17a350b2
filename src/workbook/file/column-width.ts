/** A file's widths include five pixels of padding; a digit of 11-point Calibri takes seven. */
const PADDING = 5 / 7;

export const DEFAULT_WIDTH = 8.43;

export function toStoredWidth(characters: number): number {
  return Math.min(255, Math.trunc((characters + PADDING) * 256) / 256);
}

export function fromStoredWidth(stored: number): number {
  return Math.max(0, Math.round((stored - PADDING) * 100) / 100);
}
