import { addBusinessDays, businessDayBefore, type HolidayOverrides } from "../business-days";
import { dayOf, type Day } from "../calendar";

/** Whom an obligation falls on. */
export type Role = string;

export const REGULATOR: Role = "Osinergmin";

/** What one norm asks of whom, and when. */
export interface Timetable {
  /** Each role but the regulator's, with its other names. */
  readonly roles: Readonly<Record<Role, readonly string[]>>;
  readonly obligations: readonly Obligation[];
}

export interface DeadlineQuery {
  readonly year: number;
  readonly holidays?: HolidayOverrides;
  /** When the preliquidation came out. Left out, the last day on which it may. */
  readonly preliquidation?: Day;
}

export interface Obligation {
  readonly roles: readonly Role[];
  readonly numeral: string;
  /** What is due, as a calendar would title it. */
  readonly title: string;
  readonly detail: string;
  /** None where the term runs from an event that only the user knows. */
  readonly days?: (query: DeadlineQuery) => Day[];
  readonly followsPreliquidation?: true;
}

export interface Deadline extends Pick<
  Obligation,
  "numeral" | "title" | "detail" | "followsPreliquidation"
> {
  /** The same for an obligation's occurrence whatever day it lands on. */
  readonly id: string;
  readonly stated?: Day;
  /** The stated day or, as these norms grant no extension, the business day before it. */
  readonly due?: Day;
}

export const MONTHS = Array.from({ length: 12 }, (_, index) => index + 1);

export const on =
  (dayOfMonth: number, months = MONTHS) =>
  ({ year }: DeadlineQuery): Day[] =>
    months.map((month) => dayOf(year, month, dayOfMonth));

function finalPublication({ year }: DeadlineQuery): Day {
  return dayOf(year, 5, 1) - 15;
}

/** Counted from the business day on which the final one is due, so as to keep the full lead. */
function lastPreliquidationDay(query: DeadlineQuery): Day {
  const final = businessDayBefore(finalPublication(query) + 1, query.holidays);
  return addBusinessDays(final, -15, query.holidays);
}

export const afterPreliquidation =
  (count: number) =>
  (query: DeadlineQuery): Day[] => [
    addBusinessDays(query.preliquidation ?? lastPreliquidationDay(query), count, query.holidays),
  ];

export function publications(norm: string, subject: string, roles: readonly Role[]): Obligation[] {
  return [
    {
      roles,
      numeral: `${norm}.b`,
      title: `Osinergmin publica la Preliquidación ${subject}`,
      detail: "A más tardar 15 días hábiles antes de la publicación definitiva.",
      days: (query) => [lastPreliquidationDay(query)],
    },
    {
      roles,
      numeral: `${norm}.e`,
      title: `Osinergmin publica la Liquidación ${subject}`,
      detail: "Con las tarifas que rigen desde el 1 de mayo.",
      days: (query) => [finalPublication(query)],
    },
  ];
}

const ASSUMED =
  " Fecha referencial: supone que se publica el último día posible; si sale antes, el plazo vence antes.";

const TOO_LATE =
  " Revise la fecha de la Preliquidación (dd/mm/aaaa): es posterior al último día en que podía publicarse.";

function preliquidationCaveat(query: DeadlineQuery): string {
  if (query.preliquidation === undefined) return ASSUMED;
  return query.preliquidation > lastPreliquidationDay(query) ? TOO_LATE : "";
}

function occurrences(obligation: Obligation, query: DeadlineQuery): Deadline[] {
  const { numeral, title, days, followsPreliquidation } = obligation;
  const detail = obligation.detail + (followsPreliquidation ? preliquidationCaveat(query) : "");
  const id = `${query.year} ${title}`;
  if (!days) return [{ id, numeral, title, detail }];
  return days(query).map((stated, index) => ({
    id: `${id} ${index + 1}`,
    numeral,
    title,
    detail,
    followsPreliquidation,
    stated,
    due: businessDayBefore(stated + 1, query.holidays),
  }));
}

/** A role's deadlines of one year in order, with those that have no fixed date last. */
export function dueAmong(
  obligations: readonly Obligation[],
  role: Role,
  query: DeadlineQuery,
): Deadline[] {
  const order = ({ due }: Deadline): number => due ?? Number.MAX_SAFE_INTEGER;
  return obligations
    .filter(({ roles }) => roles.includes(role))
    .flatMap((obligation) => occurrences(obligation, query))
    .sort((a, b) => order(a) - order(b));
}
