import { useEffect, useState } from "react";
import { withoutAccents } from "../core/plain-text";
import { titleOf } from "../procedures/catalog";
import { locationText, type Finding } from "../tables/findings";

/** Searched between two pauses, so that typing goes on over a quarter of a million findings. */
const SLICE = 3000;

function searchable(text: string): string {
  return withoutAccents(text).toLowerCase();
}

function hasAll(finding: Finding, words: readonly string[]): boolean {
  const { severity, code, message } = finding;
  const text = searchable(
    `${severity} ${titleOf(code)} ${code} ${locationText(finding)} ${message}`,
  );
  return words.every((word) => text.includes(word));
}

/** Gives nothing once aborted. */
async function search(
  findings: readonly Finding[],
  query: string,
  signal: AbortSignal,
): Promise<Finding[] | undefined> {
  const words = searchable(query).split(/\s+/);
  const found: Finding[] = [];
  for (let start = 0; start < findings.length; start += SLICE) {
    found.push(...findings.slice(start, start + SLICE).filter((one) => hasAll(one, words)));
    await new Promise((resolve) => setTimeout(resolve));
    if (signal.aborted) return undefined;
  }
  return found;
}

/** The findings that have every word of the query. The last answer stays while it looks. */
export function useMatching(findings: readonly Finding[], query: string): readonly Finding[] {
  const [answer, setAnswer] = useState<{ among: typeof findings; found: typeof findings }>();
  useEffect(() => {
    const stop = new AbortController();
    const searching = query.trim()
      ? search(findings, query, stop.signal)
      : Promise.resolve(findings);
    void searching.then((found) => found && setAnswer({ among: findings, found }));
    return () => stop.abort();
  }, [findings, query]);
  return answer?.among === findings ? answer.found : findings;
}
