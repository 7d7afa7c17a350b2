import { Link, makeStyles, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { Place } from "../../core/term";
import type { ProductTable } from "../../sheets/review/product-table";

const useStyles = makeStyles({
  frame: { overflowX: "auto" },
  table: {
    width: "100%",
    borderCollapse: "collapse",
    fontSize: "11px",
    lineHeight: tokens.lineHeightBase200,
    fontVariantNumeric: "tabular-nums",
    overflowWrap: "normal",
    "& caption": {
      textAlign: "left",
      captionSide: "bottom",
      color: tokens.colorNeutralForeground2,
    },
    "& th, & td": {
      padding: "1px 2px",
      textAlign: "right",
      borderBottom: `1px solid ${tokens.colorNeutralStroke2}`,
    },
    "& td": { whiteSpace: "nowrap" },
    "& thead th": { verticalAlign: "bottom", fontWeight: tokens.fontWeightSemibold },
    "& th[scope=row]": { textAlign: "left", fontWeight: "inherit", whiteSpace: "nowrap" },
    "& tfoot": { fontWeight: tokens.fontWeightSemibold },
  },
  largest: { backgroundColor: tokens.colorNeutralBackground3 },
  mark: { color: tokens.colorPaletteDarkOrangeForeground1, marginRight: "2px" },
  link: { fontSize: "inherit", fontWeight: "inherit" },
});

export function LargestMark(): ReactElement {
  return (
    <span role="img" aria-label="de los mayores aportes" className={useStyles().mark}>
      ★
    </span>
  );
}

interface Props {
  readonly table: ProductTable;
  readonly onOpen: (place: Place) => void;
}

export function ProductsTable({ table, onOpen }: Props): ReactElement {
  const styles = useStyles();
  const { headers, rows, total } = table;
  return (
    <div className={styles.frame}>
      <table className={styles.table} aria-label="Suma de productos">
        {rows.some(({ isLargest }) => isLargest) && <caption>★ Los mayores aportes</caption>}
        <thead>
          <tr>
            <td />
            {[...headers, "Producto"].map((header, index) => (
              <th key={index} scope="col">
                {header}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(({ name, factors, amount, isLargest }, row) => (
            <tr key={row} className={isLargest ? styles.largest : undefined}>
              <th scope="row">{name}</th>
              {factors.map(({ text, place }, index) => (
                <td key={index}>
                  {place ? (
                    <Link className={styles.link} onClick={() => onOpen(place)}>
                      {text}
                    </Link>
                  ) : (
                    text
                  )}
                </td>
              ))}
              <td>
                {isLargest && <LargestMark />}
                {amount}
              </td>
            </tr>
          ))}
        </tbody>
        <tfoot>
          <tr>
            <th scope="row" colSpan={headers.length + 1}>
              Suma
            </th>
            <td>{total}</td>
          </tr>
        </tfoot>
      </table>
    </div>
  );
}
