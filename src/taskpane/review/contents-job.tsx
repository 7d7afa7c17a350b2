import { Caption1, Link, makeStyles, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { currentContents } from "../../actions/contents";
import type { Workbook } from "../../actions/workbook";
import type { Task } from "../../core/task";
import { countText } from "../../core/wording";
import { SHEET_GROUPS, type SheetEntry } from "../../sheets/index-sheet";
import type { Report } from "../jobs";
import { Hint, Step } from "../step";
import type { Jobs } from "../use-jobs";

const useStyles = makeStyles({
  list: { display: "grid", gap: tokens.spacingVerticalS, listStyle: "none", margin: 0, padding: 0 },
  entry: { display: "grid", justifyItems: "start", overflowWrap: "anywhere" },
});

interface Props {
  readonly entries: readonly SheetEntry[];
  readonly goTo: Jobs["goTo"];
}

function SheetList({ entries, goTo }: Props): ReactElement {
  const styles = useStyles();
  return (
    <ul className={styles.list}>
      {entries.map(({ name, line }) => (
        <li key={name} className={styles.entry}>
          <Link onClick={() => goTo({ sheet: name })}>
            <Caption1>{name}</Caption1>
          </Link>
          <Hint>{line}</Hint>
        </li>
      ))}
    </ul>
  );
}

/** The index sheet's list, in the pane. */
export async function contentsJob(
  workbook: Workbook,
  goTo: Jobs["goTo"],
  task: Task,
): Promise<Report> {
  const entries = await currentContents(workbook, task);
  const groups = SHEET_GROUPS.flatMap((group) => {
    const own = entries.filter((entry) => entry.group === group);
    if (own.length === 0) return [];
    return (
      <Step key={group} title={group}>
        <SheetList entries={own} goTo={goTo} />
      </Step>
    );
  });
  return {
    notice: { intent: "info", title: `El libro tiene ${countText(entries.length, "hoja")}` },
    details: <>{groups}</>,
  };
}
