import { dayOf, type Day } from "../../../../core/calendar";
import { groupBy, type Group } from "../../../../core/grouping";
import { dayText, numberText } from "../../../../core/wording";
import { locate } from "../../../../tables/location";
import type { Sense } from "../../../../tables/sense/context";
import { checkGap } from "../../../../tables/sense/gaps";
import type { RowOf } from "../../../../tables/table";
import { PARTS } from "../../../common/rules/parts";
import { ownerKey, ownerText, type Owner } from "../../sheets/accounts";
import { TOLLS } from "../../tables/toll-tables";
import { aboutTolls, ownersText } from "./subjects";

export type Pliego = RowOf<typeof TOLLS>;

/** From the day on which a holder's first asset entered service to that on which its last one left. */
export interface Service {
  readonly start: Day;
  readonly end: Day;
}

/** A new asset may wait this many days for its first toll. */
const FIRST_TOLL_DAYS = 92;

/** Each holder's, in order of date. */
export function pliegosByOwner({ rows }: Sense): Map<string, Group<Pliego>> {
  return groupBy(
    rows(TOLLS).toSorted((a, b) => a.start - b.start),
    ownerKey,
  );
}

export function inForce(own: readonly Pliego[], day: Day): Pliego | undefined {
  return own.findLast(({ start }) => start <= day);
}

export function charges(pliego: Pliego | undefined): pliego is Pliego {
  return pliego !== undefined && PARTS.some((part) => pliego[part] !== 0);
}

export function reportMissingPliego(
  sense: Sense,
  near: Pliego,
  missing: { start: Day; MAT?: number; AT?: number; MT?: number },
  seen: string,
  advice: string,
): void {
  checkGap(sense, {
    table: TOLLS,
    missing: [{ area: near.area, holder: near.holder, ...missing }],
    at: locate(near, "start"),
    seen,
    advice,
    about: aboutTolls(near),
  });
}

function checkStart(sense: Sense, [first]: Group<Pliego>, service: Service, year: number): void {
  const january = dayOf(year - 1, 1, 1);
  const due = Math.max(january, service.start + FIRST_TOLL_DAYS);
  if (first.start <= due || due >= Math.min(service.end, dayOf(year, 1, 1))) return;
  reportMissingPliego(
    sense,
    first,
    { start: Math.max(dayOf(year - 2, 5, 1), service.start) },
    `El primer pliego de ${ownerText(first)} rige desde el ${dayText(first.start)}, pero ya tenía instalaciones en servicio el ${dayText(Math.max(january, service.start))}: hasta entonces su peaje cuenta como cero.`,
    "Agregue el pliego anterior, o uno con ceros si no lo hubo.",
  );
}

/** The pliego that outlived May, when tolls are set anew. A setting that came late did so for every holder. */
function outdated(sense: Sense, own: Group<Pliego>, service: Service, year: number): Pliego[] {
  const may = dayOf(year - 1, 5, 1);
  const old = inForce(own, may);
  if (!charges(old) || old.start === may || service.end <= may) return [];
  const next = own.find(({ start }) => start > may)?.start ?? Infinity;
  const wasOnTime = sense.rows(TOLLS).some(({ start }) => start === may);
  return next < (wasOnTime ? dayOf(year - 1, 6, 1) : dayOf(year, 1, 1)) ? [] : [old];
}

/** Holders that lack the same pliego share one warning. */
function reportMay(sense: Sense, olds: readonly Pliego[], year: number): void {
  const [[old, ...others], may] = [olds, dayOf(year - 1, 5, 1)];
  if (!old) return;
  const too = others.length > 0 ? ` Tampoco lo tienen ${ownersText(others)}.` : "";
  // With nothing after May, every area lacks its later updates too.
  const isCut = others.length > 0 && sense.rows(TOLLS).every(({ start }) => start <= may);
  checkGap(sense, {
    table: TOLLS,
    missing: olds.map(({ area, holder }) => ({ area, holder, start: may })),
    at: locate(old, "start"),
    seen: `${ownerText(old)} no tiene pliego de mayo de ${year - 1}, cuando se reajustan los peajes: sigue rigiendo el del ${dayText(old.start)} (${numberText(old.MT, 4)} en MT).${too}`,
    advice: "Agregue los pliegos que faltan; si el peaje no cambió, repítalo con esa fecha.",
    about: (isCut ? sense.rows(TOLLS) : olds).flatMap(aboutTolls),
  });
}

function checkEnd(sense: Sense, own: Group<Pliego>, { end }: Service, year: number): void {
  const closing = dayOf(year - 1, 12, 31);
  if (end > closing) return;
  const kept = [inForce(own, Math.min(closing, end + 31)), inForce(own, closing)].find(charges);
  if (!kept) return;
  reportMissingPliego(
    sense,
    kept,
    { start: end, MAT: 0, AT: 0, MT: 0 },
    `${ownerText(kept)} no tiene Elementos en servicio desde el ${dayText(end)}, pero conserva su peaje (${numberText(kept.MT, 4)} en MT), que se le cuenta como ingreso.`,
    "Si lo transfirió o dejó de cobrarlo, agregue un pliego en cero desde ese día y quite los posteriores.",
  );
}

/** `serviceOf` gives nothing for a holder that is not being liquidated. */
export function checkPliegoGaps(
  sense: Sense,
  year: number,
  serviceOf: (owner: Owner) => Service | undefined,
): void {
  const isSound = (own: Group<Pliego>): boolean =>
    !own.some((row) => sense.doubts.isQuestioned(row));
  const olds = [...pliegosByOwner(sense).values()].flatMap((own) => {
    const service = serviceOf(own[0]);
    if (!service) return [];
    for (const check of [checkEnd, checkStart]) if (isSound(own)) check(sense, own, service, year);
    return isSound(own) ? outdated(sense, own, service, year) : [];
  });
  reportMay(sense, olds, year);
}
