import { Button } from "@fluentui/react-components";
import { useRef, type ReactElement } from "react";
import { asSheets } from "../../actions/sources";
import type { Task } from "../../core/task";
import type { FunctionDeclaration } from "../../procedures/declarations/functions/declaration";
import { FilePicker } from "../file-picker";
import type { PaneHost } from "../host";
import type { Job } from "../jobs";
import { sourcesOf } from "../read-files";
import { ButtonRow, Hint, More, Step } from "../step";
import { useJobs } from "../use-jobs";
import { contentsJob } from "./contents-job";
import { auditJob, compareJob, convertJob, publishedJob, readingsJob } from "./jobs";
import { nextCaseJob } from "./next-case-job";
import { TracePanel } from "./trace-view";
import { useTrace } from "./use-trace";

interface Props {
  readonly host: PaneHost;
  readonly functions: readonly FunctionDeclaration[];
}

/** For work whose answer is the explanation itself. */
function silent(work: (task: Task) => Promise<void>): Job {
  return (task) => work(task).then(() => undefined);
}

export function ReviewView({ host, functions }: Props): ReactElement {
  const { workbook } = host;
  const { button, start, isBusy, goTo, outcome } = useJobs(workbook);
  const tracing = useTrace(workbook, functions);
  const picker = useRef<HTMLInputElement>(null);

  const onPick = (files: [File, ...File[]]): void => {
    const name = files.length > 1 ? "el caso elegido" : files[0].name;
    start(async (task) => {
      const sources = await sourcesOf(files, undefined, task);
      return compareJob(workbook, files.length > 1 ? sources : asSheets(sources), name, task);
    });
  };

  const explainButton = button("Explicar la celda seleccionada", silent(tracing.start), "primary");
  if (tracing.view) {
    return (
      <>
        {explainButton}
        <TracePanel
          tracing={tracing}
          view={tracing.view}
          refreshButton={button("Actualizar la explicación", silent(tracing.refresh))}
        />
        {outcome}
      </>
    );
  }
  return (
    <>
      <Step title="Entender el resultado">
        {explainButton}
        <ButtonRow>
          {button("Ficha", async (task) =>
            (await import("./holder-page-job")).holderChoiceJob({ workbook, start }, task),
          )}
          {button("Índice", (task) => contentsJob(workbook, goTo, task))}
        </ButtonRow>
        <Hint>La ficha dice en una página por qué cambió el resultado de un titular.</Hint>
      </Step>
      <Step title="Comprobarlo">
        <ButtonRow>
          {button("Auditar", (task) => auditJob(workbook, task))}
          {button("Lecturas", (task) => readingsJob(workbook, task))}
        </ButtonRow>
        <Hint>Auditar busca fórmulas alteradas; Lecturas mide el efecto de cada opción.</Hint>
      </Step>
      <Step title="Compararlo">
        <FilePicker ref={picker} label="Otro caso" onPick={onPick} />
        <ButtonRow>
          <Button disabledFocusable={isBusy} onClick={() => picker.current?.click()}>
            Con otro libro
          </Button>
          {button("Con lo publicado", (task) => publishedJob(workbook, task))}
        </ButtonRow>
        <Hint>Para lo publicado, pegue el cuadro en una hoja nueva y déjela a la vista.</Hint>
      </Step>
      <Step title="Entregar y continuar">
        <ButtonRow>
          {button("Memoria", async (task) =>
            (await import("./memorandum-job")).memorandumChoiceJob({ workbook, start }, task),
          )}
          {button("Caso siguiente", (task) => nextCaseJob(host, task))}
        </ButtonRow>
        <More label="Convertir las fórmulas del libro">
          <ButtonRow>
            {button("A fórmulas Excel", (task) => convertJob(workbook, "excel", task))}
            {button("A funciones LIQ", (task) => convertJob(workbook, "liq", task))}
          </ButtonRow>
          <Hint>Con fórmulas de Excel, el libro se recalcula sin Liquida.</Hint>
        </More>
      </Step>
      {outcome}
    </>
  );
}
