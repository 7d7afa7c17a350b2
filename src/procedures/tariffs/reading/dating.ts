// The resolution and the dates of each cuadro: as printed, or as the user answered.
import type { Day } from "../../../core/calendar";
import { UserError } from "../../../core/user-error";
import { quoted } from "../../../core/wording";
import { dayFromText } from "../../../tables/read/date-text";
import type { Answers, Question } from "../../declarations/document-reader";
import type { CuadroReader } from "./cuadro-reader";
import { QUESTIONS } from "./questions";
import { printedValidity } from "./validity";

export interface Dating {
  readonly resolution?: string;
  readonly from?: Day;
  readonly to?: Day;
}

export function datingAnswered(answers: Answers): Dating {
  const typed = ({ flag }: Question): string | undefined => answers[flag]?.trim() || undefined;
  const day = (question: Question): Day | undefined => {
    const text = typed(question);
    const found = text === undefined ? undefined : dayFromText(text);
    if (text !== undefined && found === undefined)
      throw new UserError(
        `${question.label}: ${quoted(text)} no es una fecha. Escríbala como dd/mm/aaaa.`,
      );
    return found;
  };
  const dating = {
    resolution: typed(QUESTIONS.resolution),
    from: day(QUESTIONS.from),
    to: day(QUESTIONS.to),
  };
  if ((dating.to ?? Infinity) < (dating.from ?? 0))
    throw new UserError("La vigencia termina antes de empezar. Revise ambas fechas.");
  return dating;
}

/** An answer prevails over a lone resolution's text. Among several, it only fills what one lacks. */
export function datingOf(
  { block, around, entries }: CuadroReader,
  answered: Dating,
  isAlone: boolean,
): Dating {
  const { number } = block.resolution;
  const resolution = isAlone ? (answered.resolution ?? number) : (number ?? answered.resolution);
  const own = entries.flatMap(({ validity }) => validity ?? []);
  if (own.length > 0) return { resolution, from: own[0]?.from, to: own.at(-1)?.to };
  const year = Number(/-(\d{4})/.exec(resolution ?? "")?.[1]);
  const printed = printedValidity(around.text, year, block.annex);
  if (!isAlone) return { ...answered, ...printed, resolution };
  // An annex that runs for less than its resolution keeps its own end.
  const isShorter = printed && printed.to < (printedValidity(around.text, year)?.to ?? 0);
  const to = isShorter
    ? Math.min(printed.to, answered.to ?? Infinity)
    : (answered.to ?? printed?.to);
  return { resolution, from: answered.from ?? printed?.from, to };
}

export function unansweredIn(datings: readonly Dating[]): Question[] {
  return (["resolution", "from", "to"] as const)
    .filter((key) => datings.some((dating) => dating[key] === undefined))
    .map((key) => QUESTIONS[key]);
}
