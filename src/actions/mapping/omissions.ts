import { countText, quoted, fewText } from "../../core/wording";
import { isCellError, textOf, type CellValue } from "../../tables/cells";
import type { Findings } from "../../tables/findings";
import { columnNamed } from "./foreign";
import type { Plan } from "./plan";
import { remembering } from "./remembering";
import { valueKey } from "./words";

type Cells = readonly CellValue[];

interface Rule {
  readonly cause: string;
  readonly column: number;
  readonly matches: (cell: CellValue) => boolean;
  readonly lines: number[];
}

/** The profile's rules for leaving rows out, each with the rows that it took. */
export class Omissions {
  private readonly rules: readonly Rule[];

  constructor({ profile, foreign }: Plan) {
    this.rules = Object.entries(profile.omitir ?? {}).flatMap(([name, values]) =>
      values.map((value) => ({
        cause: value.trim() ? `con ${quoted(value)} en ${quoted(name)}` : `sin ${quoted(name)}`,
        column: columnNamed(foreign, name)?.index ?? -1,
        matches: remembering((cell) => !isCellError(cell) && valueKey(cell) === valueKey(value)),
        lines: [],
      })),
    );
  }

  takes(cells: Cells, line: number): boolean {
    const rule = this.rules.find(({ column, matches }) => matches(cells[column] ?? null));
    rule?.lines.push(line);
    return rule !== undefined;
  }

  report(sheet: string, findings: Findings): void {
    for (const { cause, lines } of this.rules.filter((rule) => rule.lines.length > 0)) {
      const message = `El perfil deja fuera ${countText(lines.length, "fila")} ${cause}: ${lines.length > 1 ? "las" : "la"} ${fewText(lines)}.`;
      findings.add("FILAS_EXCLUIDAS", { sheet, line: lines[0] }, message);
    }
  }
}

const VOIDED = /^anulad[oa]$/i;

/** Rows that their own system calls void, which once converted would look like any other. */
export class VoidedRows {
  private readonly lines: number[] = [];
  private column = -1;

  constructor(private readonly plan: Plan) {}

  note(cells: Cells, line: number): void {
    const column = cells.findIndex((cell) => typeof cell === "string" && VOIDED.test(textOf(cell)));
    if (column < 0) return;
    this.column = column;
    this.lines.push(line);
  }

  report(sheet: string, findings: Findings): void {
    const { lines, plan } = this;
    const label = plan.foreign.columns.find(({ index }) => index === this.column)?.label;
    if (lines.length === 0) return;
    const message = `${quoted(label ?? "Una columna")} marca ${countText(lines.length, "fila como anulada", "filas como anuladas")} (${fewText(lines)}), y el perfil las toma como a las demás. Si no deben contar, déjelas fuera.`;
    findings.add("FILAS_ANULADAS", { sheet, line: lines[0] }, message);
  }
}
