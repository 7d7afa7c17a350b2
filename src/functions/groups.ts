import { NORMS } from "../procedures";
import {
  DATES_GROUP,
  type FunctionDeclaration,
} from "../procedures/declarations/functions/declaration";

interface FunctionGroup {
  readonly title: string;
  readonly functions: readonly FunctionDeclaration[];
}

const LAST_GROUPS = [DATES_GROUP, "Otras funciones"] as const;

function titleOf({ id, group }: FunctionDeclaration): string {
  const norm = NORMS.find(({ functions }) => functions?.some((one) => one.id === id));
  return group ?? norm?.functionGroup ?? LAST_GROUPS[1];
}

/** Each under the shortest of its names that the host has. */
export function mainFunctions(functions: readonly FunctionDeclaration[]): FunctionDeclaration[] {
  return functions
    .filter(({ featured }) => featured !== undefined)
    .sort((a, b) => (a.featured ?? 0) - (b.featured ?? 0) || a.name.length - b.name.length)
    .filter(({ featured }, index, all) => featured !== all[index - 1]?.featured);
}

/** By task, in the order of the norms. */
export function groupsOf(functions: readonly FunctionDeclaration[]): FunctionGroup[] {
  const rank = (title: string): number => LAST_GROUPS.findIndex((last) => last === title);
  return [...new Set(functions.map(titleOf))]
    .sort((a, b) => rank(a) - rank(b))
    .map((title) => ({ title, functions: functions.filter((one) => titleOf(one) === title) }));
}
