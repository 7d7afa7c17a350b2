import type { Case } from "../formats/case";
import { EXCHANGE_RATES, holidayOverrides, HOLIDAYS } from "../formats/exchange-tables";
import type { Findings } from "../formats/findings";
import { indexBy, type RowOf } from "../formats/table";
import { dayText } from "../formats/wording";
import { billingRateDay, lastBusinessDay } from "../norms/business-days";
import type { Day } from "../norms/calendar";
import { constant, rule, type Term } from "../norms/term";
import type { Inputs } from "./book/inputs";

export interface Quote {
  readonly day: Term;
  readonly rate: Term;
}

const DAY_RULES = { FECHA_TIPO_CAMBIO: billingRateDay, ULTIMO_DIA_HABIL: lastBusinessDay };

/** Finds the SBS quote of exactly the day that a rule names, and never an older one. */
export class Exchange {
  private readonly rows: ReadonlyMap<Day, RowOf<typeof EXCHANGE_RATES>>;

  constructor(
    private readonly context: {
      readonly data: Case;
      readonly findings: Findings;
      readonly book: { readonly inputs: Inputs };
    },
  ) {
    this.rows = indexBy(context.data.table(EXCHANGE_RATES).rows, (row) => row.day);
    for (const row of context.data.table(HOLIDAYS).rows) context.book.inputs.watch(row, "kind");
  }

  /** `purpose` and `otherwise` complete the message for a missing day. */
  quote(dayRule: keyof typeof DAY_RULES, period: Term, purpose: string, otherwise = ""): Quote {
    const { data, findings, book } = this.context;
    const holidays = data.table(HOLIDAYS).rows;
    const day = DAY_RULES[dayRule](period.value.toNumber(), holidayOverrides(holidays));
    const row = this.rows.get(day);
    if (!row) {
      findings.add(
        "FALTA_TIPO_CAMBIO",
        { sheet: data.table(EXCHANGE_RATES).sheet },
        `Falta el tipo de cambio del ${dayText(day)}, ${purpose}. Agréguelo o, si la SBS no cotizó ese día, anote la fecha en Feriados.${otherwise}`,
      );
      return { day: constant(day), rate: constant(1) };
    }
    const cell = book.inputs.cell(row, "day");
    // The function alone would not know the user's holidays.
    return {
      day: holidays.length > 0 || cell.kind !== "cell" ? cell : rule(dayRule, [period], cell),
      rate: book.inputs.cell(row, "rate"),
    };
  }
}
