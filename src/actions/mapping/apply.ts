import { each, type Steps } from "../../core/pausable";
import { countText, quoted, fewText } from "../../core/wording";
import { isBlank, type CellValue } from "../../tables/cells";
import type { Findings } from "../../tables/findings";
import { ORIGIN_HEADERS, type Source } from "../../tables/table";
import { addedUp, type MappedRow } from "./add-up";
import { convert, notationOf } from "./convert";
import { checkHeaders, RowUnits } from "./doubts";
import { labelOf } from "./foreign";
import { Omissions, VoidedRows } from "./omissions";
import { conversionsOf, unusedColumns, type Plan } from "./plan";
import { eachRecord } from "./records";

type Cells = readonly CellValue[];

/** A unit that the file names must be ours, or the profile must say how to convert it. */
export function checkUnits(plan: Plan, findings: Findings): void {
  const { source, headerRow } = plan.foreign;
  for (const feed of plan.feeds) {
    const { header } = feed.field;
    const place = {
      sheet: source.name,
      line: headerRow === undefined ? undefined : headerRow + 1,
      header,
    };
    const [stated, ...others] = conversionsOf(plan, feed).filter((one) => one !== "unstated");
    const factor = plan.profile.factores[header];
    const theirs = fewText(feed.columns.map(({ caption }) => quoted(caption)));
    if (others.length > 0)
      findings.add(
        "UNIDAD_DISTINTA",
        place,
        `Las columnas ${theirs} no están en la misma unidad. Excluya las que no sean «${header}».`,
      );
    else if (factor === undefined && stated !== undefined && stated !== 1) {
      const fix =
        stated === "other" ? "Elija otra columna o indique" : `El factor es ${stated}: indique`;
      findings.add(
        "UNIDAD_DISTINTA",
        place,
        `Según el archivo, ${theirs} ${feed.columns.length > 1 ? "están" : "está"} en otra unidad que «${header}». ${fix} el factor en el perfil.`,
      );
    } else if (
      factor !== undefined &&
      typeof stated === "number" &&
      Math.abs(Math.log10(factor / stated)) > 0.5
    )
      findings.add(
        "FACTOR_DUDOSO",
        place,
        `El perfil multiplica ${theirs} por ${factor}, pero la unidad que indica el archivo pide ${stated}. Revise el factor.`,
      );
  }
}

function summaryOf(
  plan: Plan,
  counts: { read: number; blanks: number; added: number; given: number },
): string {
  const { fijos, factores } = plan.profile;
  const unused = unusedColumns(plan).map(({ label }) => quoted(label));
  return [
    `De ${countText(counts.read, "fila")} de datos ${counts.given === 1 ? "sale" : "salen"} ${countText(counts.given, "fila")} de ${plan.table.name}.`,
    counts.blanks > 0 && `Sin fila, por no tener valor: ${countText(counts.blanks, "celda")}.`,
    counts.added > 0 && `Sumadas a otra: ${countText(counts.added, "fila")}.`,
    ...Object.entries(fijos).map(([header, value]) => `${header}: ${quoted(value)} en todas.`),
    ...Object.entries(factores).map(
      ([header, factor]) => factor !== 1 && `${header}: multiplicada por ${factor}.`,
    ),
    unused.length > 0 && `Columnas sin usar: ${fewText(unused)}.`,
  ]
    .filter(Boolean)
    .join(" ");
}

/** Their records as rows of our table. Whatever does not become a row is counted in a finding. */
export function* mappedRows(plan: Plan, findings: Findings, mostRows?: number): Steps<MappedRow[]> {
  const { feeds, spread, profile, foreign } = plan;
  const omissions = new Omissions(plan);
  const rows: MappedRow[] = [];
  const hasAddends = feeds.some(({ addend }) => addend);
  const voided = new VoidedRows(plan);
  const units = new RowUnits(plan);
  let [read, blanks] = [0, 0];
  const visit = (cells: Cells, line: number): void => {
    read += 1;
    if (omissions.takes(cells, line)) return;
    voided.note(cells, line);
    units.note(cells);
    for (const across of profile.ancho ? spread : [undefined]) {
      if (across && isBlank(cells[across.index])) blanks += 1;
      else
        rows.push({
          line,
          cells: feeds.map((feed) => feed.cell(cells, across)),
          given: hasAddends ? cells : undefined,
        });
    }
  };
  checkUnits(plan, findings);
  checkHeaders(plan, findings);
  yield* eachRecord(plan, findings, visit, mostRows);
  yield* convert(plan, rows, findings);
  const given = profile.sumar
    ? yield* addedUp(
        rows,
        feeds.map(({ field }) => field),
      )
    : rows;
  const sheet = foreign.source.name;
  omissions.report(sheet, findings);
  voided.report(sheet, findings);
  units.report(findings);
  const counts = { read, blanks, added: rows.length - given.length, given: given.length };
  findings.add("PERFIL_APLICADO", { sheet }, summaryOf(plan, counts));
  return given;
}

/**
 * The source as if it had come in our format. Rows stay on their lines, so that findings point at
 * the user's file; where one row gives many, each notes its origin instead.
 */
export function* mappedSource(plan: Plan, findings: Findings): Steps<Source> {
  const { source, headerRow } = plan.foreign;
  const rows = yield* mappedRows(plan, findings);
  const headers = plan.feeds.map(({ field }) => field.header);
  const grid: Cells[] = [];
  if (plan.profile.ancho || headerRow === undefined) {
    grid.push([...headers, ORIGIN_HEADERS.file, ORIGIN_HEADERS.line]);
    yield* each(rows, ({ cells, line }) => grid.push([...cells, labelOf(source), line]));
  } else {
    const put = ({ cells, line }: MappedRow): void => {
      while (grid.length < line - 1) grid.push([]);
      grid.push(cells);
    };
    put({ line: headerRow + 1, cells: headers });
    yield* each(rows, put);
  }
  return { ...source, grid, isText: false, notation: notationOf(plan), holds: plan.table.name };
}
