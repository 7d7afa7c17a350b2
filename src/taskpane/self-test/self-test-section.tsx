import { Button, makeStyles, tokens } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import type { Workbook } from "../../actions/workbook";
import type { Task } from "../../core/task";
import type { FunctionDeclaration } from "../../procedures/declarations/functions/declaration";
import { NoticeBar } from "../notice-bar";
import { ProgressView } from "../report-view";
import { Hint, More } from "../step";
import { dropSecondClick, useWork } from "../use-work";

const useStyles = makeStyles({
  body: {
    display: "grid",
    gridTemplateColumns: "minmax(0, 1fr)",
    gap: tokens.spacingVerticalS,
    paddingBottom: tokens.spacingVerticalM,
    borderBottom: `1px solid ${tokens.colorNeutralStroke2}`,
  },
});

interface Props {
  readonly workbook: Workbook;
  readonly functions: readonly FunctionDeclaration[];
}

/** Its checks load when it is run. */
export function SelfTestSection({ workbook, functions }: Props): ReactElement {
  const styles = useStyles();
  const [outcome, setOutcome] = useState<ReactElement>();
  const { progress, run, cancel } = useWork((notice) => setOutcome(<NoticeBar notice={notice} />));
  const start = async (task: Task): Promise<void> => {
    const { diagnose } = await import("./diagnose");
    setOutcome(await diagnose(workbook, functions, task));
  };
  return (
    <More label="Autodiagnóstico: ¿funciona todo aquí?">
      <div className={styles.body}>
        <Hint>
          Prueba cada función y cada operación en hojas temporales, que luego elimina. No toca sus
          celdas, pero vacía el historial de Deshacer.
        </Hint>
        <Button
          disabledFocusable={progress !== undefined}
          onClickCapture={dropSecondClick}
          onClick={() => run(start)}
        >
          Ejecutar el autodiagnóstico
        </Button>
        {progress ? <ProgressView progress={progress} onCancel={cancel} /> : outcome}
      </div>
    </More>
  );
}
