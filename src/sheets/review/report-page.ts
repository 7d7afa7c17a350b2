import { numberText } from "../../core/wording";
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
th.n { white-space: normal; }`;

function escaped(text: string): string {
  return text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

function tableHtml({ headers = [], rows = [], isMixed }: Section): string {
  if (rows.length === 0) return "";
  const places = headers.map((_, column) => decimalsOf(rows, column));
  const head = headers.map(
    (header, column) =>
      `<th scope="col"${typeof rows[0]?.[column] === "number" ? ' class="n"' : ""}>${escaped(header)}</th>`,
  );
  const body = rows.map((row) =>
    row
      .map((cell, column) =>
        typeof cell === "number"
          ? `<td class="n">${numberText(cell, isMixed ? decimalsOf([row], column) : places[column])}</td>`
          : `<td>${escaped(cell ?? "")}</td>`,
      )
      .join(""),
  );
  return `<table><thead><tr>${head.join("")}</tr></thead><tbody>\n${body.map((cells) => `<tr>${cells}</tr>`).join("\n")}\n</tbody></table>`;
}

/** One file that needs nothing else, to print or to save as PDF. */
export function reportPage({ title, note, sections }: Report): string {
  const body = sections.map(
    (section) =>
      `<h2>${escaped(section.title)}</h2>\n${section.text ? `<p>${escaped(section.text)}</p>\n` : ""}${tableHtml(section)}`,
  );
  return `<!doctype html>
<html lang="es-PE"><head><meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${escaped(title)}</title><style>${STYLE}</style></head>
<body><main><h1>${escaped(title)}</h1><p>${escaped(note)}</p>
${body.join("\n")}
</main></body></html>
`;
}
