// A reference, so that the declaration reaches every program that compiles this file.
// eslint-disable-next-line @typescript-eslint/triple-slash-reference
/// <reference path="./saxen.d.ts" />
import { Parser } from "saxen";
import { joinBytes } from "../bytes";
import { MAX_XML_DEPTH, MAX_XML_RUN } from "../../../core/limits";
import type { Piece } from "./archive";
import { damaged, textTooLong } from "./refusals";
import { decodeUtf8, decodeXml, ownCopy, type Transcoder, transcoderFor } from "./xml-decoding";

const LESS_THAN = 0x3c;

/** As written: entities are not decoded. */
export type RawAttributes = Readonly<Record<string, string | undefined>>;

/** Reads elements that it knows well straight from the bytes, so that the parser never sees them. */
export interface Shortcut {
  /** Where the next such element may start; -1 if nowhere. */
  find(bytes: Uint8Array, from: number): number;
  /** Reads whole elements for as long as it can, and tells where it stopped. */
  read(bytes: Uint8Array, start: number): number;
}

/** Names come without their namespace prefix, which each writer picks as it likes. */
export interface XmlListener {
  open(name: string, attributes: RawAttributes): void;
  text(text: string): void;
  close(name: string): void;
  readonly shortcut?: Shortcut;
}

/** Parses a part as it is unzipped, so that its XML is never whole in memory. */
export async function streamXml(
  pieces: Iterable<Piece>,
  listener: XmlListener,
  progress: (done: number) => Promise<void>,
): Promise<void> {
  const stream = new XmlStream(listener);
  let toUtf8: Transcoder | undefined;
  for (const { bytes, done } of pieces) {
    toUtf8 ??= transcoderFor(bytes);
    stream.write(toUtf8(bytes));
    await progress(done);
  }
  stream.end();
}

class XmlStream {
  private readonly parser = new Parser();
  private pending: Uint8Array = new Uint8Array();
  private depth = 0;
  /** Bytes since the last tag, give or take a piece. */
  private run = 0;
  private tags = 0;

  constructor(private readonly listener: XmlListener) {
    const refuse = (error: Error): never => {
      throw damaged(error);
    };
    this.parser
      .on("openTag", (name, attributes) => {
        if (++this.depth > MAX_XML_DEPTH) throw damaged();
        this.tags++;
        listener.open(localName(name), attributes());
      })
      .on("closeTag", (name) => {
        this.depth--;
        this.tags++;
        listener.close(localName(name));
      })
      .on("text", (text) => listener.text(decodeXml(ownCopy(text))))
      .on("cdata", (text) => listener.text(ownCopy(text)))
      .on("error", refuse)
      // saxen skips an attribute that it cannot read, and a cell without its type is another value.
      .on("warn", refuse);
  }

  write(utf8: Uint8Array): void {
    if (this.run > MAX_XML_RUN) throw textTooLong();
    const bytes = joinBytes([this.pending, utf8]);
    // Cutting before a tag splits no character, and no attribute: saxen misreads one cut after ">".
    const cut = Math.max(0, bytes.lastIndexOf(LESS_THAN));
    const { tags } = this;
    this.read(bytes.subarray(0, cut));
    this.run = this.tags > tags ? 0 : this.run + utf8.length;
    this.pending = bytes.subarray(cut);
  }

  end(): void {
    this.parse(this.pending);
    this.parser.end();
  }

  private read(bytes: Uint8Array): void {
    const { shortcut } = this.listener;
    let at = 0;
    while (shortcut) {
      const start = shortcut.find(bytes, at + 1);
      if (start < 0) break;
      const isBetweenTags = this.parseToTag(bytes.subarray(at, start));
      at = isBetweenTags ? shortcut.read(bytes, start) : start;
      if (!isBetweenTags) break;
    }
    this.parse(bytes.subarray(at));
  }

  /** Whether the last "<" began a tag, rather than being inside a comment or a CDATA section. */
  private parseToTag(bytes: Uint8Array): boolean {
    const last = Math.max(0, bytes.lastIndexOf(LESS_THAN));
    this.parse(bytes.subarray(0, last));
    const { tags } = this;
    this.parse(bytes.subarray(last));
    return this.tags > tags;
  }

  private parse(bytes: Uint8Array): void {
    this.parser.write(decodeUtf8(bytes));
  }
}

export function localName(name: string): string {
  return name.length > 2 ? name.slice(name.indexOf(":") + 1) : name;
}
