import { indexBy, keyOf } from "../../core/grouping";
import { kindOf, type FindingCode } from "../finding-codes";
import { findingOf, type Finding, type Findings } from "../findings";
import { locate, type Location } from "../location";
import { setCell, type Remedy } from "../remedy";
import type { Located } from "../table";
import { figureText, nameOf, type Correction } from "./figure";

export interface Doubt {
  readonly code: FindingCode;
  /** Where it is shown when no figure is to blame. */
  readonly at: Location;
  /** What was seen, with its figures: an acceptance lapses when they change. */
  readonly seen: string;
  /** What to do when no figure is to blame. */
  readonly advice: string;
  readonly correction?: Correction;
  readonly remedy?: Remedy;
  readonly other?: Located;
  /** What it spoils, so that later checks do not report its effects as further causes. */
  readonly about?: readonly string[];
}

/** The subject of a doubt that spoils every result. */
export const EVERYTHING = "everything";

/** Tells a finding from every other of the same run. */
export function identityOf({ code, sheet, line, header, message }: Finding): string {
  return keyOf(code, sheet, line, header, message);
}

const cellOf = ({ sheet, line, header }: Location): string => keyOf(sheet, line, header);

function placeOf({ at, correction }: Doubt): Location {
  return correction ? locate(correction.figure.row, correction.figure.field) : at;
}

function messageOf(doubt: Doubt): string {
  const { at, seen, advice, correction } = doubt;
  if (!correction) return `${seen} ${advice}`;
  const { figure, meant } = correction;
  const blame =
    cellOf(placeOf(doubt)) === cellOf(at)
      ? ""
      : ` La causa más probable es ${nameOf(figure)}, que dice ${figureText(figure.value)}.`;
  return `${seen}${blame} ¿Quiso escribir ${figureText(meant)}?`;
}

/**
 * Turns doubts into warnings, one for each cause. A warning that was accepted vouches for its own
 * figure and explains nothing else, or a second slip could hide behind it for good.
 */
export class Doubts {
  /** These three give the identity of the warning: on a figure, about a subject, and behind an effect. */
  private readonly figures = new Map<string, string>();
  private readonly subjects = new Map<string, string>();
  private readonly causes = new Map<string, string>();
  private readonly mentioned = new Set<string>();
  private readonly rows = new Set<string>();
  private readonly raised = new Set<string>();

  /** `earlier` are the findings that already doubt a figure, and `accepted` holds identities. */
  constructor(
    private readonly findings: Findings,
    earlier: readonly Finding[],
    private readonly accepted: ReadonlySet<string>,
  ) {
    for (const finding of earlier) this.mark(finding, true);
  }

  /** False if a reviewer has accepted it, so that the check should look further. */
  add(doubt: Doubt): boolean {
    const { code, correction, other, about = [] } = doubt;
    const finding = findingOf(code, placeOf(doubt), messageOf(doubt));
    const isOnFigure = correction !== undefined || code === "CIFRA_ATIPICA";
    const standing = isOnFigure ? this.figures.get(cellOf(finding)) : undefined;
    const identity = standing ?? identityOf(finding);
    if (!standing && !this.raised.has(identity)) {
      const remedy = correction
        ? setCell(correction.figure.row, correction.figure.field, correction.meant)
        : doubt.remedy;
      this.findings.add(code, finding, finding.message, other, remedy);
      this.raised.add(identity);
      this.mark(finding, isOnFigure);
    }
    const isOpen = !this.accepted.has(identity);
    for (const subject of about) {
      this.mentioned.add(subject);
      if (isOpen && !this.subjects.has(subject)) this.subjects.set(subject, identity);
    }
    return isOpen;
  }

  /** Whether an open doubt spoils this very subject. For checks on inputs. */
  isAbout(subject: string): boolean {
    return this.subjects.has(subject);
  }

  /** Whether an open doubt explains whatever is odd about any of these. For checks on results. */
  touches(...subjects: readonly string[]): boolean {
    return [EVERYTHING, ...subjects].some((subject) => this.isAbout(subject));
  }

  /** Accepted or not. For a check that would only say the same again. */
  mentions(subject: string): boolean {
    return this.mentioned.has(subject);
  }

  /** Whether an open warning doubts the row's figures. */
  isQuestioned({ layout, line }: Located): boolean {
    return this.rows.has(keyOf(layout.source.name, line));
  }

  /** Another check's warning of this code and place follows from any open doubt about the subjects. */
  explain(code: FindingCode, place: Location, subjects: readonly string[]): void {
    const cause = [...subjects, EVERYTHING].map((one) => this.subjects.get(one)).find(Boolean);
    if (cause) this.causes.set(keyOf(kindOf(code).code, cellOf(place)), cause);
  }

  /** Once every check has run, puts under each open doubt its effects and the warnings on its cell. */
  gather(findings: Findings): void {
    if (this.raised.size + this.causes.size === 0) return;
    const open = findings.filter(
      ({ severity, accepted }) => severity === "advertencia" && !accepted,
    );
    const known = indexBy(open, identityOf);
    const causes = new Map<Finding, Finding>();
    for (const finding of open.filter((one) => !this.raised.has(identityOf(one)))) {
      const onCell = this.figures.get(cellOf(finding)) ?? "";
      const identity = this.raised.has(onCell)
        ? onCell
        : this.causes.get(keyOf(finding.code, cellOf(finding)));
      const cause = known.get(identity ?? "");
      if (cause) causes.set(finding, cause);
    }
    findings.nest(causes);
  }

  private mark(finding: Finding, isOnFigure: boolean): void {
    const identity = identityOf(finding);
    if (isOnFigure && finding.line) this.figures.set(cellOf(finding), identity);
    if (!this.accepted.has(identity)) this.rows.add(keyOf(finding.sheet, finding.line));
  }
}
