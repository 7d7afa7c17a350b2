import { useEffect, useMemo, useState } from "react";
import { mappedRows } from "../../../actions/mapping/apply";
import { notationOf } from "../../../actions/mapping/convert";
import { checkProfile } from "../../../actions/mapping/parse-profile";
import { planOver, type Plan } from "../../../actions/mapping/plan";
import type { Profile } from "../../../actions/mapping/profile";
import {
  strangersIn,
  unfilled,
  unsureUnits,
  type Stranger,
} from "../../../actions/mapping/questions";
import { atOnce, inSteps } from "../../../core/pausable";
import { Cancelled } from "../../../core/task";
import { UserError } from "../../../core/user-error";
import { listText } from "../../../core/wording";
import { textOf } from "../../../tables/cells";
import { Findings, Problem, type Finding } from "../../../tables/findings";
import { cellReader } from "../../../tables/read/row-reader";
import { breathe } from "../../use-work";

/** A profile in the making, and what it would do. */
export interface Draft {
  readonly plan: Plan;
  readonly change: (profile: Profile) => void;
}

export interface Preview {
  /** The first rows, as they will be in the sheet. */
  readonly rows: readonly (readonly unknown[])[];
  /** Some figure could be read with either decimal mark. */
  readonly isAmbiguous: boolean;
  readonly findings: readonly Finding[];
  /** Why it cannot be imported yet. */
  readonly obstacle?: string;
}

const PREVIEW_CELLS = 400;

function obstacleOf(plan: Plan): string | undefined {
  const lacking = [
    ...unfilled(plan).map(({ header }) => header),
    ...unsureUnits(plan).flatMap(({ header }) =>
      header in plan.profile.factores ? [] : [`la unidad de ${header}`],
    ),
  ];
  if (lacking.length > 0) return `Falta indicar ${listText(lacking)}.`;
  try {
    checkProfile(JSON.parse(JSON.stringify(plan.profile)));
    return undefined;
  } catch (error) {
    if (error instanceof UserError) return error.message.replace(/^En «\w+», /, "");
    throw error;
  }
}

function previewOf(plan: Plan): Preview {
  const found = new Findings();
  const mapped = atOnce(
    mappedRows(plan, found, Math.ceil(PREVIEW_CELLS / Math.max(1, plan.spread.length))),
  );
  const context = {
    dateSystem: plan.foreign.source.dateSystem,
    tableUsesComma: () => false,
    notation: notationOf(plan),
  };
  const readers = plan.feeds.map(({ field }, at) =>
    cellReader(field, {
      ...context,
      header: field.header,
      cells: mapped.map(({ cells }) => cells[at]),
    }),
  );
  const read = mapped.map(({ cells }) => readers.map((reader, at) => reader(cells[at])));
  const findings = found.list();
  const isAmbiguous = [
    ...findings,
    ...read.flat().filter((value) => value instanceof Problem),
  ].some(({ code }) => code === "NUMERO_AMBIGUO");
  const rows = read.map((values, row) =>
    values.map((value, at) => (value instanceof Problem ? textOf(mapped[row]?.cells[at]) : value)),
  );
  return { rows, isAmbiguous, findings, obstacle: obstacleOf(plan) };
}

export function useDraft(start: Plan): Draft & { readonly preview: Preview } {
  const [profile, change] = useState(start.profile);
  const plan = useMemo(() => planOver(start.foreign, profile), [start, profile]);
  const preview = useMemo(() => previewOf(plan), [plan]);
  return { plan, change, preview };
}

/** Undefined while the file is gone through, which only a change of columns calls for. */
export function useStrangers({ foreign, profile }: Plan): readonly Stranger[] | undefined {
  const { version, formato, columnas, complementos, ancho } = profile;
  const columns = JSON.stringify({
    version,
    formato,
    columnas,
    complementos,
    ancho,
    fijos: {},
    valores: {},
    factores: {},
  });
  const [found, setFound] = useState<{ columns: string; strangers: Stranger[] }>();
  useEffect(() => {
    let isStale = false;
    const step = async (): Promise<void> => {
      await breathe();
      if (isStale) throw new Cancelled();
    };
    inSteps(strangersIn(planOver(foreign, JSON.parse(columns) as Profile)), { step }, "").then(
      (strangers) => setFound({ columns, strangers }),
      (error: unknown) => error instanceof Cancelled || console.error(error),
    );
    return () => {
      isStale = true;
    };
  }, [foreign, columns]);
  return found?.columns === columns ? found.strangers : undefined;
}
