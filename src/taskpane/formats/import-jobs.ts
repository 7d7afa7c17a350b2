import type { Imported } from "../../actions/import";
import {
  advance,
  convertBatch,
  importBatch,
  newBatch,
  type Batch,
} from "../../actions/mapping/import-any";
import { parseProfile } from "../../actions/mapping/parse-profile";
import type { Plan } from "../../actions/mapping/plan";
import { profileText, type Profile } from "../../actions/mapping/profile";
import { rowFor, storedProfiles, storeProfile } from "../../actions/mapping/store";
import { relocator } from "../../actions/mapping/with-profile";
import { candidatesOf } from "../../actions/sources";
import type { Workbook } from "../../actions/workbook";
import type { Task } from "../../core/task";
import { UserError } from "../../core/user-error";
import { countText, listText } from "../../core/wording";
import { findingOf, Findings, hasSeverity, type Finding } from "../../tables/findings";
import { decodeText } from "../../tables/read/text-file";
import type { Source, TableDefinition } from "../../tables/table";
import { canDownload, download, NO_DOWNLOADS } from "../download";
import { bytesOf } from "../file-bytes";
import { validateJob, type Report } from "../jobs";

/** An import, or a check of files, on its way through the questions about each. */
interface Run {
  readonly batch: Batch;
  readonly onlyValidates: boolean;
  /** From before the batch began. */
  readonly findings: readonly Finding[];
}

export interface Host {
  readonly workbook: Workbook;
  /** Opens the mapping step, or closes it. */
  readonly ask: (asking: { readonly run: Run; readonly draft: Plan } | undefined) => void;
  readonly onImported: (imported: Imported) => void;
}

function outcomeOf(imported: Imported, profiles: number): Report {
  const { findings, tables, refused } = imported;
  if (tables.length === 0) {
    const text = findings.length > 0 ? "Revise los hallazgos." : "Los archivos no tienen filas.";
    return { findings, notice: { intent: "error", title: "No se importó nada", text } };
  }
  const highlights = tables.map(
    ({ name, rows, files }) =>
      [name, `${countText(rows, "fila")} de ${countText(files, "archivo")}`] as const,
  );
  if (refused.length > 0) {
    const text = `Quedó fuera ${listText(refused)}. Corrija lo indicado e importe solo eso.`;
    return {
      findings,
      highlights,
      notice: { intent: "warning", title: "Importación incompleta", text },
    };
  }
  const kept = profiles > 0 ? " Sus respuestas quedaron en la hoja Perfiles." : "";
  const text = `Cada fila anota su archivo y su fila de origen.${kept}`;
  const intent = hasSeverity(findings, "advertencia") ? "warning" : "success";
  return { findings, highlights, notice: { intent, title: "Archivos importados", text } };
}

/** Its findings point at the files, where nothing can be mended. */
export function importReport(imported: Imported, profiles = 0): Report {
  return { ...outcomeOf(imported, profiles), about: "files" };
}

async function validateBatch(batch: Batch, findings: Findings, task: Task): Promise<Report> {
  const sources = await convertBatch(batch, findings, task);
  if (!sources)
    return {
      findings: findings.list(),
      notice: { intent: "error", title: "No se pudo convertir", text: "Revise los hallazgos." },
    };
  const report = await validateJob(candidatesOf(sources), task);
  return {
    ...report,
    findings: [...(report.findings ?? []).map(relocator(sources)), ...findings.list()],
  };
}

/** Stops at the next file that needs the user. If nothing goes in, her answers stay on screen. */
export async function carryOn(host: Host, run: Run, task: Task): Promise<Report | undefined> {
  const { batch, draft } = await advance(run.batch, task);
  if (draft) {
    host.ask({ run: { ...run, batch }, draft });
    return undefined;
  }
  const findings = new Findings();
  findings.include(run.findings);
  if (run.onlyValidates) {
    const report = await validateBatch(batch, findings, task);
    if (!findings.hasErrors) host.ask(undefined);
    return report;
  }
  const imported = await importBatch(host.workbook, batch, findings, task);
  if (imported.tables.length > 0) {
    host.ask(undefined);
    host.onImported(imported);
  }
  return importReport(imported, batch.fresh.length);
}

export function skipping(run: Run, { foreign }: Plan): Run {
  const skipped = findingOf(
    "TABLA_DESCONOCIDA",
    { sheet: foreign.source.name },
    "Usted lo saltó, y sus filas no se leyeron.",
  );
  return { ...run, findings: [...run.findings, skipped] };
}

interface Request {
  readonly sources: readonly Source[];
  readonly profiles?: readonly Profile[];
  readonly chosen: TableDefinition;
  readonly reviews: boolean;
  readonly onlyValidates: boolean;
}

export async function begin(host: Host, request: Request, task: Task): Promise<Report | undefined> {
  const findings = new Findings();
  const batch = await newBatch(host.workbook, request.sources, request, findings, task);
  return carryOn(
    host,
    { batch, onlyValidates: request.onlyValidates, findings: findings.list() },
    task,
  );
}

export async function profileIn(file: File): Promise<Profile> {
  return parseProfile(decodeText(await bytesOf(file)), file.name);
}

/** For profiles picked without any data. */
export async function keepProfilesJob(
  workbook: Workbook,
  files: readonly File[],
  task: Task,
): Promise<Report> {
  const rows: string[][] = [];
  for (const file of files)
    rows.push(rowFor({ profile: await profileIn(file), origin: file.name, signature: "" }));
  for (const row of rows) await storeProfile(workbook, row, task);
  const text = "Se ofrecerá al importar un archivo que tenga sus columnas.";
  return { notice: { intent: "success", title: "Perfil guardado en el libro", text } };
}

export async function downloadProfilesJob(workbook: Workbook, task: Task): Promise<Report> {
  const findings = new Findings();
  const stored = await storedProfiles(workbook, findings, task);
  if (stored.length === 0 && findings.list().length === 0)
    throw new UserError(
      "Este libro aún no tiene perfiles. Se crean al importar un archivo de otro sistema.",
    );
  const names = stored.map(({ profile, origin }) => {
    const name = `perfil-${origin.replace(/^perfil-|\.\w+$/g, "")}.json`;
    download(name, profileText(profile));
    return name;
  });
  const text =
    "Úselo en otro libro eligiéndolo junto con los datos, o con --perfil. Si no se descargó, copie su texto de la hoja Perfiles.";
  if (names.length === 0)
    return {
      findings: findings.list(),
      notice: { intent: "error", title: "No se descargó ningún perfil" },
    };
  const notice: Report["notice"] = canDownload()
    ? { intent: "success", title: `Se descargó ${listText(names)}`, text }
    : { intent: "info", title: "Copie el perfil de la hoja Perfiles", text: NO_DOWNLOADS };
  return { findings: findings.list(), notice };
}
