import { readHolidays } from "../actions/deadlines";
import { named } from "../actions/sorting";
import { candidatesOf } from "../actions/sources";
import type { HolidayOverrides } from "../core/business-days";
import { isoDay, FIRST_YEAR, LAST_YEAR, partsOf } from "../core/calendar";
import { calendarFile } from "../core/deadlines/icalendar";
import type { Deadline, DeadlineQuery } from "../core/deadlines/obligations";
import { DEADLINES_NOTE, deadlineText } from "../core/deadlines/wording";
import { UNATTENDED } from "../core/task";
import { UserError } from "../core/user-error";
import { dayText, listText, quoted } from "../core/wording";
import { findRole, deadlinesOf, ROLES } from "../procedures/deadlines";
import { HOLIDAYS } from "../tables/holidays";
import { dayFromText } from "../tables/read/date-text";
import { writeAtomically } from "./files";
import { checkNotInput } from "./overlap";
import { EXIT, printJson } from "./report";
import { readSources } from "./sources";

interface Options {
  readonly salida?: string;
  readonly feriados?: string;
  readonly preliquidacion?: string;
  readonly json?: boolean;
}

async function holidaysIn(target: string): Promise<HolidayOverrides> {
  const candidates = candidatesOf(await readSources([target]));
  const [table] = candidates.length === 1 ? candidates : named(HOLIDAYS, candidates);
  if (!table)
    throw new UserError(`«${target}» no tiene la tabla Feriados. Agréguela o quite --feriados.`);
  return readHolidays(table, UNATTENDED);
}

async function queryOf(
  given: string | undefined,
  { feriados, preliquidacion }: Options,
): Promise<DeadlineQuery> {
  const year = given === undefined ? new Date().getFullYear() : Number(given);
  if (!Number.isInteger(year) || year < FIRST_YEAR || year > LAST_YEAR)
    throw new UserError(
      `${quoted(given ?? "")} no es un año. Escriba uno entre ${FIRST_YEAR} y ${LAST_YEAR}.`,
    );
  const preliquidation = preliquidacion === undefined ? undefined : dayFromText(preliquidacion);
  if (
    preliquidacion !== undefined &&
    (preliquidation === undefined || partsOf(preliquidation).year !== year)
  )
    throw new UserError(`--preliquidacion debe ser una fecha de ${year}, como dd/mm/aaaa.`);
  return {
    year,
    preliquidation,
    holidays: feriados === undefined ? undefined : await holidaysIn(feriados),
  };
}

function print(deadlines: readonly Deadline[], json = false): void {
  if (json) {
    const plazos = deadlines.map(({ due, stated, title, detail, numeral }) => ({
      ultimo_dia_habil: due === undefined ? "" : isoDay(due),
      fecha_de_la_norma: stated === undefined ? "" : isoDay(stated),
      obligacion: title,
      detalle: detail,
      base: numeral,
    }));
    return printJson({ plazos }, []);
  }
  for (const deadline of deadlines) {
    const day = deadline.due === undefined ? "Sin fecha " : dayText(deadline.due);
    console.log(
      `${day}  ${deadline.title}\n            ${deadlineText(deadline)} ${deadline.numeral}.`,
    );
  }
  console.log(`\n${DEADLINES_NOTE}`);
}

export async function plazos(
  name: string,
  year: string | undefined,
  options: Options,
): Promise<number> {
  const role = findRole(name);
  if (!role) throw new UserError(`${quoted(name)} no es un rol. Use ${listText(ROLES, "o")}.`);
  const { salida, json, feriados } = options;
  if (salida !== undefined && !/\.ics$/i.test(salida))
    throw new UserError("--salida debe ser un archivo .ics.");
  const deadlines = deadlinesOf(role, await queryOf(year, options));
  if (salida !== undefined) {
    if (deadlines.every(({ due }) => due === undefined))
      throw new UserError(`Ningún plazo de ${role} tiene fecha fija. Quite --salida para verlos.`);
    if (feriados !== undefined) await checkNotInput(salida, [feriados]);
    await writeAtomically(salida, calendarFile(deadlines, new Date()));
  }
  print(deadlines, json);
  if (salida !== undefined && !json) console.log(`Calendario guardado en ${salida}`);
  return EXIT.clean;
}
