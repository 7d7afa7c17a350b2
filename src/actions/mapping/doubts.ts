import { quoted, fewText } from "../../core/wording";
import { isBlank, textOf, type CellValue } from "../../tables/cells";
import type { Findings } from "../../tables/findings";
import type { Field } from "../../tables/table";
import { columnNamed, isNumeric, unitColumns, type ForeignColumn } from "./foreign";
import { shareOf } from "./match-columns";
import { unusedColumns, type Plan } from "./plan";
import { conversionIn } from "./units";
import { isMonth, readerOf } from "./values";
import { isTotal } from "./wide";
import { conceptsOf, spaced, valueKey } from "./words";

// What a profile would get wrong in this file without any cell being refused.

function headerPlace({ foreign: { source, headerRow } }: Plan): { sheet: string; line?: number } {
  return { sheet: source.name, line: headerRow === undefined ? undefined : headerRow + 1 };
}

/** What the user should know before giving this value, or column, one of our names. */
export function cautionOn(field: Field, theirs: string): string | undefined {
  const key = valueKey(spaced(theirs));
  return conceptsOf(field).find(({ caution }) => caution?.[0].test(key))?.caution?.[1];
}

function checkRenamed(plan: Plan, findings: Findings): void {
  for (const { field } of plan.feeds)
    for (const [theirs, ours] of Object.entries(plan.profile.valores[field.header] ?? {})) {
      const caution = cautionOn(field, theirs);
      if (caution)
        findings.add(
          "EQUIVALENCIA_DUDOSA",
          { ...headerPlace(plan), header: field.header },
          `El perfil toma ${quoted(theirs)} como ${quoted(ours)}. ${caution}`,
        );
    }
}

/** Figures that stand among a wide table's, or that the norm counts, and that nothing takes. */
function checkLeftOut(plan: Plan, findings: Findings): void {
  const { profile, foreign, spread, feeds } = plan;
  const excepted = (profile.ancho?.excepto ?? []).map((name) => columnNamed(foreign, name));
  const isLost = (column: ForeignColumn): boolean =>
    !excepted.includes(column) && !isTotal(column.label) && shareOf(column, isNumeric) > 0.5;
  for (const { label, index } of unusedColumns(plan).filter(isLost)) {
    const caution = feeds.map(({ field }) => cautionOn(field, label)).find(Boolean);
    const isAmong = index > (spread[0]?.index ?? Infinity) && !label.includes("%");
    const cause = `Su encabezado no se lee como «${profile.ancho?.encabezados ?? ""}»: corríjalo si debe contar.`;
    if (caution ?? isAmong)
      findings.add(
        "COLUMNA_SIN_TOMAR",
        headerPlace(plan),
        `La columna ${quoted(label)} tiene cifras y no se importa. ${caution ?? cause}`,
      );
  }
}

/** A tariff year, May to April, would be given one calendar year throughout. */
function checkYears(plan: Plan, findings: Findings): void {
  const field = plan.feeds.find(
    (feed) => feed.field.header === plan.profile.ancho?.encabezados,
  )?.field;
  if (!field || !isMonth(field)) return;
  const read = readerOf(field);
  const months = plan.spread.filter(({ isPartial }) => isPartial);
  const order = months.map(({ value }) => Number(read(`${textOf(value)} 2000`)));
  // More than one step back is another order, such as the alphabet's.
  const [turn, another] = months.filter((_, at) => (order[at] ?? 0) < (order[at - 1] ?? 0));
  if (turn && !another)
    findings.add(
      "MESES_DE_DOS_ANOS",
      headerPlace(plan),
      `Desde ${quoted(turn.label)} los meses parecen ser del año siguiente. Escriba el año en cada encabezado, como «Ene-2026», o en la fila de encima.`,
    );
}

export function checkHeaders(plan: Plan, findings: Findings): void {
  checkRenamed(plan, findings);
  checkLeftOut(plan, findings);
  checkYears(plan, findings);
}

/** The units that the rows taken state for themselves: one factor cannot serve two. */
export class RowUnits {
  private readonly seen: readonly { column: ForeignColumn; units: Set<CellValue> }[];

  constructor(private readonly plan: Plan) {
    this.seen = unitColumns(plan.foreign.columns).map((column) => ({ column, units: new Set() }));
  }

  note(cells: readonly CellValue[]): void {
    for (const { column, units } of this.seen) units.add(cells[column.index] ?? null);
  }

  report(findings: Findings): void {
    for (const { column, units } of this.seen) {
      const stated = [...units].filter((unit) => !isBlank(unit)).map(textOf);
      const mixed = this.plan.feeds.find(({ field, columns }) =>
        columns.some(
          ({ caption }) =>
            new Set(stated.map((unit) => conversionIn(caption, [unit], field))).size > 1,
        ),
      );
      if (mixed)
        findings.add(
          "UNIDAD_DISTINTA",
          { ...headerPlace(this.plan), header: mixed.field.header },
          `${quoted(column.label)} mezcla ${fewText(stated.map(quoted))}, y un solo factor no sirve para todas las filas. Importe cada unidad aparte, dejando fuera las otras.`,
        );
    }
  }
}
