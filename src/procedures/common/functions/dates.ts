import { billingRateDay, lastBusinessDay } from "../../../core/business-days";
import { shareWithin, spanOfMonth } from "../../../core/service";
import { constant } from "../../../core/term";
import { dayOrBlank, period, refuse } from "../../declarations/functions/arguments";
import { DATES_GROUP } from "../../declarations/functions/declaration";
import { declare, optional, required } from "../../declarations/functions/declare";
import { holidays, workingDays, overrides } from "../../declarations/functions/holidays";

export const month = required(
  "periodo",
  period,
  "Mes, como AAAAMM (201802) o cualquier fecha del mes.",
);

export const FECHA_TIPO_CAMBIO = declare({
  name: "FECHA_TIPO_CAMBIO",
  description:
    "Fecha del tipo de cambio con que se convierte la facturación de un mes: el último día hábil antes del 15 del mes siguiente. Res. 056-2020, numeral 5.7.g.",
  parameters: [month, holidays, workingDays],
  example: "201803",
  returnsDate: true,
  group: DATES_GROUP,
  compute: (given, closed, open) => constant(billingRateDay(given, overrides(closed, open))),
});

export const ULTIMO_DIA_HABIL = declare({
  name: "ULTIMO_DIA_HABIL",
  description:
    "Fecha del último día hábil de un mes; la de marzo da el tipo de cambio del Cargo Unitario. Res. 056-2020, numeral 5.7.g.",
  parameters: [month, holidays, workingDays],
  example: "201903",
  returnsDate: true,
  group: DATES_GROUP,
  compute: (given, closed, open) => constant(lastBusinessDay(given, overrides(closed, open))),
});

export const FRACCION_EN_SERVICIO = declare({
  name: "FRACCION_EN_SERVICIO",
  description:
    "Fracción de un mes, de 0 a 1, que un Elemento estuvo en servicio. Res. 056-2020, numerales 4.12 y 5.5.",
  parameters: [
    month,
    optional("alta", dayOrBlank, 0, "Primer día en servicio. Si se omite, ya operaba."),
    optional("baja", dayOrBlank, 0, "Primer día fuera de servicio. Si se omite, sigue operando."),
  ],
  example: "201805,DATE(2018,5,24)",
  compute(given, start, end) {
    if (end !== 0 && end < start) refuse("baja", "es anterior al alta. Revise las dos fechas.");
    return shareWithin({ start: constant(start), end: constant(end) }, spanOfMonth(given));
  },
});
