import { Button, Caption1, makeStyles, ProgressBar, tokens } from "@fluentui/react-components";
import { Fragment, useEffect, useRef, type ReactElement } from "react";
import type { Finding } from "../tables/findings";
import { ChartView } from "./chart-view";
import { FindingsList } from "./findings-list";
import type { Report } from "./jobs";
import { NoticeBar } from "./notice-bar";
import type { Progress } from "./use-work";

const useStyles = makeStyles({
  report: { display: "grid", gap: tokens.spacingVerticalM },
  figures: {
    display: "grid",
    gridTemplateColumns: "auto 1fr",
    gap: tokens.spacingVerticalXS,
    margin: 0,
  },
  label: { color: tokens.colorNeutralForeground2 },
  figure: {
    margin: 0,
    textAlign: "right",
    whiteSpace: "nowrap",
    fontWeight: tokens.fontWeightSemibold,
    fontVariantNumeric: "tabular-nums",
  },
  progress: {
    position: "sticky",
    bottom: 0,
    display: "grid",
    gridTemplateColumns: "1fr auto",
    alignItems: "center",
    gap: tokens.spacingVerticalS,
    paddingBlock: tokens.spacingVerticalS,
    backgroundColor: tokens.colorNeutralBackground1,
  },
  bar: { gridColumn: "1 / -1" },
});

export function ProgressView({
  progress,
  onCancel,
}: {
  readonly progress: Progress;
  readonly onCancel: () => void;
}): ReactElement {
  const styles = useStyles();
  return (
    <div className={styles.progress}>
      <Caption1>{progress.message}…</Caption1>
      <Button size="small" onClick={onCancel}>
        Cancelar
      </Button>
      <ProgressBar
        className={styles.bar}
        value={progress.done}
        thickness="large"
        aria-label={progress.message}
      />
    </div>
  );
}

export function ReportView({
  report,
  onSelect,
}: {
  readonly report: Report;
  readonly onSelect: (finding: Finding) => void;
}): ReactElement {
  const styles = useStyles();
  const top = useRef<HTMLDivElement>(null);
  // In a short pane the answer would land below the fold.
  useEffect(() => {
    top.current?.scrollIntoView({ block: "nearest" });
  }, [report.notice]);
  return (
    <div className={styles.report}>
      <div ref={top} className={styles.report}>
        <NoticeBar notice={report.notice} />
        {report.highlights && (
          <dl className={styles.figures}>
            {report.highlights.map(([label, text]) => (
              <Fragment key={label}>
                <dt className={styles.label}>{label}</dt>
                <dd className={styles.figure}>{text}</dd>
              </Fragment>
            ))}
          </dl>
        )}
      </div>
      {report.findings && <FindingsList findings={report.findings} onSelect={onSelect} />}
      {report.charts?.map((chart) => (
        <ChartView key={chart.title} chart={chart} />
      ))}
    </div>
  );
}
