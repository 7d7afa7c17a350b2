import type { DateSystem } from "../../../tables/cells";
import type { Task } from "../../../core/task";
import { UserError } from "../../../core/user-error";
import { numberText } from "../../../core/wording";
import { MAX_SHEETS } from "../../../core/limits";
import { Archive } from "./archive";
import { Budget } from "./budget";
import { hasTrueResults, Placeholders } from "./placeholders";
import { damaged, notAWorkbook, otherFormat, tooLarge } from "./refusals";
import { SharedStrings } from "./shared-strings";
import { type SheetListener, SheetParser } from "./sheet-parser";
import { streamXml, type XmlListener } from "./xml-stream";
import { find, findAll, isOn, TreeBuilder, type XmlNode } from "./xml-tree";

const OPENING = "Abriendo el libro";
const TABS_WITHOUT_CELLS = /^(chartsheet|dialogsheet|xl(Intl)?Macrosheet)$/;

interface Relation {
  readonly id: string | undefined;
  /** The last word of its type, the same in transitional and in strict files. */
  readonly kind: string | undefined;
  readonly path: string;
}

export interface SheetEntry {
  readonly name: string;
  /** Among all tabs, charts included. */
  readonly index: number;
  readonly hidden: boolean;
  readonly path: string;
}

/** An open .xlsx or .xlsm: what reading its values and reading it whole have in common. */
export class XlsxFile {
  readonly dateSystem: DateSystem;
  readonly strings: SharedStrings;
  readonly budget: Budget;

  private constructor(
    private readonly parts: Parts,
    readonly workbook: XmlNode,
    private readonly relations: readonly Relation[],
  ) {
    this.dateSystem = isOn(find(workbook, "workbookPr")?.attributes.date1904) ? 1904 : 1900;
    this.budget = parts.budget;
    this.strings = new SharedStrings(this.budget);
  }

  static async open(bytes: Uint8Array, task: Task): Promise<XlsxFile> {
    const parts = new Parts(new Archive(bytes), task);
    const main = (await parts.relations("")).find(({ kind }) => kind === "officeDocument");
    const workbook = main?.path.endsWith(".xml")
      ? find(await parts.tree(main.path), "workbook")
      : undefined;
    if (!main || !workbook) throw refusal(parts.archive.paths());
    const file = new XlsxFile(parts, workbook, await parts.relations(main.path));
    const strings = file.pathOf("sharedStrings");
    if (strings) await parts.stream(strings, file.strings, OPENING);
    return file;
  }

  paths(): string[] {
    return this.parts.archive.paths();
  }

  /** The tabs that hold cells. */
  sheets(): SheetEntry[] {
    const relations = new Map(this.relations.map((relation) => [relation.id, relation]));
    const list = find(this.workbook, "sheets");
    // A tab whose tag is broken would be left out unseen.
    if (!list || list.text.trim() || list.children.some(({ name }) => name !== "sheet"))
      throw damaged();
    const sheets = list.children.flatMap(({ attributes }, index) => {
      const { id, name = "", state = "visible" } = attributes;
      // Excel lists old macro modules as tabs that point at nothing.
      if (id === "") return [];
      const relation = relations.get(id);
      if (TABS_WITHOUT_CELLS.test(relation?.kind ?? "")) return [];
      if (relation?.kind !== "worksheet") throw damaged();
      return [{ name, index, hidden: state !== "visible", path: relation.path }];
    });
    if (sheets.length === 0) throw notAWorkbook("no tiene ninguna hoja de cálculo");
    if (sheets.length > MAX_SHEETS) throw tooLarge(`tiene más de ${numberText(MAX_SHEETS)} hojas`);
    return sheets;
  }

  /** Gives the formulas whose stored result, which the listener got as any other, is none. */
  async readSheet({ name, path }: SheetEntry, listener: SheetListener): Promise<Placeholders> {
    const placeholders = new Placeholders();
    const parser = new SheetParser(listener, {
      placeholders: hasTrueResults(this.workbook, this.paths()) ? undefined : placeholders,
      name,
      budget: this.budget,
      strings: this.strings.items,
      dateSystem: this.dateSystem,
    });
    await this.parts.stream(path, parser, `Leyendo la hoja «${name}»`);
    return placeholders;
  }

  async readPart(kind: "styles" | "theme"): Promise<XmlNode | undefined> {
    const path = this.pathOf(kind);
    return path ? this.parts.tree(path) : undefined;
  }

  /** The parts of one kind that another points at, such as a sheet's drawing. */
  async linkedParts(owner: string, kind: string): Promise<(Relation & { tree: XmlNode })[]> {
    const linked = [];
    for (const one of await this.parts.relations(owner).catch(unlessRefused)) {
      if (one.kind === kind && this.parts.archive.has(one.path))
        linked.push(
          ...(await this.parts.tree(one.path).then((tree) => [{ ...one, tree }], unlessRefused)),
        );
    }
    return linked;
  }

  /** Some exporters point at a part that they had no need to write. */
  private pathOf(kind: string): string | undefined {
    return this.relations.find((one) => one.kind === kind && this.parts.archive.has(one.path))
      ?.path;
  }
}

class Parts {
  readonly budget = new Budget();

  constructor(
    readonly archive: Archive,
    private readonly task: Task,
  ) {}

  stream(path: string, listener: XmlListener, message: string): Promise<void> {
    return streamXml(this.archive.pieces(path), listener, (done) => this.task.step(message, done));
  }

  async tree(path: string): Promise<XmlNode> {
    const builder = new TreeBuilder(this.budget);
    await this.stream(path, builder, OPENING);
    return builder.document;
  }

  /** What a part points at; the package itself has the empty path. */
  async relations(owner: string): Promise<Relation[]> {
    const folder = owner.slice(0, owner.lastIndexOf("/") + 1);
    const path = `${folder}_rels/${owner.slice(folder.length)}.rels`;
    if (!this.archive.has(path)) return [];
    return findAll(await this.tree(path), "Relationship").map(({ attributes }) => ({
      id: attributes.Id,
      kind: attributes.Type?.split("/").at(-1),
      path: resolve(folder, attributes.Target ?? ""),
    }));
  }
}

/** A part that cannot be read is left out: the cells are worth more than it. */
function unlessRefused(error: unknown): never[] {
  if (error instanceof UserError) return [];
  throw error;
}

function resolve(folder: string, target: string): string {
  const steps: string[] = [];
  for (const step of (target.startsWith("/") ? target : folder + target).split(/[/\\]/)) {
    if (step === "..") steps.pop();
    else if (step !== "" && step !== ".") steps.push(step);
  }
  return steps.join("/");
}

function refusal(paths: readonly string[]): UserError {
  const has = (start: string): boolean => paths.some((path) => path.startsWith(start));
  if (has("xl/workbook.bin")) return otherFormat("un libro binario (.xlsb)");
  if (has("content.xml")) return otherFormat("un documento de OpenDocument (.ods)");
  if (has("xl/")) return damaged();
  if (has("word/") || has("ppt/")) return notAWorkbook("es un documento de Word o de PowerPoint");
  return notAWorkbook("es una carpeta comprimida (.zip), que debe descomprimir primero");
}
