import { Decimal } from "../../core/decimal";
import { unitOf } from "../../tables/read/names";
import type { Field } from "../../tables/table";
import { remembering } from "./remembering";
import { spaced } from "./words";

const SIZES: Readonly<Record<string, number>> = {
  wh: 1,
  kwh: 1e3,
  mwh: 1e6,
  gwh: 1e9,
  kw: 1e3,
  mw: 1e6,
  gw: 1e9,
  v: 1,
  kv: 1e3,
  miles: 1e3,
  millones: 1e6,
  ctm: 0.01,
};

type Units = Record<
  "electricity" | "voltage" | "currency" | "fraction" | "scale",
  string | undefined
>;

const unitsIn = remembering((label: string): Units => {
  const text = spaced(label)
    .replace(/\(V\)/, " voltios ")
    .replace(/\bS\.A\b/g, " ");
  return {
    electricity: unitOf(text, "electricity"),
    voltage: unitOf(text, "voltage"),
    currency: unitOf(text, "currency"),
    fraction: unitOf(text, "fraction"),
    scale: unitOf(text, "scale"),
  };
});

function unitsOf({ header, unit = "" }: Field): Units {
  return unitsIn(`${header} ${unit}`);
}

/** What is measured, whatever the size of its unit; empty if none is named. */
function quantityOf({ electricity, voltage, currency, fraction }: Units): string {
  const physical = electricity
    ? electricity.endsWith("h")
      ? "energy"
      : "power"
    : voltage && "voltage";
  return [(currency ?? fraction) && "money", physical].filter(Boolean).join("/");
}

/** "energy", "money", "money/energy" and so on. */
export function quantityIn(field: Field): string {
  return field.type.kind === "number" ? quantityOf(unitsOf(field)) : "";
}

function sizeOf(units: Units): Decimal {
  const size = (unit = ""): number => SIZES[unit] ?? 1;
  const money = new Decimal(size(units.scale)).times(size(units.fraction));
  const physical = size(units.electricity ?? units.voltage);
  return quantityOf(units).includes("/") ? money.div(physical) : money.times(physical);
}

/** "other": no factor turns it into ours, as dollars or kW into kWh. */
export type Conversion = number | "unstated" | "other";

/** The factor from the unit that a label names to the field's. */
export function conversionOf(label: string, field: Field): Conversion {
  if (field.type.kind !== "number") return 1;
  const [given, ours] = [unitsIn(label), unitsOf(field)];
  const scale = SIZES[given.scale ?? ""];
  if (quantityOf(ours) === "") return scale ?? 1;
  if (quantityOf(given) === "") return scale ?? "unstated";
  // Céntimos are only ever a price.
  const theirs = given.fraction
    ? { ...given, electricity: given.electricity ?? ours.electricity }
    : given;
  if (quantityOf(theirs) !== quantityOf(ours)) return "other";
  if ((theirs.currency ?? ours.currency) !== ours.currency) return "other";
  return sizeOf(theirs).div(sizeOf(ours)).toNumber();
}

/** As `conversionOf`, going by the notes around the table where the label names no unit. */
export function conversionIn(label: string, notes: readonly string[], field: Field): Conversion {
  const own = conversionOf(label, field);
  if (own !== "unstated") return own;
  const quantity = quantityIn(field);
  // "En miles" does not say of what.
  if (
    quantity !== "voltage" &&
    notes.some((note) => unitsIn(note).scale && !quantityOf(unitsIn(note)))
  )
    return "other";
  const relevant = notes.filter((note) => quantityOf(unitsIn(note)) === quantity);
  // A meter's mean power is four times its quarter hour's energy.
  const isPower = notes.some((note) => quantityOf(unitsIn(note)) === "power");
  if (quantity === "energy" && relevant.length === 0 && isPower) return "other";
  const [first = "unstated", ...others] = new Set(
    relevant.map((note) => conversionOf(note, field)),
  );
  return others.length > 0 ? "other" : first;
}

const CHOICES: Readonly<Record<string, readonly string[]>> = {
  energy: ["kWh", "MWh", "GWh", "Wh"],
  power: ["kW", "MW"],
  voltage: ["kV", "voltios"],
  money: ["soles", "miles de soles", "USD", "miles de USD"],
  "money/energy": ["ctm S/ por kWh", "S/ por kWh", "S/ por MWh"],
  "money/power": ["S/ por kW", "S/ por MW"],
};

/** The units that a column for this field may come in, each with its factor. */
export function unitChoices(field: Field): { label: string; factor: number }[] {
  return (CHOICES[quantityIn(field)] ?? []).flatMap((label) => {
    const factor = conversionOf(label, field);
    return typeof factor === "number" ? [{ label, factor }] : [];
  });
}

/** Quantities and amounts add up; prices, factors, voltages and years do not. */
export function isAdditive(field: Field): boolean {
  const { kind, bounds, decimals } = field.type;
  if (kind !== "number" || bounds?.max !== undefined) return false;
  const quantity = quantityIn(field);
  return quantity === "" ? decimals === 2 : ["energy", "power", "money"].includes(quantity);
}
