// The notes to the cuadro of the PCSPT that split a charge among companies.
import { sumBy } from "../../../core/decimal";
import { UNIT_TOLLS } from "../tables/price-tables";
import { BENEFICIARIES } from "../tables/stated-tables";
import type { CuadroReader } from "./cuadro-reader";
import { decimalOf } from "./figures";
import { noteIn, type Line } from "./lines";

export const SPLITS_A_CHARGE = /COES deberá distribuir/;

const PERCENT = /\d+(?:[.,]\d+)? ?%/g;
const MOST_LINES = 20;

interface Share {
  readonly company: string;
  readonly share: number;
}

/** Without the words around a name in a list, and without its kind of company. */
function companyIn(text: string): string {
  return text
    .trim()
    .replace(/^(?:, |[ye] )?(?:[Ee]mpresa de )?/, "")
    .replace(/,? S\.?(?:A\.?(?:[AC]\.?)?|R\.?L\.?)$/, "");
}

/** The note lists the companies and then their percentages, or gives each beside its company. */
function sharesIn(note: string): Share[] {
  const listed = /entre las empresas (?:de )?(.+?),? considerando/.exec(note)?.[1];
  const paired = /para las? empresas? (.+)/.exec(note)?.[1] ?? "";
  const names =
    listed?.split(/, | [ye] /) ??
    paired.split(/ en (?:proporción al )?\d+(?:[.,]\d+)? ?%/).slice(0, -1);
  const percents = note.match(PERCENT) ?? [];
  if (names.length !== percents.length) return [];
  return percents.map((percent, at) => ({
    company: companyIn(names[at] ?? ""),
    share: decimalOf(percent.replace(" ", "")) ?? 0,
  }));
}

/** A PDF wraps a note, which ends with the sentence that gives its percentages. */
function noteAt(lines: readonly Line[], start: number): string {
  const own = lines.slice(start, start + MOST_LINES);
  const next = own.findIndex((line, at) => at > 0 && noteIn(line));
  const text = own
    .slice(0, next < 0 ? undefined : next)
    .map(({ flat }) => flat)
    .join(" ");
  return /^.*?(?:%|respectivamente)\.(?= |$)/.exec(text)?.[0] ?? text;
}

export function readBeneficiaries(reader: CuadroReader): void {
  const { lines } = reader.block.resolution;
  for (const [at, line] of lines.entries()) {
    if (!SPLITS_A_CHARGE.test(line.flat)) continue;
    const note = noteAt(lines, at);
    const item = /Cargo N[°º]? ?(\d+)/.exec(note)?.[1];
    const charge = reader.around
      .entries(UNIT_TOLLS)
      .find(({ values }) => values.kind === "PCSPT" && values.item === item)?.values;
    const shares = sharesIn(note);
    if (charge && sumBy(shares, ({ share }) => share).eq(1))
      for (const share of shares)
        reader.add(BENEFICIARIES, line, {
          exhibit: `Nota al cargo ${item ?? ""}`,
          charge: charge.formula ?? charge.name ?? null,
          ...share,
        });
    else
      reader.fail(
        line,
        `Debe citar un cargo del cuadro y dar a cada empresa su proporción, hasta sumar 100\u00a0%. Corríjala, o bórrela y escriba el reparto en ${BENEFICIARIES.name}.`,
      );
  }
}
