import type { DefaultTreeAdapterTypes as Tree } from "parse5";
import { attributeOf, childrenOf } from "./markup";

const NEVER_SHOWN = new Set(["head", "script", "style", "noscript", "xml", "title", "button"]);
const BLOCKS = /^(br|p|div|li|h\d|tr|table|caption)$/;
const NOT_DISPLAYED = /(?<![\w-])display\s*:\s*none/i;
const INVISIBLE = /(?<![\w-])visibility\s*:\s*hidden/i;

/** The classes and ids that the page's own style sheets hide on any medium: ".oculto", "#aviso". */
function hidingSelectors(page: string): Set<string> {
  const sheets = [...page.matchAll(/<style\b([^<>]*)>([^]*?)(?:<\/style|$)/gi)]
    .filter(([, attributes = ""]) => !/print/i.test(attributes))
    .map(([, , rules = ""]) => rules.replace(/<!--|\/\*[^]*?(?:\*\/|$)/g, ""));
  const selectors = new Set<string>();
  let depth = 0;
  for (const piece of sheets.join("").split("}")) {
    const [selector = "", ...inner] = piece.split("{");
    if (depth === 0 && inner.length === 1 && NOT_DISPLAYED.test(inner[0] ?? ""))
      for (const one of selector.split(",")) selectors.add(one.trim());
    depth = Math.max(0, depth + inner.length - 1);
  }
  return selectors;
}

function controlText(element: Tree.Element): string | undefined {
  if (element.tagName === "input") {
    const isField = /^(text|number|date|month)$/i.test(attributeOf(element, "type") ?? "text");
    return (isField && attributeOf(element, "value")) || "";
  }
  if (element.tagName !== "select") return undefined;
  const options = childrenOf(element, "option");
  const chosen = options.find((one) => attributeOf(one, "selected") !== undefined) ?? options[0];
  return chosen?.childNodes.map((node) => ("value" in node ? node.value : "")).join("") ?? "";
}

/** What a browser shows of a page. */
export class Shown {
  private readonly hiding: Set<string>;

  constructor(page: string) {
    this.hiding = hidingSelectors(page);
  }

  isHidden(element: Tree.Element): boolean {
    const { tagName, attrs } = element;
    const hides = (selector: string): boolean =>
      this.hiding.has(selector) || this.hiding.has(tagName + selector);
    return (
      NEVER_SHOWN.has(tagName) ||
      attrs.some(
        ({ name, value }) =>
          name === "hidden" ||
          (name === "style" && NOT_DISPLAYED.test(value)) ||
          (name === "id" && hides(`#${value}`)) ||
          (name === "class" && value.split(/\s+/).some((one) => hides(`.${one}`))),
      )
    );
  }

  /** The outermost tables under a node, hidden or not. */
  tablesIn(
    parent: Tree.ParentNode,
    isHidden = false,
  ): { table: Tree.Element; isHidden: boolean }[] {
    return parent.childNodes.flatMap((node) => {
      if (!("tagName" in node)) return [];
      const hidden = isHidden || this.isHidden(node);
      return node.tagName === "table"
        ? [{ table: node, isHidden: hidden }]
        : this.tablesIn(node, hidden);
    });
  }

  /** With a line for each block, and without the tables in `apart`. */
  textOf(element: Tree.Element, apart: readonly Tree.Element[] = []): string {
    const text = this.inside(element, apart).replace(/[^\S\n]+/g, " ");
    return text.replace(/ ?\n\s*/g, "\n").trim();
  }

  private inside(element: Tree.Element, apart: readonly Tree.Element[]): string {
    if (INVISIBLE.test(attributeOf(element, "style") ?? "")) return "";
    return element.childNodes.map((node) => this.piece(node, apart)).join("");
  }

  private piece(node: Tree.ChildNode, apart: readonly Tree.Element[]): string {
    if ("value" in node) return node.value.replace(/\s+/g, " ").replace(/[\u00ad\u200b]/g, "");
    if (!("tagName" in node) || this.isHidden(node) || apart.includes(node)) return "";
    const text = controlText(node) ?? this.inside(node, apart);
    // A footnote's mark must not become one more digit of its figure.
    if (node.tagName === "sup" && /^\s*\d/.test(text)) return ` (${text})`;
    if (node.tagName === "td" || node.tagName === "th") return `${text} `;
    return BLOCKS.test(node.tagName) ? `\n${text}\n` : text;
  }
}
