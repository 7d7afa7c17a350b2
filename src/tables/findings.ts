import { groupBy } from "../core/grouping";
import { countText, listText } from "../core/wording";
import { kindOf, type FindingCode } from "./finding-codes";
import { SEVERITIES, type Severity, type FindingKind } from "./finding-kind";
import { locate, type Locatable, type Location } from "./location";
import type { Remedy } from "./remedy";

export interface Finding extends Location {
  readonly code: string;
  readonly severity: Severity;
  /** The cause and the fix; the place is in the other fields. */
  readonly message: string;
  /** The other row, when two disagree. */
  readonly related?: Location;
  /** Set on the one finding that stands for this many of its code, left out of a very long list. */
  readonly count?: number;
  /** What follows from it. They are shown under it, and not counted. */
  readonly consequences?: readonly Finding[];
  /** Set on a consequence that would be a finding of its own without its cause. */
  readonly standsAlone?: true;
  readonly remedy?: Remedy;
  /** The reason for which a reviewer accepted this warning. */
  readonly accepted?: string;
}

export function findingOf(code: FindingCode, location: Location, message: string): Finding {
  const kind = kindOf(code);
  return { ...location, code: kind.code, severity: kind.severity, message };
}

/** What is wrong with one value, before it is known where the value sits. */
export class Problem {
  constructor(
    readonly code: FindingCode,
    readonly message: string,
    /** The value that was probably meant, which becomes the finding's remedy. */
    readonly meant?: string | number,
  ) {}
}

/** A column that is wrong in millions of rows would otherwise fill the memory with its messages. */
export const MOST_FINDINGS = 250_000;
/** Listed even past that, so that one fault does not hide another. */
const LEAST_OF_A_CODE = 100;

type Extra = Locatable | Remedy | undefined;

const isRow = (extra: Extra): extra is Locatable => extra !== undefined && "layout" in extra;
const isRemedy = (extra: Extra): extra is Remedy => extra !== undefined && !isRow(extra);

export class Findings {
  private found: Finding[] = [];
  private readonly seen = new Map<FindingKind, number>();
  private readonly omitted = new Map<FindingKind, { sheet: string; count: number }>();
  private errors = 0;

  /** After the message come the other row, when two disagree, and the remedy; either or both. */
  add(what: FindingCode, location: Location, message: string, ...extras: Extra[]): void {
    const kind = kindOf(what);
    const { code, severity } = kind;
    if (severity === "error") this.errors += 1;
    const seen = this.seen.get(kind) ?? 0;
    this.seen.set(kind, seen + 1);
    if (this.found.length < MOST_FINDINGS || seen < LEAST_OF_A_CODE) {
      const { sheet, line, header, column, origin } = location;
      const [other, remedy] = [extras.find(isRow), extras.find(isRemedy)];
      const related = other && locate(other);
      this.found.push({
        sheet,
        line,
        header,
        column,
        origin,
        code,
        severity,
        message,
        related,
        remedy,
      });
    } else {
      const omitted = this.omitted.get(kind) ?? { sheet: location.sheet, count: 0 };
      omitted.count += 1;
      this.omitted.set(kind, omitted);
    }
  }

  include(findings: readonly Finding[]): void {
    for (const finding of findings) {
      if (finding.severity === "error") this.errors += 1;
      this.found.push(finding);
    }
  }

  /** `reasonFor` gives the reason of each finding that was accepted. */
  accept(reasonFor: (finding: Finding) => string | undefined): void {
    this.found.forEach((finding, index) => {
      const accepted = reasonFor(finding);
      if (accepted !== undefined) this.found[index] = { ...finding, accepted };
    });
  }

  /** In the order in which they were found. */
  filter(isWanted: (finding: Finding) => boolean): Finding[] {
    return this.found.filter(isWanted);
  }

  /** Among those that were added. */
  codesWith(trait: keyof FindingKind): Set<string> {
    return new Set([...this.seen.keys()].flatMap((kind) => (kind[trait] ? [kind.code] : [])));
  }

  /** Moves each finding of `causes` under the one that it follows from, which may be `restated`. */
  nest(
    causes: ReadonlyMap<Finding, Finding>,
    restated?: Pick<Finding, "message" | "remedy">,
  ): void {
    const effects = groupBy([...causes.keys()], (effect) => causes.get(effect));
    this.found = this.found
      .filter((finding) => !causes.has(finding))
      .map((finding) => {
        const consequences = effects
          .get(finding)
          ?.map((one): Finding => ({ ...one, standsAlone: true }));
        return consequences ? { ...finding, ...restated, consequences } : finding;
      });
  }

  hasErrorsIn(sheet: string): boolean {
    return this.found.some((finding) => finding.sheet === sheet && finding.severity === "error");
  }

  get size(): number {
    return this.found.length;
  }

  get hasErrors(): boolean {
    return this.errors > 0;
  }

  /** Gravest first, then sheet by sheet and down each sheet. */
  list(): Finding[] {
    const rest = [...this.omitted].map(([{ code, severity }, { sheet, count }]): Finding => ({
      code,
      severity,
      sheet,
      count,
      message: `Hay ${countText(count, "hallazgo")} más de este tipo, que no se listan por ser demasiados. Corrija los listados y vuelva a validar.`,
    }));
    const leading = this.codesWith("leads");
    const leads = ({ code }: Finding): boolean => leading.has(code);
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

/** With each finding that was put under its cause back beside it. */
export function unnested(findings: readonly Finding[]): Finding[] {
  return findings.flatMap((finding) =>
    finding.consequences?.some(({ standsAlone }) => standsAlone)
      ? [{ ...finding, consequences: undefined }, ...finding.consequences]
      : finding,
  );
}

/** An error has to be mended, and so has a warning that stands for many or that writing a sheet raised. */
export function canBeAccepted({ severity, accepted, count, code }: Finding): boolean {
  return severity === "advertencia" && !accepted && !count && code !== "VALOR_FIJO";
}

/** An accepted warning asks for nothing more, and does not count. */
export function hasSeverity(findings: readonly Finding[], severity: Severity): boolean {
  return findings.some((finding) => finding.severity === severity && !finding.accepted);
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

export function acceptedText(count: number): string {
  return countText(count, "advertencia aceptada", "advertencias aceptadas");
}

/** "2 errores y 1 aviso". */
export function tallyText(findings: readonly Finding[]): string {
  const tallies = SEVERITIES.flatMap((severity) => {
    const count = countOf(findings.filter((one) => one.severity === severity && !one.accepted));
    return count > 0 ? [severityText(severity, count)] : [];
  });
  const accepted = findings.filter((one) => one.accepted).length;
  if (accepted > 0) tallies.push(acceptedText(accepted));
  return listText(tallies) || "Sin hallazgos";
}

/** Names a row in a message about `from`: "la fila 12", or "Formato1, fila 12" on another sheet. */
export function rowText(row: Locatable, from?: Locatable): string {
  return row.layout === from?.layout ? `la fila ${row.line}` : locationText(locate(row));
}
