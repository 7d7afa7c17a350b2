import { locate } from "../../../../tables/location";
import type { Sense } from "../../../../tables/sense/context";
import type { Doubt } from "../../../../tables/sense/doubts";
import {
  figureOf,
  figureText,
  roughText,
  timesApart,
  towards,
} from "../../../../tables/sense/figure";
import { PARTS, type Part } from "../../../common/rules/parts";
import { ownerText } from "../../sheets/accounts";
import { TOLLS } from "../../tables/toll-tables";
import { pliegosByOwner, type Pliego } from "./pliego-gaps";
import { aboutTolls, tollsOf } from "./subjects";

// A published toll may grow sevenfold or turn negative from one pliego to the next, but its levels
// move together. So a level is questioned only when one slip puts it back in step with the others.

const IN_STEP = 1.15;
/** Below this, rounding to four decimals hides a toll's proportions. */
const SMALLEST = 0.001;

/** What a level would be had it moved since `other` as the remaining levels did. */
function inStepWith(row: Pliego, other: Pliego, part: Part): number | undefined {
  const moves = PARTS.filter((one) => one !== part && Math.abs(other[one]) >= SMALLEST).map(
    (one) => row[one] / other[one],
  );
  const [move] = moves;
  if (move === undefined || moves.some((one) => timesApart(one, move) > IN_STEP)) return undefined;
  const isOwnMoveLarger = timesApart(row[part], other[part]) > timesApart(move, 1);
  return isOwnMoveLarger ? other[part] * move : undefined;
}

/** Levels without assets repeat the one above, digit for digit. */
function repeated(row: Pliego, part: Part): number | undefined {
  const [a, b] = PARTS.filter((one) => one !== part).map((one) => row[one]);
  return a === b ? a : undefined;
}

/** Accumulated tolls grow from MAT to MT, unless a part's own is negative. */
function isOrdered({ MAT, AT, MT }: Pliego): boolean {
  return (MAT >= 0 && AT >= MAT && MT >= AT) || (MAT <= 0 && AT <= MAT && MT <= AT);
}

function levelDoubt(row: Pliego, others: readonly Pliego[], part: Part): Doubt | undefined {
  const guesses =
    others.length > 0 ? others.map((other) => inStepWith(row, other, part)) : [repeated(row, part)];
  const fixes = guesses.map((usual) =>
    usual && Math.abs(usual) >= SMALLEST
      ? towards([figureOf(row, part)], usual, others.length > 0 ? IN_STEP : 1 + 1e-9)
      : undefined,
  );
  const [correction] = fixes;
  if (!correction || fixes.some((fix) => fix?.meant !== correction.meant)) return undefined;
  if (!isOrdered({ ...row, [part]: correction.meant })) return undefined;
  return {
    code: "CIFRA_ATIPICA",
    at: locate(row, part),
    seen: `El peaje de ${ownerText(row)} en ${part} es ${figureText(row[part])}; por sus otros niveles y pliegos se esperaba cerca de ${roughText(guesses[0] ?? 0)}.`,
    advice: "Compruébelo con el pliego.",
    correction,
    about: aboutTolls(row),
  };
}

/** A pliego that was accepted is set aside, and the rest are compared again. */
function checkHolder(sense: Sense, own: readonly Pliego[]): void {
  // Of two pliegos that disagree, one out of order is the likelier slip, and else the higher.
  const ranked = own.toSorted(
    (a, b) => Number(isOrdered(a)) - Number(isOrdered(b)) || b.MT - b.MAT - (a.MT - a.MAT),
  );
  for (const row of ranked) {
    const at = own.indexOf(row);
    const others = own.slice(Math.max(0, at - 2), at + 3).filter((one) => one !== row);
    const doubt = PARTS.map((part) => levelDoubt(row, others, part)).find(Boolean);
    if (!doubt) continue;
    if (!sense.doubts.add(doubt)) checkHolder(sense, own.toSpliced(at, 1));
    return;
  }
}

/** `confirmed` are the areas whose tolls Formato 1 bears out. */
export function checkPliegoLevels(sense: Sense, confirmed: ReadonlySet<number> = new Set()): void {
  const { doubts } = sense;
  const explained = new Set(
    sense.rows(TOLLS).flatMap(({ area }) => (doubts.isAbout(tollsOf(area)) ? area : [])),
  );
  for (const own of pliegosByOwner(sense).values())
    if (!confirmed.has(own[0].area) && !explained.has(own[0].area)) checkHolder(sense, own);
}
