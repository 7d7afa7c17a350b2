import { barSvg, chartSvg, escaped } from "./drawings";
import { printedTable, SHORT_TABLE, stepLines, STEP_HEADERS } from "./printed";
import type { Report, Section, WorkedStep } from "./report";

const STYLE = `
@page { size: A4; margin: 18mm 15mm; }
body { font: 10pt/1.4 "Segoe UI", Calibri, Arial, sans-serif; color: #1a1a1a; max-width: 190mm; margin: 0 auto; }
h1, h2 { color: #1f3a5f; break-after: avoid; }
h1 { font-size: 16pt; margin-bottom: 2pt; }
h2 + p { break-after: avoid; break-inside: avoid; }
h2 { font-size: 11.5pt; margin: 14pt 0 3pt; }
p { margin: 0 0 5pt; }
table { border-collapse: collapse; width: 100%; font-size: 8.5pt; }
th { background: #e8eff7; text-align: left; }
th, td { border-bottom: 0.5pt solid #b8c4d2; padding: 2pt 4pt; vertical-align: top; overflow-wrap: break-word; }
tr { break-inside: avoid; }
.n { text-align: right; white-space: nowrap; font-variant-numeric: tabular-nums; }
th.n { white-space: normal; }
article + article { break-before: page; }
.lead { font-size: 11pt; border-left: 3pt solid #1f3a5f; padding-left: 8pt; margin: 8pt 0; }
figure { margin: 0; break-inside: avoid; }
figure svg { display: block; width: 100%; }
.waterfall td { vertical-align: middle; }
.waterfall small { display: block; font-size: 7pt; color: #4a5563; }
.level td { font-weight: 600; }
.bar { position: relative; width: 24%; }
.bar svg { position: absolute; inset: 0; width: 100%; height: 100%; overflow: visible; }
.alert { border-color: #b3261e; color: #b3261e; font-weight: 600; }
td { white-space: pre-line; }
section, .short, .waterfall { break-inside: avoid; }
.steps { table-layout: fixed; }
.steps th:first-child { width: 23%; }
.steps th:last-child { width: 17%; text-align: right; }
.steps small { display: block; font-size: 7.5pt; color: #4a5563; white-space: pre-line; }
.room { min-height: 16mm; margin: 5pt 0 0; padding: 3pt 4pt; border: 0.5pt solid #b8c4d2; }
@page numbered { @bottom-right { content: "Página " counter(page) " de " counter(pages); font: 8pt "Segoe UI", Calibri, Arial, sans-serif; color: #4a5563; } }
main:not(:has(.brief)) { page: numbered; }
@page brief { margin: 13mm 15mm; }
.brief { page: brief; font-size: 8pt; line-height: 1.25; }
.brief h1 { font-size: 15pt; margin-top: 0; }
.brief h2 { font-size: 10.5pt; margin: 9pt 0 2pt; }
.brief p { margin-bottom: 3pt; }
.brief .lead { font-size: 10pt; margin: 6pt 0; }
.brief table { font-size: 8pt; }
.brief td { padding-block: 1.5pt; }
.crowded { zoom: 0.87; }
@media screen { article { margin: 12mm 0; } }`;

function tableHtml(section: Section): string {
  const { headers, rows, isFigure } = printedTable(section);
  const { waterfall } = section;
  if (rows.length === 0) return "";
  const look = (column: number): string => (isFigure[column] ? ' class="n"' : "");
  const head = headers.map(
    (text, column) => `<th scope="col"${look(column)}>${escaped(text)}</th>`,
  );
  if (waterfall) {
    head.splice(1, 1);
    head.push(`<th scope="col">${escaped(waterfall.header)}</th>`);
  }
  const body = rows.map((row, index) => {
    const cells = row.map((text, column) => `<td${look(column)}>${escaped(text)}</td>`);
    if (waterfall) {
      const [label = "", definition = ""] = row.map(escaped);
      cells.splice(0, 2, `<td>${label}<small>${definition}</small></td>`);
      cells.push(`<td class="bar">${barSvg(waterfall.bars, index)}</td>`);
    }
    return `<tr${waterfall?.bars[index]?.kind === "level" ? ' class="level"' : ""}>${cells.join("")}</tr>`;
  });
  const kind = waterfall
    ? ' class="waterfall"'
    : rows.length <= SHORT_TABLE
      ? ' class="short"'
      : "";
  return `<table${kind}><thead><tr>${head.join("")}</tr></thead><tbody>\n${body.join("\n")}\n</tbody></table>`;
}

function stepHtml(step: WorkedStep): string {
  const { about, working } = stepLines(step);
  const small = (text: string): string => `<small>${escaped(text)}</small>`;
  const lines = working.map(({ text, isNote }) =>
    isNote ? small(text) : `<div>${escaped(text)}</div>`,
  );
  return `<tr><td><b>${escaped(step.label)}</b>${small(about)}</td><td>${lines.join("")}</td><td class="n"><b>${escaped(step.result)}</b>${small(step.unit)}</td></tr>`;
}

function stepsHtml(steps: readonly WorkedStep[]): string {
  const head = STEP_HEADERS.map((text) => `<th scope="col">${text}</th>`).join("");
  return `<table class="steps"><thead><tr>${head}</tr></thead><tbody>\n${steps.map(stepHtml).join("\n")}\n</tbody></table>`;
}

function sectionHtml(section: Section): string {
  const { title, text, chart, steps, prompts } = section;
  const table = steps ? stepsHtml(steps) : tableHtml(section);
  const content = chart ? `<figure>${chartSvg(chart)}</figure>` : table;
  const html = `<h2>${escaped(title)}</h2>\n${text ? `<p>${escaped(text)}</p>\n` : ""}${content}`;
  const rooms = prompts?.map((one) => `<p class="room" contenteditable="true">${escaped(one)}</p>`);
  return rooms ? `<section>${html}${rooms.join("")}</section>` : html;
}

/** A brief report with more rows is scaled down, to stay on its page. */
const ROOMY_ROWS = 14;

function articleHtml({ title, note, alert, lead, isBrief, sections }: Report): string {
  const rows = sections.reduce((count, section) => count + (section.rows?.length ?? 0), 0);
  const look = isBrief ? ` class="brief${rows > ROOMY_ROWS ? " crowded" : ""}"` : "";
  return `<article${look}><h1>${escaped(title)}</h1><p>${escaped(note)}</p>
${alert ? `<p class="lead alert">${escaped(alert)}</p>\n` : ""}${lead ? `<p class="lead">${escaped(lead)}</p>\n` : ""}${sections.map(sectionHtml).join("\n")}
</article>`;
}

/** One file that needs nothing else, to print or to save as PDF. Each report starts a page. */
export function reportPage(...reports: readonly Report[]): string {
  return `<!doctype html>
<html lang="es-PE"><head><meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${escaped(reports[0]?.title ?? "")}</title><style>${STYLE}</style></head>
<body><main>${reports.map(articleHtml).join("\n")}</main></body></html>
`;
}
