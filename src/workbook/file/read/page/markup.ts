import { defaultTreeAdapter, parse, type DefaultTreeAdapterTypes as Tree } from "parse5";
import { UserError } from "../../../../core/user-error";
import { damaged } from "../refusals";

/** Marks a cell that the page lacks, put around a table that stood outside any. */
export const ADDED_CELL = "data-liquida-added";

/** As deep as browsers nest. */
const MAX_DEPTH = 512;

/** Comments and scripts are matched only to be passed over. */
const TABLE_TAG =
  /<!--[^]*?(?:-->|$)|<(script|style|textarea)\b[^]*?(?:<\/\1|$)|<(\/?)(table|tr|td|th|caption)(?=[\s/>])/gi;

function countTables(page: string): { opened: number; closed: number } {
  const counts = { opened: 0, closed: 0 };
  for (const [, , slash, name] of page.matchAll(TABLE_TAG))
    if (name?.toLowerCase() === "table") counts[slash ? "closed" : "opened"] += 1;
  return counts;
}

function looseRows(): UserError {
  return new UserError(
    "La página tiene filas fuera de su tabla, que se perderían. Ábrala en Excel, revísela y guárdela como «Libro de Excel (.xlsx)».",
  );
}

/**
 * A table between cells ends the one around it, and a browser shows the rows that follow as loose
 * text. Given a cell of its own, it loses none. Any other page that would lose rows is refused.
 */
function withTablesInCells(page: string): string {
  const { opened, closed } = countTables(page);
  // For each open table, whether one of its cells is open.
  const inCell: boolean[] = [];
  const mended = page.replace(TABLE_TAG, (tag, _, slash: string, given: string | undefined) => {
    const name = given?.toLowerCase();
    if (name === undefined) return tag;
    if (name !== "table") {
      if (inCell.length > 0) inCell[inCell.length - 1] = !slash && name !== "tr";
      else if (!slash && name !== "caption") throw looseRows();
      return tag;
    }
    const isStray = !slash && inCell.at(-1) === false;
    // With end tags to spare it is nested; otherwise the one before it was left open.
    if (slash || (isStray && opened > closed)) inCell.pop();
    if (!slash) inCell.push(false);
    return isStray && opened <= closed ? `<td ${ADDED_CELL}>${tag}` : tag;
  });
  // A table left open is whole only if the page itself goes on to its end.
  if (inCell.length > 0 && !/<\/(body|html)\b/i.test(page.slice(page.lastIndexOf("<"))))
    throw damaged();
  return mended;
}

/** The tree that a browser builds. */
export function parsePage(page: string): Tree.Document {
  let depth = 0;
  const treeAdapter = {
    ...defaultTreeAdapter,
    onItemPush(): void {
      if (++depth > MAX_DEPTH) throw damaged();
    },
    onItemPop(): void {
      depth -= 1;
    },
  };
  return parse(withTablesInCells(page), { treeAdapter });
}

export function attributeOf({ attrs }: Tree.Element, name: string): string | undefined {
  return attrs.find((attribute) => attribute.name === name)?.value;
}

export function childrenOf({ childNodes }: Tree.ParentNode, ...tags: string[]): Tree.Element[] {
  return childNodes.filter(
    (node): node is Tree.Element => "tagName" in node && tags.includes(node.tagName),
  );
}
