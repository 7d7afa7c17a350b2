import type { Period } from "../../../core/calendar";
import { periodText, quoted } from "../../../core/wording";
import type { Case } from "../../../tables/case";
import { locate, type Location } from "../../../tables/location";
import { PARAMETERS } from "../../../tables/parameters";
import type { RowOf, TableDefinition } from "../../../tables/table";
import type { Context } from "../../declarations/procedure";
import { checkSilentCounterparts } from "../checks/counterparts";
import { PNG_CODES } from "../finding-codes";
import { pendingSpan, reviewThatDeducts, scheduleOf, type Schedule } from "../rules/schedule";
import { byCode } from "../rules/shares";
import type { PayerOrder } from "../rules/transfers";
import { PNG_PARAMETERS } from "../tables/parameters";
import { pliegosOf, REFERENCE_PLIEGOS } from "../tables/price-sources";
import { BAR_FACTORS, EXECUTED_BALANCES, PRICES_IN_FORCE } from "../tables/review-tables";
import { TABLA_1 } from "../tables/tabla1";
import { TABLA_3 } from "../tables/tabla3";
import { TABLA_5 } from "../tables/tabla5";
import { COMPONENTS } from "./purchases/components";

type PngContext = Context<typeof PNG_PARAMETERS>;

export interface PngScope extends PngContext {
  readonly schedule: Schedule;
  /** In order of code. */
  readonly companies: readonly string[];
  /** One distributor's balances, without all that needs everyone's data. */
  readonly isAlone: boolean;
  /** Whether the cargo and the prices are calculated. */
  readonly setsPrices: boolean;
  /** Whether the monthly balance deducts what was paid before the review and left out of it. */
  readonly deductsEarlier: boolean;
  readonly payerOrder: PayerOrder;
}

export type PurchaseRow = RowOf<typeof TABLA_1> | RowOf<typeof TABLA_5>;

/** Those billed, then those estimated. */
export function purchaseRows(data: Case): PurchaseRow[] {
  return [...data.table(TABLA_1).rows, ...data.table(TABLA_5).rows];
}

function parameterAt({ parameters, data }: PngContext, key: keyof typeof PNG_PARAMETERS): Location {
  const row = parameters.rows[key];
  return row ? locate(row, "value") : { sheet: data.table(PARAMETERS).sheet };
}

/** Whoever bought since t−5, has a balance, or took part in a transfer that counts. */
function everyCompany({ data }: PngContext, schedule: Schedule): string[] {
  const { month, next, executed, settled } = schedule;
  const purchases = purchaseRows(data).filter(
    (row) => row.month >= (executed[0] ?? settled) && row.month <= next,
  );
  const transfers = data
    .table(TABLA_3)
    .rows.filter((row) => reviewThatDeducts(row) === month || pendingSpan(row, schedule));
  const codes = [
    ...purchases.map((row) => row.distributor),
    ...data.table(EXECUTED_BALANCES).rows.map((row) => row.company),
    ...transfers.flatMap((row) => (row.amount > 0 ? [row.company, row.counterpart] : [])),
  ];
  return [...new Set(codes)].sort(byCode);
}

function companiesOf(context: PngContext, schedule: Schedule): string[] {
  const { data, parameters, findings } = context;
  const buyers = new Set(purchaseRows(data).map((row) => row.distributor));
  const { company } = parameters.values;
  if (company === null) {
    const all = buyers.size > 1 ? everyCompany(context, schedule) : [];
    return all.length > 0 ? all : [...buyers].sort(byCode);
  }
  if (buyers.has(company)) return [company];
  findings.add(
    "PARAMETRO_INCOHERENTE",
    parameterAt(context, "company"),
    `${quoted(company)} no tiene compras en Tabla1 ni en Tabla5. Corrija el código o deje el parámetro vacío.`,
  );
  return [];
}

function requireTable(
  { data, findings }: PngScope,
  definition: TableDefinition,
  use: string,
): void {
  const { rows, sheet, layout } = data.table(definition);
  if (rows.length > 0) return;
  const fix = layout ? "Complétela" : `Agregue una hoja o un archivo llamado ${definition.name}`;
  findings.add(
    layout ? "TABLA_VACIA" : "TABLA_FALTANTE",
    { sheet },
    `Esta tabla no tiene datos y se necesita para ${use}. ${fix}. ${definition.description}`,
  );
}

/** What is required depends on the month and on how many distributors there are. */
function checkRequirements(scope: PngScope): void {
  const { isReview, month, next } = scope.schedule;
  const review = `la revisión trimestral de ${periodText(month)}`;
  if (isReview) for (const table of [TABLA_1, PRICES_IN_FORCE]) requireTable(scope, table, review);
  else requireTable(scope, EXECUTED_BALANCES, `el Saldo Mensual de ${periodText(month)}`);
  if (!scope.setsPrices) return;
  requireTable(scope, BAR_FACTORS, review);
  if (pliegosOf(scope.data, next).length > 0) return;
  for (const { price } of COMPONENTS.filter((one) => scope.parameters.values[one.price] === null)) {
    const { header, help } = PNG_PARAMETERS[price];
    const message = `Falta el parámetro «${header}». Complételo, o anote en ${REFERENCE_PLIEGOS.name} los precios de ${periodText(next)} desde el día 1. ${help}`;
    scope.findings.add("PARAMETRO_FALTANTE", parameterAt(scope, price), message);
  }
}

/** A row left out today must trip the warning if a new key brings it in. */
function watchInputs({ book: { inputs }, data, parameters }: PngScope): void {
  inputs.watchParameters(
    parameters,
    COMPONENTS.flatMap(({ price, adjustment }) => [price, adjustment]),
  );
  for (const row of data.table(TABLA_1).rows) inputs.watch(row, "hasConcept");
  for (const row of data.table(TABLA_5).rows) inputs.watch(row);
  for (const row of data.table(EXECUTED_BALANCES).rows) inputs.watch(row, "review");
  for (const row of data.table(TABLA_3).rows)
    inputs.watch(row, "company", "counterpart", "month", "day", "transferType", "direction");
}

function noteAlone(scope: PngScope): void {
  const missing = scope.schedule.isReview
    ? "El Saldo por Compensación, el Cargo Unitario, los precios, el Saldo Mensual y las transferencias necesitan las tablas 1, 3 y 5"
    : "Las transferencias necesitan las tablas 3 y 5";
  scope.findings.add(
    PNG_CODES.SOLO_SALDO_PROPIO,
    parameterAt(scope, "company"),
    `Se calculan solo los saldos de ${scope.companies.join()}. ${missing} y el saldo anterior de todas las distribuidoras.`,
  );
}

export function scopeOf(context: PngContext): PngScope | undefined {
  const schedule = scheduleOf(context.parameters.values.month);
  const companies = companiesOf(context, schedule);
  if (companies.length === 0) return undefined;
  const isAlone = companies.length === 1;
  const { deductEarlier, smallestPayerFirst } = context.parameters.values;
  const scope: PngScope = {
    ...context,
    schedule,
    companies,
    isAlone,
    setsPrices: schedule.isReview && !isAlone,
    deductsEarlier: deductEarlier !== "No",
    payerOrder: smallestPayerFirst === "No" ? "largestFirst" : "smallestFirst",
  };
  checkRequirements(scope);
  if (context.findings.hasErrors) return undefined;
  if (isAlone) noteAlone(scope);
  else checkSilentCounterparts(context.data.table(TABLA_3).rows, context.findings);
  watchInputs(scope);
  return scope;
}

/** One purchase in one of the months calculated. */
export interface Line {
  readonly company: string;
  readonly month: Period;
  readonly row: PurchaseRow;
  /** The row is of another month or table, and stands in for a report that is missing. */
  readonly isSubstitute: boolean;
}
