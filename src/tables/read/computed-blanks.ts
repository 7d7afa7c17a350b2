import { countText, listText } from "../../core/wording";
import type { Findings } from "../findings";
import { locate, type Locatable } from "../location";
import { runCommand } from "../remedy";
import type { Layout } from "../table";

/** The blanks that users are told to leave for an action to fill: one finding, however many they are. */
export class ComputedBlanks {
  private first: { readonly line: number; readonly key: string } | undefined;
  private readonly keys = new Set<string>();
  private rows = 0;
  private lastLine = 0;

  constructor(private readonly layout: Layout) {}

  /** Gives false for a field that no action fills. */
  takes({ line }: Locatable, key: string): boolean {
    const { completedBy, draft } = this.layout.definition;
    if (!completedBy || draft?.fields[key]?.required !== false) return false;
    this.first ??= { line, key };
    this.keys.add(key);
    if (line !== this.lastLine) this.rows += 1;
    this.lastLine = line;
    return true;
  }

  report(findings: Findings): void {
    const { layout, first } = this;
    const { completedBy, fields } = layout.definition;
    if (!first || !completedBy) return;
    const headers = listText([...this.keys].map((key) => `«${fields[key]?.header ?? key}»`));
    const where = this.rows > 1 ? `${countText(this.rows, "fila")}, desde esta` : "esta fila";
    findings.add(
      "OBLIGATORIO",
      locate({ layout, line: first.line }, first.key),
      `Falta llenar ${headers} en ${where}. No hace falta escribirlo: Completar lo calcula.`,
      runCommand(completedBy),
    );
  }
}
