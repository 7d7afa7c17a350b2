import { find, findAll, type XmlNode } from "./xml-tree";

/** A colour's `theme` counts light before dark, unlike the theme's own list. */
const THEME_ORDER =
  "lt1 dk1 lt2 dk2 accent1 accent2 accent3 accent4 accent5 accent6 hlink folHlink";

const STANDARD_COLORS = `
  000000 FFFFFF FF0000 00FF00 0000FF FFFF00 FF00FF 00FFFF 000000 FFFFFF FF0000 00FF00 0000FF FFFF00
  FF00FF 00FFFF 800000 008000 000080 808000 800080 008080 C0C0C0 808080 9999FF 993366 FFFFCC CCFFFF
  660066 FF8080 0066CC CCCCFF 000080 FF00FF FFFF00 00FFFF 800080 800000 008080 0000FF 00CCFF CCFFFF
  CCFFCC FFFF99 99CCFF FF99CC CC99FF FFCC99 3366FF 33CCCC 99CC00 FFCC00 FF9900 FF6600 666699 969696
  003366 339966 003300 333300 993300 993366 333399 333333`;

/** Resolves the three ways a file names a colour: by value, by theme and by index. */
export class Palette {
  private readonly themed: readonly (string | undefined)[];
  private readonly indexed: readonly (string | undefined)[];

  constructor(theme: XmlNode | undefined, styles: XmlNode | undefined) {
    const scheme = find(theme, "clrScheme");
    this.themed = THEME_ORDER.split(" ").map((name) => {
      const attributes = find(scheme, name)?.children[0]?.attributes;
      return attributes?.lastClr ?? attributes?.val;
    });
    const own = findAll(find(styles, "indexedColors"), "rgbColor").map(
      ({ attributes }) => attributes.rgb,
    );
    this.indexed = own.length > 0 ? own : STANDARD_COLORS.trim().split(/\s+/);
  }

  /** "#RRGGBB", or undefined for the automatic colour. */
  color(node: XmlNode | undefined): string | undefined {
    const { rgb, theme, indexed, tint } = node?.attributes ?? {};
    const hex = (rgb ?? this.themed[Number(theme)] ?? this.indexed[Number(indexed)])?.slice(-6);
    if (!hex || !/^[\dA-F]{6}$/i.test(hex)) return undefined;
    return `#${hex.replace(/../g, (channel) => tinted(channel, Number(tint) || 0)).toUpperCase()}`;
  }
}

/** Mixes with white or black, which is close to Excel's change of luminance. */
function tinted(channel: string, tint: number): string {
  const value = parseInt(channel, 16);
  const mixed = value + ((tint > 0 ? 255 : 0) - value) * Math.min(1, Math.abs(tint));
  return Math.round(mixed).toString(16).padStart(2, "0");
}
