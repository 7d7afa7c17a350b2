import { dateOffset, type DateSystem } from "../../tables/cells";
import { UserError } from "../../core/user-error";

const FIRST_OF_2000 = 36_526;
const SYSTEMS: readonly DateSystem[] = [1900, 1904];

/** `use1904DateSystem` is a preview API, so this asks the workbook for a known date's serial. */
export async function probeDateSystem(context: Excel.RequestContext): Promise<DateSystem> {
  const serial = context.workbook.functions.date(2000, 1, 1);
  serial.load("value");
  await context.sync();
  const system = SYSTEMS.find((each) => serial.value + dateOffset(each) === FIRST_OF_2000);
  if (system) return system;
  throw new UserError(
    "No se pudo comprobar el sistema de fechas del libro. Ciérrelo y vuelva a abrirlo.",
  );
}
