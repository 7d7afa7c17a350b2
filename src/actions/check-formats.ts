import type { Task } from "../core/task";
import type { Finding } from "../tables/findings";
import { PARAMETERS } from "../tables/parameters";
import type { TableDefinition } from "../tables/table";
import { named } from "./sorting";
import type { Candidate } from "./sources";
import { validate } from "./validate";

/**
 * What validation finds in these formats, their agreement with the other tables included. A
 * liquidation half filled in the same workbook is no reason to hold them back.
 */
export async function checkFormats(
  candidates: readonly Candidate[],
  formats: readonly TableDefinition[],
  task: Task,
): Promise<Finding[]> {
  const settings = named(PARAMETERS, candidates);
  const { findings, data } = await validate(
    candidates.filter((one) => !settings.includes(one)),
    task,
  );
  const sheets = formats.map((format) => data.table(format).sheet);
  return findings.filter(({ sheet }) => sheets.some((name) => name === sheet));
}
