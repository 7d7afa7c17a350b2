import {
  Button,
  Caption1,
  makeStyles,
  mergeClasses,
  ProgressBar,
  tokens,
} from "@fluentui/react-components";
import { useEffect, useRef, type ReactElement, type ReactNode } from "react";
import { ChartView } from "./chart-view";
import type { Handlers } from "./finding-item";
import { FindingsList } from "./findings-list";
import { Highlights } from "./highlights";
import type { Report } from "./jobs";
import { NoticeBar } from "./notice-bar";
import type { Progress } from "./use-work";

const useStyles = makeStyles({
  report: { display: "grid", gridTemplateColumns: "minmax(0, 1fr)", gap: tokens.spacingVerticalM },
  top: { scrollMarginBlock: tokens.spacingVerticalS },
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
  children,
  ...handlers
}: Handlers & {
  readonly report: Report;
  /** Goes right under the notice. */
  readonly children?: ReactNode;
}): ReactElement {
  const styles = useStyles();
  const top = useRef<HTMLDivElement>(null);
  const hasMore = Boolean(report.findings?.length ?? report.details);
  // In a short pane the answer would land below the fold, and what follows it further still.
  useEffect(() => {
    top.current?.scrollIntoView({ block: hasMore ? "start" : "nearest" });
  }, [report.notice, hasMore]);
  return (
    <div className={styles.report}>
      <div ref={top} className={mergeClasses(styles.report, styles.top)}>
        <NoticeBar notice={report.notice} />
        {report.check && <Caption1 role="status">Comprobando las fórmulas de las hojas…</Caption1>}
        {report.highlights && <Highlights items={report.highlights} />}
        {children}
      </div>
      {report.findings && <FindingsList findings={report.findings} {...handlers} />}
      {report.charts?.map((chart) => (
        <ChartView key={chart.title} chart={chart} />
      ))}
    </div>
  );
}
