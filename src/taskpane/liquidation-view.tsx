import { Link, Radio, RadioGroup, Select } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import { procedureExample, procedureSheets } from "../actions/case-sheets";
import { sheetsOf, type Candidate } from "../actions/sources";
import { peekParameters, statedProcedure } from "../actions/stated-procedure";
import type { Workbook } from "../actions/workbook";
import type { Task } from "../core/task";
import { findProcedure, PROCEDURES } from "../procedures/catalog";
import { examplesOf, type Example, type Procedure } from "../procedures/declarations/procedure";
import type { Dialect } from "../sheets/book/formula";
import { PARAMETERS } from "../tables/parameters";
import { attachedTo } from "./attached-case";
import { DocumentButtons } from "./documents/document-buttons";
import { ExtraActions } from "./extra-actions";
import { exampleJob, liquidateJob, templatesJob, validateJob, type Job } from "./jobs";
import { PreviousCaseLink } from "./previous-case-link";
import { ButtonRow, Hint, Step } from "./step";
import { StoredSummary } from "./stored-summary";
import { useJobs, type Jobs } from "./use-jobs";

const DIALECT_HINTS: Readonly<Record<Dialect, string>> = {
  excel: "Cualquiera podrá abrir y recalcular el libro, aun sin Liquida.",
  liq: "Se leen como la Norma, pero quien abra el libro necesita Liquida.",
};

export function LiquidationView({ workbook }: { readonly workbook: Workbook }): ReactElement {
  const [procedure, setProcedure] = useState(PROCEDURES[0]);
  const [dialect, setDialect] = useState<Dialect>("excel");
  const [guide, setGuide] = useState<{
    procedure: Procedure;
    view: (jobs: Jobs) => ReactElement;
  }>();
  const jobs = useJobs(workbook);
  const { button, goTo, outcome } = jobs;

  // What is liquidated is the workbook's procedure, so the selector must not go on showing another.
  const followWorkbook = async (task: Task): Promise<Candidate[]> => {
    const sheets = await sheetsOf(workbook, task);
    setProcedure(statedProcedure(await peekParameters(sheets, task)) ?? procedure);
    return sheets;
  };

  const guideJob: Job = async (task) => {
    const table = await peekParameters(await sheetsOf(workbook, task), task);
    const stated = statedProcedure(table) ?? procedure;
    const { openGuide } = await import("./guide/guide-form");
    setGuide({ procedure: stated, view: await openGuide(workbook, stated, table) });
    setProcedure(stated);
    if (stated === procedure) return undefined;
    const text = `Ya es un caso de «${stated.name}». Para otro procedimiento, use un libro nuevo.`;
    return { notice: { intent: "info", title: "Se sigue el caso de este libro", text } };
  };

  const [example, ...otherExamples] = examplesOf(procedure);
  const exampleButton = (chosen: Example): ReactElement =>
    button(chosen.label, async (task) =>
      exampleJob(workbook, await procedureExample(procedure, task, chosen), chosen.note, task),
    );

  return (
    <>
      <Step number={1} title="Elija el procedimiento">
        <Select
          aria-label="Procedimiento"
          value={procedure.id}
          onChange={(_, { value }) => {
            setProcedure(findProcedure(value) ?? procedure);
            setGuide(undefined);
          }}
        >
          {PROCEDURES.map(({ id, name }) => (
            <option key={id} value={id}>
              {name}
            </option>
          ))}
        </Select>
        <Hint>{procedure.description}</Hint>
      </Step>
      <Step number={2} title="Prepare los datos">
        {guide?.procedure === procedure ? (
          guide.view(jobs)
        ) : (
          <>
            {button("Guiar mi caso", guideJob, "primary")}
            <ButtonRow>
              {button("Crear plantillas", (task) =>
                templatesJob(workbook, procedureSheets(procedure), task),
              )}
              {exampleButton(example)}
            </ButtonRow>
            {otherExamples.map(exampleButton)}
          </>
        )}
        <DocumentButtons workbook={workbook} procedure={procedure} jobs={jobs} />
        <Hint>
          El periodo, el alcance y las opciones quedan en la hoja{" "}
          <Link
            inline
            style={{ fontSize: "inherit" }}
            onClick={() => goTo({ sheet: PARAMETERS.name })}
          >
            {PARAMETERS.name}
          </Link>
          .
        </Hint>
      </Step>
      <Step number={3} title="Valide y liquide">
        <RadioGroup
          aria-label="Tipo de fórmulas"
          layout="horizontal"
          value={dialect}
          onChange={(_, { value }) => setDialect(value as Dialect)}
        >
          <Radio value="excel" label="Fórmulas de Excel" />
          <Radio value="liq" label="Funciones LIQ" />
        </RadioGroup>
        <Hint>{DIALECT_HINTS[dialect]}</Hint>
        <ButtonRow>
          {button("Validar", async (task) =>
            validateJob(await followWorkbook(task), task, undefined, attachedTo(workbook)?.check),
          )}
          {button(
            "Liquidar",
            (task) => followWorkbook(task).then(() => liquidateJob(workbook, dialect, task)),
            "primary",
          )}
        </ButtonRow>
        <PreviousCaseLink workbook={workbook} procedure={procedure} jobs={jobs} />
        <ExtraActions workbook={workbook} chosen={procedure} button={button} />
      </Step>
      {outcome ?? <StoredSummary workbook={workbook} />}
    </>
  );
}
