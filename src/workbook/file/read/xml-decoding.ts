import { damaged } from "./refusals";

const ENTITIES = new Map(Object.entries({ amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" }));
const UTF8 = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });

export function decodeUtf8(bytes: Uint8Array): string {
  try {
    return UTF8.decode(bytes);
  } catch (error) {
    throw damaged(error);
  }
}

/** XML's own layer: line ends and entities. */
export function decodeXml(raw: string): string {
  const text = raw.includes("\r") ? raw.replace(/\r\n?/g, "\n") : raw;
  return text.includes("&") ? text.replace(/&(?:(#x[\dA-Fa-f]+|#\d+|[a-z]+);)?/g, entity) : text;
}

function entity(_: string, name = ""): string {
  const code = name.startsWith("#") ? Number(`0${name.slice(1)}`) : NaN;
  const text = code <= 0x10ffff ? String.fromCodePoint(code) : ENTITIES.get(name);
  if (text === undefined) throw damaged();
  return text;
}

/** In V8 a part of a string keeps all of it in memory, unless it is copied. */
export function ownCopy(text: string): string {
  return ` ${text}`.slice(1);
}

export type Transcoder = (bytes: Uint8Array) => Uint8Array;

/** From the encoding that a part's first bytes show, to UTF-8. */
export function transcoderFor(start: Uint8Array): Transcoder {
  const encoding = encodingOf(start);
  if (encoding === "utf-8") return (bytes) => bytes;
  const decoder = new TextDecoder(encoding);
  return (bytes) => new TextEncoder().encode(decoder.decode(bytes, { stream: true }));
}

function encodingOf(start: Uint8Array): string {
  if (start[0] === 0xff || start[1] === 0) return "utf-16le";
  if (start[0] === 0xfe || start[0] === 0) return "utf-16be";
  const declaration = new TextDecoder().decode(start.subarray(0, 100));
  const legacy = /^<\?xml[^>]*encoding=["'](iso-8859-1|windows-1252)/i.test(declaration);
  return legacy ? "windows-1252" : "utf-8";
}
