import { at, type Place } from "../../core/term";
import { countText, numberText } from "../../core/wording";
import type { Explanation, Operand } from "../../sheets/review/explanation";

/** How many children show before the reviewer asks for more. */
const PAGE = 50;

/** A line of the tree: a cell, a group of source rows, or the way to more of its siblings. */
interface TraceNode {
  /** Its position under each of its ancestors: "0/3/1". */
  readonly id: string;
  readonly parent?: TraceNode;
  readonly operand: Operand;
  readonly isMore?: true;
}

export interface TraceLine {
  readonly node: TraceNode;
  readonly level: number;
  readonly position: number;
  readonly siblings: number;
  /** Undefined for what cannot be opened. */
  readonly isOpen?: boolean;
}

/** What the pane draws. */
export interface TraceView {
  readonly lines: readonly TraceLine[];
  readonly selected: TraceNode;
  /** From the top down to the selected one. */
  readonly path: readonly TraceNode[];
  readonly explanation?: Explanation;
  readonly caveat?: string;
}

interface Loaded {
  readonly explanation?: Explanation;
  readonly operands: readonly Operand[];
  readonly children: TraceNode[];
}

function sourcesGroup({ sources }: Explanation): Operand[] {
  const tables = sources?.() ?? [];
  const value = countText(tables.length, "tabla");
  return tables.length > 0
    ? [{ label: "Filas de origen", whose: "", value, members: () => tables }]
    : [];
}

/** The precedents of one cell, as a tree that stays open, and beside it the rows where they all end. */
export class Trace {
  private readonly tops: readonly TraceNode[];
  private readonly loaded = new Map<TraceNode, Loaded>();
  private readonly opened = new Set<TraceNode>();
  private selected: TraceNode;

  private constructor(
    readonly root: Explanation,
    private readonly explain: (place: Place) => Promise<Explanation>,
  ) {
    const { title: label, whose, value, place } = root;
    this.tops = [{ label, whose, value, place }, ...sourcesGroup(root)].map((operand, index) => ({
      id: String(index),
      operand,
    }));
    this.selected = at(this.tops, 0);
  }

  static async of(place: Place, explain: (place: Place) => Promise<Explanation>): Promise<Trace> {
    const trace = new Trace(await explain(place), explain);
    for (const top of trace.tops) await trace.open(top);
    return trace;
  }

  view(): TraceView {
    const path: TraceNode[] = [];
    for (let node: TraceNode | undefined = this.selected; node; node = node.parent)
      path.unshift(node);
    return {
      lines: this.linesOf(this.tops, this.tops.length, 1),
      selected: this.selected,
      path,
      explanation: this.loaded.get(this.selected)?.explanation,
      caveat: this.root.caveat,
    };
  }

  async select(node: TraceNode): Promise<void> {
    await this.load(node);
    this.selected = node;
  }

  /** A click: selects and opens. On the line that is already selected and open, it folds it. */
  async activate(node: TraceNode): Promise<void> {
    if (node.isMore && node.parent) {
      const { children } = await this.load(node.parent);
      const first = children.length - 1;
      this.showUpTo(node.parent, first + PAGE);
      return this.select(at(children, first));
    }
    if (node === this.selected && this.opened.has(node)) return this.fold(node);
    await this.select(node);
    await this.open(node);
  }

  /** Opens the selected line at the operand that stands for `place`. */
  async activateOperand(place: Place): Promise<void> {
    const parent = this.selected;
    const { operands, children } = await this.load(parent);
    const index = operands.findIndex(
      ({ place: one }) =>
        one?.sheet === place.sheet && one.row === place.row && one.column === place.column,
    );
    if (index < 0) return;
    this.opened.add(parent);
    this.showUpTo(parent, index + 1);
    await this.activate(at(children, index));
  }

  /** The keys of a tree, as WAI-ARIA has them. */
  async press(key: string): Promise<void> {
    const { lines, selected } = this.view();
    const index = lines.findIndex(({ node }) => node === selected);
    const { isOpen } = at(lines, index);
    if (key === "Enter" || key === " ") return this.activate(selected);
    if (key === "ArrowRight" && isOpen === false) return this.open(selected);
    if (key === "ArrowLeft" && isOpen) return this.fold(selected);
    const targets: Readonly<Record<string, TraceNode | undefined>> = {
      ArrowDown: lines[index + 1]?.node,
      ArrowUp: lines[index - 1]?.node,
      ArrowRight: isOpen ? lines[index + 1]?.node : undefined,
      ArrowLeft: selected.parent,
      Home: lines[0]?.node,
      End: lines.at(-1)?.node,
    };
    await this.select(targets[key] ?? selected);
  }

  /** Goes back down another trace's path, as far as its steps are still there. */
  async retrace(path: readonly TraceNode[]): Promise<void> {
    let among = this.tops;
    for (const { id, operand } of path) {
      const node = among.find((one) => one.id === id && one.operand.label === operand.label);
      if (!node) return;
      await this.select(node);
      await this.open(node);
      among = (await this.load(node)).children;
    }
  }

  private fold(node: TraceNode): void {
    this.opened.delete(node);
  }

  /** A lone precedent leaves nothing to choose, so it opens too. */
  private async open(node: TraceNode): Promise<void> {
    const { children } = await this.load(node);
    if (children.length > 0) this.opened.add(node);
    if (children.length === 1) await this.open(at(children, 0));
  }

  private async load(node: TraceNode): Promise<Loaded> {
    const known = this.loaded.get(node);
    if (known) return known;
    const { place, members } = node.operand;
    const explanation = node === this.tops[0] ? this.root : place && (await this.explain(place));
    const operands = members?.() ?? explanation?.operands ?? [];
    const loaded = { explanation, operands, children: [] };
    this.loaded.set(node, loaded);
    this.showUpTo(node, PAGE);
    return loaded;
  }

  private showUpTo(parent: TraceNode, count: number): void {
    const { operands = [], children = [] } = this.loaded.get(parent) ?? {};
    if (children.at(-1)?.isMore) children.pop();
    for (const operand of operands.slice(children.length, count))
      children.push({ id: `${parent.id}/${children.length}`, parent, operand });
    if (children.length === operands.length) return;
    const value = `${numberText(children.length)} de ${numberText(operands.length)}`;
    const operand = { label: "Mostrar más", whose: "", value };
    children.push({ id: `${parent.id}/more`, parent, operand, isMore: true });
  }

  private linesOf(nodes: readonly TraceNode[], siblings: number, level: number): TraceLine[] {
    return nodes.flatMap((node, index) => {
      const { place, members, isInput } = node.operand;
      const loaded = this.loaded.get(node);
      const opens = loaded ? loaded.operands.length > 0 : Boolean(members ?? (place && !isInput));
      const isOpen = opens ? this.opened.has(node) : undefined;
      const below =
        isOpen && loaded ? this.linesOf(loaded.children, loaded.operands.length, level + 1) : [];
      return [{ node, level, position: index + 1, siblings, isOpen }, ...below];
    });
  }
}
