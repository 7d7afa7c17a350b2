import { FIRST_YEAR, LAST_YEAR, partsOf } from "../core/calendar";
import type { Role } from "../core/deadlines/obligations";
import { DEADLINE_HEADERS, deadlineRow } from "../core/deadlines/wording";
import { decimal } from "../core/decimal";
import { listText } from "../core/wording";
import { findRole, ROLES, deadlinesOf } from "../procedures/deadlines";
import {
  numberThat,
  word,
  dayOrBlank,
  refuse,
} from "../procedures/declarations/functions/arguments";
import { declareTable, optional, required } from "../procedures/declarations/functions/declare";
import { holidays, workingDays, overrides } from "../procedures/declarations/functions/holidays";
import { DATES_GROUP } from "../procedures/declarations/functions/declaration";
import { DATE_FORMAT } from "../tables/types/date";

const calendarYear = numberThat(
  (value) => Number.isInteger(value) && value >= FIRST_YEAR && value <= LAST_YEAR,
  `debe ser un año entre ${FIRST_YEAR} y ${LAST_YEAR}`,
);

export const PLAZOS = declareTable({
  name: "PLAZOS",
  description:
    "Tabla con los plazos de un rol en un año; dé formato de fecha a sus dos primeras columnas. Res. 056-2020, numeral 6.4; procedimiento del SGT, 7.1; Res. 084-2018, 5.2 a 7.3.",
  parameters: [
    required("rol", word<Role>(findRole, ROLES), `${listText(ROLES, "u")}.`),
    required("anio", calendarYear, "Año calendario."),
    holidays,
    workingDays,
    optional(
      "preliquidacion",
      dayOrBlank,
      0,
      "Día en que se publicó. Si se omite, el último posible.",
    ),
  ],
  example: '"Titular",2025',
  group: DATES_GROUP,
  numberFormats: [DATE_FORMAT, DATE_FORMAT],
  compute(role, year, closed, open, published) {
    if (published !== 0 && partsOf(published).year !== year)
      refuse("preliquidacion", `debe ser una fecha de ${year}.`);
    const query = {
      year,
      holidays: overrides(closed, open),
      preliquidation: published || undefined,
    };
    return [
      DEADLINE_HEADERS,
      ...deadlinesOf(role, query).map((deadline) => deadlineRow(deadline, decimal)),
    ];
  },
});
