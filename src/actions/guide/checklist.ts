import { groupBy, indexBy, keyOf } from "../../core/grouping";
import { countText, listText } from "../../core/wording";
import type { Need } from "../../procedures/declarations/guide";
import type { Finding } from "../../tables/findings";
import type { Location } from "../../tables/location";
import { PARAMETERS } from "../../tables/parameters";
import { allRows } from "../../tables/read/read-table";
import type { Table, TableDefinition } from "../../tables/table";
import type { Survey } from "./survey";

export const STATE_NAMES = {
  incomplete: "Incompleta",
  ready: "Lista",
  optional: "Opcional",
  unneeded: "No hace falta",
} as const;

export interface Lack {
  readonly text: string;
  readonly place: Location;
}

export interface Item {
  readonly definition: TableDefinition;
  readonly sheet: string;
  readonly state: keyof typeof STATE_NAMES;
  readonly note: string;
  readonly lacks: readonly Lack[];
  readonly hasSheet: boolean;
}

function filledRows({ definition: { oneOf }, rows }: Table): number {
  return oneOf ? rows.filter((row) => oneOf.some((key) => row[key] !== null)).length : rows.length;
}

/** Past this many rows with one fault, the first stands for the rest. */
const MOST_LISTED = 5;

function lackOf(finding: Finding, more = ""): Lack {
  const { line, message } = finding;
  // A row that Preparar has yet to write is on line 0.
  if (!line) return { place: { sheet: finding.sheet }, text: message };
  return { place: finding, text: `Fila ${line}: ${message}${more}` };
}

/** A line for each column's blanks, and one for each other finding. */
function lacksOf(findings: readonly Finding[]): Lack[] {
  const alike = groupBy(findings, ({ code, header, line }) => keyOf(code, header, Boolean(line)));
  const lacks = [...alike.values()].flatMap((own): Lack[] => {
    const [first] = own;
    if (first.code === "OBLIGATORIO")
      return [
        {
          place: first,
          text: `${first.header ?? ""}: ${countText(own.length, "celda")} por llenar.`,
        },
      ];
    return first.line && own.length > MOST_LISTED
      ? [lackOf(first, ` Pasa en ${countText(own.length - 1, "fila")} más, que Validar lista.`)]
      : own.map((one) => lackOf(one));
  });
  return [...indexBy(lacks, ({ text }) => text).values()];
}

function waitText({ drafting }: Survey, { awaits = [] }: Need): string | undefined {
  if (awaits.length === 0) return undefined;
  const names = listText(awaits.map((one) => drafting.read.table(one).sheet));
  return `Sus filas dependen de ${names}: llene ${awaits.length > 1 ? "esas tablas" : "esa tabla"} y vuelva a Preparar.`;
}

function itemOf(survey: Survey, need: Need): Item {
  const [{ drafting, findings }, { definition, use }] = [survey, need];
  const table = drafting.read.table(definition);
  const { sheet } = table;
  const pending = drafting.pending.get(definition)?.length ?? 0;
  const [filled, wait] = [filledRows(table), waitText(survey, need)];
  const found = lacksOf(findings.filter((one) => one.sheet === sheet));
  // A needed table that is imported whole would otherwise get a line for each company and month.
  const isBlank = use === "needed" && allRows(table).length + pending === 0;
  const lacks = isBlank && found.length > MOST_LISTED ? [] : found;
  if (pending > 0)
    lacks.unshift({ place: { sheet }, text: `Preparar agregará ${countText(pending, "fila")}.` });
  if (use === "needed" && wait) lacks.push({ place: { sheet }, text: wait });
  if (use === "needed" && filled === 0 && lacks.length === 0)
    lacks.push({ place: { sheet }, text: "Aún no tiene datos." });
  const note = need.note ?? definition.description;
  const idle = use === "unneeded" ? use : "optional";
  return {
    definition,
    sheet,
    lacks,
    note: use === "optional" && wait ? `${note} ${wait}` : note,
    state: lacks.length > 0 ? "incomplete" : filled > 0 && use !== "unneeded" ? "ready" : idle,
    hasSheet: drafting.read.tables.includes(table),
  };
}

/** `Parametros`, which also takes the findings of no table's sheet, and then each table. */
export function checklistOf(survey: Survey): Item[] {
  const { chosen, findings, needs } = survey;
  const items = needs.map((need) => itemOf(survey, need));
  const sheet = chosen.table?.sheet ?? PARAMETERS.name;
  const lacks = lacksOf(findings.filter((one) => !items.some((item) => item.sheet === one.sheet)));
  if (!chosen.table || Object.keys(chosen.changes).length > 0)
    lacks.unshift({ place: { sheet }, text: "Preparar anotará lo que eligió." });
  const state = lacks.length > 0 ? "incomplete" : "ready";
  const [note, hasSheet] = [PARAMETERS.description, chosen.table !== undefined];
  return [{ definition: PARAMETERS, sheet, state, note, lacks, hasSheet }, ...items];
}
