import { makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import { useEffect, useRef, type KeyboardEvent, type ReactElement } from "react";
import type { TraceLine, TraceView } from "../../actions/review/trace";
import { LargestMark } from "./products-table";
import type { Tracing } from "./use-trace";

const KEYS = ["ArrowUp", "ArrowDown", "ArrowLeft", "ArrowRight", "Home", "End", "Enter", " "];

/** In pixels. Past the deepest level the lines would have no room left. */
const [INDENT, DEEPEST] = [8, 10];

const useStyles = makeStyles({
  tree: {
    // Fixed, so that what is under it does not jump as branches open.
    height: "max(168px, 36vh)",
    overflowY: "auto",
    margin: 0,
    padding: 0,
    listStyle: "none",
    border: `1px solid ${tokens.colorNeutralStroke2}`,
    borderRadius: tokens.borderRadiusMedium,
    fontSize: tokens.fontSizeBase200,
    lineHeight: tokens.lineHeightBase200,
  },
  line: {
    display: "grid",
    gridTemplateColumns: "14px minmax(0, 1fr) auto",
    columnGap: tokens.spacingHorizontalXS,
    padding: `3px ${tokens.spacingHorizontalSNudge}`,
    borderLeft: "3px solid transparent",
    cursor: "pointer",
    userSelect: "none",
    scrollMarginBottom: "76px",
    outlineOffset: "-2px",
    ":hover": { backgroundColor: tokens.colorNeutralBackground1Hover },
    ":focus-visible": { outline: `2px solid ${tokens.colorStrokeFocus2}` },
  },
  selected: {
    borderLeftColor: tokens.colorBrandStroke1,
    backgroundColor: tokens.colorBrandBackground2,
    ":hover": { backgroundColor: tokens.colorBrandBackground2 },
  },
  label: { fontWeight: tokens.fontWeightSemibold },
  value: { fontVariantNumeric: "tabular-nums", maxWidth: "130px", textAlign: "right" },
  whose: {
    gridColumn: "2 / -1",
    overflow: "hidden",
    textOverflow: "ellipsis",
    whiteSpace: "nowrap",
    color: tokens.colorNeutralForeground2,
  },
});

interface Props {
  readonly view: TraceView;
  readonly move: Tracing["move"];
}

export function TraceTree({ view, move }: Props): ReactElement {
  const styles = useStyles();
  const selected = useRef<HTMLLIElement>(null);
  useEffect(() => {
    selected.current?.focus({ preventScroll: true });
    selected.current?.scrollIntoView({ block: "nearest" });
  }, [view]);

  const onKeyDown = (event: KeyboardEvent): void => {
    const { key } = event;
    if (!KEYS.includes(key) || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    move((trace) => trace.press(key));
  };

  const item = ({ node, level, position, siblings, isOpen }: TraceLine): ReactElement => {
    const { label, whose, value, isLargest } = node.operand;
    const isSelected = node === view.selected;
    return (
      <li
        key={node.id}
        ref={isSelected ? selected : undefined}
        role="treeitem"
        aria-level={level}
        aria-posinset={position}
        aria-setsize={siblings}
        aria-expanded={isOpen}
        aria-selected={isSelected}
        tabIndex={isSelected ? 0 : -1}
        className={mergeClasses(styles.line, isSelected && styles.selected)}
        style={{ paddingLeft: 2 + INDENT * Math.min(level - 1, DEEPEST) }}
        onClick={({ detail }) => detail < 2 && move((trace) => trace.activate(node))}
      >
        <span aria-hidden>{isOpen === undefined ? "" : isOpen ? "▾" : "▸"}</span>
        <span className={styles.label}>{label}</span>
        <span className={styles.value}>
          {isLargest && <LargestMark />}
          {value}
        </span>
        <span className={styles.whose} title={whose}>
          {whose}
        </span>
      </li>
    );
  };

  return (
    <ul role="tree" aria-label="De dónde sale" className={styles.tree} onKeyDown={onKeyDown}>
      {view.lines.map(item)}
    </ul>
  );
}
