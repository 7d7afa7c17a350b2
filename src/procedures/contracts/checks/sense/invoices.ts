import { firstDayOf, firstDayAfter } from "../../../../core/calendar";
import { groupByFields } from "../../../../core/grouping";
import { at } from "../../../../core/term";
import { countText, periodText } from "../../../../core/wording";
import { locate } from "../../../../tables/location";
import type { Sense } from "../../../../tables/sense/context";
import { figureOf, total } from "../../../../tables/sense/figure";
import { checkSeries, type Point } from "../../../../tables/sense/series";
import { isCreditNote, type Document } from "../../../common/tables/documents";
import type { Contract } from "../../tables/contracts";
import { daysServed, resultsOf } from "./contract";

export interface Invoice extends Document {
  readonly facility: string;
  readonly concept: string;
  readonly currency?: "PEN" | "USD";
}

/** Each month's billing, since customers come and go. A month partly in service may be low. */
export function checkBilling(
  sense: Sense,
  contract: Contract,
  invoices: readonly Invoice[],
  exchangeRate: number,
): void {
  const charged = invoices.filter((row) => !isCreditNote(row));
  const points = groupByFields(charged, ["period"]).flatMap((rows): Point[] => {
    if (rows.some((row) => sense.doubts.isQuestioned(row))) return [];
    const { period } = rows[0];
    const [from, to] = [firstDayOf(period), firstDayAfter(period)];
    const inDollars = rows.filter(({ currency }) => currency === "USD");
    const parts = rows.map((row) => figureOf(row, "amount"));
    // What converting the dollars adds to their face value.
    const rest = total(inDollars.map(({ amount }) => amount * (exchangeRate - 1)));
    return [{ at: period, parts, rest, mayBePartial: daysServed(contract, from, to) < to - from }];
  });
  checkSeries(sense, {
    points,
    times: sense.limits.amountJump,
    text: (point) => `Lo facturado por ${contract.facility} en ${periodText(point.at)}, en soles,`,
    about: [resultsOf(contract)],
  });
}

/** Demand pays a toll, and generation a compensation (056-2020, 5.7.d and e). */
export function checkConcepts(
  { doubts }: Sense,
  contract: Contract,
  all: readonly Invoice[],
): void {
  if (contract.payer === null) return;
  const foreign = contract.payer === "Demanda" ? "COMPAG" : "PE";
  const wrong = all.filter(({ concept, amount }) => concept === foreign && amount !== 0);
  if (wrong.length === 0) return;
  doubts.add({
    code: "DATOS_NO_CONCUERDAN",
    at: locate(at(wrong, 0), "concept"),
    seen: `A ${contract.facility} la remunera la ${contract.payer.toLowerCase()}, pero tiene ${countText(wrong.length, "documento")} por ${foreign}, desde este.`,
    advice: "Revise el concepto, el código de la instalación o «Remunerada por» en Contratos.",
    other: contract,
    about: [resultsOf(contract)],
  });
}
