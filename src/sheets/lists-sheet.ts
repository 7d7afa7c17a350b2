import { groupBy, type Field, type Options } from "../formats/table";
import { absoluteAddress, sheetPrefix } from "./address";
import { BODY_ROW, Canvas } from "./canvas";
import { area, type SheetData } from "./sheet-data";
import { COLORS, STYLES } from "./theme";

export const LISTS_SHEET = "Listas";

export interface Lists {
  readonly sheet: SheetData;
  readonly listFor: (options: Options) => string;
}

/**
 * The options of every drop-down, a list to a column. Templates already in users' workbooks point
 * at these columns, so a new list must come after those that exist.
 */
export function listsSheet(name: string, fields: readonly Field[]): Lists {
  const canvas = new Canvas({
    name,
    title: "Listas",
    note: "Valores de las listas desplegables de las plantillas.",
  });
  const lists = [
    ...groupBy(
      fields.filter((field) => field.type.options),
      (field) => String(field.type.options),
    ),
  ];
  const ranges = new Map<string, string>();
  lists.forEach(([key, [{ type }]], column) => {
    const options = type.options ?? [];
    canvas.columns.push({ width: 24 });
    canvas.set(BODY_ROW, column, `Lista ${column + 1}`);
    options.forEach((option, index) => canvas.set(BODY_ROW + 1 + index, column, option));
    ranges.set(
      key,
      sheetPrefix(name) + absoluteAddress(area(BODY_ROW + 1, column, options.length)),
    );
  });
  canvas.style(area(BODY_ROW, 0, 1, lists.length), { ...STYLES.header, align: "left" });
  return {
    sheet: canvas.finish({ tabColor: COLORS.grey }),
    listFor: (options) => ranges.get(String(options)) ?? "",
  };
}
