import { Button, Checkbox, Field, Select } from "@fluentui/react-components";
import { useRef, useState, type ReactElement } from "react";
import { candidatesOf } from "../../actions/sources";
import type { Workbook } from "../../actions/workbook";
import type { Notation, TableDefinition } from "../../tables/table";
import { FilePicker } from "../file-picker";
import { validateJob } from "../jobs";
import { sourcesOf } from "../read-files";
import { ButtonRow, Hint, More } from "../step";
import type { Jobs } from "../use-jobs";
import { importJob } from "./jobs";

interface Props {
  readonly workbook: Workbook;
  readonly table: TableDefinition;
  readonly jobs: Jobs;
}

export function ImportStep({ workbook, table, jobs }: Props): ReactElement {
  const picker = useRef<HTMLInputElement>(null);
  const [onlyValidate, setOnlyValidate] = useState(false);
  const [notation, setNotation] = useState<Notation | "">("");
  const [isForced, setForced] = useState(false);

  const pick = (validateOnly: boolean): void => {
    setOnlyValidate(validateOnly);
    picker.current?.click();
  };

  const onPick = (files: File[]): void => {
    jobs.start(async (task) => {
      const [sources, format] = [
        await sourcesOf(files, notation || undefined, task),
        isForced ? table : undefined,
      ];
      return onlyValidate
        ? validateJob(candidatesOf(sources), task, format)
        : importJob(workbook, sources, format, task);
    });
  };

  return (
    <>
      <FilePicker ref={picker} label="Archivos de datos" onPick={onPick} />
      <ButtonRow>
        <Button disabledFocusable={jobs.isBusy} onClick={() => pick(false)}>
          Importar archivos
        </Button>
        <Button disabledFocusable={jobs.isBusy} onClick={() => pick(true)}>
          Validar archivos
        </Button>
      </ButtonRow>
      <Hint>
        Varios a la vez, de cualquier formato; también descargas de la SBS, el BCRP, FRED o el BLS.
      </Hint>
      <More label="Opciones de lectura">
        <Field label="Separador decimal, si una columna no lo muestra" size="small">
          <Select value={notation} onChange={(_, { value }) => setNotation(value as Notation | "")}>
            <option value="">Avisar y no importar el archivo</option>
            <option value="point">Punto: 1,234 es mil doscientos…</option>
            <option value="comma">Coma: 1.234 es mil doscientos…</option>
          </Select>
        </Field>
        <Checkbox
          label={`Los archivos son ${table.name}`}
          checked={isForced}
          onChange={(_, { checked }) => setForced(checked === true)}
        />
      </More>
    </>
  );
}
