import { UNATTENDED } from "../core/task";
import { UserError } from "../core/user-error";
import { SEVERITIES } from "../tables/finding-kind";
import { Findings, type Finding } from "../tables/findings";
import { decodeText } from "../tables/read/text-file";
import type { Source } from "../tables/table";
import { formatOf } from "./arguments";
import { readBytes } from "./files";

export interface ProfileOptions {
  readonly perfil?: string;
  readonly formato?: string;
}

interface Converted {
  readonly sources: readonly Source[];
  readonly findings: readonly Finding[];
  /** For findings about `sources`. */
  readonly relocate: (finding: Finding) => Finding;
}

/** Without `--perfil`, the sources as they came. */
export async function applyProfile(
  sources: readonly Source[],
  { perfil, formato }: ProfileOptions,
): Promise<Converted> {
  if (perfil === undefined) return { sources, findings: [], relocate: (finding) => finding };
  const { parseProfile } = await import("../actions/mapping/parse-profile");
  const { relocator, withProfile } = await import("../actions/mapping/with-profile");
  const profile = parseProfile(decodeText(await readBytes(perfil)), perfil);
  if (formato !== undefined && formatOf(formato).name !== profile.formato)
    throw new UserError(
      `El perfil ${perfil} es de ${profile.formato}, y --formato dice ${formato}. Quite --formato.`,
    );
  const findings = new Findings();
  const converted = await withProfile(sources, profile, findings, UNATTENDED);
  return { sources: converted, findings: findings.list(), relocate: relocator(converted) };
}

/** Gravest first, and otherwise in the order given. */
export function merged(first: readonly Finding[], second: readonly Finding[]): readonly Finding[] {
  if (first.length === 0) return second;
  return SEVERITIES.flatMap((level) =>
    first.concat(second).filter(({ severity }) => severity === level),
  );
}
