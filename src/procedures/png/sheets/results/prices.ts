import { addMonths } from "../../../../core/calendar";
import { over, plus, sum, times, ZERO, type Term } from "../../../../core/term";
import { periodsText, periodText } from "../../../../core/wording";
import type { Column } from "../../../../sheets/book/column-sheet";
import type { ValueSheet } from "../../../../sheets/book/line-sheet";
import { meaning, UNITS } from "../../../../sheets/book/meaning";
import type { RowOf } from "../../../../tables/table";
import { PNG_CODES } from "../../finding-codes";
import { priceAtBar, supplyValue, unitCharge } from "../../rules/prices";
import { BAR_FACTORS } from "../../tables/review-tables";
import { TABLA_5 } from "../../tables/tabla5";
import type { ReviewBalances } from "../balances/balances";
import { layOutUnused, TOTAL } from "../company-rows";
import type { BarData } from "../purchases/bar-data";
import { barPricesOf } from "../purchases/bar-prices";
import { byComponent, POWER, unrounded, type Component } from "../purchases/components";
import { lineRows } from "../purchases/purchase-lines";
import type { Line, PngScope } from "../review-case";

type Bar = RowOf<typeof BAR_FACTORS>;
type PerComponent<T> = Readonly<Record<Component["key"], T>>;

export interface Prices {
  readonly compensation: Term;
  readonly charge: Term;
  readonly reference: PerComponent<Term>;
  readonly atBar: PerComponent<Column<Bar>>;
}

/** Totals of month t+1. */
interface Weights {
  readonly quantity: Term;
  readonly value: Term;
}

const WEIGHTS = { name: "Ponderación", title: "Compras estimadas del mes t+1" };
const REFERENCE = { name: "Referencia", title: "Cargo Unitario y PNG en la Barra de Referencia" };
const PRICES = {
  name: "Precios",
  title: "Precio a Nivel Generación en cada barra",
  isResult: true,
} as const;

function layOutWeights(
  scope: PngScope,
  lines: readonly Line[],
  bars: BarData,
): PerComponent<Weights> {
  const { book, schedule } = scope;
  const { inputs } = book;
  const barPrices = barPricesOf(scope);
  const note = `Compras de ${periodText(schedule.next)}, reflejadas a la Barra de Referencia con los factores de su barra. Un contrato licitado se valoriza a su precio; los demás y los retiros sin contrato, al Precio en Barra de la Barra de Referencia (numerales 4.9 y 5.3).`;
  const { items, keys } = lineRows(lines);
  const tender = {
    label: "Licitado",
    width: 10,
    of: ({ row }: Line) => (row.contractType === 1 ? "Sí" : "No"),
  };
  const sheet = book.columns({ ...WEIGHTS, note }, { items, keys: [...keys, tender] });
  for (const { row } of lines) inputs.watch(row, "contractType");
  return byComponent((component) => {
    const { label, quantityUnit, valueUnit, price } = component;
    const quantity = ({ row }: Line): Term => inputs.cell(row, component.quantity);
    const barPrice = barPrices[component.key];
    const reflected = sheet.column(meaning(`${label} reflejada`, quantityUnit, "5.4"), (line) =>
      times(quantity(line), bars.factor(line, component)),
    );
    const value = sheet.column(meaning(`${label} valorizada`, valueUnit, "5.3"), (line) => {
      const tenderedPrice = line.row.contractType === 1 ? inputs.cell(line.row, price) : undefined;
      return supplyValue(
        { quantity: quantity(line), reflected: reflected(line), tenderedPrice },
        barPrice,
      );
    });
    return { quantity: sum(lines.map(reflected)), value: sum(lines.map(value)) };
  });
}

function checkDivisor({ findings, data }: PngScope, divisor: Term, what: string): void {
  if (!divisor.value.isZero() || findings.hasErrors) return;
  const message = `La ${what} suma cero y hay que dividir entre ella. Complete las cantidades.`;
  findings.add(PNG_CODES.SIN_COMPRAS, { sheet: data.table(TABLA_5).sheet }, message);
}

function addReference(
  scope: PngScope,
  sheet: ValueSheet,
  component: Component,
  weights: Weights,
): Term {
  const { label, priceUnit, adjustment } = component;
  checkDivisor(scope, weights.quantity, `${label} de ${periodText(scope.schedule.next)}`);
  const line = (name: string, term: Term): Term =>
    sheet.value(meaning(`${label}: ${name}`, unrounded(priceUnit), "5.4"), term);
  const average = line("promedio ponderado", over(weights.value, weights.quantity));
  const added = line("ajuste", scope.book.inputs.parameter(scope.parameters, adjustment) ?? ZERO);
  return line("PNG en la Barra de Referencia", plus(average, added));
}

function addCharge(
  scope: PngScope,
  sheet: ValueSheet,
  balances: ReviewBalances,
  energy: Term,
): Pick<Prices, "compensation" | "charge"> {
  checkDivisor(scope, energy, `energía de ${periodsText(scope.schedule.estimated)}`);
  const compensation = sheet.value(
    meaning("Saldo por Compensación", UNITS.soles, "6.4"),
    plus(balances.executed(TOTAL), balances.estimated(TOTAL)),
  );
  const divisor = sheet.value(
    meaning("Energía de t−2 a t en la Barra de Referencia", UNITS.kwh, "5.5"),
    energy,
  );
  const charge = sheet.value(
    meaning("Cargo Unitario", unrounded(UNITS.toll), "5.5"),
    unitCharge(compensation, divisor),
  );
  return { compensation, charge };
}

function layOutBarPrices(
  { book, data, schedule }: PngScope,
  reference: PerComponent<Term>,
  charge: Term,
): Prices["atBar"] {
  const note = `Rige de ${periodText(schedule.next)} a ${periodText(addMonths(schedule.month, 3))}. Es el precio en la Barra de Referencia por el factor de cada barra; a la energía se le suma el Cargo Unitario.`;
  const sheet = book.columns(
    { ...PRICES, note },
    {
      items: data.table(BAR_FACTORS).rows,
      keys: [{ label: "Barra", width: 30, of: (row) => row.bar }],
    },
  );
  return byComponent((component) => {
    const { key, label, priceUnit } = component;
    const isPower = component === POWER;
    return sheet.column(
      meaning(label, { ...priceUnit, width: 22 }, isPower ? "5.6.a" : "5.6.b"),
      (row) => priceAtBar(reference[key], book.inputs.cell(row, key), isPower ? undefined : charge),
    );
  });
}

interface PriceSources {
  readonly lines: readonly Line[];
  readonly bars: BarData;
  readonly balances?: ReviewBalances;
  readonly energy?: Term;
}

export function layOutPrices(
  scope: PngScope,
  { lines, bars, balances, energy }: PriceSources,
): Prices | undefined {
  if (!balances || !energy) {
    for (const plan of [WEIGHTS, REFERENCE, PRICES]) layOutUnused(scope, plan, "both");
    return undefined;
  }
  const weights = layOutWeights(scope, lines, bars);
  const sheet = scope.book.values({
    ...REFERENCE,
    note: "Estos valores pasan sin redondear a los precios de cada barra.",
  });
  const { compensation, charge } = addCharge(scope, sheet, balances, energy);
  const reference = byComponent((component) =>
    addReference(scope, sheet, component, weights[component.key]),
  );
  return { compensation, charge, reference, atBar: layOutBarPrices(scope, reference, charge) };
}
