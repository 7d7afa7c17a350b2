import { Button, Link } from "@fluentui/react-components";
import { useRef, useState, type ReactElement } from "react";
import {
  chooseHolders,
  holderPages,
  holdersAfter,
  holdersOf,
  joinedPages,
  splitHolders,
} from "../../actions/review/holder-page";
import { writeReport, type Subject } from "../../actions/review/subject";
import type { Workbook } from "../../actions/workbook";
import type { Task } from "../../core/task";
import { countText } from "../../core/wording";
import type { Holder } from "../../sheets/holder";
import { reportPage } from "../../sheets/review/report-page";
import { attach, attachedTo } from "../attached-case";
import { deliver } from "../download";
import { FilePicker } from "../file-picker";
import type { Job, Report } from "../jobs";
import { previousIn } from "../previous-case-job";
import { Hint, Step } from "../step";
import { fileName } from "./document-job";
import { choicesOf, HolderSelect } from "./holder-select";
import { reportedSubject } from "./own-subject";
import { useInView } from "./use-in-view";

/** What the user has chosen so far. */
interface Request {
  readonly workbook: Workbook;
  readonly start: (job: Job) => void;
  readonly wanted?: string;
}

interface Props {
  readonly request: Request;
  readonly holders: readonly Holder[];
  readonly canSplit: boolean;
  /** The title of the case that they were split with. */
  readonly previous?: string;
}

/** The workbook keeps it from then on, as when it is validated against it. */
function previousJob(request: Request, files: readonly File[]): Job {
  return async (task) => {
    const previous = await previousIn(files, task);
    await holdersAfter(await reportedSubject(request.workbook, task), previous.liquidated);
    attach(request.workbook, previous);
    return holderChoiceJob(request, task);
  };
}

function HolderChoice({ request, holders, canSplit, previous }: Props): ReactElement {
  const choices = choicesOf(holders, "fichas");
  const [wanted, setWanted] = useState(request.wanted ?? choices[0]?.[0] ?? "");
  const picker = useRef<HTMLInputElement>(null);
  const button = useInView();
  const { start } = request;
  return (
    <Step title="Ficha">
      <HolderSelect choices={choices} value={wanted} onChange={setWanted} />
      <Hint>{holders.find(({ name }) => name === wanted)?.sentence}</Hint>
      <Button
        ref={button}
        appearance="primary"
        onClick={() => start((task) => pageJob({ ...request, wanted }, task))}
      >
        Descargar la ficha
      </Button>
      {previous && <Hint>Con el detalle que da «{previous}».</Hint>}
      {canSplit && !previous && (
        <Hint>
          <FilePicker
            ref={picker}
            label="Libro anterior de la ficha"
            onPick={(files) => start(previousJob({ ...request, wanted }, files))}
          />
          <Link inline style={{ fontSize: "inherit" }} onClick={() => picker.current?.click()}>
            Agregue el libro anterior
          </Link>{" "}
          para separar más causas.
        </Hint>
      )}
    </Step>
  );
}

/** Liquidates afresh each time, so that a page never shows figures from before an edit. */
async function liquidated(
  request: Request,
  task: Task,
): Promise<{ subject: Subject; holders: readonly Holder[]; details: ReactElement }> {
  const subject = await reportedSubject(request.workbook, task);
  const previous = attachedTo(request.workbook);
  const split = await splitHolders(subject, previous?.liquidated);
  const holders = split ?? holdersOf(subject);
  const details = (
    <HolderChoice
      request={request}
      holders={holders}
      canSplit={subject.procedure.splitBridges !== undefined}
      previous={split && previous?.title}
    />
  );
  return { subject, holders, details };
}

async function pageJob(
  request: Request & { readonly wanted: string },
  task: Task,
): Promise<Report> {
  const { subject, holders, details } = await liquidated(request, task);
  const pages = await holderPages(subject, chooseHolders(holders, request.wanted), task);
  const name = `${fileName("ficha", request.wanted)}.html`;
  const job = async (later: Task): Promise<Report> => {
    const sheet = await writeReport(request.workbook, "Ficha", joinedPages(pages), later);
    return { notice: { intent: "success", title: `La ficha está en la hoja ${sheet}` }, details };
  };
  const report: Report = {
    notice: {
      intent: "success",
      title: `Se descargó ${name}`,
      text: "Ábrala en el navegador para imprimirla o guardarla como PDF.",
    },
    details,
  };
  return deliver(
    {
      name,
      content: reportPage(...pages),
      report,
      fallback: { label: "Entregar en una hoja", job },
    },
    task,
  );
}

/** Lists the workbook's holders, for the user to take the page of one. */
export async function holderChoiceJob(request: Request, task: Task): Promise<Report> {
  const { subject, holders, details } = await liquidated(request, task);
  const title = `${countText(holders.length, "ficha")} para elegir`;
  return { notice: { intent: "info", title, text: `${subject.outcome.title}.` }, details };
}
