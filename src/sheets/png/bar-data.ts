import { BAR_FACTORS, PRICES_IN_FORCE } from "../../formats/png/review-tables";
import { indexBy, keyOf, locate, type RowOf } from "../../formats/table";
import { numberText, periodText } from "../../formats/wording";
import { constant, ZERO, type Term } from "../../norms/term";
import { COMPONENTS, type Component } from "./components";
import { isOtherUnit } from "./doubtful-purchases";
import type { Line } from "./purchase-lines";
import type { Scope } from "./scope";

/** Finds the PNG in force and the factors of a purchase's bar, and reports each gap once. */
export class BarData {
  private readonly prices: ReadonlyMap<string, RowOf<typeof PRICES_IN_FORCE>>;
  private readonly factors: ReadonlyMap<string, RowOf<typeof BAR_FACTORS>>;
  private readonly reported = new Set<string>();

  constructor(private readonly scope: Scope) {
    const { data } = scope;
    this.prices = indexBy(data.table(PRICES_IN_FORCE).rows, (row) => keyOf(row.month, row.bar));
    this.factors = indexBy(data.table(BAR_FACTORS).rows, (row) => row.bar);
  }

  priceInForce({ month, row, company }: Line, { key }: Component): Term {
    const { book, data, findings } = this.scope;
    const found = this.prices.get(keyOf(month, row.bar));
    if (found) return book.inputs.cell(found, key);
    if (this.isNew("price", month, row.bar)) {
      const message = `Falta el PNG de ${periodText(month)} en la barra ${row.bar}, donde compra ${company}. Agregue su fila.`;
      findings.add("FALTA_PNG_VIGENTE", { sheet: data.table(PRICES_IN_FORCE).sheet }, message, row);
    }
    return ZERO;
  }

  factor({ row, company }: Line, { key }: Component): Term {
    const { book, data, findings } = this.scope;
    const found = this.factors.get(row.bar);
    if (found) return book.inputs.cell(found, key);
    if (this.isNew("factor", row.bar)) {
      const message = `Faltan los factores de la barra ${row.bar}, donde compra ${company}. Agregue su fila.`;
      findings.add("FALTA_FACTOR_DE_BARRA", { sheet: data.table(BAR_FACTORS).sheet }, message, row);
    }
    return constant(1);
  }

  /** Tabla 1 reports no amount that would give away a price in another unit. */
  checkUnits({ row, month }: Line): void {
    const inForce = this.prices.get(keyOf(month, row.bar));
    const odd =
      inForce && COMPONENTS.find(({ key, price }) => isOtherUnit(row[price], inForce[key]));
    if (!odd) return;
    this.scope.findings.add(
      "PRECIO_DUDOSO",
      locate(row, odd.price),
      `El precio del contrato es ${row[odd.price]} y el PNG vigente de ${periodText(month)} en ${row.bar} es ${inForce[odd.key]}. Revise que ambos estén en ${odd.priceUnit.name}.`,
      inForce,
    );
  }

  /** An MPG that adds up may still rest on the wrong prices (6.4.f). */
  checkReportedPrices({ row, month, isSubstitute }: Line): void {
    const inForce = this.prices.get(keyOf(month, row.bar));
    if (isSubstitute || !inForce || !("mpg" in row)) return;
    const wrong = COMPONENTS.find(({ key, reportedPng }) => row[reportedPng] !== inForce[key]);
    if (!wrong) return;
    this.scope.findings.add(
      "PNG_DISTINTO",
      locate(row, wrong.reportedPng),
      `La fila usa ${numberText(row[wrong.reportedPng], 2)} y el PNG vigente de ${periodText(month)} en ${row.bar} es ${numberText(inForce[wrong.key], 2)}. Corrija el que esté mal: el saldo usa el MPG de esta fila.`,
      inForce,
    );
  }

  private isNew(...gap: readonly unknown[]): boolean {
    const key = keyOf(...gap);
    return !this.reported.has(key) && Boolean(this.reported.add(key));
  }
}
