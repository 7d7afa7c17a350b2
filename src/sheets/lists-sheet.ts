import { isBlank, type Grid } from "../tables/cells";
import type { Options } from "../tables/table";
import { absoluteAddress, sheetPrefix } from "./address";
import { BODY_ROW, Canvas } from "./canvas";
import { area, type SheetData } from "./sheet-data";
import { COLORS } from "./theme";

export const LISTS_SHEET = "Listas";

/** The options of the drop-downs, a list to a column. */
export class Lists {
  private readonly lists: Options[];

  /** Earlier templates point at the columns of `existing`, so those stay where they are. */
  constructor(
    private readonly name: string = LISTS_SHEET,
    existing: Grid = [],
  ) {
    const [headers = [], ...rows] = existing.slice(BODY_ROW);
    this.lists = headers.map(
      (_, column) => rows.map((row) => row[column]).filter((cell) => !isBlank(cell)) as Options,
    );
  }

  rangeOf(options: Options): string {
    const known = this.lists.findIndex((list) => String(list) === String(options));
    const column = known >= 0 ? known : this.lists.push(options) - 1;
    return sheetPrefix(this.name) + absoluteAddress(area(BODY_ROW + 1, column, options.length));
  }

  /** None while no drop-down needs it. */
  sheets(): SheetData[] {
    if (this.lists.length === 0) return [];
    const canvas = new Canvas({
      name: this.name,
      title: "Listas",
      note: "Valores de las listas desplegables de las plantillas.",
    });
    this.lists.forEach((options, column) => {
      canvas.columns.push({ width: 24 });
      options.forEach((option, index) => canvas.set(BODY_ROW + 1 + index, column, option));
    });
    canvas.setHeader(
      BODY_ROW,
      this.lists.map((_, column) => `Lista ${column + 1}`),
    );
    return [canvas.finish({ tabColor: COLORS.grey })];
  }
}
