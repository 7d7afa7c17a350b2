export const SEVERITIES = ["error", "advertencia", "aviso"] as const;
export type Severity = (typeof SEVERITIES)[number];

interface Traits {
  /** After it, some of a source's rows are in no table at all. */
  readonly losesRows?: true;
  /** The file itself was misread or is incomplete, which its rows alone would no longer show. */
  readonly spoilsFile?: true;
  /** It is about the file rather than a row, so Importar shows it although it takes the rows. */
  readonly aboutFile?: true;
  /** Listed first among its severity, so that it never falls past the end of a capped list. */
  readonly leads?: true;
  /** Its check runs only when asked for, so its absence does not show that it is gone. */
  readonly onRequest?: true;
  /** A doubt about a cell that is raised only where its column first has that value. */
  readonly oncePerValue?: true;
  /** Its row's figures may be wrong, so the checks of sense do not report what follows from them. */
  readonly doubtsFigures?: true;
  /** It tells of rows that its table lacks, even when it offers none to add. Many of them are one finding. */
  readonly missesRows?: true;
  /** It names a row that another table lacks, in the same words wherever that row is referred to. */
  readonly namesMissingRow?: true;
}

export interface FindingKind extends Traits {
  /** Scripts match on it, so it never changes its meaning. */
  readonly code: string;
  readonly severity: Severity;
  /** The cause in a few plain Spanish words, which heads its findings. */
  readonly title: string;
  /** For the reference. */
  readonly meaning: string;
}

type Entry = readonly [severity: Severity, title: string, meaning: string, traits?: Traits];

export function defineCodes<Code extends string>(
  entries: Readonly<Record<Code, Entry>>,
): Readonly<Record<Code, FindingKind>> {
  const kinds = Object.entries<Entry>(entries).map(([code, [severity, title, meaning, traits]]) => [
    code,
    { code, severity, title, meaning, ...traits },
  ]);
  return Object.fromEntries(kinds) as Record<Code, FindingKind>;
}
