import { FINDING_CODES, SEVERITIES, type FindingCode, type Severity } from "./finding-codes";
import { locate, type Located } from "./table";
import { countText, listText } from "./wording";

export interface Location {
  readonly sheet: string;
  /** As the user sees it, from 1. */
  readonly line?: number;
  readonly header?: string;
  /** From 0. */
  readonly column?: number;
  /** The file and line that an imported row came from. */
  readonly origin?: string;
}

export interface Finding extends Location {
  readonly code: FindingCode;
  readonly severity: Severity;
  /** The cause and the fix; the place is in the other fields. */
  readonly message: string;
  /** The other row, when two disagree. */
  readonly related?: Location;
}

/** What is wrong with one value, before it is known where the value sits. */
export class Problem {
  constructor(
    readonly code: FindingCode,
    readonly message: string,
  ) {}
}

export class Findings {
  private readonly found: Finding[] = [];
  private errors = 0;

  add(code: FindingCode, location: Location, message: string, other?: Located): void {
    const [severity] = FINDING_CODES[code];
    if (severity === "error") this.errors += 1;
    this.found.push({ ...location, code, severity, message, related: other && locate(other) });
  }

  include(findings: readonly Finding[]): void {
    for (const finding of findings) {
      if (finding.severity === "error") this.errors += 1;
      this.found.push(finding);
    }
  }

  hasErrorsIn(sheet: string): boolean {
    return this.found.some((finding) => finding.sheet === sheet && finding.severity === "error");
  }

  get hasErrors(): boolean {
    return this.errors > 0;
  }

  /** Gravest first, then sheet by sheet and down each sheet. */
  list(): Finding[] {
    const sheets = new Map(
      [...new Set(this.found.map(({ sheet }) => sheet))].map((sheet, index) => [sheet, index]),
    );
    return [...this.found].sort(
      (a, b) =>
        SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity) ||
        (sheets.get(a.sheet) ?? 0) - (sheets.get(b.sheet) ?? 0) ||
        (a.line ?? 0) - (b.line ?? 0),
    );
  }
}

/** "Formato1, fila 12, Energía (kWh)". */
export function locationText({ sheet, line, header, origin }: Location): string {
  const place = [sheet, line && `fila ${line}`, header].filter(Boolean).join(", ");
  return origin ? `${place} (de ${origin})` : place;
}

const SEVERITY_PLURALS: Readonly<Record<Severity, string>> = {
  error: "errores",
  advertencia: "advertencias",
  aviso: "avisos",
};

export function severityText(severity: Severity, count: number): string {
  return countText(count, severity, SEVERITY_PLURALS[severity]);
}

/** "2 errores y 1 aviso". */
export function tallyText(findings: readonly Finding[]): string {
  const tallies = SEVERITIES.flatMap((severity) => {
    const count = findings.filter((finding) => finding.severity === severity).length;
    return count > 0 ? [severityText(severity, count)] : [];
  });
  return listText(tallies) || "Sin hallazgos";
}

/** Names a row in a message about `from`: "la fila 12", or "Formato1, fila 12" on another sheet. */
export function rowText(row: Located, from?: Located): string {
  return row.layout === from?.layout ? `la fila ${row.line}` : locationText(locate(row));
}
