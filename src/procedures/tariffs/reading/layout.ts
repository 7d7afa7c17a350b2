// Finds the resolutions in a text, and the cuadros in each by their titles and headers.
import { plain } from "../../../core/plain-text";
import { endsInFigure, hasFigure, isMostlyLowerCase, isProse, noteIn, type Line } from "./lines";
import { yearsInHeader } from "./validity";

/** How a kind of cuadro is known. Its number is no help: it changes from year to year. */
export interface Looks {
  /** Patterns over the header's letters and digits, in order, parted by spaces. */
  readonly header: string;
  /** Tells it from others with the same header; over the title's letters and digits. */
  readonly title?: RegExp;
  /** Its rows end in words, and so look like sentences. */
  readonly endsInWords?: boolean;
}

export interface Resolution {
  /** "060-2017". */
  readonly number?: string;
  readonly lines: Line[];
}

export interface Block<K extends Looks = Looks> {
  readonly kind: K;
  readonly resolution: Resolution;
  /** Its number or, if it has none, that of the cuadro or article it stands under. */
  readonly exhibit: string;
  readonly annex?: string;
  readonly title: string;
  readonly header: string;
  readonly start: Line;
  readonly body: Line[];
  /** The text that follows it, where its footnotes are. */
  readonly after: Line[];
}

/** Lines that look like a cuadro's and belong to none that is known. */
export interface Stray {
  readonly title?: Line;
  readonly lines: Line[];
  /** Its header is that of several cuadros, and no title says which. */
  readonly needsTitle?: boolean;
}

const TITLE =
  /^(?:Cuadro|CUADRO)\s*(?:N(?:ro|[°ºo])?\.?\s*)?(\d+(?:\.\d+)*)(?:$|\s*[:–(-]|\.\s?-|\.? \p{Lu})/u;
const UNNUMBERED_TITLE = /^La Tabla que /i;
const RESOLUTION =
  /^(RESOLUCI[ÓO]N(?: DE CONSEJO DIRECTIVO)? )?(?:ORGANISMO .* MINER[ÍI]A )?(OSINERGMIN )?N[°ºo]?\.? ?(\d{1,3}-\d{4})-OS\/CD$/i;
const UNITS = /^(?:esperado|ctm|soles|s|kwh|kw|kvarh|kv|mes|gln|usd|ton|may\d+abr\d+)+$/;
const SUBTITLE =
  /^(?:sistemas?aislados?|sistemaelectricointerconectadonacional(?:sein)?|continua(?:cion)?)$/;
const MOST_HEADER_LINES = 24;

const patterns = new Map<Looks, RegExp>();

function patternOf(kind: Looks): RegExp {
  const pattern = patterns.get(kind) ?? new RegExp(`^${kind.header.replaceAll(" ", ".{0,100}?")}`);
  patterns.set(kind, pattern);
  return pattern;
}

/** The kinds whose header starts here, and how many lines it takes with its units. */
function headerAt<K extends Looks>(
  lines: readonly Line[],
  at: number,
  kinds: readonly K[],
): { kinds: K[]; length: number } | undefined {
  const window = lines.slice(at, at + MOST_HEADER_LINES);
  const end = window.findIndex(
    (line) =>
      hasFigure(line) || TITLE.test(line.flat) || (isProse(line) && !/PEMP ?=/.test(line.flat)),
  );
  const keys = window.slice(0, end < 0 ? undefined : end).map(({ text }) => plain(text));
  const texts = keys.map((_, index) => keys.slice(0, index + 1).join(""));
  const lengths = kinds.map((kind) => texts.findIndex((text) => patternOf(kind).test(text)) + 1);
  let length = Math.max(...lengths);
  if (length === 0 || keys[0] === "") return undefined;
  const matching = kinds.filter((_, index) => lengths[index] === length);
  while (UNITS.test(keys[length] ?? "")) length += 1;
  return { kinds: matching, length };
}

/** Outside a cuadro. «Cuadro 2.7» or «igual a 0,39» may end a line of a sentence. */
function looksLikeRow(line: Line, above?: Line): boolean {
  if (isProse(line)) return false;
  if (line.isTabbed) return /\d/.test(line.text);
  const isMidSentence =
    above !== undefined &&
    !/[.:]$/.test(above.flat) &&
    isMostlyLowerCase(above) &&
    isMostlyLowerCase(line);
  return (
    endsInFigure(line) &&
    /\d,\d|\d\.\d\d|\d \d{3}\b/.test(line.text) &&
    !isMidSentence &&
    !/^[-•] |igual a/.test(line.flat)
  );
}

const SHORTEST_SENTENCE_IN_WORDS = 11;

function endsCuadro(line: Line, { endsInWords }: Looks): boolean {
  if (endsInWords && /\d,\d{4}|^\d.*\d \d{3}\b/.test(line.text) && !noteIn(line)) return false;
  if (isProse(line)) return true;
  const isLong = line.flat.split(" ").length >= SHORTEST_SENTENCE_IN_WORDS;
  return (
    isLong &&
    !line.isTabbed &&
    !endsInFigure(line) &&
    !/^\d+ /.test(line.flat) &&
    isMostlyLowerCase(line)
  );
}

export class Layout<K extends Looks> {
  readonly blocks: Block<K>[] = [];
  readonly strays: Stray[] = [];
  private resolution: Resolution = { lines: [] };
  readonly resolutions: Resolution[] = [this.resolution];
  private block?: Block<K>;
  /** Whether the block's rows are still coming. */
  private isOpen = false;
  /** A title that waits for its header, and the lines since. */
  private caption: Line[] = [];
  private stray?: Stray;
  private exhibit = "s/n";
  private annex?: string;

  constructor(lines: readonly Line[], kinds: readonly K[]) {
    for (let at = 0; at < lines.length;) {
      const header = headerAt(lines, at, kinds);
      const taken = lines.slice(at, at + (header?.length ?? 1));
      if (header) this.takeHeader(header.kinds, taken);
      else taken.forEach((line) => this.take(line, lines[at - 1]));
      this.resolution.lines.push(...taken);
      at += taken.length;
    }
    this.close();
  }

  /** Ends the cuadro in hand. A title that no known header followed is reported. */
  private close(): void {
    const [title] = this.caption;
    if (title && this.stray?.title !== title) this.strays.push({ title, lines: [] });
    [this.block, this.stray, this.caption, this.isOpen] = [undefined, undefined, [], false];
  }

  private takeHeader(kinds: readonly K[], lines: readonly Line[]): void {
    const [start] = lines as [Line];
    const header = lines.map(({ text }) => text).join("\n");
    const years = (text: string): string => JSON.stringify(yearsInHeader(text));
    const { block } = this;
    this.isOpen = true;
    if (block && kinds.includes(block.kind) && years(block.header) === years(header)) return;
    const title = this.caption.map(({ text }) => text.trim()).join(" ");
    const kind = kinds.find((one) => one.title?.test(plain(title + header)) ?? true);
    const [first] = this.caption;
    [this.caption, this.stray, this.block] = [[], undefined, undefined];
    if (!kind) {
      this.stray = { title: first, lines: [start], needsTitle: true };
      this.strays.push(this.stray);
      return;
    }
    const { resolution, exhibit, annex } = this;
    this.block = {
      kind,
      resolution,
      exhibit,
      annex,
      title,
      header,
      start: first ?? start,
      body: [],
      after: [],
    };
    this.blocks.push(this.block);
  }

  /** Whether the line opens a resolution, an article, an annex or a cuadro. */
  private opens(line: Line, above?: Line): boolean {
    const [, word, agency, number] = RESOLUTION.exec(line.flat) ?? [];
    if (number && (agency ?? word ?? /MINER[ÍI]A|OSINERGMIN$/.test(above?.flat ?? ""))) {
      // The same number again heads a page.
      if (number === this.resolution.number) return true;
      this.close();
      [this.resolution, this.exhibit, this.annex] = [{ number, lines: [] }, "s/n", undefined];
      this.resolutions.push(this.resolution);
      return true;
    }
    const article = /^Art[íi]culo (\d+)[°º]?\s?\.\s?-/.exec(line.flat)?.[1];
    const annex = /^ANEXO (?:N[°º] ?)?(\d+)/.exec(line.flat)?.[1];
    const cuadro = TITLE.exec(line.flat)?.[1];
    const isTitle = cuadro !== undefined || UNNUMBERED_TITLE.test(line.flat);
    if (!article && !annex && !isTitle) return false;
    if (cuadro && cuadro === this.block?.exhibit && /continua/i.test(line.flat)) return true;
    // An unnumbered title cites a cuadro, which a narrow column may put at the start of a line.
    if (cuadro && above === this.caption[0] && UNNUMBERED_TITLE.test(above?.flat ?? ""))
      return false;
    this.close();
    this.exhibit =
      cuadro ?? (article ? `Art. ${article}` : annex ? `Anexo ${annex}` : this.exhibit);
    this.annex = annex ?? this.annex;
    if (isTitle) this.caption = [line];
    return true;
  }

  private take(line: Line, above?: Line): void {
    if (this.opens(line, above) || SUBTITLE.test(plain(line.text))) return;
    const { block } = this;
    if (!block) return this.takeLoose(line, above);
    // Rows may go on under a page's footnotes, with no header.
    this.isOpen = this.isOpen ? !endsCuadro(line, block.kind) : looksLikeRow(line, above);
    (this.isOpen ? block.body : block.after).push(line);
  }

  private takeLoose(line: Line, above?: Line): void {
    if (!looksLikeRow(line, above)) {
      if (this.caption.length > 0) this.caption.push(line);
      return;
    }
    if (!this.stray) {
      this.stray = { title: this.caption[0], lines: [] };
      this.strays.push(this.stray);
    }
    this.stray.lines.push(line);
  }
}
