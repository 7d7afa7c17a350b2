import { listText, periodText } from "../../../../core/wording";
import { toCents } from "../../rules/balances";
import { CHARGE_PLACES } from "../../rules/prices";
import { round, type Term } from "../../../../core/term";
import { ColumnSheet } from "../../../../sheets/book/column-sheet";
import { meaning, UNITS, type Meaning } from "../../../../sheets/book/meaning";
import type { Canvas } from "../../../../sheets/canvas";
import { area, type SheetData } from "../../../../sheets/sheet-data";
import { COLORS, STYLES } from "../../../../sheets/theme";
import { BALANCES, type ReviewBalances } from "../balances/balances";
import { COMPONENTS } from "../purchases/components";
import { companyRows, TOTAL, type ByCompany } from "../company-rows";
import type { Prices } from "./prices";
import type { PngScope } from "../review-case";
import type { Settlement } from "../balances/sharing";

/** What was calculated; the rest does not apply to the month, or needs everyone's data. */
export interface Figures {
  readonly review?: ReviewBalances;
  readonly quarterly?: Settlement;
  readonly monthlyBalance?: ByCompany;
  readonly monthly?: Settlement;
  readonly prices?: Prices;
  /** Companies whose last available data stands in for some report. */
  readonly completed: ReadonlySet<string>;
}

const VALUE_COLUMN = 3;

/** The companies' table, with the figures of the whole system under it. */
class SummarySheet extends ColumnSheet<string> {
  private readonly footer: { readonly row: number; readonly meaning: Meaning }[] = [];

  below(meaning: Meaning, term: Term): void {
    const row = this.keyCell(TOTAL, 0).row + 2 + this.footer.length;
    this.footer.push({ row, meaning });
    this.put({ row, column: VALUE_COLUMN, term, meaning });
  }

  override draw(canvas: Canvas): Partial<SheetData> {
    for (const { row, meaning } of this.footer) {
      const { label, unit, numeral } = meaning;
      canvas.set(row, 0, label);
      canvas.set(row, VALUE_COLUMN + 1, ` ${unit.name} · num. ${numeral}`);
      canvas.style(area(row, 0, 1, VALUE_COLUMN + 1), { borderBottom: COLORS.line });
      canvas.style(area(row, VALUE_COLUMN), { bold: true, numberFormat: unit.format });
      canvas.style(area(row, VALUE_COLUMN + 1), STYLES.small);
    }
    return super.draw(canvas);
  }
}

export function titleOf({ schedule, isAlone, companies }: PngScope): string {
  const month = periodText(schedule.month);
  if (isAlone) return `Mecanismo de Compensación: saldos de ${companies.join()}, ${month}`;
  return schedule.isReview
    ? `Precio a Nivel Generación: revisión de ${month}`
    : `Transferencias Mensuales: cálculo de ${month}`;
}

function noteOf({ isAlone }: PngScope, { completed }: Figures): string {
  return [
    "Según la Resolución 084-2018-OS/CD. Un saldo positivo es a favor de la distribuidora.",
    isAlone
      ? "El Cargo Unitario, los precios y las transferencias necesitan los datos de todas las distribuidoras."
      : "Las receptoras se reparten todo lo aportado, aunque sea más o menos que su saldo. Los totales se suman antes de redondear.",
    ...(completed.size > 0
      ? [
          `(*) DATOS COMPLETADOS con la última información disponible de ${listText([...completed])}.`,
        ]
      : []),
  ].join(" ");
}

function addSystemFigures(sheet: SummarySheet, { compensation, charge, reference }: Prices): void {
  sheet.below(meaning("Saldo por Compensación", UNITS.soles, "6.4"), toCents(compensation));
  sheet.below(meaning("Cargo Unitario", UNITS.toll, "5.5"), round(charge, CHARGE_PLACES));
  for (const { key, label, priceUnit } of COMPONENTS)
    sheet.below(
      meaning(`${label} en la Barra de Referencia, sin cargo`, priceUnit, "5.4"),
      round(reference[key], 2),
    );
}

export function layOutSummary(scope: PngScope, figures: Figures): void {
  const { review, quarterly, monthlyBalance, monthly, prices, completed } = figures;
  const mark = (company: string): string => (completed.has(company) ? `${company} (*)` : company);
  const rows = { ...companyRows(scope), keys: [{ label: "Distribuidora", width: 15, of: mark }] };
  const sheet = scope.book.add(
    { name: "Resumen", title: titleOf(scope), note: noteOf(scope, figures), isResult: true },
    (heading) => new SummarySheet(heading, rows),
  );
  const columns: readonly (readonly [Meaning, ByCompany | undefined])[] = [
    [BALANCES.result, review?.result],
    [BALANCES.executed, review?.executed],
    [BALANCES.estimated, review?.estimated],
    [
      meaning("Recibe (+) o aporta (−) por el Saldo Ejecutado", UNITS.soles, "6.2.b"),
      quarterly?.toReceive,
    ],
    [BALANCES.monthly, monthlyBalance],
    [
      meaning("Recibe (+) o aporta (−) por el Saldo Mensual", UNITS.soles, "6.3.f"),
      monthly?.toReceive,
    ],
  ];
  for (const [what, figure] of columns)
    if (figure) sheet.column(what, (company) => toCents(figure(company)));
  if (prices) addSystemFigures(sheet, prices);
}
