import { groupByFields } from "../../../../core/grouping";
import { locate } from "../../../../tables/location";
import type { Sense } from "../../../../tables/sense/context";
import { EVERYTHING } from "../../../../tables/sense/doubts";
import { cutText } from "../../../../tables/sense/missing-rows";
import type { Located } from "../../../../tables/table";
import { SST_CODES } from "../../finding-codes";
import { ownerKey, type Owner } from "../../sheets/accounts";
import { COSTS, PREVIOUS_BALANCES, TARIFF_INCOMES } from "../../tables/cost-tables";
import { REASSIGNED } from "../../tables/reassigned-tables";
import { FIXED_TOLLS, TOLLS } from "../../tables/toll-tables";
import { isChanging } from "./balances";
import { tollsOf, ownersText } from "./subjects";

// Several holders missing from CMA or from Peajes are one fault of that table, and not one of each.

type Owned = Located & Owner;

function ownersIn(rows: readonly Owned[]): Set<string> {
  return new Set(rows.map(ownerKey));
}

/** Whether they would all follow the last row, in a table that goes by area or by holder. */
function follow(last: Owner, owners: readonly Owner[]): boolean {
  return (
    owners.every(({ area }) => area >= last.area) ||
    owners.every(({ holder }) => holder.localeCompare(last.holder, "es") >= 0)
  );
}

/** `lacking` has the row on which each holder's own warning sits; `isSure`, those with no other reason to lack rows. */
function report(
  { doubts }: Sense,
  last: Owned | undefined,
  lacking: readonly Owned[],
  isSure: (owner: Owner) => boolean,
  spoiled: readonly string[] = [],
): void {
  const sure = lacking.filter(isSure);
  if (!last || sure.length < 2) return;
  const isCut = follow(last, sure);
  const lost = lacking.filter((one) => isSure(one) || (isCut && follow(last, [one])));
  const { name } = last.layout.definition;
  const about = [`missing from ${name}`, EVERYTHING, ...spoiled];
  doubts.add({
    code: "VACIO_EN_SERIE",
    at: locate(last),
    seen: `${name} no tiene filas de ${lost.length} titulares que figuran en otras tablas, y se liquidan con cero: ${ownersText(lost)}.`,
    advice: isCut
      ? cutText(last.line)
      : "Agregue sus filas, o revise que sus códigos sean los mismos en todas las tablas.",
    about,
  });
  for (const row of lost)
    doubts.explain(SST_CODES.TITULAR_INCOMPLETO, locate(row, "holder"), about);
}

export function checkCutTables(
  sense: Sense,
  year: number,
  isLiquidated: (owner: Owner) => boolean,
): void {
  const { rows } = sense;
  const assets = [...rows(COSTS), ...rows(REASSIGNED)];
  const incomes = [...rows(TARIFF_INCOMES), ...rows(PREVIOUS_BALANCES)];
  const all: Owned[] = [...assets, ...rows(TOLLS), ...incomes, ...rows(FIXED_TOLLS)];
  const firsts = groupByFields(all.filter(isLiquidated), ["area", "holder"]).map(([row]) => row);
  const outside = (present: ReadonlySet<string>): Owned[] =>
    firsts.filter((row) => !present.has(ownerKey(row)));

  // Tolls alone may be an SCT contract's, unless nobody in the area has costs.
  const [earners, costed] = [ownersIn(incomes), new Set(assets.map(({ area }) => area))];
  const hasCosts = (owner: Owner): boolean =>
    earners.has(ownerKey(owner)) || !costed.has(owner.area);
  report(sense, rows(COSTS).at(-1), outside(ownersIn(assets)), hasCosts);

  // A new holder has no toll yet.
  const settled = ownersIn(assets.filter((row) => !isChanging(row, year)));
  const untolled = outside(ownersIn(rows(TOLLS)));
  const areas = [...untolled, ...rows(TOLLS).slice(-1)].map(({ area }) => tollsOf(area));
  report(sense, rows(TOLLS).at(-1), untolled, (owner) => settled.has(ownerKey(owner)), areas);
}
