const ESCAPES: Readonly<Record<string, string>> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
};

/**
 * What XML cannot carry or would alter (controls, carriage returns, lone surrogates), and any
 * underscore that could be taken for the start of such an escape.
 */
const NEEDS_HEX = /[^\t\n\u0020-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]|_(?=x[\dA-Fa-f]{4})/gu;

/** Text as a workbook's XML stores it, in an element or an attribute. */
export function encodeText(text: string): string {
  return text.replace(NEEDS_HEX, hexEscape).replace(/[&<>"]/g, (mark) => ESCAPES[mark] ?? mark);
}

export function hexEscape(character: string): string {
  return `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}_`;
}

/** Excel's layer on top of XML: `_x000D_` is a carriage return. */
export function decodeHex(text: string): string {
  if (!text.includes("_x")) return text;
  return text.replace(/_x([\dA-Fa-f]{4})_/g, (_, hex: string) =>
    String.fromCharCode(parseInt(hex, 16)),
  );
}
