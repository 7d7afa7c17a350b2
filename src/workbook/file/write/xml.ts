import { encodeText } from "../xml-text";

export const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
export const MAIN_NAMESPACE = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
export const RELATIONS_NAMESPACE =
  "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

/** Undefined and false leave the attribute out; true is written "1". */
type Attributes = Readonly<Record<string, string | number | boolean | undefined>>;

/** `content` is XML already. */
export function tag(name: string, attributes: Attributes = {}, ...content: string[]): string {
  const inner = content.join("");
  return `<${name}${attributeList(attributes)}${inner ? `>${inner}</${name}>` : "/>"}`;
}

/** A counted list, or nothing: the schema forbids empty ones. */
export function list(name: string, items: readonly string[]): string {
  return items.length > 0 ? tag(name, { count: items.length }, items.join("")) : "";
}

export function attributeList(attributes: Attributes): string {
  let xml = "";
  for (const [name, value] of Object.entries(attributes)) {
    if (value === undefined || value === false) continue;
    xml += ` ${name}="${value === true ? 1 : encodeText(String(value))}"`;
  }
  return xml;
}

export function colorTag(name: string, color: string | undefined): string {
  if (color === undefined) return "";
  if (!/^#[\dA-F]{6}$/i.test(color)) throw new Error(`Not a #RRGGBB colour: ${color}`);
  return tag(name, { rgb: `FF${color.slice(1).toUpperCase()}` });
}
