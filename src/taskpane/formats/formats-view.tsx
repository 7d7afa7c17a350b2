import { Select } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import { emptySheets, formatsExample, FORMATS_EXAMPLE_NOTE } from "../../actions/case-sheets";
import type { Imported } from "../../actions/import";
import { settled } from "../../actions/mapping/import-any";
import { sheetsOf } from "../../actions/sources";
import type { Workbook } from "../../actions/workbook";
import { FAMILIES, familyOf, SERIES, OFFICIAL_FORMATS } from "../../procedures/catalog";
import { CODE_LISTS } from "../../tables/code-lists";
import type { TableDefinition } from "../../tables/table";
import { TOLERANCES } from "../../tables/tolerances";
import { ExtraActions } from "../extra-actions";
import { exampleJob, templatesJob, validateJob, type Job, type Report } from "../jobs";
import { ButtonRow, Hint, More, Step } from "../step";
import { useJobs } from "../use-jobs";
import { ExportStep } from "./export-step";
import { finishOffers } from "./finish-job";
import { Footer } from "./footer";
import { carryOn, skipping, type Host } from "./import-jobs";
import { ImportStep } from "./import-step";
import { normaliseJob, restoreJob } from "./jobs";
import { MappingStep } from "./mapping/mapping-step";

const GROUPS: readonly { readonly name: string; readonly formats: readonly TableDefinition[] }[] = [
  ...FAMILIES,
  {
    name: "Tablas de apoyo",
    formats: [
      ...FAMILIES.flatMap((family) => family.support),
      ...SERIES,
      ...CODE_LISTS,
      TOLERANCES,
    ],
  },
];

function TablePicker({
  table,
  onChange,
}: {
  readonly table: TableDefinition;
  readonly onChange: (table: TableDefinition) => void;
}): ReactElement {
  const find = (name: string): TableDefinition =>
    GROUPS.flatMap((group) => group.formats).find((one) => one.name === name) ?? table;
  return (
    <Select
      select={{ style: { minWidth: 0, textOverflow: "ellipsis" } }}
      aria-label="Formato"
      value={table.name}
      onChange={(_, { value }) => onChange(find(value))}
    >
      {GROUPS.map(({ name, formats }) => (
        <optgroup key={name} label={name}>
          {formats.map((one) => (
            <option key={one.name} value={one.name}>
              {one.title}
            </option>
          ))}
        </optgroup>
      ))}
    </Select>
  );
}

export function FormatsView({ workbook }: { readonly workbook: Workbook }): ReactElement {
  const [table, setTable] = useState<TableDefinition>(OFFICIAL_FORMATS[0] ?? TOLERANCES);
  const [asking, ask] = useState<Parameters<Host["ask"]>[0]>();
  const [finishing, setFinishing] = useState<Report["offers"]>();
  const jobs = useJobs(workbook);
  const { button } = jobs;
  const family = familyOf(table);
  const onImported = (imported: Imported): void => {
    const { tables } = imported;
    const offers = finishOffers(workbook, imported);
    // They outlast the import of whatever else turns out to be needed.
    if (offers.length > 0) setFinishing(offers);
    const formats = OFFICIAL_FORMATS.filter((format) =>
      tables.some(({ name }) => name === format.name),
    );
    if (formats[0] && !formats.includes(table)) setTable(formats[0]);
  };
  const untilDone =
    (job: Job): Job =>
    async (task) => {
      const report = await job(task);
      if (report?.notice.intent !== "error") setFinishing(undefined);
      return report;
    };
  const host: Host = { workbook, ask, onImported };
  if (asking) {
    const { run, draft } = asking;
    const { plain, plans, pending } = run.batch;
    const hasOthers = plain.length + plans.length + pending.length > 0;
    return (
      <MappingStep
        key={pending.length}
        start={draft}
        action={run.onlyValidates ? "Validar" : "Importar"}
        isBusy={jobs.isBusy}
        outcome={jobs.outcome}
        onAccept={(plan) =>
          jobs.start(async (task) =>
            carryOn(host, { ...run, batch: settled(run.batch, plan) }, task),
          )
        }
        onSkip={
          hasOthers
            ? () => jobs.start((task) => carryOn(host, skipping(run, draft), task))
            : undefined
        }
        onCancel={() => ask(undefined)}
      />
    );
  }
  return (
    <>
      <Step title="Elija el formato">
        <TablePicker table={table} onChange={setTable} />
        <Hint>{table.description}</Hint>
      </Step>
      <Step number={1} title="Traiga sus datos">
        <ImportStep host={host} table={table} jobs={jobs}>
          {button("Crear plantilla", (task) => templatesJob(workbook, emptySheets([table]), task))}
          {family &&
            button("Ver un ejemplo", async (task) =>
              exampleJob(workbook, await formatsExample(family, task), FORMATS_EXAMPLE_NOTE, task),
            )}
        </ImportStep>
      </Step>
      <Step number={2} title="Complételos y revíselos">
        <ExtraActions workbook={workbook} chosen={table} button={button} />
        {button("Validar y cruzar", async (task) =>
          validateJob(await sheetsOf(workbook, task), task),
        )}
        <More label="Normalizar y restaurar originales">
          <ButtonRow>
            {button("Normalizar", (task) => normaliseJob(workbook, task))}
            {button("Restaurar originales", (task) => restoreJob(workbook, task))}
          </ButtonRow>
        </More>
      </Step>
      {family && (
        <Step number={3} title="Expórtelos">
          <ExportStep workbook={workbook} table={table} family={family} jobs={jobs} />
        </Step>
      )}
      {jobs.outcome}
      {finishing && !jobs.isBusy && (
        <Footer>
          {finishing.map(({ label, job }) => button(label, untilDone(job), "primary"))}
        </Footer>
      )}
    </>
  );
}
