import { indexBy, keyOf } from "../../../../core/grouping";
import { constant, ZERO, type Term } from "../../../../core/term";
import { periodText } from "../../../../core/wording";
import type { RowOf } from "../../../../tables/table";
import { addRows } from "../../../../tables/remedy";
import { PNG_CODES } from "../../finding-codes";
import { BAR_FACTORS, PRICES_IN_FORCE } from "../../tables/review-tables";
import type { PngScope, Line } from "../review-case";
import type { Component } from "./components";

/** Finds the PNG in force and the factors of a purchase's bar, and reports each gap once. */
export class BarData {
  private readonly prices: ReadonlyMap<string, RowOf<typeof PRICES_IN_FORCE>>;
  private readonly factors: ReadonlyMap<string, RowOf<typeof BAR_FACTORS>>;
  private readonly reported = new Set<string>();

  constructor(private readonly scope: PngScope) {
    const { data } = scope;
    this.prices = indexBy(data.table(PRICES_IN_FORCE).rows, (row) => keyOf(row.month, row.bar));
    this.factors = indexBy(data.table(BAR_FACTORS).rows, (row) => row.bar);
  }

  findPrices({ month, row }: Line): RowOf<typeof PRICES_IN_FORCE> | undefined {
    return this.prices.get(keyOf(month, row.bar));
  }

  priceInForce(line: Line, { key }: Component): Term {
    const { book, data, findings } = this.scope;
    const { month, row, company } = line;
    const found = this.findPrices(line);
    if (found) return book.inputs.cell(found, key);
    if (this.isNew("price", month, row.bar)) {
      const message = `Falta el PNG de ${periodText(month)} en la barra ${row.bar}, donde compra ${company}. Agregue su fila.`;
      findings.add(
        PNG_CODES.FALTA_PNG_VIGENTE,
        { sheet: data.table(PRICES_IN_FORCE).sheet },
        message,
        row,
        addRows(PRICES_IN_FORCE, [{ month, bar: row.bar }]),
      );
    }
    return ZERO;
  }

  factor({ row, company }: Line, { key }: Component): Term {
    const { book, data, findings } = this.scope;
    const found = this.factors.get(row.bar);
    if (found) return book.inputs.cell(found, key);
    if (this.isNew("factor", row.bar)) {
      const message = `Faltan los factores de la barra ${row.bar}, donde compra ${company}. Agregue su fila.`;
      findings.add(
        PNG_CODES.FALTA_FACTOR_DE_BARRA,
        { sheet: data.table(BAR_FACTORS).sheet },
        message,
        row,
        addRows(BAR_FACTORS, [{ bar: row.bar }]),
      );
    }
    return constant(1);
  }

  private isNew(...gap: readonly unknown[]): boolean {
    const key = keyOf(...gap);
    const isNew = !this.reported.has(key);
    this.reported.add(key);
    return isNew;
  }
}
