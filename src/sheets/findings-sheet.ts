import { locationText, tallyText, type Finding, type Location } from "../formats/findings";
import { numberText } from "../formats/wording";
import { cellAddress, sheetPrefix } from "./address";
import { textLiteral } from "./book/formula";
import { listReport } from "./list-report";
import type { Cell, SheetData } from "./sheet-data";

export const FINDINGS_SHEET = "Hallazgos";

/** Past this many, the sheet would be slower to write than the data is to mend. */
const MOST_ROWS = 20_000;

const LINK = { color: "#0B5CAD" };

const COLUMNS = [
  { label: "Gravedad", width: 13 },
  { label: "Código", width: 27 },
  { label: "Dónde", width: 26, style: LINK },
  { label: "Otra fila", width: 26, style: LINK },
  { label: "Columna", width: 30 },
  { label: "Origen", width: 22 },
  // Last, where it can run on: not every host fits a row to wrapped text.
  { label: "Mensaje", width: 160 },
];

function link(location: Location | undefined, sheets: readonly string[]): Cell {
  if (!location) return null;
  const { sheet, line, column = 0 } = location;
  const label = locationText({ sheet, line });
  const target = `#${sheetPrefix(sheet)}${cellAddress((line ?? 1) - 1, column)}`;
  return sheets.includes(sheet)
    ? { formula: `=HYPERLINK(${textLiteral(target)},${textLiteral(label)})`, value: label }
    : label;
}

/** Places on `sheets` become links; those in files or on missing sheets stay text. */
export function findingsSheet(
  name: string,
  findings: readonly Finding[],
  sheets: readonly string[],
): SheetData {
  const capped =
    findings.length > MOST_ROWS ? ` Se listan los primeros ${numberText(MOST_ROWS)}.` : "";
  const note = `${tallyText(findings)}.${capped} La lista no se actualiza sola: vuelva a validar después de corregir.`;
  const rows = findings.slice(0, MOST_ROWS).map((finding) => {
    const { severity, code, header = null, message, related, origin = null } = finding;
    return [severity, code, link(finding, sheets), link(related, sheets), header, origin, message];
  });
  return listReport({ name, title: "Hallazgos de la validación", note }, COLUMNS, rows);
}
