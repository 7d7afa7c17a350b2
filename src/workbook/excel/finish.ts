import { countText, listText, quoted } from "../../core/wording";
import { replaceCharts } from "./charts";
import { applyFilter, applyPrintLayout, applySizes, applyView } from "./layout";
import { runPatiently } from "./run";
import { sheetById } from "./sheets";
import type { Placement } from "./write-plan";

// What belongs to a sheet rather than to its cells. Excel may refuse any of it, and a refusal
// drops the rest of its batch, so what it refuses is narrowed down and the rest is applied.

const MOST_NAMED = 3;

interface Part {
  /** For the user, if it is lost. */
  readonly name: string;
  /** Must bear repeating. */
  readonly apply: (context: Excel.RequestContext, placements: readonly Placement[]) => unknown;
}

function sheetOf(context: Excel.RequestContext, { draftId, replaces }: Placement): Excel.Worksheet {
  return sheetById(context, replaces?.id ?? draftId);
}

function onEach(
  apply: (sheet: Excel.Worksheet, data: Placement["data"], isReplaced: boolean) => void,
): Part["apply"] {
  return (context, placements) => {
    for (const each of placements) apply(sheetOf(context, each), each.data, Boolean(each.replaces));
  };
}

const PARTS: readonly Part[] = [
  { name: "los anchos de columna", apply: onEach(applySizes) },
  { name: "los botones de filtro", apply: onEach(applyFilter) },
  { name: "los paneles inmovilizados o la cuadrícula", apply: onEach(applyView) },
  { name: "parte de la configuración de página", apply: onEach(applyPrintLayout) },
  {
    name: "los gráficos",
    apply: (context, placements) =>
      replaceCharts(
        context,
        placements
          .filter(({ data, replaces }) => replaces ?? data.charts?.length)
          .map((each) => ({ sheet: sheetOf(context, each), charts: each.data.charts ?? [] })),
      ),
  },
];

function succeeds(parts: readonly Part[], placements: readonly Placement[]): Promise<boolean> {
  return runPatiently(async (context) => {
    for (const { apply } of parts) await apply(context, placements);
  }).then(
    () => true,
    (error: unknown) => {
      console.warn(error);
      return false;
    },
  );
}

/** The names of the sheets that are left without the part. */
async function refusing(part: Part, placements: readonly Placement[]): Promise<string[]> {
  if (await succeeds([part], placements)) return [];
  const names: string[] = [];
  for (const each of placements) if (!(await succeeds([part], [each]))) names.push(each.data.name);
  return names;
}

function sheetsText(names: readonly string[]): string {
  return names.length > MOST_NAMED ? countText(names.length, "hoja") : listText(names.map(quoted));
}

/** It never fails. Gives what to tell the user, if anything was lost. */
export async function finishSheets(placements: readonly Placement[]): Promise<string | undefined> {
  if (await succeeds(PARTS, placements)) return undefined;
  const lost: string[] = [];
  for (const part of PARTS) {
    const names = await refusing(part, placements);
    if (names.length > 0) lost.push(`${part.name} en ${sheetsText(names)}`);
  }
  if (lost.length === 0) return undefined;
  return `Excel no aplicó ${lost.join(", ni ")}. Las cifras no cambian. Para completarlo, repita la operación con este libro en primer plano.`;
}
