import { groupBy } from "../../../core/grouping";
import { countText } from "../../../core/wording";
import type { ReportRow, Section } from "../../../sheets/review/report";
import { countOf, locationText, tallyText, unnested, type Finding } from "../../../tables/findings";

/** A memoria is attached to a letter; the full list is in the workbook. */
const FINDINGS_OF_A_KIND = 5;

export function findingsTable(findings: readonly Finding[]): Omit<Section, "title"> {
  const rows = [...groupBy(unnested(findings), ({ code }) => code).values()].flatMap(
    (own): ReportRow[] => {
      const listed = own
        .slice(0, FINDINGS_OF_A_KIND)
        .map((finding) => [finding.severity, locationText(finding), finding.message]);
      const more = countOf(own) - listed.length;
      const rest = [own[0].severity, "", `Y ${countText(more, "hallazgo")} más de este tipo.`];
      return more > 0 ? [...listed, rest] : listed;
    },
  );
  return { headers: ["Gravedad", "Dónde", "Mensaje"], rows };
}

/** Every accepted warning is listed: the reasons are the reviewer's own words. */
export function findingsSections(findings: readonly Finding[]): Section[] {
  const rows = findings.flatMap((finding) =>
    finding.accepted ? [[locationText(finding), finding.message, finding.accepted]] : [],
  );
  const headers = ["Dónde", "Advertencia", "Motivo"];
  return [
    {
      title: "Hallazgos",
      text: findings.length > 0 ? `${tallyText(findings)}.` : "Ninguno.",
      ...findingsTable(findings.filter(({ accepted }) => !accepted)),
    },
    ...(rows.length > 0 ? [{ title: "Advertencias aceptadas", headers, rows }] : []),
  ];
}
