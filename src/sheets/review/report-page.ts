import { numberText } from "../../core/wording";
import { figureText, signedText } from "../bridge/wording";
import { barSvg, chartSvg, escaped } from "./drawings";
import { decimalsOf, type Report, type Section } from "./report";

const STYLE = `
@page { size: A4; margin: 18mm 15mm; }
body { font: 10pt/1.4 "Segoe UI", Calibri, Arial, sans-serif; color: #1a1a1a; max-width: 190mm; margin: 0 auto; }
h1, h2 { color: #1f3a5f; break-after: avoid; }
h1 { font-size: 16pt; margin-bottom: 2pt; }
h2 + p { break-after: avoid }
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

/** In a waterfall, a cause shows its sign and a level does not. */
function figureIn(section: Section, row: number, value: number, places: number): string {
  const bar = section.waterfall?.bars[row];
  if (!bar) return numberText(value, places);
  return bar.kind === "level" ? figureText(value, places) : signedText(value, places);
}

function tableHtml(section: Section): string {
  const { headers = [], rows = [], isMixed, waterfall } = section;
  if (rows.length === 0) return "";
  const places = headers.map((_, column) => section.places ?? decimalsOf(rows, column));
  const head = headers.map(
    (header, column) =>
      `<th scope="col"${typeof rows[0]?.[column] === "number" ? ' class="n"' : ""}>${escaped(header)}</th>`,
  );
  if (waterfall) {
    head.splice(1, 1);
    head.push(`<th scope="col">${escaped(waterfall.header)}</th>`);
  }
  const body = rows.map((row, index) => {
    const cells = row.map((cell, column) =>
      typeof cell === "number"
        ? `<td class="n">${figureIn(section, index, cell, isMixed ? decimalsOf([row], column) : (places[column] ?? 0))}</td>`
        : `<td>${escaped(cell ?? "")}</td>`,
    );
    if (waterfall) {
      const [label = "", definition = ""] = row
        .slice(0, 2)
        .map((cell) => escaped(String(cell ?? "")));
      cells.splice(0, 2, `<td>${label}<small>${definition}</small></td>`);
      cells.push(`<td class="bar">${barSvg(waterfall.bars, index)}</td>`);
    }
    return `<tr${waterfall?.bars[index]?.kind === "level" ? ' class="level"' : ""}>${cells.join("")}</tr>`;
  });
  return `<table${waterfall ? ' class="waterfall"' : ""}><thead><tr>${head.join("")}</tr></thead><tbody>\n${body.join("\n")}\n</tbody></table>`;
}

function sectionHtml(section: Section): string {
  const { title, text, chart } = section;
  const content = chart ? `<figure>${chartSvg(chart)}</figure>` : tableHtml(section);
  return `<h2>${escaped(title)}</h2>\n${text ? `<p>${escaped(text)}</p>\n` : ""}${content}`;
}

/** A brief report with more rows is scaled down, to stay on its page. */
const ROOMY_ROWS = 14;

function articleHtml({ title, note, lead, isBrief, sections }: Report): string {
  const rows = sections.reduce((count, section) => count + (section.rows?.length ?? 0), 0);
  const look = isBrief ? ` class="brief${rows > ROOMY_ROWS ? " crowded" : ""}"` : "";
  return `<article${look}><h1>${escaped(title)}</h1><p>${escaped(note)}</p>
${lead ? `<p class="lead">${escaped(lead)}</p>\n` : ""}${sections.map(sectionHtml).join("\n")}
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
