import { firstDayOf, firstDayAfter, type Day } from "../../../core/calendar";
import { constant, type Term } from "../../../core/term";
import { dayText } from "../../../core/wording";
import { period, refuse } from "../../declarations/functions/arguments";
import { declare, optional, required } from "../../declarations/functions/declare";
import { PLACES } from "../rules/factors";
import { monthlyValue } from "../rules/prices";
import { identityOf } from "../tables/dated-table";
import { STATED_NAMES, STATED_VALUES } from "../tables/stated-tables";
import { editionsOf, label, lookUp, onDate, wordFor } from "./arguments";
import { figureOn, historyOf, pliegoRange, type History } from "./pliego-range";

interface Concept {
  /** A word of its heading on the sheet. */
  readonly word: string;
  readonly places: number;
  readonly isPrice: boolean;
}

function concepts(words: string, places: number, isPrice = false): [string, Concept][] {
  return words.split(" ").map((word) => [word, { word, places, isPrice }]);
}

const CONCEPTS = Object.fromEntries([
  ...concepts("PPM PPB PEBP PEBF PEMP PEMF PPN PENP PENF", PLACES.price, true),
  ...concepts("MAT AT MT Peaje", PLACES.toll),
  ...concepts("Cargo", PLACES.unitToll),
  ...concepts("Compensación Monto", PLACES.soles),
]);

const name = required(
  "nombre",
  label,
  'Como en la hoja: "Lima 220", un titular, una instalación, "Total" o "Total PCSPT".',
);
const concept = required(
  "concepto",
  wordFor(CONCEPTS),
  'Como en el encabezado: "PPM", "PPB", "PEBP", "PEBF", "MAT", "AT", "MT", "Cargo", "Peaje"…',
);
const pliego = required(
  "pliego",
  pliegoRange,
  "Toda una hoja de los pliegos, desde A1: Precios en Barra, Pliegos de peajes, PCSPT y PTSGT…",
);
const group = optional(
  "grupo",
  label,
  undefined,
  "Área, titular o sistema de la primera columna, si el nombre se repite.",
);

const SHEET =
  '{"Barra","Vigente desde","PPM";"Lima 220","01/05/2017",20.15;"Lima 220","04/05/2017",21.08}';

/** A toll that has not started is not charged. A price is never zero. */
function termOn(history: History, { isPrice }: Concept, day: Day, argument: string): Term {
  const value = figureOn(history, day, argument) ?? 0;
  if (isPrice && value === 0) refuse(argument, `la hoja no tiene ese precio el ${dayText(day)}.`);
  return constant(value);
}

export const TARIFA_VIGENTE = declare({
  name: "TARIFA_VIGENTE",
  description:
    "Precio o peaje actualizado que rige en una fecha, tomado de los pliegos del libro y en su unidad. Res. 060-2017, artículos 2 y 5.",
  parameters: [name, concept, onDate, pliego, group],
  example: `"Lima 220","PPM",42870,${SHEET}`,
  compute(name, concept, day, rows, group) {
    const history = historyOf(rows, { name, group, concept: concept.word });
    return termOn(history, concept, day, "fecha");
  },
});

export const TARIFA_DEL_MES = declare({
  name: "TARIFA_DEL_MES",
  description:
    "Precio o peaje de los pliegos del libro, ponderado por sus días de vigencia en el mes y con sus mismos decimales. Res. 060-2017, artículo 6.",
  parameters: [name, concept, required("periodo", period, "Mes, como AAAAMM."), pliego, group],
  example: `"Lima 220","PPM",201705,${SHEET}`,
  compute(name, concept, month, rows, group) {
    const history = historyOf(rows, { name, group, concept: concept.word });
    const [start, end] = [firstDayOf(month), firstDayAfter(month)];
    // The last day too must be within the pliegos.
    figureOn(history, end - 1, "periodo");
    const changes = history.values
      .map(({ from }) => from)
      .filter((day) => day > start && day < end);
    return monthlyValue(
      [start, ...changes].map((day, index) => [
        termOn(history, concept, day, "periodo"),
        (changes[index] ?? end) - day,
      ]),
      concept.places,
    );
  },
});

export const VALOR_FIJADO = declare({
  name: "VALOR_FIJADO",
  description:
    "Costo de Racionamiento (ctm S/ por kWh), CVNC de Iquitos (USD por MWh), RAG o RAA de REP (USD) o Monto Específico Residual (S/). Res. 060-2017, artículos 3, 11, 12 y 18.",
  parameters: [
    required(
      "dato",
      wordFor(Object.fromEntries(STATED_NAMES.map((each) => [each, each]))),
      '"Costo de Racionamiento", "CVNC", "RAG", "RAA" o "Monto Específico Residual".',
    ),
    onDate,
    editionsOf(STATED_VALUES),
  ],
  example: '"Costo de Racionamiento",42887',
  compute(text, date, tariffs) {
    const wanted = { identity: identityOf(text), argument: "dato", text, nameOf: () => undefined };
    return constant(lookUp(tariffs, STATED_VALUES, date, wanted).value);
  },
});
