import {
  addMonths,
  firstDayOf,
  tariffYearOf,
  firstDayAfter,
  type Period,
} from "../../../../../core/calendar";
import { groupBy } from "../../../../../core/grouping";
import { at, plus, type Term } from "../../../../../core/term";
import { dayText, periodLabel, periodText } from "../../../../../core/wording";
import type { Column } from "../../../../../sheets/book/column-sheet";
import { meaning, UNITS } from "../../../../../sheets/book/meaning";
import { locate, type Location } from "../../../../../tables/location";
import { PARAMETERS } from "../../../../../tables/parameters";
import { TARIFF_CODES } from "../../../finding-codes";
import { added } from "../../../rules/factors";
import { deducted, leftOf } from "../../../rules/payments";
import { identityOf } from "../../../tables/dated-table";
import { RESIDUAL_USES } from "../../../tables/payment-tables";
import { RESIDUAL, STATED_VALUES } from "../../../tables/stated-tables";
import { UPDATE_PARAMETERS } from "../../../tables/update-tables";
import type { Step } from "../pliego-dates";
import { figure, type ResultRow } from "../results/result-values";
import { UNKNOWN, type TariffScope } from "../tariff-year";

const NUMERAL = "art. 3, nota 2";
const NOTICE = UPDATE_PARAMETERS.exhaustion.header;

function placeOfNotice({ context }: TariffScope): Location {
  const row = context.parameters.rows.exhaustion;
  return row ? locate(row, "value") : { sheet: PARAMETERS.name };
}

/** The first pliego back on formulas (5), (8) and (9). By article 5 it is that of a 4th. */
export function returnToFormulas(scope: TariffScope): Step | undefined {
  const { year, first, steps } = scope.calendar;
  const notice = scope.context.parameters.values.exhaustion;
  if (notice === null) return undefined;
  if (notice < first.day || notice >= firstDayOf(addMonths(first.indicators.period, 12))) {
    const message = `El ${dayText(notice)} no es del año tarifario ${year}, y cada año tiene su ${RESIDUAL}. Corrija «${NOTICE}» o déjelo vacío.`;
    scope.report("FECHAS_INCOHERENTES", placeOfNotice(scope), message);
  }
  return steps.find(({ day, isUpdateDay }) => isUpdateDay && day >= notice);
}

/** The prices wait for the comunicado, so the balance and its date have to tell one story. */
function checkNotice(scope: TariffScope, exhausted: Period | undefined): void {
  const hasNotice = scope.context.parameters.values.exhaustion !== null;
  if (hasNotice === (exhausted !== undefined)) return;
  const message =
    exhausted === undefined
      ? `Hay «${NOTICE}», pero los montos de ${RESIDUAL_USES.name} no agotan el ${RESIDUAL}. Rige la fecha del comunicado: revise si faltan montos.`
      : `El ${RESIDUAL} se agota en ${periodText(exhausted)}, pero los sistemas aislados solo vuelven a las fórmulas con el comunicado de Osinergmin. Escriba su fecha en «${NOTICE}».`;
  scope.report(TARIFF_CODES.RESIDUAL_SIN_CONCORDAR, placeOfNotice(scope), message);
}

function residualOf(scope: TariffScope, month: Period): Term {
  const day = firstDayAfter(month) - 1;
  const row = scope.tariffs.find(STATED_VALUES, identityOf(RESIDUAL), day);
  if (!row) scope.lacks(STATED_VALUES, `el ${RESIDUAL}`, day);
  return row ? scope.value(row, "value") : UNKNOWN;
}

export function layOutResidual(scope: TariffScope): ResultRow[] {
  const rows = scope.ofThisYear(RESIDUAL_USES, ({ period }) => tariffYearOf(period));
  const uses = groupBy(rows, ({ period }) => period);
  const months = [...uses.keys()].sort((a, b) => a - b);
  if (months.length === 0) return [];
  const sheet = scope.book.columns(
    {
      name: "Monto Residual",
      title: RESIDUAL,
      note: `Las compensaciones de cada mes se deducen del monto fijado hasta agotarlo. Se toman de la hoja ${RESIDUAL_USES.name}: las calcula Osinergmin en su Programa mensual de Transferencias, y la resolución no da su fórmula.`,
      isResult: true,
    },
    { items: months, keys: [{ label: "Mes", width: 12, of: periodLabel }] },
  );
  const column = (
    label: string,
    compute: (month: Period, above: Column<Period>) => Term,
  ): Column<Period> =>
    sheet.column(meaning(label, { ...UNITS.soles, width: 18 }, NUMERAL), compute);
  const whole = column("Monto fijado", (month) => residualOf(scope, month));
  const asked = column("Compensaciones del mes", (month) =>
    added((uses.get(month) ?? []).map((row) => scope.value(row, "amount"))),
  );
  const accumulated = column("Compensaciones acumuladas", (month, above) => {
    const index = months.indexOf(month);
    return index > 0 ? plus(above(at(months, index - 1)), asked(month)) : asked(month);
  });
  const taken = column("Deducido a la fecha", (month) =>
    deducted(accumulated(month), whole(month)),
  );
  const balance = column("Saldo disponible", (month) => leftOf(whole(month), taken(month)));
  const unpaid = column("Sin cubrir a la fecha", (month) =>
    leftOf(accumulated(month), taken(month)),
  );
  checkNotice(
    scope,
    months.find((month) => balance(month).value.isZero()),
  );
  return months.map((month) => ({
    periodo: String(month),
    compensaciones: figure(asked(month)),
    saldo: figure(balance(month)),
    sin_cubrir: figure(unpaid(month)),
  }));
}
