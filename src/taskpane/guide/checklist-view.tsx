import { Caption1, Link, makeStyles, mergeClasses, Text, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { STATE_NAMES, type Item } from "../../actions/guide/checklist";
import type { Location } from "../../tables/location";
import { Hint, More } from "../step";

const useStyles = makeStyles({
  list: {
    display: "grid",
    gridTemplateColumns: "minmax(0, 1fr)",
    gap: tokens.spacingVerticalS,
    margin: 0,
    padding: 0,
    listStyleType: "none",
  },
  item: {
    display: "grid",
    gap: tokens.spacingVerticalXXS,
    paddingLeft: tokens.spacingHorizontalS,
    borderLeft: "3px solid currentColor",
    overflowWrap: "anywhere",
  },
  head: {
    display: "flex",
    justifyContent: "space-between",
    alignItems: "baseline",
    gap: tokens.spacingHorizontalS,
  },
  text: { color: tokens.colorNeutralForeground1 },
  small: { fontSize: "inherit" },
  incomplete: { color: tokens.colorPaletteDarkOrangeForeground1 },
  ready: { color: tokens.colorPaletteGreenForeground1 },
  optional: { color: tokens.colorNeutralForeground3 },
  unneeded: { color: tokens.colorNeutralForeground3 },
});

interface Handlers {
  readonly onSelect: (place: Location) => void;
  readonly onAdd: (item: Item) => void;
}

function ItemView({ item, onSelect, onAdd }: Handlers & { readonly item: Item }): ReactElement {
  const styles = useStyles();
  const { sheet, state, note, lacks, hasSheet } = item;
  return (
    <li className={mergeClasses(styles.item, styles[state])}>
      <div className={styles.head}>
        {hasSheet ? (
          <Link onClick={() => onSelect({ sheet })}>{sheet}</Link>
        ) : (
          <Text className={styles.text}>{sheet}</Text>
        )}
        <Caption1>{STATE_NAMES[state]}</Caption1>
      </div>
      {lacks.map(({ text, place }) => (
        <Caption1 key={text} className={styles.text}>
          {text}{" "}
          {place.line !== undefined && (
            <Link
              inline
              className={styles.small}
              aria-label={`Ir a ${sheet}, fila ${place.line}`}
              onClick={() => onSelect(place)}
            >
              Ir
            </Link>
          )}
        </Caption1>
      ))}
      {state !== "ready" && (
        <Hint>
          {note}{" "}
          {state === "optional" && !hasSheet && (
            <Link
              inline
              className={styles.small}
              aria-label={`Agregar la hoja ${sheet}`}
              onClick={() => onAdd(item)}
            >
              Agregar la hoja
            </Link>
          )}
        </Hint>
      )}
    </li>
  );
}

/** What is to do comes first; what may be left is folded away. */
export function ChecklistView({
  items,
  ...handlers
}: Handlers & { readonly items: readonly Item[] }): ReactElement {
  const styles = useStyles();
  const list = (label: string, ...states: Item["state"][]): ReactElement => (
    <ul className={styles.list} aria-label={label}>
      {states
        .flatMap((state) => items.filter((item) => item.state === state))
        .map((item) => (
          <ItemView key={item.sheet} item={item} {...handlers} />
        ))}
    </ul>
  );
  const folded = (label: string, state: Item["state"]): ReactElement | false => {
    const { length } = items.filter((item) => item.state === state);
    return length > 0 && <More label={`${label} (${length})`}>{list(label, state)}</More>;
  };
  return (
    <>
      {list("Tablas del caso", "incomplete", "ready")}
      {folded("Opcionales", "optional")}
      {folded("No hacen falta", "unneeded")}
    </>
  );
}
