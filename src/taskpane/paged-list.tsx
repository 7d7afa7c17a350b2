import { Button, makeStyles, tokens } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import { numberText } from "../core/wording";

const PAGE = 50;

const useStyles = makeStyles({
  list: {
    display: "grid",
    gap: tokens.spacingVerticalXS,
    listStyle: "none",
    margin: 0,
    padding: 0,
  },
});

interface Props<T> {
  readonly items: readonly T[];
  /** How many show before the user asks for more. */
  readonly first?: number;
  readonly label?: string;
  /** Gives the item's `li`. */
  readonly children: (item: T, index: number) => ReactElement;
}

/** A list that may be too long to draw whole. */
export function PagedList<T>({ items, first = PAGE, label, children }: Props<T>): ReactElement {
  const styles = useStyles();
  const [shown, setShown] = useState(first);
  return (
    <>
      <ul className={styles.list} aria-label={label}>
        {items.slice(0, shown).map(children)}
      </ul>
      {items.length > shown && (
        <Button size="small" onClick={() => setShown(shown + PAGE)}>
          Mostrar más (se ven {numberText(shown)} de {numberText(items.length)})
        </Button>
      )}
    </>
  );
}
