import { numberText } from "../../core/wording";
import { changeOver, type Bridge, type Leg, type Step } from "./bridge";

type Measure = Pick<Bridge, "unit" | "places">;

const CURRENCIES = ["S/", "USD"];

/** "+0.0012", "−1,250" or "0". */
export function signedText(value: number, places: number): string {
  return `${value > 0 ? "+" : ""}${figureText(value, places)}`;
}

/** With a true minus sign, which a line never breaks after. */
export function figureText(value: number, places: number): string {
  return numberText(value, places).replace("-", "−");
}

/** A currency goes before its amount, and any other unit after. */
export function amountText(value: number, { unit, places }: Measure): string {
  const figure = figureText(value, places);
  return CURRENCIES.includes(unit) ? `${unit}\u00a0${figure}` : `${figure} ${unit}`;
}

/** The one that pushes hardest the way that the figure went. */
function mainCause(leg: Leg): Step | undefined {
  const way = Math.sign(changeOver(leg));
  const pushing = leg.causes.filter(({ value }) => value * way > 0);
  return pushing.toSorted((a, b) => (b.value - a.value) * way)[0];
}

function percentText(leg: Leg): string {
  if (leg.from.value <= 0 || leg.to.value < 0) return "";
  return ` (${signedText((100 * changeOver(leg)) / leg.from.value, 1)}\u00a0%)`;
}

/** "baja de 0.5768 a 0.5402 ctm S/ por kWh (−6.3 %); lo que más lo baja es…", to follow a masculine subject. */
export function changeText(leg: Leg, measure: Measure): string {
  const change = changeOver(leg);
  const to = amountText(leg.to.value, measure);
  if (change === 0) return `se mantiene en ${to}`;
  const from = CURRENCIES.includes(measure.unit)
    ? amountText(leg.from.value, measure)
    : figureText(leg.from.value, measure.places);
  const [cause, verb] = [mainCause(leg), change > 0 ? "sube" : "baja"];
  const why = cause
    ? `; lo que más lo ${verb} es «${cause.label}» (${signedText(cause.value, measure.places)})`
    : ", solo por el redondeo";
  return `${verb} de ${from} a ${to}${percentText(leg)}${why}`;
}
