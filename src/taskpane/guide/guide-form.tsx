import { Field, Input, makeStyles, Select, tokens } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import { emptySheets } from "../../actions/case-sheets";
import { checklistOf, type Item } from "../../actions/guide/checklist";
import { guideOf, statedParameters, type Choices } from "../../actions/guide/choices";
import { prepare } from "../../actions/guide/prepare";
import { survey } from "../../actions/guide/survey";
import { layOut } from "../../actions/lay-out";
import { sheetsOf } from "../../actions/sources";
import type { Workbook } from "../../actions/workbook";
import { countText } from "../../core/wording";
import type { Procedure } from "../../procedures/declarations/procedure";
import type { ParametersTable } from "../../tables/parameters";
import type { Job, Report } from "../jobs";
import { ButtonRow, Hint } from "../step";
import type { Jobs } from "../use-jobs";
import type { Notice } from "../use-work";
import { ChecklistView } from "./checklist-view";

const useStyles = makeStyles({
  fields: {
    display: "grid",
    gridTemplateColumns: "repeat(2, minmax(0, 1fr))",
    alignItems: "end",
    gap: tokens.spacingHorizontalS,
    "& .fui-Field": { gridTemplateColumns: "minmax(0, 1fr)" },
    "& select, & input": { minWidth: 0 },
  },
});

interface Opening {
  readonly workbook: Workbook;
  readonly procedure: Procedure;
  /** What the workbook says of each parameter that is asked for. */
  readonly stated: Choices;
}

function noticeFor(items: readonly Item[], done: string): Notice {
  const { length } = items.filter(({ state }) => state === "incomplete");
  return length === 0
    ? {
        intent: "success",
        title: "No falta nada",
        text: `${done} Ya puede validar y liquidar.`.trim(),
      }
    : {
        intent: "info",
        title: `${countText(length, "tabla")} por completar`,
        text: `${done} Llene las hojas amarillas y valide.`.trim(),
      };
}

function GuideForm({
  workbook,
  procedure,
  stated,
  jobs,
}: Opening & { readonly jobs: Jobs }): ReactElement {
  const [shown, setShown] = useState(stated);
  // Only these are written, so that a value since changed on the sheet is not undone.
  const [choices, setChoices] = useState<Choices>({});
  const [focused, setFocused] = useState(Object.keys(stated)[0]);
  const set = (key: string, text: string): void => {
    setShown({ ...shown, [key]: text });
    setChoices({ ...choices, [key]: text });
  };
  const reportOf = (items: readonly Item[], unwritten: Choices, done = ""): Report => {
    const add = ({ definition }: Item): void =>
      jobs.start(async (task) => {
        await layOut(workbook, emptySheets([definition]), task);
        return check(unwritten)(task);
      });
    return {
      notice: noticeFor(items, done),
      details: <ChecklistView items={items} onSelect={jobs.goTo} onAdd={add} />,
      offers: [{ label: "Actualizar la lista", job: check(unwritten) }],
    };
  };
  const check =
    (unwritten: Choices): Job =>
    async (task) =>
      reportOf(
        checklistOf(await survey(procedure, unwritten, await sheetsOf(workbook, task), task)),
        unwritten,
      );
  const prepareJob: Job = async (task) => {
    const { addedRows, applied, checklist } = await prepare(workbook, procedure, choices, task);
    setChoices({});
    const done = addedRows > 0 ? `Preparar escribió ${countText(addedRows, "fila")}.` : "";
    return { ...reportOf(checklist, {}, done), applied, appliedAs: "Preparar" };
  };
  return (
    <>
      <div className={useStyles().fields}>
        {Object.entries(shown).map(([key, value]) => {
          const { header = key, type } = procedure.parameters[key] ?? {};
          const props = { value, onFocus: () => setFocused(key) };
          return (
            <Field key={key} label={header} size="small">
              {type?.options ? (
                <Select {...props} onChange={(_, data) => set(key, data.value)}>
                  {["", ...type.options].map((option) => (
                    <option key={option}>{option}</option>
                  ))}
                </Select>
              ) : (
                <Input {...props} onChange={(_, data) => set(key, data.value)} />
              )}
            </Field>
          );
        })}
      </div>
      {focused && <Hint>{procedure.parameters[focused]?.help}</Hint>}
      <ButtonRow>
        {jobs.button("Preparar", prepareJob, "primary")}
        {jobs.button("Ver qué falta", check(choices))}
      </ButtonRow>
    </>
  );
}

/** The form of a guided case, starting from the parameters that the workbook has. */
export async function openGuide(
  workbook: Workbook,
  procedure: Procedure,
  table: ParametersTable | undefined,
): Promise<(jobs: Jobs) => ReactElement> {
  const { values } = statedParameters(procedure, table);
  const { asks } = await guideOf(procedure);
  const stated = Object.fromEntries(
    asks.map((key) => [key, String((values[key] as string | number | null) ?? "")]),
  );
  return (jobs) => (
    <GuideForm workbook={workbook} procedure={procedure} stated={stated} jobs={jobs} />
  );
}
