import { foreignOf, type Foreign } from "../actions/mapping/foreign";
import { planOver, unusedColumns, type Plan } from "../actions/mapping/plan";
import { profileText, type Profile } from "../actions/mapping/profile";
import { likeness, propose } from "../actions/mapping/propose";
import {
  isAnswered,
  looksScaled,
  startsAtMidnight,
  strangersIn,
  unfilled,
  unsureUnits,
} from "../actions/mapping/questions";
import { withColumn } from "../actions/mapping/edits";
import { atOnce } from "../core/pausable";
import { UserError } from "../core/user-error";
import { countText, listText, quoted } from "../core/wording";
import type { TableDefinition } from "../tables/table";
import { formatOf } from "./arguments";
import { refuseExisting, writeNew } from "./files";
import { EXIT } from "./report";
import { readFiles } from "./sources";

/** Nobody is there to ask, so figures that look as if they were in another unit are left out. */
function sureProposal(foreign: Foreign, table: TableDefinition): Profile {
  const plan = planOver(foreign, propose(foreign, table));
  const unsure = unsureUnits(plan);
  return plan.feeds
    .filter((feed) => unsure.includes(feed.field) && looksScaled(feed))
    .reduce((profile, { field }) => withColumn(foreign, profile, field, undefined), plan.profile);
}

function notesOn(plan: Plan): string[] {
  const unused = unusedColumns(plan).map(({ label }) => quoted(label));
  return [
    ...unfilled(plan).map(
      ({ header, help }) =>
        `Falta «${header}»: indique su columna en «columnas» o su valor en «fijos». ${help}`,
    ),
    ...unsureUnits(plan).map(
      ({ header }) =>
        `El archivo no dice la unidad de «${header}». Si es otra, indique su factor en «factores».`,
    ),
    ...atOnce(strangersIn(plan))
      .filter((stranger) => !isAnswered(plan, stranger))
      .map(({ field, value, rows }) => {
        const what = value ? `tiene ${quoted(value)}, que no admite,` : "está vacía";
        return `«${field.header}» ${what} en ${countText(rows, "fila")}. Use «valores» u «omitir», o corrija el dato al validar.`;
      }),
    ...(startsAtMidnight(plan)
      ? ['La primera hora es 00:00. Si marca el inicio del cuarto de hora, agregue "inicio": true.']
      : []),
    ...(unused.length > 0 ? [`Columnas sin usar: ${listText(unused)}.`] : []),
  ];
}

export async function mapear(
  target: string,
  { formato, salida }: { formato: string; salida?: string },
): Promise<number> {
  const table = formatOf(formato);
  if (salida !== undefined && !/\.json$/i.test(salida))
    throw new UserError("--salida debe ser un archivo .json.");
  if (salida !== undefined) await refuseExisting(salida);
  const [plan] = (await readFiles([target]))
    .map((source) => foreignOf(source))
    .filter(({ columns }) => columns.length > 0)
    .map((foreign) => planOver(foreign, sureProposal(foreign, table)))
    .sort((a, b) => likeness(b.profile) - likeness(a.profile));
  if (!plan) throw new UserError(`«${target}» no tiene una tabla que mapear.`);
  if (salida === undefined) process.stdout.write(profileText(plan.profile));
  else await writeNew([[salida, profileText(plan.profile)]]);
  // Without --salida, the standard output is the profile alone.
  const say = salida === undefined ? console.error : console.log;
  for (const note of notesOn(plan)) say(note);
  if (salida !== undefined) say(`Perfil guardado en ${salida}. Revíselo y úselo con --perfil.`);
  return EXIT.clean;
}
