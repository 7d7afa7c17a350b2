import type { Style } from "../../../sheets/sheet-data";
import { DEFAULT_FONT, DEFAULT_FONT_SIZE, GENERAL_FORMAT } from "../default-style";
import { BUILT_IN_FORMATS } from "./built-in-formats";
import type { Losses } from "./losses";
import type { Palette } from "./palette";
import { find, findAll, isOff, isOn, type XmlNode } from "./xml-tree";

const ALIGNMENTS = ["left", "center", "right"] as const;
const VERTICAL_ALIGNMENTS = ["top", "center", "bottom"] as const;

interface FormatParts {
  readonly font: XmlNode | undefined;
  readonly fill: XmlNode | undefined;
  readonly border: XmlNode | undefined;
  readonly alignment: XmlNode["attributes"];
}

/** Turns a file's cell formats into styles, as cells ask for them. */
export class StyleBook {
  private readonly tables: Readonly<
    Record<"cellXfs" | "fonts" | "fills" | "borders", readonly XmlNode[]>
  >;
  private readonly numberFormats: ReadonlyMap<string | undefined, string | undefined>;
  private readonly known = new Map<number, Style>();

  constructor(
    styles: XmlNode | undefined,
    private readonly palette: Palette,
    private readonly losses: Losses,
  ) {
    const table = (name: string): XmlNode[] => find(styles, name)?.children ?? [];
    this.tables = {
      cellXfs: table("cellXfs"),
      fonts: table("fonts"),
      fills: table("fills"),
      borders: table("borders"),
    };
    this.numberFormats = new Map(
      table("numFmts").map(({ attributes }) => [attributes.numFmtId, attributes.formatCode]),
    );
  }

  /** The same object each time, with only the keys that say something. */
  style(index: number): Style {
    let style = this.known.get(index);
    if (!style) this.known.set(index, (style = this.build(this.tables.cellXfs[index])));
    return style;
  }

  private build(format: XmlNode | undefined): Style {
    const { numFmtId = "0", fontId = 0, fillId = 0, borderId = 0 } = format?.attributes ?? {};
    const parts: FormatParts = {
      font: this.tables.fonts[Number(fontId)],
      fill: find(this.tables.fills[Number(fillId)], "patternFill"),
      border: this.tables.borders[Number(borderId)],
      alignment: find(format, "alignment")?.attributes ?? {},
    };
    if (hasMoreThanStyle(parts)) this.losses.add("formats");
    const code = this.numberFormats.get(numFmtId) ?? BUILT_IN_FORMATS[numFmtId];
    const style: Style = {
      numberFormat: code === GENERAL_FORMAT ? undefined : code,
      ...this.fontStyle(parts.font),
      ...this.paintStyle(parts),
      align: ALIGNMENTS.find((name) => name === parts.alignment.horizontal),
      verticalAlign: VERTICAL_ALIGNMENTS.find((name) => name === parts.alignment.vertical),
      wrap: isOn(parts.alignment.wrapText),
    };
    return Object.fromEntries(Object.entries(style).filter(([, value]) => Boolean(value)));
  }

  private fontStyle(font: XmlNode | undefined): Style {
    const fontSize = Number(find(font, "sz")?.attributes.val);
    const color = this.palette.color(find(font, "color"));
    // Excel gives every plain cell the theme's black, which needs no saying.
    const isPlain =
      color === "#000000" && color === this.palette.color(find(this.tables.fonts[0], "color"));
    return {
      bold: hasMark(font, "b"),
      italic: hasMark(font, "i"),
      fontSize: fontSize === DEFAULT_FONT_SIZE ? undefined : fontSize,
      color: isPlain ? undefined : color,
    };
  }

  private paintStyle({ fill, border }: FormatParts): Style {
    const line = (name: string): string | undefined => {
      const side = find(border, name);
      return side && isDrawn(side)
        ? (this.palette.color(find(side, "color")) ?? "#000000")
        : undefined;
    };
    const solid = fill?.attributes.patternType === "solid";
    return {
      fill: solid ? this.palette.color(find(fill, "fgColor")) : undefined,
      borderTop: line("top"),
      borderBottom: line("bottom"),
    };
  }
}

function hasMark(font: XmlNode | undefined, name: string): boolean {
  return findAll(font, name).some(({ attributes: { val } }) => !isOff(val) && val !== "none");
}

function isDrawn(side: XmlNode): boolean {
  return (side.attributes.style ?? "none") !== "none";
}

function hasMoreThanStyle({ font, fill, border, alignment }: FormatParts): boolean {
  const fits = ({ name, attributes }: XmlNode): boolean =>
    (name === "top" || name === "bottom") && attributes.style === "thin";
  return (
    (find(font, "name")?.attributes.val ?? DEFAULT_FONT) !== DEFAULT_FONT ||
    hasMark(font, "u") ||
    hasMark(font, "strike") ||
    !["none", "solid"].includes(fill?.attributes.patternType ?? "none") ||
    !(border?.children ?? []).filter(isDrawn).every(fits) ||
    !["general", ...ALIGNMENTS].includes(alignment.horizontal ?? "general") ||
    Number(alignment.indent) > 0 ||
    Number(alignment.textRotation) > 0
  );
}
