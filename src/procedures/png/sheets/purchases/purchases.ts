import { minus, plus, sum, times, type Term } from "../../../../core/term";
import { periodsText } from "../../../../core/wording";
import type { Column, ColumnSheet } from "../../../../sheets/book/column-sheet";
import { meaning, UNITS } from "../../../../sheets/book/meaning";
import { checkPriceUnits, checkReportedPng } from "../../checks/doubtful-prices";
import { purchaseAmount } from "../../rules/purchase";
import { layOutUnused, sumByCompany, type ByCompany } from "../company-rows";
import type { Line, PngScope } from "../review-case";
import type { BarData } from "./bar-data";
import { COMPONENTS, eachComponent, OFF_PEAK, PEAK, POWER, type Component } from "./components";
import { lineRows } from "./purchase-lines";

/** The rows of one sheet, with their amounts. */
export interface Purchases extends Readonly<Record<"mre" | "mpg" | "difference", Column<Line>>> {
  readonly lines: readonly Line[];
}

export interface Executed extends Purchases {
  /** The part of `difference` that the price of power makes. */
  readonly byPower: Column<Line>;
}

export interface Estimates {
  readonly purchases: Purchases;
  /** MRE − MPG of t−2 to t. */
  readonly quarter: ByCompany;
  /** MRE − MPG of t−2. */
  readonly settledMonth: ByCompany;
  /** At the reference bar; only when prices are set. */
  readonly energy?: Term;
}

/** A row of Tabla 5 counts with the amounts that it reports; any other is priced. */
function addAmounts(
  { book: { inputs } }: PngScope,
  sheet: ColumnSheet<Line>,
  bars: BarData,
  numerals: readonly [mre: string, mpg: string, difference: string],
): Omit<Purchases, "lines"> {
  const amount = (line: Line, field: "mre" | "mpg", price: (of: Component) => Term): Term => {
    const { row, isSubstitute } = line;
    if ("mre" in row && !isSubstitute) return inputs.cell(row, field);
    const quantities = eachComponent(({ quantity }) => inputs.cell(row, quantity));
    return purchaseAmount(quantities, eachComponent(price));
  };
  const mre = sheet.column(meaning("MRE", UNITS.soles, numerals[0]), (line) =>
    amount(line, "mre", ({ price }) => inputs.cell(line.row, price)),
  );
  const mpg = sheet.column(meaning("MPG", UNITS.soles, numerals[1]), (line) =>
    amount(line, "mpg", (component) => bars.priceInForce(line, component)),
  );
  const difference = sheet.column(meaning("MRE − MPG", UNITS.soles, numerals[2]), (line) =>
    minus(mre(line), mpg(line)),
  );
  return { mre, mpg, difference };
}

/** Nothing between reviews. */
export function layOutExecuted(
  scope: PngScope,
  lines: readonly Line[],
  bars: BarData,
): Executed | undefined {
  const plan = { name: "Compras", title: "Compras facturadas de los meses t−5 a t−3" };
  if (!scope.schedule.isReview) return void layOutUnused(scope, plan, "review");
  const note = `Meses ${periodsText(scope.schedule.executed)}. El MRE usa los precios de cada fila; el MPG, el PNG vigente en su mes y su barra. Los factores fte, e y p y los conceptos económicos se informan, pero no se aplican. La diferencia es MRE − MPG, como en los numerales 3.19 y 6.3: recibe quien pagó más de lo que cobró.`;
  const sheet = scope.book.columns({ ...plan, note }, lineRows(lines));
  for (const line of lines) checkPriceUnits(scope, bars, line);
  const amounts = addAmounts(scope, sheet, bars, ["6.4.b", "6.4.a", "6.4.c"]);
  const { inputs } = scope.book;
  const byPower = sheet.column(meaning("De ello, por potencia", UNITS.soles, "6.4.c"), (line) =>
    times(
      inputs.cell(line.row, POWER.quantity),
      minus(inputs.cell(line.row, POWER.price), bars.priceInForce(line, POWER)),
    ),
  );
  return { lines, ...amounts, byPower };
}

/** A reported amount is a value, so it would not follow its own quantities and prices. */
function watchReported({ book }: PngScope, lines: readonly Line[]): void {
  const fields = COMPONENTS.flatMap(({ quantity, price, reportedPng }) => [
    quantity,
    price,
    reportedPng,
  ]);
  for (const { row, isSubstitute } of lines) if (!isSubstitute) book.inputs.watch(row, ...fields);
}

export function layOutEstimates(scope: PngScope, lines: readonly Line[], bars: BarData): Estimates {
  const { book, schedule } = scope;
  const sheet = book.columns(
    {
      name: "Estimaciones",
      title: `Compras estimadas ${schedule.isReview ? "de los meses t−2 a t" : "del mes t−2"}`,
      note: `El MRE y el MPG son los reportados en la Tabla 5 para ${periodsText(schedule.estimated)}. En una fila completada se calculan con las cantidades y los precios de su origen y con el PNG vigente en el mes que falta.`,
    },
    lineRows(lines),
  );
  for (const line of lines) checkReportedPng(scope, bars, line);
  watchReported(scope, lines);
  const purchases = { lines, ...addAmounts(scope, sheet, bars, ["6.4.f", "6.4.f", "3.19"]) };
  const { difference } = purchases;
  const settled = lines.filter((line) => line.month === schedule.settled);
  const balances = {
    purchases,
    quarter: sumByCompany(lines, difference),
    settledMonth: sumByCompany(settled, difference),
  };
  if (!scope.setsPrices) return balances;
  const reflected = (line: Line, component: Component): Term =>
    times(book.inputs.cell(line.row, component.quantity), bars.factor(line, component));
  const energy = sheet.column(
    meaning("Energía en la Barra de Referencia", UNITS.kwh, "5.5"),
    (line) => plus(reflected(line, PEAK), reflected(line, OFF_PEAK)),
  );
  return { ...balances, energy: sum(lines.map(energy)) };
}
