import {
  BILLING_RATE_CUTOFF,
  billingRateDay,
  lastBusinessDay,
  type HolidayOverrides,
} from "../../../core/business-days";
import type { Day, Period } from "../../../core/calendar";
import { indexBy } from "../../../core/grouping";
import { constant, rule, type Term } from "../../../core/term";
import { dayText, periodText } from "../../../core/wording";
import type { Inputs } from "../../../sheets/book/inputs";
import type { Case } from "../../../tables/case";
import type { Findings } from "../../../tables/findings";
import { holidayOverrides, HOLIDAYS } from "../../../tables/holidays";
import type { RowOf } from "../../../tables/table";
import { addRows } from "../../../tables/remedy";
import { WHERE_TO_DOWNLOAD } from "../bundled/sbs-rates";
import { COMMON_CODES } from "../finding-codes";
import { EXCHANGE_RATES, rateRow } from "../tables/exchange-rates";

export interface Quote {
  readonly day: Term;
  readonly rate: Term;
}

const DAY_RULES = { FECHA_TIPO_CAMBIO: billingRateDay, ULTIMO_DIA_HABIL: lastBusinessDay };

export function billingPurpose(month: Period): string {
  return `con que se convierte la facturación de ${periodText(month)}`;
}

/** Finds the SBS quote of exactly the day that a rule names, and never an older one. */
export class Exchange {
  private readonly holidays: HolidayOverrides;
  private readonly rows: ReadonlyMap<Day, RowOf<typeof EXCHANGE_RATES>>;

  constructor(
    private readonly context: {
      readonly data: Case;
      readonly findings: Findings;
      readonly book: { readonly inputs: Inputs };
    },
  ) {
    this.rows = indexBy(context.data.table(EXCHANGE_RATES).rows, (row) => row.day);
    this.holidays = holidayOverrides(context.data.table(HOLIDAYS).rows);
    for (const row of context.data.table(HOLIDAYS).rows) context.book.inputs.watch(row, "kind");
  }

  /** `purpose` and `otherwise` complete the message for a missing day. */
  quote(dayRule: keyof typeof DAY_RULES, period: Term, purpose: string, otherwise = ""): Quote {
    const found = this.on(
      DAY_RULES[dayRule](period.value.toNumber(), this.holidays),
      purpose,
      otherwise,
    );
    // The function alone would not know the user's holidays.
    if (this.holidays.size > 0 || found.day.kind !== "cell") return found;
    return { ...found, day: rule(dayRule, [period], found.day) };
  }

  has(dayRule: keyof typeof DAY_RULES, period: Period): boolean {
    return this.rows.has(DAY_RULES[dayRule](period, this.holidays));
  }

  hasBillingQuote(month: Period, cutoff: number): boolean {
    return this.rows.has(billingRateDay(month, this.holidays, cutoff));
  }

  /** For a contract, which may convert before another day of the next month than the 15th. */
  billingQuote(month: Period, cutoff: number): Quote {
    return cutoff === BILLING_RATE_CUTOFF
      ? this.quote("FECHA_TIPO_CAMBIO", constant(month), billingPurpose(month))
      : this.on(billingRateDay(month, this.holidays, cutoff), billingPurpose(month));
  }

  private on(day: Day, purpose: string, otherwise = ""): Quote {
    const { data, findings, book } = this.context;
    const row = this.rows.get(day);
    if (!row) {
      const missing = rateRow(day);
      const whence =
        missing.rate === undefined
          ? WHERE_TO_DOWNLOAD
          : `Liquida lo incluye: ${missing.rate.toFixed(3)}.`;
      findings.add(
        COMMON_CODES.FALTA_TIPO_CAMBIO,
        { sheet: data.table(EXCHANGE_RATES).sheet },
        `Falta el tipo de cambio del ${dayText(day)}, ${purpose}. Agréguelo o, si la SBS no cotizó ese día, anote la fecha en Feriados. ${whence}${otherwise}`,
        addRows(EXCHANGE_RATES, [missing]),
      );
      return { day: constant(day), rate: constant(1) };
    }
    return { day: book.inputs.cell(row, "day"), rate: book.inputs.cell(row, "rate") };
  }
}
