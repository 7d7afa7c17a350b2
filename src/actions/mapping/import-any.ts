import { indexBy } from "../../core/grouping";
import { inSteps } from "../../core/pausable";
import { uncancellable, type Task } from "../../core/task";
import { UserError } from "../../core/user-error";
import { TABLES } from "../../procedures/catalog";
import { Findings } from "../../tables/findings";
import { PARAMETERS } from "../../tables/parameters";
import { bearsName, isNamed } from "../../tables/read/recognise";
import type { Source, TableDefinition } from "../../tables/table";
import { TOLERANCES } from "../../tables/tolerances";
import { importSources, type Imported } from "../import";
import type { Workbook } from "../workbook";
import { checkUnits } from "./apply";
import { foreignOf, labelOf, type Foreign } from "./foreign";
import { misfitOf, planOf, planOver, type Plan } from "./plan";
import { tableOf, timeless, type Profile } from "./profile";
import { likeness, propose } from "./propose";
import { isAnswered, strangersIn, unfilled } from "./questions";
import { rowFor, signatureOf, storedProfiles, storeProfile, type Stored } from "./store";
import { isOurs, mapped, plansFor } from "./with-profile";

// The pane's import: ours go in as they are, known exports by their profile, and the rest is asked about.

export const MAPPABLE: readonly TableDefinition[] = TABLES.filter(
  (table) =>
    table !== PARAMETERS && table !== TOLERANCES && tableOf({ formato: table.name }) === table,
);

/** What is to be imported in one go. Nothing is written until no source is left to ask about. */
export interface Batch {
  readonly plain: readonly Source[];
  readonly plans: readonly Plan[];
  readonly pending: readonly Source[];
  readonly stored: readonly Stored[];
  /** The profiles that the workbook is to keep from now on. */
  readonly fresh: readonly Stored[];
  /** The table that the user has chosen, which wins a tie. */
  readonly chosen: TableDefinition;
  /** Asks even about a source that could go in unasked. */
  readonly reviews: boolean;
}

async function bestProposal(
  foreign: Foreign,
  chosen: TableDefinition,
  task: Task,
): Promise<Profile | undefined> {
  let [best, top]: [Profile | undefined, number] = [undefined, 0];
  for (const table of MAPPABLE) {
    await task.step(`Reconociendo ${labelOf(foreign.source)}`);
    const profile = propose(foreign, table);
    const score = likeness(profile);
    const favoured = score > 0 ? score + (table === chosen ? 1 : 0) : 0;
    if (favoured > top) [best, top] = [profile, favoured];
  }
  return best;
}

/** A new value, a month to fix or a unit that changed is for the user to see. */
async function isSettled(plan: Plan, task: Task): Promise<boolean> {
  const doubts = new Findings();
  checkUnits(plan, doubts);
  if (unfilled(plan).length > 0 || doubts.list().length > 0) return false;
  const strangers = await inSteps(
    strangersIn(plan),
    task,
    `Revisando ${labelOf(plan.foreign.source)}`,
  );
  return strangers.every((stranger) => stranger.value === "" || isAnswered(plan, stranger));
}

/** Where one source goes: as it is, by a profile, or to the user with a draft. */
async function route(
  source: Source,
  batch: Batch,
  task: Task,
): Promise<{ plan?: Plan; asks?: boolean }> {
  const fitting = [...batch.stored, ...batch.fresh]
    .map(({ profile, signature }) => ({ plan: planOf(source, timeless(profile)), signature }))
    .filter(({ plan }) => !misfitOf(plan));
  const exact = fitting.findLast(({ plan, signature }) => signatureOf(plan) === signature)?.plan;
  if (exact) return { plan: exact, asks: batch.reviews || !(await isSettled(exact, task)) };
  const isSettings = [PARAMETERS, TOLERANCES].some((table) => bearsName(table, source));
  // A sheet of the workbook is only ever brought here to be converted.
  if (source.file && (isSettings || (!batch.reviews && isOurs(source)))) return {};
  const similar = fitting.at(-1)?.plan;
  if (similar) return { plan: similar, asks: true };
  const foreign = foreignOf(source);
  const proposal = await bestProposal(foreign, batch.chosen, task);
  // A workbook's cover or notes are no export.
  if (source.file && (foreign.columns.length < 2 || (!proposal && source.file.hasOtherTabs)))
    return {};
  const fallback =
    MAPPABLE.find(({ name }) => name === batch.chosen.name) ?? MAPPABLE[0] ?? batch.chosen;
  return { plan: planOver(foreign, proposal ?? propose(foreign, fallback)), asks: true };
}

/** Sorts the pending sources up to the first that needs the user, whose `draft` it gives. */
export async function advance(start: Batch, task: Task): Promise<{ batch: Batch; draft?: Plan }> {
  let batch = start;
  for (const source of start.pending) {
    const { plan, asks } = await route(source, batch, task);
    batch = { ...batch, pending: batch.pending.slice(1) };
    if (plan && asks) return { batch, draft: plan };
    batch = plan
      ? { ...batch, plans: [...batch.plans, plan] }
      : { ...batch, plain: [...batch.plain, source] };
  }
  return { batch };
}

function storedOf(plan: Plan): Stored {
  return {
    profile: plan.profile,
    origin: labelOf(plan.foreign.source),
    signature: signatureOf(plan),
  };
}

/** With a draft that the user has settled, which also serves the batch's later files. */
export function settled(batch: Batch, plan: Plan): Batch {
  const { source } = plan.foreign;
  if (!source.file && isNamed(plan.table, source.name))
    throw new UserError(
      `Las filas convertidas van a la hoja ${plan.table.name}. Cambie antes el nombre de la suya.`,
    );
  return { ...batch, plans: [...batch.plans, plan], fresh: [...batch.fresh, storedOf(plan)] };
}

export async function newBatch(
  workbook: Workbook,
  sources: readonly Source[],
  options: Pick<Batch, "chosen" | "reviews"> & { readonly profiles?: readonly Profile[] },
  findings: Findings,
  task: Task,
): Promise<Batch> {
  // A profile that was picked along with the files is meant for them.
  const given = (options.profiles ?? []).flatMap((profile) => plansFor(sources, profile));
  const stored = await storedProfiles(workbook, findings, task);
  return {
    plain: [],
    plans: [],
    pending: sources,
    stored,
    fresh: given.map(storedOf),
    chosen: options.chosen,
    reviews: options.reviews,
  };
}

/** The batch in our formats; none if a conversion failed, as the findings then say. */
export async function convertBatch(
  batch: Batch,
  findings: Findings,
  task: Task,
): Promise<Source[] | undefined> {
  const sources = [...batch.plain];
  for (const plan of batch.plans) sources.push(await mapped(plan, findings, task));
  return findings.hasErrors ? undefined : sources;
}

export async function importBatch(
  workbook: Workbook,
  batch: Batch,
  findings: Findings,
  task: Task,
): Promise<Imported> {
  const sources = await convertBatch(batch, findings, task);
  if (!sources) return { findings: findings.list(), tables: [], refused: [] };
  const rows = [...indexBy(batch.fresh, ({ signature }) => signature).values()].map(rowFor);
  const imported = await importSources(workbook, sources, task);
  if (imported.tables.length > 0)
    for (const row of rows)
      await storeProfile(workbook, row, uncancellable(task, "Guardando el perfil"));
  findings.include(imported.findings);
  return { ...imported, findings: findings.list() };
}
