import { indexBy, keyOf } from "../../../../core/grouping";
import { minus, plus, power, round, sum, times, ZERO, type Term } from "../../../../core/term";
import { countText, periodText } from "../../../../core/wording";
import type { ColumnSheet } from "../../../../sheets/book/column-sheet";
import { meaning, UNITS } from "../../../../sheets/book/meaning";
import { solesOf } from "../../rules/shares";
import { layOutUnused, TOTAL, type ByCompany } from "../company-rows";
import type { PngScope } from "../review-case";
import type { Settlement, TransferKind } from "./sharing";

const DUE = "Debe recibir";
const GAP = "Diferencia";
const FOOTER = [TOTAL, DUE, GAP];
const AMOUNT = { ...UNITS.soles, format: '#,##0.00;-#,##0.00;"–"', width: 14 };

function noteOf({ payerOrder }: PngScope, { transfers, isFewest }: Settlement): string {
  if (transfers.length === 0) return "No hay transferencias: faltan aportantes o receptoras.";
  const claim = isFewest
    ? "el menor número posible"
    : "sin que esté demostrado que sea el menor número posible";
  const order = payerOrder === "smallestFirst" ? "de menor a mayor" : "de mayor a menor";
  return `${countText(transfers.length, "transferencia")}, ${claim}. Las aportantes, ${order}, pagan a las receptoras, de mayor a menor. Los montos en ámbar son VALORES FIJOS: salen de una búsqueda, no de una fórmula. Los totales y las diferencias sí se recalculan; si un saldo cambia, aparece un aviso y hay que volver a liquidar.`;
}

/** Gives, for each company in the table, by how much the table misses what it should move. */
function fill(
  sheet: ColumnSheet<string>,
  numeral: string,
  { transfers, toReceive }: Settlement,
  [payers, receivers]: readonly [string[], string[]],
): Map<string, Term> {
  const found = indexBy(transfers, ({ payer, receiver }) => keyOf(payer, receiver));
  const amounts = sheet.block(
    meaning("Empresa Receptora", AMOUNT, numeral),
    receivers,
    String,
    (row, receiver, done): Term => {
      if (row === TOTAL) return sum(payers.map((payer) => done.at(payer, receiver)));
      if (row === DUE) return toReceive(receiver);
      if (row === GAP) return round(minus(done.at(TOTAL, receiver), done.at(DUE, receiver)), 2);
      return { kind: "frozen", value: solesOf(found.get(keyOf(row, receiver))?.cents ?? 0) };
    },
  );
  const ofPayers = (label: string, compute: ByCompany): ByCompany =>
    sheet.column(meaning(label, AMOUNT, numeral), (row, above) => {
      if (row === TOTAL) return sum(payers.map(above));
      return FOOTER.includes(row) ? undefined : compute(row);
    });
  const total = ofPayers("Total", (payer) => sum(amounts.row(payer)));
  const owed = ofPayers("Debe aportar", (payer) => minus(0, toReceive(payer)));
  const gap = ofPayers(GAP, (payer) => round(minus(total(payer), owed(payer)), 2));
  return new Map([
    ...payers.map((payer) => [payer, gap(payer)] as const),
    ...receivers.map((receiver) => [receiver, amounts.at(GAP, receiver)] as const),
  ]);
}

/** Payers by receivers, like the tables that Osinergmin publishes. */
export function layOutTransferTable(
  scope: PngScope,
  kind: TransferKind,
  settlement: Settlement | undefined,
): void {
  const title = `${kind.title}: cálculo de ${periodText(scope.schedule.month)}`;
  const plan = { name: kind.tableSheet, title, isResult: true } as const;
  if (!settlement) return layOutUnused(scope, plan, kind.needs);
  const { book, companies } = scope;
  const { toReceive } = settlement;
  const payers = companies.filter((company) => toReceive(company).value.lt(0));
  const receivers = companies.filter((company) => toReceive(company).value.gt(0));
  const sheet = book.columns(
    { ...plan, note: noteOf(scope, settlement) },
    {
      items: [...payers, ...FOOTER],
      isTotal: (row) => row === TOTAL,
      keys: [{ label: "Empresa Aportante", width: 15, of: (row) => row }],
    },
  );
  const gaps = fill(sheet, kind.numeral, settlement, [payers, receivers]);
  // Squared, so that no two gaps cancel out. A company outside the table must stay at zero.
  const squares = companies.map((company) => power(gaps.get(company) ?? toReceive(company), 2));
  book.inputs.invariants.push({
    sheet: sheet.heading.name,
    term: times(10_000, plus(ZERO, ...squares)),
    description: "El cuadro coincide al céntimo con lo que cada empresa aporta o recibe",
  });
}
