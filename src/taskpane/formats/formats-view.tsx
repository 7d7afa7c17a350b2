import { Select } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import { emptySheets, formatsExample, FORMATS_EXAMPLE_NOTE } from "../../actions/case-sheets";
import { sheetsOf } from "../../actions/sources";
import type { Workbook } from "../../actions/workbook";
import { FAMILIES, familyOf, SERIES, OFFICIAL_FORMATS } from "../../procedures/catalog";
import { CODE_LISTS } from "../../tables/code-lists";
import type { TableDefinition } from "../../tables/table";
import { TOLERANCES } from "../../tables/tolerances";
import { ExtraActions } from "../extra-actions";
import { exampleJob, templatesJob, validateJob } from "../jobs";
import { ButtonRow, Hint, More, Step } from "../step";
import { useJobs } from "../use-jobs";
import { ExportStep } from "./export-step";
import { ImportStep } from "./import-step";
import { normaliseJob, restoreJob } from "./jobs";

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
  const jobs = useJobs(workbook);
  const { button } = jobs;
  const family = familyOf(table);
  return (
    <>
      <Step number={1} title="Elija el formato">
        <TablePicker table={table} onChange={setTable} />
        <Hint>{table.description}</Hint>
      </Step>
      <Step number={2} title="Llénelo o impórtelo">
        <ButtonRow>
          {button("Crear plantilla", (task) => templatesJob(workbook, emptySheets([table]), task))}
          {family &&
            button("Ver un ejemplo", async (task) =>
              exampleJob(workbook, await formatsExample(family, task), FORMATS_EXAMPLE_NOTE, task),
            )}
        </ButtonRow>
        <ImportStep workbook={workbook} table={table} jobs={jobs} />
      </Step>
      <Step number={3} title="Revíselo">
        <ExtraActions workbook={workbook} chosen={table} button={button} />
        <ButtonRow>
          {button("Normalizar", (task) => normaliseJob(workbook, task))}
          {button(
            "Validar y cruzar",
            async (task) => validateJob(await sheetsOf(workbook, task), task),
            "primary",
          )}
        </ButtonRow>
        <More label="Valores originales">
          {button("Restaurar originales", (task) => restoreJob(workbook, task))}
        </More>
      </Step>
      {family && (
        <Step number={4} title="Expórtelo">
          <ExportStep workbook={workbook} table={table} family={family} jobs={jobs} />
        </Step>
      )}
      {jobs.outcome}
    </>
  );
}
