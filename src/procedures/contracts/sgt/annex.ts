import type { Contract } from "../tables/contracts";
import { periodText } from "../../../core/wording";
import { isoMonth } from "../../../core/calendar";
import { at, sum, times, type Term } from "../../../core/term";
import { CalculationSheet } from "../../../sheets/book/calculation-sheet";
import { meaning, UNITS, type Meaning } from "../../../sheets/book/meaning";
import { BODY_ROW, type Canvas, type SheetHeading } from "../../../sheets/canvas";
import { area, type SheetData } from "../../../sheets/sheet-data";
import { COLORS, STYLES } from "../../../sheets/theme";
import type { Invoiced } from "../sheets/incomes/invoices";
import type { Entry, Ledger } from "../sheets/incomes/ledger";

interface AnnexColumn {
  readonly meaning: Meaning;
  readonly of: (entry: Entry) => Term | undefined;
  readonly isAmount: boolean;
}

// Rows from the top of an installation's form, and columns from the left.
const [HEADER, FIRST_MONTH, TOTAL, FORM_ROWS] = [2, 4, 16, 21];
const [FIRST_FIGURE, FIRST_BILLED, BILLED_COLUMNS, WIDTH] = [2, 4, 4, 9];

function columnsOf(ledger: Ledger, invoiced: Invoiced): AnnexColumn[] {
  const quote = (
    label: string,
    unit: Meaning["unit"],
    of: (entry: Entry) => Term,
  ): AnnexColumn => ({
    meaning: meaning(label, { ...unit, width: 15 }, "5.5.b"),
    of: (entry) => (invoiced.hasSoles(entry) ? of(entry) : undefined),
    isAmount: false,
  });
  const amount = (
    label: string,
    unit: Meaning["unit"],
    of: (entry: Entry) => Term,
  ): AnnexColumn => ({
    meaning: meaning(label, { ...unit, width: 20 }, "5.5"),
    of,
    isAmount: true,
  });
  return [
    quote("Fecha de Tipo de Cambio Monetario", UNITS.date, invoiced.day),
    quote("Tipo de Cambio Aplicado (S./US$)", UNITS.exchangeRate, invoiced.rate),
    amount("Peaje Facturado S/.", UNITS.soles, (entry) => invoiced.byConcept(entry, "PSGT")),
    amount("Ingreso Tarifario S/.", UNITS.soles, (entry) => invoiced.byConcept(entry, "IT-SGT")),
    amount("Total Facturado S/.", UNITS.soles, invoiced.soles),
    amount("Total Facturado US$", UNITS.usd, invoiced.billed),
    amount("Valor Actualizado (a febrero del periodo regulatorio)", UNITS.usd, (entry) =>
      times(invoiced.billed(entry), ledger.factor(entry)),
    ),
  ];
}

/** The norm's form, once for each installation, one below the other. */
class AnnexSheet extends CalculationSheet {
  private readonly columns: readonly AnnexColumn[];

  constructor(
    heading: SheetHeading,
    private readonly ledger: Ledger,
    private readonly invoiced: Invoiced,
    private readonly company: string | null,
  ) {
    super(heading);
    this.columns = columnsOf(ledger, invoiced);
    for (const [contract, top] of this.forms()) this.fill(ledger.entriesOf(contract), top);
  }

  private forms(): [Contract, number][] {
    return this.ledger.contracts.items.map((contract, index) => [
      contract,
      BODY_ROW + index * FORM_ROWS,
    ]);
  }

  private fill(entries: readonly Entry[], top: number): void {
    this.columns.forEach(({ meaning, of, isAmount }, index) => {
      const column = FIRST_FIGURE + index;
      const cells = entries.flatMap((entry, month) => {
        const term = of(entry);
        return term ? [this.put({ row: top + FIRST_MONTH + month, column, term, meaning })] : [];
      });
      if (isAmount) this.put({ row: top + TOTAL, column, term: sum(cells), meaning });
    });
  }

  draw(canvas: Canvas): Partial<SheetData> {
    canvas.columns.push(
      { width: 4 },
      { width: 13 },
      ...this.columns.map((column) => ({ width: column.meaning.unit.width })),
    );
    for (const [contract, top] of this.forms()) {
      canvas.set(top, 0, `Nombre de instalación: ${contract.name ?? contract.facility}`);
      canvas.set(
        top + 1,
        0,
        `CCC: ${this.company ?? "(indique en Parametros el código de la concesionaria)"}`,
      );
      canvas.style(area(top, 0), { bold: true });
      this.drawHeader(canvas, top + HEADER);
      this.drawMonths(canvas, top);
      this.drawNotes(canvas, contract, top + TOTAL + 1);
    }
    return {};
  }

  private drawHeader(canvas: Canvas, row: number): void {
    canvas.style(area(row, 0, 2, WIDTH), STYLES.header);
    canvas.set(row, 0, "Periodo de Facturación (1)");
    canvas.merge(area(row, 0, 2, FIRST_FIGURE));
    canvas.set(row, FIRST_BILLED, "Facturación Mensual (2)");
    canvas.merge(area(row, FIRST_BILLED, 1, BILLED_COLUMNS));
    this.columns.forEach(({ meaning: { label } }, index) => {
      const column = FIRST_FIGURE + index;
      const isBilled = column >= FIRST_BILLED && column < FIRST_BILLED + BILLED_COLUMNS;
      canvas.set(isBilled ? row + 1 : row, column, label);
      if (!isBilled) canvas.merge(area(row, column, 2));
    });
    canvas.rowHeights[row] = 22;
    canvas.rowHeights[row + 1] = 42;
  }

  private drawMonths(canvas: Canvas, top: number): void {
    this.ledger.months.forEach((month, index) => {
      canvas.setRow(top + FIRST_MONTH + index, [index + 1, isoMonth(month)]);
      canvas.style(area(top + FIRST_MONTH + index, 0, 1, WIDTH), { borderBottom: COLORS.line });
    });
    canvas.style(area(top + FIRST_MONTH, 0, 12, FIRST_FIGURE), { align: "center" });
    this.columns.forEach(({ meaning: { unit } }, index) =>
      canvas.style(area(top + FIRST_MONTH, FIRST_FIGURE + index, 13), {
        numberFormat: unit.format,
      }),
    );
    canvas.set(top + TOTAL, 0, "Total");
    canvas.merge(area(top + TOTAL, 0, 1, FIRST_FIGURE));
    canvas.style(area(top + TOTAL, 0, 1, WIDTH), STYLES.total);
  }

  private drawNotes(canvas: Canvas, contract: Contract, row: number): void {
    const { months, entriesOf } = this.ledger;
    const projected = entriesOf(contract)
      .filter(this.invoiced.isProjected)
      .map(({ month }) => isoMonth(month));
    const projection =
      projected.length > 0
        ? ` Proyectado con el último mes facturado: ${projected.join(" y ")}.`
        : "";
    canvas.set(
      row,
      0,
      `1. Corresponde a la liquidación del periodo ${periodText(at(months, 0))} a ${periodText(at(months, 11))}.${projection}`,
    );
    canvas.set(
      row + 1,
      0,
      "2. Los montos facturados deben ser expresados con dos decimales de precisión.",
    );
    canvas.style(area(row, 0, 2), STYLES.small);
  }
}

export function layOutAnnex(ledger: Ledger, invoiced: Invoiced, company: string | null): void {
  ledger.book.add(
    {
      name: "Anexo 1",
      title: "Formato de Resumen del Cálculo de Liquidación Anual de Ingresos por Contrato SGT",
      note: "Anexo 1 del procedimiento, uno por instalación. El total del Valor Actualizado es el IAF. Un documento emitido en dólares entra solo en el total en US$.",
      isResult: true,
    },
    (heading) => new AnnexSheet(heading, ledger, invoiced, company),
  );
}
