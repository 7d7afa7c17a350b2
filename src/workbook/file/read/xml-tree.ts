import { decodeHex } from "../xml-text";
import { type Budget, WEIGHT } from "./budget";
import { decodeXml, ownCopy } from "./xml-decoding";
import { localName, type RawAttributes, type XmlListener } from "./xml-stream";

export interface XmlNode {
  readonly name: string;
  readonly attributes: Readonly<Record<string, string | undefined>>;
  readonly children: XmlNode[];
  text: string;
}

/** For the small parts of a workbook, which are easier to query than to stream. */
export class TreeBuilder implements XmlListener {
  /** Holds the document's root element. */
  readonly document: XmlNode = { name: "", attributes: {}, children: [], text: "" };
  private readonly path = [this.document];

  constructor(private readonly budget: Budget) {}

  open(name: string, raw: RawAttributes): void {
    this.budget.spend(WEIGHT.xmlNode);
    const attributes: Record<string, string> = {};
    for (const [key, value = ""] of Object.entries(raw)) {
      if (key.startsWith("xmlns")) continue;
      attributes[this.kept(localName(key))] = this.kept(decodeHex(decodeXml(value)));
    }
    const node = { name: this.kept(name), attributes, children: [], text: "" };
    this.path.at(-1)?.children.push(node);
    this.path.push(node);
  }

  text(text: string): void {
    const node = this.path.at(-1);
    if (node) node.text += this.kept(decodeHex(text));
  }

  close(): void {
    this.path.pop();
  }

  private kept(text: string): string {
    this.budget.spendOn(text);
    return ownCopy(text);
  }
}

/** Every element of that name under the node, at any depth, in document order. */
export function findAll(node: XmlNode | undefined, name: string): XmlNode[] {
  return (node?.children ?? []).flatMap((child) =>
    child.name === name ? [child] : findAll(child, name),
  );
}

export function find(node: XmlNode | undefined, name: string): XmlNode | undefined {
  return findAll(node, name)[0];
}

export function isOn(flag: string | undefined): boolean {
  return flag === "1" || flag === "true";
}

export function isOff(flag: string | undefined): boolean {
  return flag === "0" || flag === "false";
}
