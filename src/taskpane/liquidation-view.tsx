import { Button, Link, Radio, RadioGroup, Select } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import { show } from "../actions/navigate";
import { findProcedure, PROCEDURES } from "../actions/procedures";
import type { Workbook } from "../actions/workbook";
import type { Location } from "../formats/findings";
import { PARAMETERS } from "../formats/parameters";
import type { Task } from "../formats/task";
import type { Dialect } from "../sheets/book/formula";
import { exampleJob, liquidateJob, templatesJob, validateJob, type Report } from "./jobs";
import { ProgressView, ReportView } from "./report-view";
import { ButtonRow, Hint, Step } from "./step";
import { noticeOf, useWork } from "./use-work";

const DIALECT_HINTS: Readonly<Record<Dialect, string>> = {
  excel: "Cualquiera podrá abrir y recalcular el libro, aun sin Liquida.",
  liq: "Se leen como la Norma, pero quien abra el libro necesita Liquida.",
};

export function LiquidationView({ workbook }: { readonly workbook: Workbook }): ReactElement {
  const [procedure, setProcedure] = useState(PROCEDURES[0]);
  const [dialect, setDialect] = useState<Dialect>("excel");
  const [report, setReport] = useState<Report>();
  const { progress, run, cancel } = useWork((notice) => setReport({ notice }));

  const button = (
    label: string,
    job: (task: Task) => Promise<Report>,
    appearance?: "primary",
  ): ReactElement => (
    <Button
      appearance={appearance}
      disabledFocusable={progress !== undefined}
      onClick={() => run(async (task) => setReport(await job(task)))}
    >
      {label}
    </Button>
  );

  const goTo = (location: Location): void => {
    show(workbook, location).catch((error: unknown) =>
      setReport({ findings: report?.findings, notice: noticeOf(error) }),
    );
  };

  return (
    <>
      <Step number={1} title="Elija el procedimiento">
        <Select
          aria-label="Procedimiento"
          value={procedure.id}
          onChange={(_, { value }) => setProcedure(findProcedure(value) ?? procedure)}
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
        <ButtonRow>
          {button("Crear plantillas", (task) => templatesJob(workbook, procedure, task))}
          {button("Cargar ejemplo", (task) => exampleJob(workbook, procedure, task))}
        </ButtonRow>
        <Hint>
          El año, las opciones y las áreas o el titular que se liquidan van en la hoja{" "}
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
          {button("Validar", (task) => validateJob(workbook, task))}
          {button("Liquidar", (task) => liquidateJob(workbook, dialect, task), "primary")}
        </ButtonRow>
      </Step>
      {progress ? (
        <ProgressView progress={progress} onCancel={cancel} />
      ) : (
        report && <ReportView report={report} onSelect={goTo} />
      )}
    </>
  );
}
