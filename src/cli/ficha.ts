import { chooseHolders, holderPages, holdersOf, joinedPages } from "../actions/review/holder-page";
import { UNATTENDED } from "../core/task";
import { countText } from "../core/wording";
import { EXIT, printReport } from "./report";
import { reviewing, save, subjectIn } from "./review";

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
    const subject = await subjectIn(target);
    const all = await holdersOf(
      subject,
      anterior === undefined ? undefined : await subjectIn(anterior),
    );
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
