import { numberText } from "../core/wording";
import { locationText, tallyText, type Finding } from "../tables/findings";
import type { Location } from "../tables/location";
import { cellAddress, sheetPrefix } from "./address";
import { textLiteral } from "./book/formula";
import type { SheetHeading } from "./canvas";
import { listReport } from "./list-report";
import type { Cell, SheetData } from "./sheet-data";
import { COLORS } from "./theme";

export const FINDINGS_SHEET = "Hallazgos";
export const NOTES_SHEET = "Advertencias";

export const NOTES_HEADING = {
  title: "Advertencias y supuestos de la liquidación",
  note: "Son los del momento en que se liquidó.",
};

/** Past this many, the sheet would be slower to write than the data is to mend. */
const MOST_ROWS = 20_000;

/** One deleted row can have thousands, which would bury the other causes. */
const MOST_CONSEQUENCES = 100;

const LINK = { color: COLORS.link };

const COLUMNS = [
  { label: "Gravedad", width: 14 },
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

/** Each cause with its consequences under it, which have no severity of their own. */
function linesOf(findings: readonly Finding[]): (readonly [string, Finding])[] {
  return findings.flatMap((finding) => [
    [finding.severity, finding] as const,
    ...(finding.consequences ?? [])
      .slice(0, MOST_CONSEQUENCES)
      .map((one) => ["consecuencia", one] as const),
  ]);
}

function listed(
  heading: SheetHeading,
  findings: readonly Finding[],
  sheets: readonly string[],
): SheetData {
  const isCut = findings.some(({ consequences = [] }) => consequences.length > MOST_CONSEQUENCES);
  const capped =
    (findings.length > MOST_ROWS ? ` Se listan los primeros ${numberText(MOST_ROWS)}.` : "") +
    (isCut ? ` De cada uno se listan hasta ${MOST_CONSEQUENCES} consecuencias.` : "");
  const rows = linesOf(findings.slice(0, MOST_ROWS)).map(([severity, finding]) => {
    const { code, header = null, message, related, origin = null } = finding;
    const [standing, text] = finding.accepted
      ? ["aceptada", `Motivo: «${finding.accepted}». ${message}`]
      : [severity, message];
    return [standing, code, link(finding, sheets), link(related, sheets), header, origin, text];
  });
  const columns =
    sheets.length > 0 ? COLUMNS : COLUMNS.map(({ label, width }) => ({ label, width }));
  return listReport(
    { ...heading, note: `${tallyText(findings)}.${capped} ${heading.note}` },
    columns,
    rows,
  );
}

/** Places on `sheets` become links; those in files or on missing sheets stay text. */
export function findingsSheet(
  name: string,
  findings: readonly Finding[],
  sheets: readonly string[],
): SheetData {
  return listed(
    {
      name,
      title: "Hallazgos",
      note: "La lista no se actualiza sola: vuelva a validar después de corregir.",
    },
    findings,
    sheets,
  );
}

/** The doubts and assumptions that a liquidation was made with. */
export function notesSheet(name: string, findings: readonly Finding[]): SheetData {
  return listed({ name, ...NOTES_HEADING }, findings, []);
}
