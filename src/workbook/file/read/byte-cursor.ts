import { powerOfTen } from "../../../core/decimal";
import { hasAt } from "../bytes";
import { decodeUtf8 } from "./xml-decoding";

const [ZERO, POINT, MINUS, LETTER_A, LETTER_Z] = [0x30, 0x2e, 0x2d, 0x41, 0x5a];
const BLANKS = [0x20, 0x09, 0x0a, 0x0d];
/** Up to here both a number's digits and its power of ten are exact, and so is their quotient. */
const EXACT_DIGITS = 15;
const RECENT_TEXTS = 4096;
const LONGEST_RECENT_TEXT = 200;

export function ascii(text: string): Uint8Array {
  return new TextEncoder().encode(text);
}

/** Reads UTF-8 without first making a string of it. Each method moves past what it reads. */
export class ByteCursor {
  bytes: Uint8Array = new Uint8Array();
  at = 0;
  /** By hash. Columns repeat their texts, and comparing one costs far less than decoding it. */
  private readonly recent = new Array<string>(RECENT_TEXTS).fill("");

  /** Whether these bytes come next. */
  skip(wanted: Uint8Array): boolean {
    if (!hasAt(this.bytes, this.at, wanted)) return false;
    this.at += wanted.length;
    return true;
  }

  skipBlanks(): void {
    while (BLANKS.includes(this.next())) this.at++;
  }

  /** -1 without digits. */
  integer(): number {
    const start = this.at;
    const value = this.digitsAfter(0);
    return this.at > start && this.at - start <= EXACT_DIGITS ? value : -1;
  }

  /** Such as -12.50; NaN for whatever could come out other than `Number` gives it. */
  decimal(): number {
    const isNegative = this.next() === MINUS;
    if (isNegative) this.at++;
    const start = this.at;
    let value = this.digitsAfter(0);
    let digits = this.at - start;
    if (this.next() === POINT) {
      const fraction = ++this.at;
      value = this.digitsAfter(value) / powerOfTen(this.at - fraction);
      digits += this.at - fraction;
    }
    if (digits === 0 || digits > EXACT_DIGITS) return NaN;
    return isNegative ? -value : value;
  }

  /** The index of a column's letters; -1 without any. */
  column(): number {
    let column = 0;
    for (let byte = this.next(); byte >= LETTER_A && byte <= LETTER_Z; byte = this.next()) {
      column = column * 26 + byte - LETTER_A + 1;
      this.at++;
    }
    return column - 1;
  }

  /** Empty if that byte never comes. */
  textBefore(last: number): string {
    const { bytes, at: start } = this;
    let hash = 0;
    let end = start;
    for (; end < bytes.length && bytes[end] !== last; end++)
      hash = (Math.imul(hash, 31) + (bytes[end] ?? 0)) | 0;
    this.at = end;
    if (end === bytes.length) return "";
    const slot = hash & (RECENT_TEXTS - 1);
    const known = this.recent[slot] ?? "";
    if (known.length === end - start && this.spells(known, start)) return known;
    const text = decodeUtf8(bytes.subarray(start, end));
    // Only in ASCII is a character its byte.
    if (text.length === end - start && text.length <= LONGEST_RECENT_TEXT) this.recent[slot] = text;
    return text;
  }

  private spells(text: string, start: number): boolean {
    for (let index = 0; index < text.length; index++)
      if (this.bytes[start + index] !== text.charCodeAt(index)) return false;
    return true;
  }

  private digitsAfter(leading: number): number {
    const { bytes } = this;
    let value = leading;
    let { at } = this;
    for (; at < bytes.length; at++) {
      const digit = (bytes[at] ?? 0) - ZERO;
      if (digit < 0 || digit > 9) break;
      value = value * 10 + digit;
    }
    this.at = at;
    return value;
  }

  private next(): number {
    return this.bytes[this.at] ?? 0;
  }
}
