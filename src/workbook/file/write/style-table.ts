import type { Style } from "../../../sheets/sheet-data";
import { DEFAULT_FONT, DEFAULT_FONT_SIZE, GENERAL_FORMAT } from "../default-style";
import { Register } from "./register";
import { colorTag, DECLARATION, list, MAIN_NAMESPACE, tag } from "./xml";

const FIRST_CUSTOM_FORMAT = 164;
const TEXT_FORMAT_ID = 49;

/** The workbook's cell formats. Each distinct look is stored once; 0 is the plain one. */
export class StyleTable {
  private readonly numberFormats = new Register();
  private readonly fonts = new Register();
  // Excel reserves the first two fills, whatever the file says they are.
  private readonly fills = new Register(fillXml(undefined), patternXml("gray125"));
  private readonly borders = new Register();
  private readonly formats = new Register();
  private readonly known = new Map<Style, number>();

  constructor() {
    this.indexOf({});
  }

  indexOf(style: Style): number {
    let index = this.known.get(style);
    if (index === undefined)
      this.known.set(style, (index = this.formats.indexOf(this.formatXml(style))));
    return index;
  }

  xml(): string {
    const numberFormats = this.numberFormats
      .items()
      .map((formatCode, index) =>
        tag("numFmt", { numFmtId: FIRST_CUSTOM_FORMAT + index, formatCode }),
      );
    const styleSheet = tag(
      "styleSheet",
      { xmlns: MAIN_NAMESPACE },
      list("numFmts", numberFormats),
      list("fonts", this.fonts.items()),
      list("fills", this.fills.items()),
      list("borders", this.borders.items()),
      list("cellStyleXfs", [tag("xf", { numFmtId: 0, fontId: 0, fillId: 0, borderId: 0 })]),
      list("cellXfs", this.formats.items()),
      list("cellStyles", [tag("cellStyle", { name: "Normal", xfId: 0, builtinId: 0 })]),
    );
    return DECLARATION + styleSheet;
  }

  private formatXml(style: Style): string {
    const ids = {
      numFmtId: this.numberFormatId(style.numberFormat),
      fontId: this.fonts.indexOf(fontXml(style)),
      fillId: this.fills.indexOf(fillXml(style.fill)),
      borderId: this.borders.indexOf(borderXml(style)),
    };
    const alignment = alignmentXml(style);
    const applied = {
      applyNumberFormat: ids.numFmtId > 0,
      applyFont: ids.fontId > 0,
      applyFill: ids.fillId > 0,
      applyBorder: ids.borderId > 0,
      applyAlignment: alignment !== "",
    };
    return tag("xf", { ...ids, xfId: 0, ...applied }, alignment);
  }

  private numberFormatId(code: string | undefined): number {
    if (!code || code === GENERAL_FORMAT) return 0;
    return code === "@" ? TEXT_FORMAT_ID : FIRST_CUSTOM_FORMAT + this.numberFormats.indexOf(code);
  }
}

function fontXml({ bold, italic, fontSize = DEFAULT_FONT_SIZE, color }: Style): string {
  return tag(
    "font",
    {},
    bold ? tag("b") : "",
    italic ? tag("i") : "",
    tag("sz", { val: fontSize }),
    colorTag("color", color),
    tag("name", { val: DEFAULT_FONT }),
    tag("family", { val: 2 }),
  );
}

function fillXml(color: string | undefined): string {
  return color ? patternXml("solid", colorTag("fgColor", color)) : patternXml("none");
}

function patternXml(patternType: string, content = ""): string {
  return tag("fill", {}, tag("patternFill", { patternType }, content));
}

function borderXml({ borderTop, borderBottom }: Style): string {
  const side = (name: string, color?: string): string =>
    tag(name, { style: color && "thin" }, colorTag("color", color));
  const sides = [side("left"), side("right"), side("top", borderTop), side("bottom", borderBottom)];
  return tag("border", {}, ...sides, side("diagonal"));
}

function alignmentXml({ align, verticalAlign, wrap }: Style): string {
  if (!align && !verticalAlign && !wrap) return "";
  return tag("alignment", { horizontal: align, vertical: verticalAlign, wrapText: wrap });
}
