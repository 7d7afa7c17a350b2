import { countText, listText } from "../../core/wording";
import { Problem, type Findings } from "../findings";
import type { Table } from "../table";

/** One finding for all the cells of a file that Importar brings along unread. */
export function countUnreadCells({ definition, rejected, sheet }: Table, findings: Findings): void {
  const columns = Object.entries(definition.fields)
    .map(([key, { header }]) => ({
      header,
      count: rejected.filter((row) => row[key] instanceof Problem).length,
    }))
    .filter(({ count }) => count > 0);
  const total = columns.reduce((sum, { count }) => sum + count, 0);
  if (total === 0) return;
  const where = listText(columns.map(({ header, count }) => `${count} en «${header}»`));
  findings.add(
    "CELDAS_SIN_LEER",
    { sheet, line: rejected[0]?.line },
    `Hay ${countText(total, "celda")} sin un dato que se pueda leer: ${where}. Sus filas pasaron a ${definition.name} tal como venían: use Validar para ver qué corregir.`,
  );
}
