import { keyOf } from "../../core/grouping";
import type { FindingCode } from "../finding-codes";
import type { Findings } from "../findings";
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

/** Turns doubts into warnings, one for each cause. */
export class Doubts {
  private readonly subjects = new Set<string>();
  private readonly cells = new Set<string>();
  private readonly rows = new Set<string>();

  constructor(private readonly findings: Findings) {
    for (const finding of findings.list()) if (finding.severity !== "aviso") this.mark(finding);
  }

  add({ code, at, seen, advice, correction, remedy, other, about = [] }: Doubt): void {
    for (const subject of about) this.subjects.add(subject);
    const place = correction ? locate(correction.figure.row, correction.figure.field) : at;
    if (place.line && this.cells.has(keyOf(place.sheet, place.line, place.header))) return;
    this.mark(place);
    if (!correction) return this.findings.add(code, place, `${seen} ${advice}`, other, remedy);
    const { figure, meant } = correction;
    const isElsewhere =
      place.sheet !== at.sheet || place.line !== at.line || place.header !== at.header;
    const blame = isElsewhere
      ? ` La causa más probable es ${nameOf(figure)}, que dice ${figureText(figure.value)}.`
      : "";
    const message = `${seen}${blame} ¿Quiso escribir ${figureText(meant)}?`;
    this.findings.add(code, place, message, other, setCell(figure.row, figure.field, meant));
  }

  isAbout(subject: string): boolean {
    return this.subjects.has(subject);
  }

  /** Whether an earlier doubt already explains whatever is odd about any of these. */
  touches(...subjects: readonly string[]): boolean {
    return [EVERYTHING, ...subjects].some((subject) => this.subjects.has(subject));
  }

  /** Whether any check at all has questioned the row. */
  isQuestioned({ layout, line }: Located): boolean {
    return this.rows.has(keyOf(layout.source.name, line));
  }

  private mark({ sheet, line, header }: Location): void {
    this.cells.add(keyOf(sheet, line, header));
    this.rows.add(keyOf(sheet, line));
  }
}
