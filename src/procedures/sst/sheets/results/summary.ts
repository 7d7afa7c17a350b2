import { groupBy } from "../../../../core/grouping";
import { minus, round, sum, type Term } from "../../../../core/term";
import type { Column, Rows } from "../../../../sheets/book/column-sheet";
import { meaning, UNITS } from "../../../../sheets/book/meaning";
import { PARTS } from "../../../common/rules/parts";
import { TOLL_PLACES } from "../../rules/tolls";
import { accountOf, holderKey, type Account, type Holding, type SstScope } from "../accounts";
import { baseTollOf, liquidationTitle, type Published } from "./results";

type SummaryRow =
  | { readonly holding: Holding; readonly opensArea: boolean }
  | { readonly above: readonly SummaryRow[] };

/** One holder's figures are not its area's, so they get no total under that name. */
function rowsOf({ holdings, parameters }: SstScope): Rows<SummaryRow> {
  const items = [...groupBy(holdings, (holding) => holding.area).values()].flatMap(
    (own): SummaryRow[] => {
      const above = own.map((holding, index) => ({ holding, opensArea: index === 0 }));
      return parameters.values.holder === null ? [...above, { above }] : above;
    },
  );
  return {
    items,
    isTotal: (row) => "above" in row,
    keys: [
      {
        label: "Área de Demanda",
        width: 10,
        of: (row) => ("holding" in row && row.opensArea ? row.holding.area : null),
      },
      {
        label: "Titular",
        width: Math.max(14, holderKey(holdings).width),
        of: (row) => ("holding" in row ? row.holding.holder : "TOTAL ÁREA"),
      },
    ],
  };
}

/** Laid out like Cuadro 1 of Resolución 062-2017-OS/CD. */
export function layOutSummary(
  scope: SstScope,
  published: Published,
  inForce: Column<Account>,
): void {
  const { year } = scope.schedule;
  const sheet = scope.book.columns(
    {
      name: "Resumen",
      title: liquidationTitle(scope),
      note: `Periodo de Liquidación: enero a diciembre de ${year - 1}. Valores para el 1 de mayo de ${year} al 30 de abril de ${year + 1}, según la Resolución 056-2020-OS/CD. Un saldo positivo es a favor del titular. La hoja Variación explica el cambio de cada peaje.`,
      isResult: true,
    },
    rowsOf(scope),
  );
  sheet.column(meaning("Saldo acumulado", UNITS.wholeUsd, "5.7.a"), (row, done) =>
    sum("above" in row ? row.above.map(done) : row.holding.accounts.map(published.saldo_acumulado)),
  );
  const byLevel = (label: string, numeral: string, column: Column<Account>): void => {
    sheet.block(
      meaning(label, { ...UNITS.toll, width: 10 }, numeral),
      PARTS,
      String,
      (row, part, done): Term =>
        "above" in row
          ? sum(row.above.map((above) => done.at(above, part)))
          : column(accountOf(row.holding, part)),
    );
  };
  const base = baseTollOf(scope);
  byLevel(`${base.name} acumulado`, base.numeral, published.peaje_recalculado);
  byLevel("Cargo Unitario acumulado", "5.7.b", published.cargo_unitario);
  byLevel("Peaje Reajustado acumulado", "5.7.c", published.peaje_reajustado);
  byLevel(`Peaje vigente al 30 de abril de ${year}`, "5.6.b", inForce);
  byLevel("Variación del peaje", "5.7.c", (account) =>
    round(minus(published.peaje_reajustado(account), inForce(account)), TOLL_PLACES),
  );
}
