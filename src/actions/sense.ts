import type { Task } from "../core/task";
import { NORMS } from "../procedures";
import { TOLERANCE_FIELDS } from "../procedures/catalog";
import type { Outcome } from "../sheets/results";
import type { Case } from "../tables/case";
import { Findings, type Finding } from "../tables/findings";
import { readParameters } from "../tables/parameters";
import type { Sense } from "../tables/sense/context";
import { Doubts, identityOf } from "../tables/sense/doubts";
import { SENSE_TOLERANCES, TOLERANCES, tolerancesIn } from "../tables/tolerances";
import { markAccepted } from "./accepted";
import type { ReadCase } from "./read-case";

const STEP = "Revisando si las cifras tienen sentido";

const DOUBTING = new Set(
  NORMS.flatMap(({ codes }) => Object.values(codes ?? {}))
    .filter(({ doubtsFigures }) => doubtsFigures)
    .map(({ code }) => code),
);

type Questioned = Pick<ReadCase, "data" | "acceptances">;

function senseOf(data: Case, doubts: Doubts): Sense {
  // The cross-checks report what is wrong in this table.
  const stated = readParameters(TOLERANCE_FIELDS, data.table(TOLERANCES), new Findings());
  const tolerances: Sense["tolerances"] = (fields) => tolerancesIn(fields, stated?.values ?? {});
  return {
    rows: (definition) => data.wholeRows(definition),
    tolerances,
    limits: tolerances(SENSE_TOLERANCES),
    doubts,
  };
}

async function acceptedAmong(
  warnings: readonly Finding[],
  { data, acceptances }: Questioned,
  task: Task,
): Promise<Finding[]> {
  const trial = new Findings();
  trial.include(warnings);
  await markAccepted(trial, data, acceptances, task);
  return trial.filter(({ accepted }) => accepted !== undefined);
}

/** A warning is known to be accepted only once raised, so the checks run again for what it hid. */
async function question(
  subject: Questioned,
  findings: Findings,
  task: Task,
  ofCase?: (sense: Sense) => Promise<void> | void,
): Promise<Doubts> {
  const earlier = findings.filter((one) => one.severity === "error" || DOUBTING.has(one.code));
  const accepted = new Set<string>();
  for (;;) {
    const found = new Findings();
    const sense = senseOf(subject.data, new Doubts(found, earlier, accepted));
    for (const norm of NORMS) {
      await task.step(STEP);
      for (const check of (await norm.sense?.()) ?? []) check(sense);
    }
    await ofCase?.(sense);
    const [raised, known] = [found.list(), accepted.size];
    for (const one of await acceptedAmong([...earlier, ...raised], subject, task))
      accepted.add(identityOf(one));
    if (accepted.size > known) continue;
    findings.include(raised);
    return sense.doubts;
  }
}

/** Asks of each table, alone, whether its figures make sense. */
export function questionTables(
  tables: Questioned,
  findings: Findings,
  task: Task,
): Promise<Doubts> {
  return question(tables, findings, task);
}

/** The tables first, and then the case as a whole, so that a cause is found before its effects. */
export function questionCase(
  read: ReadCase,
  { results }: Outcome,
  findings: Findings,
  task: Task,
): Promise<Doubts> {
  const { procedure, parameters } = read;
  return question(read, findings, task, async (sense) => {
    const pause = (): Promise<void> => task.step(STEP);
    await pause();
    await procedure.sense?.({ ...sense, parameters, results, pause });
  });
}
