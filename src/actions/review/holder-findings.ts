import { indexBy } from "../../core/grouping";
import type { Holder } from "../../sheets/holder";
import type { Finding } from "../../tables/findings";
import type { Row } from "../../tables/table";
import type { Subject } from "./subject";

function mentions(message: string, code: string): boolean {
  const literal = code.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
  return new RegExp(`(?<![\\p{L}\\d-])${literal}(?![\\p{L}\\d-])`, "u").test(message);
}

/** Only the tables that some finding points at are indexed. */
function rowFinder({ data }: Subject): (finding: Finding) => Row | undefined {
  const indexed = new Map<string, ReadonlyMap<number, Row>>();
  return ({ sheet, line }) => {
    if (line === undefined) return undefined;
    const rows =
      indexed.get(sheet) ??
      indexBy(data.tables.find((table) => table.sheet === sheet)?.rows ?? [], (row) => row.line);
    indexed.set(sheet, rows);
    return rows.get(line);
  };
}

/**
 * Those about its own rows, about rows that it shares (its area's energy) and about the whole case.
 * Where the row does not tell, a finding that names only other holders is theirs.
 */
export function findingsOf(subject: Subject, holder: Holder): Finding[] {
  const rowOf = rowFinder(subject);
  const codes = [...new Set(subject.outcome.holders?.map(({ code }) => code))];
  return subject.findings.filter((finding) => {
    const row = rowOf(finding) ?? {};
    const shared = Object.entries(holder.fields).filter(([field]) => field in row);
    if (shared.length > 0)
      return shared.every(([field, value]) => (row as Record<string, unknown>)[field] === value);
    const named = codes.filter((code) => mentions(finding.message, code));
    return named.length === 0 || named.includes(holder.code);
  });
}
