import { Button } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import { show } from "../actions/navigate";
import { allOrNothing, type Workbook } from "../actions/workbook";
import { writeFindings } from "../actions/write-findings";
import type { Location } from "../tables/location";
import type { Job, Report } from "./jobs";
import { ProgressView, ReportView } from "./report-view";
import { dropSecondClick, noticeOf, useWork } from "./use-work";

export interface Jobs {
  readonly isBusy: boolean;
  readonly start: (job: Job) => void;
  readonly button: (label: string, job: Job, appearance?: "primary") => ReactElement;
  readonly goTo: (location: Location) => void;
  /** The progress of the job under way, or the last one's report. */
  readonly outcome: ReactElement | undefined;
}

/** A view's buttons, and the one place below them where they answer. */
export function useJobs(workbook: Workbook): Jobs {
  const [report, setReport] = useState<Report>();
  const { progress, run, cancel } = useWork((notice) => setReport({ notice }));
  const start = (job: Job): void =>
    run(async (task) => setReport(await allOrNothing(workbook, () => job(task))));
  const button: Jobs["button"] = (label, job, appearance) => (
    <Button
      key={label}
      appearance={appearance}
      disabledFocusable={progress !== undefined}
      onClickCapture={dropSecondClick}
      onClick={() => start(job)}
    >
      {label}
    </Button>
  );
  const goTo = (location: Location): void => {
    show(workbook, location).catch((error: unknown) =>
      setReport({ findings: report?.findings, notice: noticeOf(error) }),
    );
  };
  const toSheet =
    (shown: Report): Job =>
    async (task) => {
      await writeFindings(workbook, shown.findings ?? [], task);
      return shown;
    };
  const outcome = progress ? (
    // Cancelar can appear under the pointer between the two clicks.
    <div style={{ display: "contents" }} onClickCapture={dropSecondClick}>
      <ProgressView progress={progress} onCancel={cancel} />
    </div>
  ) : (
    report && (
      <>
        <ReportView report={report} onSelect={goTo} />
        {report.details}
        {report.offers?.map(({ label, job, appearance }) => button(label, job, appearance))}
        {Boolean(report.findings?.length) &&
          button("Escribir los hallazgos en una hoja", toSheet(report))}
      </>
    )
  );
  return { isBusy: progress !== undefined, start, button, goTo, outcome };
}
