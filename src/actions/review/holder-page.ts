import { groupBy, keyOf } from "../../core/grouping";
import { plain } from "../../core/plain-text";
import type { Task } from "../../core/task";
import { UserError } from "../../core/user-error";
import { countText, listText, numberText, quoted } from "../../core/wording";
import type { Liquidated } from "../../procedures/declarations/next-case";
import { bridgeSections } from "../../sheets/bridge/bridge-section";
import type { Holder, Movements } from "../../sheets/holder";
import type { Report, Section } from "../../sheets/review/report";
import { PRODUCT_VERSION } from "../../sheets/version";
import { countOf, locationText, tallyText, type Finding } from "../../tables/findings";
import type { Calculation } from "../calculate";
import { fingerprint } from "../stamp";
import { findingsOf } from "./holder-findings";
import type { Subject } from "./subject";

/** So that all fits one page; the workbook has the rest. */
const [MOST_MOVEMENTS, MOST_KINDS] = [6, 4];
const PRINT_DIGITS = 16;

export function holdersOf({ procedure, outcome }: Calculation): readonly Holder[] {
  if (outcome.holders?.length) return outcome.holders;
  throw new UserError(
    `Un caso de ${procedure.id} no liquida a ningún titular: no tiene fichas ni memorias por titular.`,
  );
}

/** Its holders with their bridges split further, if its procedure does that and `previous` is the case before it. */
export async function splitHolders(
  current: Calculation,
  previous: Liquidated | undefined,
): Promise<readonly Holder[] | undefined> {
  return previous && current.procedure.splitBridges?.(current, previous);
}

/** For a previous case that was given for the pages: one that cannot split their bridges is a slip. */
export async function holdersAfter(
  current: Calculation,
  previous: Liquidated | undefined,
): Promise<readonly Holder[]> {
  if (!previous || !current.procedure.splitBridges) return holdersOf(current);
  const split = await splitHolders(current, previous);
  if (split) return split;
  throw new UserError(
    `«${previous.outcome.title}» no es el caso anterior a «${current.outcome.title}». Elija el del periodo inmediato anterior.`,
  );
}

/** By its name, or all those of one code. */
export function chooseHolders(holders: readonly Holder[], wanted: string): Holder[] {
  const key = plain(wanted);
  const exact = holders.filter(({ code, name }) => code === wanted || name === wanted);
  const chosen =
    exact.length > 0
      ? exact
      : holders.filter(({ code, name }) => plain(code) === key || plain(name) === key);
  if (chosen.length > 0) return chosen;
  const known = listText([...new Set(holders.map(({ code }) => code))].sort(), "o");
  throw new UserError(`${quoted(wanted)} no figura en esta liquidación. Elija ${known}.`);
}

function movementsSection({ headers, rows, text }: Movements): Section {
  const cut = `Se muestran ${MOST_MOVEMENTS} de ${numberText(rows.length)}; el libro las tiene todas.`;
  return {
    title: "Altas y bajas",
    text: rows.length > MOST_MOVEMENTS ? cut : text,
    headers,
    rows: rows.slice(0, MOST_MOVEMENTS),
  };
}

function findingsSection(findings: readonly Finding[]): Section {
  if (findings.length === 0) return { title: "Hallazgos", text: "Ninguno le concierne." };
  // Those that still ask for something come first.
  const ordered = findings.toSorted(
    (a, b) => Number(Boolean(a.accepted)) - Number(Boolean(b.accepted)),
  );
  const kinds = [
    ...groupBy(ordered, ({ code, accepted }) => keyOf(code, Boolean(accepted))).values(),
  ];
  const rows = kinds.slice(0, MOST_KINDS).map((own) => {
    const [first] = own;
    const more = countOf(own) - 1;
    const rest = more > 0 ? ` (Y ${countText(more, "hallazgo")} más de este tipo.)` : "";
    const reason = first.accepted ? ` Aceptada: ${first.accepted}` : "";
    return [first.severity, locationText(first), `${first.message}${reason}${rest}`];
  });
  const cut =
    kinds.length > MOST_KINDS
      ? ` Se muestran ${MOST_KINDS} de ${kinds.length} tipos; el libro los tiene todos.`
      : "";
  return {
    title: "Hallazgos",
    text: `${tallyText(findings)} en sus datos o en los comunes del caso.${cut}`,
    headers: ["Gravedad", "Dónde", "Mensaje"],
    rows,
  };
}

/** What a report says of one holder, under its sentence. */
function holderSections(subject: Subject, holder: Holder): Section[] {
  const { bridges, monthly, movements } = holder;
  return [
    ...bridgeSections(bridges),
    { title: monthly.title, chart: monthly },
    ...(movements ? [movementsSection(movements)] : []),
    findingsSection(findingsOf(subject, holder)),
  ];
}

/** A page for each. */
export async function holderPages(
  subject: Subject,
  holders: readonly Holder[],
  task: Task,
): Promise<Report[]> {
  const print = (await fingerprint(subject, task)).slice(0, PRINT_DIGITS);
  return holders.map((holder) => ({
    title: `Ficha de ${holder.name}`,
    note: `${subject.outcome.title}. Calculada desde los datos con Liquida ${PRODUCT_VERSION}; no es un documento de Osinergmin. Huella: ${print}.`,
    lead: holder.sentence,
    isBrief: true,
    sections: holderSections(subject, holder),
  }));
}

/** The pages one under another, for where there are no pages. */
export function joinedPages(pages: readonly Report[]): Report {
  const [first, ...others] = pages;
  if (!first) throw new RangeError("No page to join");
  const headed = others.flatMap(({ title, lead, sections }) => [
    { title, text: lead },
    ...sections,
  ]);
  const sections = [{ title: "Resultado", text: first.lead }, ...first.sections, ...headed];
  return { title: first.title, note: first.note, sections };
}
