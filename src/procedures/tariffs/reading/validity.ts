// The dates in force, as a resolution words them.
import { dayOf, type Day } from "../../../core/calendar";
import { plain } from "../../../core/plain-text";

export interface Validity {
  readonly from: Day;
  readonly to: Day;
}

export function tariffYears(first: number, end = first + 1): Validity {
  return { from: dayOf(first, 5, 1), to: dayOf(end, 4, 30) };
}

/** The columns of a header: MAY17-ABR18. */
export function yearsInHeader(header: string): Validity[] {
  return [...plain(header).matchAll(/may(?:20)?(\d\d)abr(?:20)?(\d\d)/g)].map(([, first, end]) =>
    tariffYears(2000 + Number(first), 2000 + Number(end)),
  );
}

const PERIOD =
  /(?:(\d+)[°º]? de )?mayo (?:del? )?(\d{4}),? ?(?:[-–]|al?|y el|hasta el) ?(?:30 de )?abril (?:del? )?(\d{4})/gi;

/** The first period that starts on 1 May of the year: the others are earlier resolutions'. */
function periodIn(text: string, year: number): Validity | undefined {
  const match = [...text.matchAll(PERIOD)].find(
    ([, day = "1", first]) => Number(day) === 1 && Number(first) === year,
  );
  return match && tariffYears(year, Number(match[3]));
}

const AMENDS = /^.{0,40}\b(?:Modif[ií]|Reempl[aá]|Sustit[uú]|Declar|Rectif)/i;

/**
 * That of the article which approves the annex, or else the resolution's. An amendment names the
 * period of the resolution that it amends, not its own first day, so it gives none.
 */
export function printedValidity(text: string, year: number, annex?: string): Validity | undefined {
  const [preamble = "", ...articles] = text.split(/Art[íi]culo \d+[°º]?\s?\.\s?-/);
  if (AMENDS.test(articles[0] ?? "")) return undefined;
  const cites = new RegExp(`Anexo (?:N[°º] ?)?${annex}\\b`);
  const own = annex ? articles.filter((article) => cites.test(article)).slice(0, 1) : [];
  return [...own, ...articles, preamble].map((part) => periodIn(part, year)).find(Boolean);
}
