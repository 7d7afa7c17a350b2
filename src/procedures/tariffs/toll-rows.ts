import { addMonths, firstDayOf, type Day } from "../../core/calendar";
import { groupBy } from "../../core/grouping";
import { dayText } from "../../core/wording";
import type { Results } from "../../sheets/results";
import type { Findings } from "../../tables/findings";
import { locate } from "../../tables/location";
import type { RowOf } from "../../tables/table";
import { PARTS } from "../common/rules/parts";
import {
  isCompanyCode,
  ownerKey,
  pliegosOfKind,
  TOLL_KINDS,
  TOLLS,
  pliegoKey,
  type TollRow,
} from "../sst";
import { TARIFF_CODES } from "./finding-codes";
import { dayOfIso } from "./sheets/pliegos/results/result-values";

export interface Pliegos {
  readonly rows: readonly TollRow[];
  /** The day after the last month that has indicators. */
  readonly end: Day;
}

/** A concessionaire that `CodigosTitular` gives no code is left for the user to fill in. */
function marksOf(contract?: Results[string][number]): Pick<TollRow, "kind" | "payee"> {
  if (!contract) return { kind: null, payee: null };
  const company = String(contract.empresa);
  return { kind: TOLL_KINDS.contract, payee: isCompanyCode(company) ? company : null };
}

export function pliegosIn({ peajes = [], mensual = [], contratos = [] }: Results): Pliegos {
  return {
    rows: peajes.map((row) => ({
      area: Number(row.area),
      holder: String(row.titular),
      start: dayOfIso(String(row.vigente_desde)),
      MAT: Number(row.mat),
      AT: Number(row.at),
      MT: Number(row.mt),
      ...marksOf(
        contratos.find(({ area, titular }) => area === row.area && titular === row.titular),
      ),
    })),
    end: firstDayOf(addMonths(Number(mensual.at(-1)?.periodo), 1)),
  };
}

/** Under another code, one holder would be charged twice in its area. One whose toll has ended is harmless. */
function checkHolders(
  { rows, end }: Pliegos,
  existing: readonly RowOf<typeof TOLLS>[],
  findings: Findings,
): void {
  const ours = new Set(rows.map(ownerKey));
  const present = new Set(existing.map(ownerKey));
  const gainsHolder = (area: number): boolean =>
    rows.some((row) => row.area === area && !present.has(ownerKey(row)));
  const strangers = pliegosOfKind(existing, TOLL_KINDS.holder, TOLL_KINDS.contract).filter(
    (row) => row.start < end && !ours.has(ownerKey(row)),
  );
  for (const own of groupBy(strangers, ownerKey).values()) {
    const last = own.reduce((a, b) => (a.start > b.start ? a : b));
    if (PARTS.every((part) => last[part] === 0)) continue;
    if (!gainsHolder(last.area)) {
      const message = `${last.holder} no figura en los pliegos del área ${last.area}, y la liquidación le seguirá aplicando este peaje, sin actualizar. Si ya no cobra, agregue una fila con peaje 0.`;
      findings.add(TARIFF_CODES.TARIFA_AGREGADA, locate(last, "holder"), message);
      continue;
    }
    const message = `${last.holder} no figura con ese nombre en los pliegos del área ${last.area}, y su peaje podría quedar dos veces. Si es uno de sus titulares, anote su código en CodigosTitular; si ya no cobra, agregue una fila con peaje 0.`;
    findings.add(TARIFF_CODES.NOMBRE_DESCONOCIDO, locate(last, "holder"), message);
  }
}

/** A row of `Peajes` has no end, so nothing else would tell that these run out. */
function noteEnd({ end }: Pliegos, existing: readonly TollRow[], findings: Findings): void {
  if (existing.some(({ start }) => start >= end)) return;
  const message = `Los pliegos llegan hasta el ${dayText(end - 1)}. Antes de liquidar meses posteriores, agregue los suyos: de lo contrario, se les aplicará el último de estos.`;
  findings.add(TARIFF_CODES.TARIFA_OMITIDA, { sheet: TOLLS.name }, message);
}

/** The pliegos that `existing` lacks. A row that contradicts them is an error, and is never replaced. */
export function missingRows(
  pliegos: Pliegos,
  existing: readonly RowOf<typeof TOLLS>[],
  findings: Findings,
): TollRow[] {
  const sequences = groupBy(pliegos.rows, ownerKey);
  for (const row of existing.filter(({ start }) => start < pliegos.end)) {
    const ours = sequences.get(ownerKey(row))?.findLast(({ start }) => start <= row.start);
    if (!ours || PARTS.every((part) => ours[part] === row[part])) continue;
    const message = `Para ${row.holder}, en el área ${row.area}, los pliegos dan ${PARTS.map((part) => ours[part].toFixed(4)).join("; ")} el ${dayText(row.start)}. Liquida no reemplaza sus filas: quite esta si ya no vale, o corrija los indicadores.`;
    findings.add(TARIFF_CODES.PLIEGO_EN_CONFLICTO, locate(row, "start"), message);
  }
  checkHolders(pliegos, existing, findings);
  noteEnd(pliegos, existing, findings);
  const present = new Set(existing.map(pliegoKey));
  const owners = groupBy(existing, ownerKey);
  // The user's own marks stand, and a second one might contradict them.
  const unlessStated = <F extends "kind" | "payee">(row: TollRow, field: F): TollRow[F] | null =>
    owners.get(ownerKey(row))?.some((own) => own[field] !== null) ? null : row[field];
  return pliegos.rows
    .filter((row) => !present.has(pliegoKey(row)))
    .map((row) => ({ ...row, kind: unlessStated(row, "kind"), payee: unlessStated(row, "payee") }));
}
