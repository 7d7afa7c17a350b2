const ZERO = "0".charCodeAt(0);
/** The most that UTF-8 takes for one unit of a string. */
const BYTES_PER_UNIT = 3;
const INTEGER_DIGITS = 10;

/** Short ASCII that is written over and over, packed four characters to a word. */
export interface Piece {
  readonly text: string;
  readonly length: number;
  readonly words: readonly number[];
}

export function pieceOf(ascii: string): Piece {
  const words: number[] = [];
  for (let at = 0; at < ascii.length; at += 4) {
    let word = 0;
    for (let byte = at; byte < at + 4 && byte < ascii.length; byte++)
      word |= ascii.charCodeAt(byte) << (8 * (byte - at));
    words.push(word);
  }
  return { text: ascii, length: ascii.length, words };
}

const POINT = pieceOf(".");

/** UTF-8 written piece by piece. Joining and encoding millions of short strings costs thrice as much. */
export class ByteText {
  private readonly encoder = new TextEncoder();
  private bytes = new Uint8Array(1024);
  private view = new DataView(this.bytes.buffer);
  private length = 0;

  piece({ length, words }: Piece): this {
    this.roomFor(4 * words.length);
    const { view, length: start } = this;
    for (let at = 0; at < words.length; at++) view.setInt32(start + 4 * at, words[at] ?? 0, true);
    this.length = start + length;
    return this;
  }

  text(text: string): this {
    const bytes = this.roomFor(text.length * BYTES_PER_UNIT);
    let end = this.length;
    for (let at = 0; at < text.length; at++) {
      const unit = text.charCodeAt(at);
      if (unit > 0x7f) {
        end += this.encoder.encodeInto(text.slice(at), bytes.subarray(end)).written;
        break;
      }
      bytes[end++] = unit;
    }
    this.length = end;
    return this;
  }

  /** As `String` writes it. */
  number(value: number): this {
    if (value >= 0 && (value | 0) === value) return this.whole(value);
    const cents = Math.round(value * 100);
    if (cents <= 0 || (cents | 0) !== cents || cents / 100 !== value)
      return this.text(String(value));
    // `String` takes several times longer over an amount of money.
    this.whole(Math.floor(value))
      .piece(POINT)
      .whole(Math.floor(cents / 10) % 10);
    return cents % 10 === 0 ? this : this.whole(cents % 10);
  }

  private whole(value: number): this {
    const bytes = this.roomFor(INTEGER_DIGITS);
    let end = this.length + 1;
    for (let bound = 10; bound <= value; bound *= 10) end++;
    for (let at = end, rest = value | 0; at > this.length; rest = (rest / 10) | 0)
      bytes[--at] = ZERO + (rest % 10);
    this.length = end;
    return this;
  }

  /** What was written since the last time, which the next writing overwrites. */
  take(): Uint8Array {
    const taken = this.bytes.subarray(0, this.length);
    this.length = 0;
    return taken;
  }

  private roomFor(more: number): Uint8Array {
    if (this.length + more <= this.bytes.length) return this.bytes;
    const larger = new Uint8Array(2 * (this.length + more));
    larger.set(this.bytes);
    this.view = new DataView(larger.buffer);
    return (this.bytes = larger);
  }
}
