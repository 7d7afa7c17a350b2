import { Field, Input, Select } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import type { ExportOptions } from "../../actions/export";
import type { Workbook } from "../../actions/workbook";
import { isPeriod } from "../../core/calendar";
import { UserError } from "../../core/user-error";
import type { Family } from "../../procedures/declarations/family";
import type { TableDefinition } from "../../tables/table";
import { ButtonRow } from "../step";
import type { Jobs } from "../use-jobs";
import { exportJob } from "./jobs";

const CHOICES: readonly (ExportOptions & { readonly label: string })[] = [
  { label: "Libro .xlsx", kind: "xlsx" },
  { label: "Libro .xls", kind: "xls" },
  { label: "Texto, con tab", kind: "txt", separator: "tab" },
  { label: "Texto, con |", kind: "txt", separator: "pipe" },
  { label: "Texto, con ;", kind: "txt", separator: "punto-y-coma" },
];

interface Props {
  readonly workbook: Workbook;
  readonly table: TableDefinition;
  readonly family: Family;
  readonly jobs: Jobs;
}

export function ExportStep({ workbook, table, family, jobs }: Props): ReactElement {
  const choices = CHOICES.filter(({ kind }) => kind && family.filing.kinds.includes(kind));
  const [label, setLabel] = useState("");
  const [month, setMonth] = useState("");
  const [company, setCompany] = useState("");
  const choice = choices.find((one) => one.label === label) ?? choices[0];
  const asksCompany = family.filing.nameByCompany !== undefined;

  const options = (): ExportOptions => {
    if (asksCompany || !month.trim()) return { ...choice, company };
    if (isPeriod(Number(month))) return { ...choice, period: Number(month) };
    throw new UserError("Escriba el mes como AAAAMM (201802), o déjelo vacío para exportar todos.");
  };

  return (
    <>
      <ButtonRow>
        <Field label="Archivo" size="small">
          <Select size="medium" value={choice?.label} onChange={(_, { value }) => setLabel(value)}>
            {choices.map((one) => (
              <option key={one.label}>{one.label}</option>
            ))}
          </Select>
        </Field>
        <Field label={asksCompany ? "Código de la empresa" : "Mes (vacío: todos)"} size="small">
          {asksCompany ? (
            <Input
              size="medium"
              placeholder="CCC"
              maxLength={3}
              value={company}
              onChange={(_, { value }) => setCompany(value)}
            />
          ) : (
            <Input
              size="medium"
              placeholder="AAAAMM"
              value={month}
              onChange={(_, { value }) => setMonth(value)}
            />
          )}
        </Field>
      </ButtonRow>
      {jobs.button(`Exportar ${table.name}`, async (task) =>
        exportJob(workbook, table, options(), task),
      )}
    </>
  );
}
