import {
  chooseHolders,
  holderPages,
  holdersAfter,
  joinedPages,
} from "../actions/review/holder-page";
import { subjectOf } from "../actions/review/subject";
import { candidatesOf } from "../actions/sources";
import { UNATTENDED } from "../core/task";
import { countText } from "../core/wording";
import { reviewing, save } from "./deliver";
import { readPrevious } from "./previous";
import { EXIT, printReport } from "./report";
import { readSources } from "./sources";

interface Options {
  readonly salida?: string;
  readonly anterior?: string;
}

export function ficha(
  target: string,
  wanted: string | undefined,
  { salida, anterior }: Options,
): Promise<number> {
  return reviewing({}, async () => {
    const previous = await readPrevious({ anterior });
    const candidates = candidatesOf(await readSources([target]));
    const subject = await subjectOf(candidates, UNATTENDED, `«${target}»`, previous?.check);
    const all = await holdersAfter(subject, previous?.liquidated);
    const holders = wanted === undefined ? all : chooseHolders(all, wanted);
    const pages = await holderPages(subject, holders, UNATTENDED);
    if (salida === undefined) printReport(joinedPages(pages));
    else {
      const inputs = anterior === undefined ? [target] : [target, anterior];
      await save(joinedPages(pages), "Ficha", salida, inputs, pages);
      console.log(`${countText(pages.length, "ficha")}: ${salida}`);
    }
    return EXIT.clean;
  });
}
