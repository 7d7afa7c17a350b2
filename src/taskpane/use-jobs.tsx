import { Button } from "@fluentui/react-components";
import { useEffect, useRef, useState, type ReactElement } from "react";
import { changedAnything, type Applied } from "../actions/apply-edits";
import { show } from "../actions/navigate";
import { allOrNothing, type Workbook } from "../actions/workbook";
import { writeFindings } from "../actions/write-findings";
import type { Task } from "../core/task";
import type { Location } from "../tables/location";
import type { Mending } from "./finding-actions";
import { actionJob, type Job, type Report } from "./jobs";
import { ProgressView, ReportView } from "./report-view";
import { dropSecondClick, noticeOf, useWork, withRemarks } from "./use-work";

export interface Jobs {
  readonly isBusy: boolean;
  /** If the job fails, the findings of `kept` stay in view. */
  readonly start: (job: Job, kept?: Report) => void;
  readonly button: (label: string, job: Job, appearance?: "primary") => ReactElement;
  readonly goTo: (location: Location) => void;
  /** The progress of the job under way, or the last one's report. */
  readonly outcome: ReactElement | undefined;
}

interface Undoable {
  readonly applied: Applied;
  /** What the pane said when it was done. */
  readonly title: string;
}

const MOST_UNDONE = 10;

const mendJobs = (): Promise<typeof import("./mend-jobs")> => import("./mend-jobs");

/** A value refused, or a preview turned down, leads back to the findings of `shown`. */
function mendingOf(workbook: Workbook, shown: Report, start: Jobs["start"]): Mending | undefined {
  const back = {
    label: "Volver a los hallazgos",
    job: () => Promise.resolve({ ...shown, applied: undefined }),
  };
  const attempt = (job: (task: Task) => Promise<Report>): void =>
    start(async (task) => {
      const next = await job(task);
      return next.details ? { ...next, offers: [...(next.offers ?? []), back] } : next;
    }, shown);
  const accept: Mending["accept"] = (warnings, reason) =>
    attempt(async (task) => (await mendJobs()).acceptJob(workbook, warnings, reason, task));
  if (shown.about === "files") return undefined;
  return {
    mend: (remedies, typed) =>
      attempt(async (task) => (await mendJobs()).mendJob(workbook, remedies, typed, task)),
    run: (action) => attempt((task) => actionJob(workbook, action, false, task)),
    accept: shown.about === "data" ? accept : undefined,
  };
}

/** Its findings stay, since the change is often the mending of one of them. */
function afterChange(report: Report | undefined): Report | undefined {
  if (!report?.outdated) return report;
  return { notice: report.outdated, findings: report.findings, about: report.about };
}

/** A view's buttons, and the one place below them where they answer. */
export function useJobs(workbook: Workbook): Jobs {
  const [report, setReport] = useState<Report>();
  const fallback = useRef<Report>(undefined);
  // What can be undone, the latest last.
  const [history, setHistory] = useState<readonly Undoable[]>([]);
  const { progress, run, cancel } = useWork((notice) =>
    setReport({ notice, findings: fallback.current?.findings, about: fallback.current?.about }),
  );
  useEffect(
    () => workbook.onChange(({ onlyGenerated }) => onlyGenerated || setReport(afterChange)),
    [workbook],
  );
  const follow = (check: NonNullable<Report["check"]>): void => {
    const passed = (shown?: Report): Report | undefined =>
      shown?.check === check ? { ...shown, check: undefined } : shown;
    check.then(
      (verdict) => setReport(verdict ?? passed),
      (error: unknown) => setReport({ notice: noticeOf(error) }),
    );
  };
  const start: Jobs["start"] = (job, kept) =>
    run(async (task) => {
      fallback.current = kept;
      const next = await allOrNothing(workbook, () => job(task));
      const { applied, undone } = next ?? {};
      setHistory((earlier) =>
        applied && changedAnything(applied)
          ? [...earlier, { applied, title: next?.appliedAs ?? next?.notice.title ?? "" }].slice(
              -MOST_UNDONE,
            )
          : earlier.filter((one) => one.applied !== undone),
      );
      setReport(next && { ...next, notice: withRemarks(next.notice, workbook) });
      if (next?.check) follow(next.check);
    });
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
      setReport({ findings: report?.findings, about: report?.about, notice: noticeOf(error) }),
    );
  };
  const toSheet =
    (shown: Report): Job =>
    async (task) => {
      await writeFindings(workbook, shown.findings ?? [], task);
      return { ...shown, applied: undefined };
    };
  const last = history.at(-1);
  const undo =
    last &&
    button(`Deshacer «${last.title}»`, async (task) =>
      (await mendJobs()).undoJob(workbook, last.applied, task),
    );
  const isJustDone = last !== undefined && report?.applied === last.applied;
  // eslint-disable-next-line react-hooks/refs -- `start` is only called on a click
  const mending = report && mendingOf(workbook, report, start);
  const outcome = progress ? (
    // Cancelar can appear under the pointer between the two clicks.
    <div style={{ display: "contents" }} onClickCapture={dropSecondClick}>
      <ProgressView progress={progress} onCancel={cancel} />
    </div>
  ) : (
    report && (
      <>
        <div style={{ display: "contents" }} onClickCapture={dropSecondClick}>
          <ReportView report={report} onSelect={report.onSelect ?? goTo} mending={mending}>
            {isJustDone && undo}
          </ReportView>
        </div>
        {report.details}
        {report.offers?.map(({ label, job, appearance }) => button(label, job, appearance))}
        {!isJustDone && !report.details && undo}
        {Boolean(report.findings?.length) &&
          button("Escribir los hallazgos en una hoja", toSheet(report))}
      </>
    )
  );
  return { isBusy: progress !== undefined, start, button, goTo, outcome };
}
