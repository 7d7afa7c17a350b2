import { Button } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import { chooseHolders, holdersOf, splitHolders } from "../../actions/review/holder-page";
import { memorandumOf } from "../../actions/review/memorandum";
import { soundnessOf } from "../../actions/review/memorandum/soundness";
import type { Workbook } from "../../actions/workbook";
import type { Task } from "../../core/task";
import type { Holder } from "../../sheets/holder";
import { attachedTo } from "../attached-case";
import type { Job, Report } from "../jobs";
import { ButtonRow, Hint, Step } from "../step";
import { documentJob, fileName, type Format } from "./document-job";
import { choicesOf, HolderSelect } from "./holder-select";
import { reportedSubject } from "./own-subject";
import { useInView } from "./use-in-view";

interface Request {
  readonly workbook: Workbook;
  readonly start: (job: Job) => void;
  /** Empty for the whole case. */
  readonly wanted?: string;
}

interface Props {
  readonly request: Request;
  readonly holders?: readonly Holder[];
}

function MemorandumChoice({ request, holders = [] }: Props): ReactElement {
  const [wanted, setWanted] = useState(request.wanted ?? "");
  const button = useInView();
  const ask = (format: Format) => (): void =>
    request.start((task) => memorandumJob({ ...request, wanted }, format, task));
  const choices = [["", "Todo el caso"] as const, ...choicesOf(holders, "liquidaciones")];
  return (
    <Step title="Memoria de cálculo">
      {holders.length > 0 && <HolderSelect choices={choices} value={wanted} onChange={setWanted} />}
      <ButtonRow>
        <Button ref={button} appearance="primary" onClick={ask("docx")}>
          En Word
        </Button>
        <Button onClick={ask("html")}>Para imprimir</Button>
      </ButtonRow>
      <Hint>Cada paso con su fórmula y sus números. Antes de redactarla se audita el libro.</Hint>
    </Step>
  );
}

/** Liquidates afresh, so that it never shows figures from before an edit. */
async function memorandumJob(request: Request, format: Format, task: Task): Promise<Report> {
  const { workbook, wanted } = request;
  const subject = await reportedSubject(workbook, task);
  const split = await splitHolders(subject, attachedTo(workbook)?.liquidated);
  const holders = wanted ? chooseHolders(split ?? holdersOf(subject), wanted) : undefined;
  const soundness = await soundnessOf(workbook, subject, task);
  const report = await memorandumOf(subject, task, { holders, soundness });
  const name = fileName("memoria", wanted || "de-calculo");
  const details = <MemorandumChoice request={request} holders={subject.outcome.holders} />;
  return documentJob({ workbook, report, name, format, sheet: "Memoria", details }, task);
}

/** Asks whose memoria it is, and in what form. */
export async function memorandumChoiceJob(request: Request, task: Task): Promise<Report> {
  const { outcome } = await reportedSubject(request.workbook, task);
  return {
    notice: { intent: "info", title: "Elija la memoria", text: `${outcome.title}.` },
    details: <MemorandumChoice request={request} holders={outcome.holders} />,
  };
}
