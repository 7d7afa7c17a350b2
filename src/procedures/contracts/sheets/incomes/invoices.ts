import { groupBy, keyOf } from "../../../../core/grouping";
import { least, minus, over, plus, sum, ZERO, type Term } from "../../../../core/term";
import { countText, periodLabel, periodsText, periodText } from "../../../../core/wording";
import type { Column } from "../../../../sheets/book/column-sheet";
import { meaning, UNITS } from "../../../../sheets/book/meaning";
import { locate } from "../../../../tables/location";
import { addRows } from "../../../../tables/remedy";
import type { Located, Table } from "../../../../tables/table";
import { isCreditNote, isNote, type Document } from "../../../common/tables/documents";
import { CONTRACT_CODES } from "../../finding-codes";
import { byContract, FACILITY_KEY } from "../contracts-in-case";
import { addConversion, type Conversion } from "./conversion";
import type { Entry, Ledger } from "./ledger";
import { noteRemover } from "./notes";

/** A row of the SGT's Anexo 2 or of the BOOT format, which is always in soles. */
interface Invoice extends Document {
  readonly facility: string;
  readonly document: string;
  readonly concept: string;
  readonly currency?: "PEN" | "USD";
}

interface InvoiceSource extends Pick<Table, "sheet" | "skipped"> {
  readonly definition: { readonly name: string };
  readonly rows: readonly Invoice[];
  /** Labels by concept. */
  readonly concepts: Readonly<Record<string, string>>;
  /** Whether a month without invoices may repeat the last one billed. */
  readonly mayProject?: (entry: Entry) => boolean;
  /** Whether a projection repeats a month's notes along with its invoices. */
  readonly repeatsNotes: boolean;
}

export interface Invoiced extends Conversion {
  readonly byConcept: (entry: Entry, concept: string) => Term;
  readonly soles: Column<Entry>;
  readonly billed: Column<Entry>;
  /** What a later month repeats of this one, in USD. It reports the notes that it leaves out. */
  readonly recurring: Column<Entry>;
  readonly hasSoles: (entry: Entry) => boolean;
  readonly isProjected: (entry: Entry) => boolean;
}

type Filed = ReadonlyMap<Entry, readonly Invoice[]>;

const TARIFF_INCOME_CONCEPTS = ["IT", "IT-SGT"];

const isInDollars = (row: Invoice): boolean => row.currency === "USD";
const kindOf = (row: Invoice): string => (isInDollars(row) ? "USD" : row.concept);

function fileInvoices(ledger: Ledger, { rows }: InvoiceSource): Filed {
  const { book, findings, contracts, months, opening } = ledger;
  for (const row of rows) {
    book.inputs.watch(row, "facility", "period", "documentType", "concept", "currency");
  }
  const isLiquidated = ({ period }: Invoice): boolean =>
    period >= opening && months.includes(period);
  const outside = rows.filter((row) => !isLiquidated(row));
  if (outside[0]) {
    const message = `Solo se liquidan los documentos de ${periodsText(months.filter((month) => month >= opening))}. Hay ${countText(outside.length, "fila")} de otros meses, a partir de esta: revise su periodo.`;
    findings.add("FUERA_DE_PERIODO", locate(outside[0], "period"), message);
  }
  const used = rows.filter(isLiquidated);
  const sameness = (row: Invoice): string =>
    keyOf(row.facility, row.period, row.documentType, row.document, row.concept, row.amount);
  for (const [first, repeat] of groupBy(used, sameness).values()) {
    const message = `La fila ${first.line} tiene el mismo documento, concepto y monto, y se suman las dos. Si es una repetición, quítela.`;
    if (repeat)
      findings.add(CONTRACT_CODES.FACTURA_REPETIDA, locate(repeat, "document"), message, first);
  }
  const rowsOf = byContract(ledger, used);
  return new Map(
    contracts.items.flatMap(ledger.entriesOf).map((entry) => [
      entry,
      rowsOf(entry.contract)
        .filter((row) => row.period === entry.month)
        .sort((a, b) => kindOf(a).localeCompare(kindOf(b))),
    ]),
  );
}

/** A row for each document, since no sum by conditions can make a credit note of either sign subtract. */
function layOutDocuments({ book, regime }: Ledger, filed: Filed): Column<Invoice> {
  const sheet = book.columns(
    {
      name: "Documentos",
      title: "Documentos del periodo",
      note: "Montos sin IGV, en la moneda de cada documento. Una nota de crédito resta, con cualquier signo.",
    },
    {
      items: [...filed.values()].flat(),
      keys: [
        FACILITY_KEY,
        { label: "Mes", width: 10, of: (row) => periodLabel(row.period) },
        { label: "Concepto", width: 11, of: (row) => row.concept },
        { label: "Tipo", width: 12, of: (row) => row.documentType },
        { label: "Moneda", width: 10, of: (row) => row.currency ?? "PEN" },
        { label: "Fila de origen", width: 10, of: (row) => row.line },
      ],
    },
  );
  return sheet.column(
    meaning("Monto con su signo", { ...UNITS.soles, name: "S/ o USD" }, regime.numerals.billed),
    (row) => {
      const amount = book.inputs.cell<Located & { amount: number }>(row, "amount");
      return isCreditNote(row) ? least(amount, minus(0, amount)) : amount;
    },
  );
}

/** The Ingreso Tarifario or a credit note alone would pass for a month fully billed. */
function checkTollBilled({ findings, share }: Ledger, filed: Filed): void {
  const billsToll = (row: Invoice): boolean =>
    !TARIFF_INCOME_CONCEPTS.includes(row.concept) && !isCreditNote(row);
  for (const [entry, rows] of filed) {
    if (!rows[0] || share(entry).value.isZero() || rows.some(billsToll)) continue;
    const message = `En ${periodText(entry.month)}, ${entry.facility} solo tiene Ingreso Tarifario o notas de crédito, y se toman como todo lo facturado. Agregue las facturas que falten; si no las hubo, anote una con monto 0.`;
    findings.add(CONTRACT_CODES.MES_SIN_PEAJE, locate(rows[0], "concept"), message);
  }
}

function noteProjection(
  { findings, share }: Ledger,
  sheet: string,
  entry: Entry,
  last: Entry,
): void {
  const message = `${entry.facility} repite en ${periodText(entry.month)} los dólares facturados en ${periodText(last.month)}.`;
  if (share(entry).value.eq(share(last).value))
    findings.add(CONTRACT_CODES.FACTURACION_PROYECTADA, { sheet }, message);
  else
    findings.add(
      CONTRACT_CODES.PROYECCION_DUDOSA,
      { sheet },
      `${message} Uno de los dos meses no estuvo completo en servicio, y el numeral 7.1 no prorratea. Si prefiere su propia estimación, anótela como un documento de ese mes.`,
    );
}

/** Reports the months in service that lack invoices, and gives the month that each projected one repeats. */
function projections(ledger: Ledger, source: InvoiceSource, filed: Filed): Map<Entry, Entry> {
  const { findings, contracts, share } = ledger;
  const repeats = new Map<Entry, Entry>();
  for (const contract of contracts.items) {
    const missing: Entry[] = [];
    let last: Entry | undefined;
    for (const entry of ledger.entriesOf(contract)) {
      const [first] = filed.get(entry) ?? [];
      const isServed = !share(entry).value.isZero();
      if (first && !isServed) {
        const message = `${entry.facility} no estuvo en servicio en ${periodText(entry.month)}, pero tiene documentos, que se cuentan. Revise su periodo y las fechas del contrato.`;
        findings.add(CONTRACT_CODES.FUERA_DE_SERVICIO, locate(first, "period"), message);
      }
      if (filed.get(entry)?.some((row) => source.repeatsNotes || !isNote(row))) last = entry;
      if (first) continue;
      if (isServed && last && source.mayProject?.(entry)) {
        repeats.set(entry, last);
        noteProjection(ledger, source.sheet, entry, last);
      } else if (isServed) missing.push(entry);
    }
    if (missing.length === 0) continue;
    const message = `Faltan los documentos de ${contract.facility} de ${periodsText(missing.map(({ month }) => month))}. Agréguelos; si un mes no se facturó, anote una fila con monto 0.`;
    // A whole year is imported rather than typed, and no row may follow the control total.
    const isTyped = source.rows.length > 0 && source.skipped.length === 0;
    const rows = missing.map(({ facility, month }) => ({ facility, period: month }));
    findings.add(
      CONTRACT_CODES.FALTA_FACTURACION,
      { sheet: source.sheet },
      message,
      isTyped ? addRows(source.definition, rows) : undefined,
    );
  }
  return repeats;
}

export function addInvoices(ledger: Ledger, source: InvoiceSource): Invoiced {
  const { sheet } = ledger;
  const { billed: numeral } = ledger.regime.numerals;
  const filed = fileInvoices(ledger, source);
  checkTollBilled(ledger, filed);
  const signed = layOutDocuments(ledger, filed);
  const repeats = projections(ledger, source, filed);
  const total = (entry: Entry, kind: string): Term =>
    sum((filed.get(entry) ?? []).filter((row) => kindOf(row) === kind).map(signed));
  const hasSoles = (entry: Entry): boolean =>
    (filed.get(entry) ?? []).some((row) => !isInDollars(row));
  const concepts = sheet.block(
    meaning("Facturado en soles", UNITS.soles, numeral),
    Object.keys(source.concepts),
    (concept) => source.concepts[concept] ?? concept,
    total,
  );
  const soles = sheet.column(meaning("Total en soles", UNITS.soles, numeral), (entry) =>
    sum(concepts.row(entry)),
  );
  const dollars = source.rows.some(isInDollars)
    ? sheet.column(meaning("Facturado en dólares", UNITS.usd, numeral), (entry) =>
        total(entry, "USD"),
      )
    : undefined;
  const conversion = addConversion(ledger, hasSoles);
  const withoutNotes = noteRemover(ledger, filed, (row, entry) =>
    isInDollars(row) ? signed(row) : over(signed(row), conversion.rate(entry)),
  );
  const recurringIn = (entry: Entry, whole: Term): Term =>
    source.repeatsNotes ? whole : withoutNotes(entry, whole);
  const billed = sheet.column(meaning("IMF", UNITS.usd, numeral), (entry, above) => {
    const repeated = repeats.get(entry);
    if (repeated) return recurringIn(repeated, above(repeated));
    const converted = hasSoles(entry) ? over(soles(entry), conversion.rate(entry)) : ZERO;
    return dollars ? plus(converted, dollars(entry)) : converted;
  });
  return {
    ...conversion,
    soles,
    billed,
    recurring: (entry) => recurringIn(entry, billed(entry)),
    hasSoles,
    byConcept: (entry, concept) => concepts.at(entry, concept),
    isProjected: (entry) => repeats.has(entry),
  };
}
