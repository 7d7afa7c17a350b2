import { MAX_CELLS } from "../limits";
import { decodeHex } from "../xml-text";
import { tooLarge } from "./refusals";
import type { XmlListener } from "./xml-stream";

/** Joins the runs of a formatted text, leaving out its phonetic guide. */
export class RichText implements XmlListener {
  /** Whether any text so far had formats of its own. */
  formatted = false;
  private joined = "";
  private run: string | undefined;
  private phonetic = false;

  open(name: string): void {
    if (name === "t" && !this.phonetic) this.run = "";
    else if (name === "rPh") this.phonetic = true;
    else if (name === "rPr") this.formatted = true;
  }

  text(text: string): void {
    if (this.run !== undefined) this.run += text;
  }

  close(name: string): void {
    if (name === "rPh") this.phonetic = false;
    if (this.run !== undefined) this.joined += decodeHex(this.run);
    this.run = undefined;
  }

  take(): string {
    const text = this.joined;
    this.joined = "";
    return text;
  }
}

export class SharedStrings extends RichText {
  readonly items: string[] = [];

  override close(name: string): void {
    super.close(name);
    if (name === "si" && this.items.push(this.take()) > MAX_CELLS)
      throw tooLarge("tiene demasiados textos");
  }
}
