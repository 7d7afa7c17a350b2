import type { ReactElement } from "react";
import { selfTest } from "../../actions/self-test/self-test";
import type { Workbook } from "../../actions/workbook";
import type { Task } from "../../core/task";
import type { FunctionDeclaration } from "../../procedures/declarations/functions/declaration";
import { DiagnosisView } from "./diagnosis-view";
import { functionChecks } from "./function-checks";

export async function diagnose(
  workbook: Workbook,
  functions: readonly FunctionDeclaration[],
  task: Task,
): Promise<ReactElement> {
  return <DiagnosisView diagnosis={await selfTest(workbook, functionChecks(functions), task)} />;
}
