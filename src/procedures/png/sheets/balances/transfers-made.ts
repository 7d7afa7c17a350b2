import { minus, ZERO } from "../../../../core/term";
import { dayText } from "../../../../core/wording";
import type { KeyColumn } from "../../../../sheets/book/column-sheet";
import { meaning, UNITS } from "../../../../sheets/book/meaning";
import { locationText } from "../../../../tables/findings";
import { locate } from "../../../../tables/location";
import { checkPaidOnce } from "../../checks/paid-once";
import { pendingSpan, reviewThatDeducts } from "../../rules/schedule";
import { TABLA_3, type TransferRow } from "../../tables/tabla3";
import { sumByCompany, type ByCompany } from "../company-rows";
import type { PngScope } from "../review-case";

/** Received less paid. */
export interface TransfersMade {
  readonly inReview: ByCompany;
  readonly sinceReview: ByCompany;
}

const KEYS: readonly KeyColumn<TransferRow>[] = [
  { label: "Distribuidora", width: 14, of: (row) => row.company },
  { label: "Contraparte", width: 13, of: (row) => row.counterpart },
  { label: "Mes Reportado", width: 12, of: (row) => row.month },
  { label: "Fecha", width: 12, of: (row) => dayText(row.day) },
  { label: "Tipo", width: 6, of: (row) => row.transferType },
  { label: "Origen", width: 17, of: (row) => locationText(locate(row)) },
];

export function layOutTransfersMade(scope: PngScope): TransfersMade {
  const { book, data, schedule, findings, deductsEarlier } = scope;
  const table = data.table(TABLA_3);
  const items = scope.companies.flatMap((company) =>
    table.rows.filter((row) => row.company === company),
  );
  const dates = deductsEarlier ? "con fecha" : "con fecha desde el mes de la última revisión";
  const sheet = book.columns(
    {
      name: "Efectuadas",
      title: "Transferencias efectuadas",
      note: `Cada distribuidora cuenta lo que ella reporta: los ingresos suman y los aportes restan. Una revisión descuenta las de tipo M y P con Mes Reportado de t−5 a t−3, y las de tipo S de t−3 a t−1. El Saldo Mensual descuenta las que ninguna revisión ha descontado, también las de tipo S, ${dates} hasta el mes t.`,
    },
    { items, keys: KEYS },
  );
  const signed = sheet.column(
    meaning("Recibido (+) o aportado (−)", UNITS.soles, "6.4.d"),
    (row) => {
      const amount = book.inputs.cell(row, "amount");
      return row.direction === "I" ? amount : minus(0, amount);
    },
  );
  const deducted = (
    label: string,
    numeral: string,
    counts: (row: TransferRow) => boolean,
  ): ByCompany =>
    sumByCompany(
      items,
      sheet.column(meaning(label, UNITS.soles, numeral), (row) =>
        counts(row) ? signed(row) : ZERO,
      ),
    );
  if (items.length === 0)
    findings.add(
      "TABLA_OPCIONAL",
      { sheet: table.sheet },
      "No hay transferencias efectuadas: los saldos no descuentan ninguna.",
    );
  checkPaidOnce(scope, items);
  return {
    inReview: deducted(
      "Cuenta en esta revisión",
      "6.4.d",
      (row) => reviewThatDeducts(row) === schedule.month,
    ),
    sinceReview: deducted("Cuenta en el Saldo Mensual", "6.3.b", (row) => {
      const span = pendingSpan(row, schedule);
      return span === "sinceReview" || (deductsEarlier && span === "beforeReview");
    }),
  };
}
