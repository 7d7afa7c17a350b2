import { sumBy, type Decimal } from "../../../../core/decimal";
import { minus, sum, type Term } from "../../../../core/term";
import { periodText } from "../../../../core/wording";
import { locate } from "../../../../tables/location";
import { isNote, signedAmount, type Document } from "../../../common/tables/documents";
import { CONTRACT_CODES } from "../../finding-codes";
import { REPEAT_NOTES } from "../../tables/parameters";
import type { Entry, Ledger } from "./ledger";

// A projection repeats a month's invoices. Its credit and debit notes count once.

type Filed<D> = ReadonlyMap<Entry, readonly D[]>;

/** A note that annuls or corrects an invoice of its own month brings that month nearer to the one before. */
function correctsOwnMonth({ entriesOf }: Ledger, filed: Filed<Document>, entry: Entry): boolean {
  const entries = entriesOf(entry.contract);
  const before = entries[entries.indexOf(entry) - 1];
  const [own = [], earlier = []] = [filed.get(entry), before && filed.get(before)];
  const invoiced = (rows: readonly Document[]): Decimal =>
    sumBy(
      rows.filter((row) => !isNote(row)),
      signedAmount,
    );
  const distance = (amount: Decimal): Decimal => amount.minus(invoiced(earlier)).abs();
  return earlier.length > 0 && distance(sumBy(own, signedAmount)).lt(distance(invoiced(own)));
}

function report(ledger: Ledger, filed: Filed<Document>, entry: Entry, note: Document): void {
  const message = `Las notas de ${entry.facility} de ${periodText(entry.month)} cuentan una sola vez: los meses proyectados repiten solo sus facturas.`;
  const place = locate(note, "amount");
  if (correctsOwnMonth(ledger, filed, entry))
    ledger.findings.add(
      CONTRACT_CODES.PROYECCION_DUDOSA,
      place,
      `${message} Pero con ellas ese mes se parece más al anterior. Si anulan o corrigen una factura del mismo mes, ponga Sí en «${REPEAT_NOTES.header}».`,
    );
  else ledger.findings.add(CONTRACT_CODES.FACTURACION_PROYECTADA, place, message);
}

/** Takes a month's notes out of its billing in USD, and says so once for each month. */
export function noteRemover<D extends Document>(
  ledger: Ledger,
  filed: Filed<D>,
  inDollars: (note: D, entry: Entry) => Term,
): (entry: Entry, billed: Term) => Term {
  const reported = new Set<Entry>();
  return (entry, billed) => {
    const notes = (filed.get(entry) ?? []).filter(isNote);
    if (!notes[0]) return billed;
    if (!reported.has(entry)) report(ledger, filed, entry, notes[0]);
    reported.add(entry);
    return minus(billed, sum(notes.map((note) => inDollars(note, entry))));
  };
}
