import { cellAt } from "../../../tables/rows";
import type { Field } from "../../../tables/table";
import { UserError } from "../../../core/user-error";
import { sealLabel, STAMP_LABELS } from "../../../sheets/book/control-sheet";
import type { Dialect } from "../../../sheets/book/formula";
import { MARK_ROW, wasGenerated } from "../../../sheets/ownership";
import { LAYOUT_VERSION } from "../../../sheets/version";
import type { Candidate } from "../../sources";
import { DIALECT_NAMES, readingIn } from "../../stamp";

/** What a workbook says of itself. It steers the audit, and proves nothing. */
export interface Recorded {
  readonly layout: number;
  readonly dialect: Dialect;
  /** Undefined without a Control. */
  readonly fingerprint: unknown;
  readonly hasSeals: boolean;
  sealOf(sheet: string): unknown;
  /** What a blank parameter stood for. */
  readingOf(field: Field): string | number | undefined;
}

function markedLayout(sheets: readonly Candidate[]): number {
  const marks = sheets.map(({ head }) => JSON.stringify(cellAt(head.grid, MARK_ROW, 0) ?? ""));
  const layouts = marks.flatMap((mark) => /\(diseño (\d+)\)/.exec(mark)?.[1] ?? []);
  return layouts.length > 0 ? Math.max(...layouts.map(Number)) : LAYOUT_VERSION;
}

export async function recordedIn(sheets: readonly Candidate[], control: string): Promise<Recorded> {
  const generated = sheets.filter(({ head }) => wasGenerated(head.grid));
  const sheet = await generated.find(({ head }) => head.name === control)?.load();
  const rows = sheet?.grid.slice() ?? [];
  // The first of each label: further down, a guard's sheet might be named like a parameter.
  const facts = new Map<unknown, unknown>(rows.toReversed().map(([label, fact]) => [label, fact]));
  const stated = facts.get(STAMP_LABELS.layout);
  const layout = typeof stated === "number" ? stated : markedLayout(generated);
  if (layout > LAYOUT_VERSION)
    throw new UserError(
      "El libro viene de una versión posterior de Liquida. Actualícela para auditarlo.",
    );
  return {
    layout,
    dialect: facts.get(STAMP_LABELS.dialect) === DIALECT_NAMES.liq ? "liq" : "excel",
    fingerprint: sheet && (facts.get(STAMP_LABELS.fingerprint) ?? null),
    hasSeals: layout > 1 && facts.has(sealLabel(control)),
    sealOf: (name) => (layout > 1 ? facts.get(sealLabel(name)) : undefined),
    readingOf(field) {
      if (layout === 1) return field.formerly;
      const names = [field.header, ...(field.aliases ?? [])];
      const fact = names.map((name) => facts.get(name)).find((one) => one !== undefined);
      return fact === undefined && sheet ? field.formerly : readingIn(fact, field);
    },
  };
}
