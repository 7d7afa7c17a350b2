import { Button, Checkbox, Field, Select } from "@fluentui/react-components";
import { useRef, useState, type ReactElement, type ReactNode } from "react";
import { importSources } from "../../actions/import";
import { candidatesOf, sheetsOf } from "../../actions/sources";
import { UserError } from "../../core/user-error";
import { wasGenerated } from "../../sheets/ownership";
import { isEmpty } from "../../tables/read/layout";
import type { Notation, TableDefinition } from "../../tables/table";
import { FilePicker } from "../file-picker";
import { validateJob, type Job } from "../jobs";
import { sourcesOf } from "../read-files";
import { ButtonRow, Hint, More } from "../step";
import type { Jobs } from "../use-jobs";
import {
  begin,
  downloadProfilesJob,
  importReport,
  keepProfilesJob,
  profileIn,
  type Host,
} from "./import-jobs";

interface Props {
  readonly host: Host;
  readonly table: TableDefinition;
  readonly jobs: Jobs;
  /** Other ways to start. */
  readonly children: ReactNode;
}

/** A download of the BCRP's may be JSON too. */
async function isProfile(file: File): Promise<boolean> {
  if (!/\.json$/i.test(file.name)) return false;
  return (
    /perfil/i.test(file.name) ||
    /"(version|formato|columnas)"\s*:/.test(await file.slice(0, 4096).text())
  );
}

export function ImportStep({ host, table, jobs, children }: Props): ReactElement {
  const { workbook } = host;
  const picker = useRef<HTMLInputElement>(null);
  const [onlyValidates, setOnlyValidates] = useState(false);
  const [notation, setNotation] = useState<Notation | "">("");
  const [isForced, setForced] = useState(false);
  const [reviews, setReviews] = useState(false);

  const pick = (validateOnly: boolean): void => {
    setOnlyValidates(validateOnly);
    picker.current?.click();
  };

  const onPick = (files: File[]): void => {
    jobs.start(async (task) => {
      const areProfiles = await Promise.all(files.map(isProfile));
      const data = files.filter((_, at) => !areProfiles[at]);
      if (data.length === 0) return keepProfilesJob(workbook, files, task);
      const profiles = await Promise.all(files.filter((_, at) => areProfiles[at]).map(profileIn));
      const sources = await sourcesOf(data, notation || undefined, task);
      if (!isForced || reviews || profiles.length > 0)
        return begin(host, { sources, profiles, chosen: table, reviews, onlyValidates }, task);
      return onlyValidates
        ? validateJob(candidatesOf(sources), task, table)
        : importReport(await importSources(workbook, sources, task, table));
    });
  };

  const fromSheet: Job = async (task) => {
    const { sheet } = await workbook.activeCell();
    const source = await (
      await sheetsOf(workbook, task)
    )
      .find(({ head }) => head.name === sheet)
      ?.load();
    if (!source || wasGenerated(source.grid) || isEmpty(source))
      throw new UserError(`La hoja ${sheet} no tiene datos suyos. Vaya a la que quiere convertir.`);
    const sources = [{ ...source, notation: notation || undefined }];
    return begin(host, { sources, chosen: table, reviews, onlyValidates: false }, task);
  };

  return (
    <>
      <FilePicker ref={picker} label="Archivos de datos" onPick={onPick} />
      <Button appearance="primary" disabledFocusable={jobs.isBusy} onClick={() => pick(false)}>
        Importar archivos
      </Button>
      <Hint>
        Tal como salen de su sistema, varios a la vez; también descargas de la SBS, el BCRP, FRED o
        el BLS.
      </Hint>
      <More label="Otras formas de empezar">
        <ButtonRow>{children}</ButtonRow>
        {jobs.button("Importar la hoja activa", fromSheet)}
        <Button disabledFocusable={jobs.isBusy} onClick={() => pick(true)}>
          Validar archivos
        </Button>
      </More>
      <More label="Opciones de lectura y perfiles">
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
        <Checkbox
          label="Revisar las columnas antes de importar"
          checked={reviews}
          onChange={(_, { checked }) => setReviews(checked === true)}
        />
        {jobs.button("Descargar los perfiles", (task) => downloadProfilesJob(workbook, task))}
      </More>
    </>
  );
}
