import { smallCase } from "./small-case";

export const LINE = 300_000;

/** The small case with a second element: its alta, its baja and the Acta of each. */
export function actaCase(dates: string[], reading?: string): Record<string, any[][]> {
  const tables = smallCase();
  tables.CMA[0].push("Fecha del Acta de Alta", "Fecha del Acta de Baja");
  tables.CMA[1].push("", "");
  tables.CMA.push([1, "REP", "MT", "Línea", "", LINE, 3, ...dates]);
  tables.Peajes.push(tables.Peajes[1].with(2, "01/05/2018"));
  if (reading) tables.Parametros.push(["Meses anteriores a un Acta tardía", reading]);
  return tables;
}
