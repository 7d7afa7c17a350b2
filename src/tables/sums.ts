import { UserError } from "../core/user-error";
import { locationText } from "./findings";
import { locate } from "./location";
import type { Table, TableDefinition } from "./table";

/** Sums are not what was billed, and hide a file that is added twice. The rows may be a draft's. */
export function refuseSums({ sums }: TableDefinition, { rows }: Table, action: string): void {
  const sum = sums?.firstIn(rows);
  if (!sums || !sum) return;
  throw new UserError(
    `${locationText(locate(sum))}: el ${sums.subject} tiene sumas hechas por Liquida, que solo sirven para liquidar. Para ${action}, use los archivos originales.`,
  );
}
