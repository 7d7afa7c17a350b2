import { FINDING_CODES, SEVERITIES, type FindingCode, type Severity } from "./finding-codes";
import { groupBy, locate, type Located } from "./table";
import { countText, listText } from "../core/wording";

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
  /** Set on the one finding that stands for this many of its code, left out of a very long list. */
  readonly count?: number;
  /** What follows from it. They are shown under it, and not counted. */
  readonly consequences?: readonly Finding[];
}

export function findingOf(code: FindingCode, location: Location, message: string): Finding {
  return { ...location, code, severity: FINDING_CODES[code][0], message };
}

/** What is wrong with one value, before it is known where the value sits. */
export class Problem {
  constructor(
    readonly code: FindingCode,
    readonly message: string,
  ) {}
}

/** A column that is wrong in millions of rows would otherwise fill the memory with its messages. */
export const MOST_FINDINGS = 250_000;
/** Listed even past that, so that one fault does not hide another. */
const LEAST_OF_A_CODE = 100;

export class Findings {
  private readonly found: Finding[] = [];
  private readonly seen = new Map<FindingCode, number>();
  private readonly omitted = new Map<FindingCode, { sheet: string; count: number }>();
  private errors = 0;

  add(code: FindingCode, location: Location, message: string, other?: Located): void {
    const [severity] = FINDING_CODES[code];
    if (severity === "error") this.errors += 1;
    const seen = this.seen.get(code) ?? 0;
    this.seen.set(code, seen + 1);
    if (this.found.length < MOST_FINDINGS || seen < LEAST_OF_A_CODE) {
      const { sheet, line, header, column, origin } = location;
      const related = other && locate(other);
      this.found.push({ sheet, line, header, column, origin, code, severity, message, related });
    } else {
      const omitted = this.omitted.get(code) ?? { sheet: location.sheet, count: 0 };
      omitted.count += 1;
      this.omitted.set(code, omitted);
    }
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
    const rest = [...this.omitted].map(([code, { sheet, count }]): Finding => ({
      code,
      severity: FINDING_CODES[code][0],
      sheet,
      count,
      message: `Hay ${countText(count, "hallazgo")} más de este tipo, que no se listan por ser demasiados. Corrija los listados y vuelva a validar.`,
    }));
    // That a workbook holds sums must not fall past the end of a capped list.
    const leads = ({ code }: Finding): boolean => code === "FILAS_AGRUPADAS";
    const others = this.found.filter((one) => !leads(one));
    const bySheet = [
      this.found.filter(leads),
      ...groupBy(others, ({ sheet }) => sheet).values(),
      rest,
    ];
    const sorted = SEVERITIES.flatMap((severity) =>
      bySheet.map((own) =>
        own
          .filter((one) => one.severity === severity)
          .sort((a, b) => (a.line ?? 0) - (b.line ?? 0)),
      ),
    );
    return ([] as Finding[]).concat(...sorted);
  }
}

export function hasSeverity(findings: readonly Finding[], severity: Severity): boolean {
  return findings.some((finding) => finding.severity === severity);
}

/** Those left out of the list included. */
export function countOf(findings: readonly Finding[]): number {
  return findings.reduce((total, { count = 1 }) => total + count, 0);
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
    const count = countOf(findings.filter((finding) => finding.severity === severity));
    return count > 0 ? [severityText(severity, count)] : [];
  });
  return listText(tallies) || "Sin hallazgos";
}

/** Names a row in a message about `from`: "la fila 12", or "Formato1, fila 12" on another sheet. */
export function rowText(row: Located, from?: Located): string {
  return row.layout === from?.layout ? `la fila ${row.line}` : locationText(locate(row));
}
