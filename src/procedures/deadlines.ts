import {
  dueAmong,
  REGULATOR,
  type Deadline,
  type DeadlineQuery,
  type Role,
} from "../core/deadlines/obligations";
import { plain } from "../core/plain-text";
import { NORMS } from ".";

const TIMETABLES = NORMS.flatMap(({ timetable }) => timetable ?? []);

const SPELLINGS = [
  ...TIMETABLES.flatMap(({ roles }) => Object.entries(roles)),
  [REGULATOR, []] as const,
];

export const ROLES: readonly Role[] = [...new Set(SPELLINGS.map(([role]) => role))];

export function findRole(name: string): Role | undefined {
  return SPELLINGS.find(([role, others]) =>
    [role, ...others].some((one) => plain(one) === plain(name)),
  )?.[0];
}

/** A role's deadlines of one year, under every norm. */
export function deadlinesOf(role: Role, query: DeadlineQuery): Deadline[] {
  return dueAmong(
    TIMETABLES.flatMap(({ obligations }) => obligations),
    role,
    query,
  );
}
