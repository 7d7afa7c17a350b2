import { MAX_XML_RUN } from "../../../core/limits";
import { decodeHex } from "../xml-text";
import { type Budget, WEIGHT } from "./budget";
import { damaged, textTooLong } from "./refusals";
import { ownCopy } from "./xml-decoding";
import type { XmlListener } from "./xml-stream";

/** Joins the runs of a formatted text, leaving out its phonetic guide. */
export class RichText implements XmlListener {
  /** Whether any text so far had formats of its own. */
  formatted = false;
  private joined = "";
  private run: string | undefined;
  private phonetic = false;

  open(name: string): void {
    if (this.run !== undefined) throw damaged();
    if (name === "t" && !this.phonetic) this.run = "";
    else if (name === "rPh") this.phonetic = true;
    else if (name === "rPr") this.formatted = true;
  }

  text(text: string): void {
    if (this.run !== undefined) this.run += text;
    // What remains of a broken tag: passing over it would lose a text, or shift all the next ones.
    else if (!this.phonetic && text.trim()) throw damaged();
  }

  close(name: string): void {
    if (name === "rPh") this.phonetic = false;
    if (this.run !== undefined) this.joined += decodeHex(this.run);
    this.run = undefined;
    if (this.joined.length > MAX_XML_RUN) throw textTooLong();
  }

  take(): string {
    // The copy also frees the runs, which V8 would keep apart.
    const text = ownCopy(this.joined);
    this.joined = "";
    return text;
  }
}

export class SharedStrings extends RichText {
  readonly items: string[] = [];

  constructor(private readonly budget: Budget) {
    super();
  }

  override close(name: string): void {
    super.close(name);
    if (name !== "si") return;
    const text = this.take();
    this.budget.spend(WEIGHT.slot);
    this.budget.spendOn(text);
    this.items.push(text);
  }
}
