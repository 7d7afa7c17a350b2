import { Link } from "@fluentui/react-components";
import { useReducer, useRef, type ReactElement } from "react";
import type { Workbook } from "../actions/workbook";
import type { Procedure } from "../procedures/declarations/procedure";
import { attach, attachedTo } from "./attached-case";
import { FilePicker } from "./file-picker";
import { Hint } from "./step";
import type { Jobs } from "./use-jobs";

interface Props {
  readonly workbook: Workbook;
  readonly procedure: Procedure;
  readonly jobs: Pick<Jobs, "isBusy" | "start">;
}

/** Offers to validate against the previous period's workbook, where the procedure has one. */
export function PreviousCaseLink({ workbook, procedure, jobs }: Props): ReactElement | null {
  const picker = useRef<HTMLInputElement>(null);
  const [, refresh] = useReducer((count: number) => count + 1, 0);
  const previous = attachedTo(workbook);
  const detach = (): void => {
    attach(workbook, undefined);
    refresh();
  };
  if (previous)
    return (
      <Hint>
        Se coteja con «{previous.title}».{" "}
        <Link
          inline
          style={{ fontSize: "inherit" }}
          disabledFocusable={jobs.isBusy}
          onClick={detach}
        >
          Dejar de cotejar
        </Link>
      </Hint>
    );
  if (!procedure.next) return null;
  const onPick = (files: readonly File[]): void =>
    jobs.start(async (task) =>
      (await import("./previous-case-job")).previousCaseJob(workbook, files, task),
    );
  return (
    <Hint>
      <FilePicker ref={picker} label="Libro anterior" onPick={onPick} />
      <Link
        inline
        style={{ fontSize: "inherit" }}
        disabledFocusable={jobs.isBusy}
        onClick={() => picker.current?.click()}
      >
        Valide con el libro anterior
      </Link>{" "}
      para ver si sus saldos y datos continúan en este.
    </Hint>
  );
}
