import { MAX_XML_ELEMENTS } from "../limits";
import { decodeHex, decodeXml } from "../xml-text";
import { tooLarge } from "./refusals";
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
  private elements = 0;

  open(name: string, attributes: () => RawAttributes): void {
    if (++this.elements > MAX_XML_ELEMENTS) throw tooLarge("tiene demasiados formatos u objetos");
    const node = { name, attributes: decodeAttributes(attributes()), children: [], text: "" };
    this.path.at(-1)?.children.push(node);
    this.path.push(node);
  }

  text(text: string): void {
    const node = this.path.at(-1);
    if (node) node.text += decodeHex(text);
  }

  close(): void {
    this.path.pop();
  }
}

function decodeAttributes(raw: RawAttributes): Record<string, string> {
  const entries = Object.entries(raw).filter(([name]) => !name.startsWith("xmlns"));
  return Object.fromEntries(
    entries.map(([name, value = ""]) => [localName(name), decodeHex(decodeXml(value))]),
  );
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
