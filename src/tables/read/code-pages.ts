// Text that is not Unicode does not say its code page, but its Spanish letters give it away.

const WINDOWS = new TextDecoder("windows-1252");

/** Streaming avoids a shortcut in Node 20 that reads this encoding as Latin-1. */
export function fromWindows(bytes: Uint8Array): string {
  return WINDOWS.decode(bytes, { stream: true });
}

/** Bytes 128 to 255 of code page 850, which `TextDecoder` lacks. */
const DOS =
  "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐└┴┬├─┼ãÃ╚╔╩╦╠═╬¤ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀ÓßÔÒõÕµþÞÚÛÙýÝ¯´\u00ad±‗¾¶§÷¸°¨·¹³²■\u00a0";

function fromDos(bytes: Uint8Array): string {
  return Array.from(bytes, (byte) => DOS[byte - 128] ?? String.fromCharCode(byte)).join("");
}

function fromMac(bytes: Uint8Array): string {
  return new TextDecoder("macintosh").decode(bytes);
}

type Decoder = (bytes: Uint8Array) => string;

const SAMPLE_BYTES = 32_000;
const SPANISH_LETTER = /[a-zA-Z][áéíóúñ]|[ÁÉÍÓÚÑ][a-zA-Z]/g;
/** Elsewhere, á, í and ñ are Windows' hard space, apostrophe and dash, and prove nothing. */
const RIVALS: readonly (readonly [Decoder, RegExp])[] = [
  [fromDos, /[a-zA-Z][éíóúñ][a-z]|(?<![a-zA-Z\d])[ÁÍ][a-z]{3}/g],
  [fromMac, /[a-zA-Z][áéóú][a-z]|(?<![a-zA-Z\d])[ÁÍ][a-z]{3}/g],
];

/** Windows-1252, unless the text is plainly Excel's «CSV (MS-DOS)» or «CSV (Macintosh)». */
export function codePageOf(bytes: Uint8Array): Decoder {
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const lettersBy = (decode: Decoder, letter: RegExp): number =>
    decode(sample).match(letter)?.length ?? 0;
  if (lettersBy(fromWindows, SPANISH_LETTER) > 0) return fromWindows;
  const counts = RIVALS.map(([decode, letter]) => lettersBy(decode, letter));
  const most = Math.max(...counts);
  return (most > 0 && RIVALS[counts.indexOf(most)]?.[0]) || fromWindows;
}

const GARBLED = new Map(
  [..."áéíóúüñÁÉÍÓÚÜÑ"].map((letter) => [fromWindows(new TextEncoder().encode(letter)), letter]),
);

/** UTF-8 that was once opened as Windows-1252 and saved again: «DÃ³lar». */
export function withLettersMended(text: string): string {
  return text.includes("Ã") ? text.replace(/Ã./g, (pair) => GARBLED.get(pair) ?? pair) : text;
}
