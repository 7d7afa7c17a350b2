import { Case } from "../tables/case";
import type { Findings } from "../tables/findings";
import { FORMATO_1 } from "../procedures/sst/tables/formats/formato1";
import { summedSales } from "../procedures/sst/tables/formats/formato1-sums";
import type { Table } from "../tables/table";
import { numberText } from "../core/wording";
import { MAX_ROWS } from "../sheets/sheet-data";
import { FIRST_DATA_ROW } from "../sheets/template";
import type { ReadCase } from "./read-case";

/** The case as a workbook can hold it: the same one, unless Formato 1 has to be summed. */
export function fitCase(
  read: ReadCase,
  findings: Findings,
  room: number = MAX_ROWS - FIRST_DATA_ROW,
): ReadCase {
  const sales = read.data.table(FORMATO_1);
  if (sales.rows.length <= room) return read;
  const rows = summedSales(sales.rows);
  findings.add(
    "FILAS_AGRUPADAS",
    { sheet: sales.sheet },
    `El Formato 1 tiene ${numberText(sales.rows.length)} filas y una hoja admite ${numberText(room)}. El libro lleva ${numberText(rows.length)} filas con la energía sumada por empresa, área, nivel, tensión, tipo de usuario, mes y peaje, y su facturación recalculada. La liquidación no cambia. Conserve los archivos originales: las filas que citan los hallazgos son las de ellos.`,
  );
  const summed: typeof sales = { ...sales, rows };
  const tables = read.data.tables.map((table): Table => (table === sales ? summed : table));
  return { ...read, data: new Case(tables) };
}
