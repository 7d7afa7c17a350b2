// A reference, so that the declaration reaches every program that compiles this file.
// eslint-disable-next-line @typescript-eslint/triple-slash-reference
/// <reference path="./saxen.d.ts" />
import { Parser } from "saxen";
import { MAX_XML_DEPTH, MAX_XML_RUN } from "../limits";
import { decodeXml } from "../xml-text";
import type { Piece } from "./archive";
import { damaged, tooLarge } from "./refusals";

const LESS_THAN = 0x3c;

/** As written: entities are not decoded. */
export type RawAttributes = Readonly<Record<string, string | undefined>>;

/** Names come without their namespace prefix, which each writer picks as it likes. */
export interface XmlListener {
  open(name: string, attributes: () => RawAttributes): void;
  text(text: string): void;
  close(name: string): void;
}

export type Progress = (done: number) => Promise<void>;

/** Parses a part as it is unzipped, so that its XML is never whole in memory. */
export async function streamXml(
  pieces: Iterable<Piece>,
  listener: XmlListener,
  progress: Progress,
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
  private readonly decoder = new TextDecoder();
  private pending = new Uint8Array();
  private depth = 0;
  private sinceLastTag = 0;

  constructor(listener: XmlListener) {
    this.parser
      .on("openTag", (name, attributes) => {
        if (++this.depth > MAX_XML_DEPTH) throw damaged();
        this.sinceLastTag = 0;
        listener.open(localName(name), attributes);
      })
      .on("closeTag", (name) => {
        this.depth--;
        listener.close(localName(name));
      })
      .on("text", (text) => listener.text(decodeXml(text)))
      .on("cdata", (text) => listener.text(text))
      .on("error", (error) => {
        throw damaged(error);
      });
  }

  write(utf8: Uint8Array): void {
    if (this.sinceLastTag > MAX_XML_RUN)
      throw tooLarge("contiene un texto más largo de lo que admite Excel");
    this.sinceLastTag += utf8.length;
    const bytes = new Uint8Array(this.pending.length + utf8.length);
    bytes.set(this.pending);
    bytes.set(utf8, this.pending.length);
    // Cutting before a tag splits no character, and no attribute: saxen misreads one cut after ">".
    const cut = Math.max(0, bytes.lastIndexOf(LESS_THAN));
    this.parser.write(this.decoder.decode(bytes.subarray(0, cut)));
    this.pending = bytes.subarray(cut);
  }

  end(): void {
    this.parser.write(this.decoder.decode(this.pending)).end();
  }
}

export function localName(name: string): string {
  return name.length > 2 ? name.slice(name.indexOf(":") + 1) : name;
}

type Transcoder = (bytes: Uint8Array) => Uint8Array;

function transcoderFor(start: Uint8Array): Transcoder {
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
