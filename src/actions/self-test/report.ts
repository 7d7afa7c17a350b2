import { groupBy } from "../../core/grouping";
import type { CheckResult, Diagnosis } from "./self-test";

export function tallyOf(results: readonly CheckResult[]): string {
  return `${results.filter(({ passed }) => passed).length} de ${results.length}`;
}

/** A time is worth telling only from a second up. */
function lineOf({ name, passed, detail, seconds }: CheckResult): string {
  const time = seconds >= 1 ? ` (${seconds.toFixed(1)} s)` : "";
  return `${passed ? "BIEN " : "FALLA"} ${name}${time}${detail ? `: ${detail}` : ""}`;
}

/** Plain text, to paste in a message. */
export function diagnosisText({ facts, results }: Diagnosis): string {
  return [
    `Autodiagnóstico de Liquida: ${tallyOf(results)} pruebas superadas`,
    ...facts.map(([label, value]) => `${label}: ${value}`),
    ...[...groupBy(results, ({ group }) => group)].flatMap(([group, own]) => [
      "",
      `${group}: ${tallyOf(own)}`,
      ...own.map(lineOf),
    ]),
  ].join("\n");
}
