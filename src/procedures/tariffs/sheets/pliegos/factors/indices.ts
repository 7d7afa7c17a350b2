import type { Series, Term } from "../../../../../core/term";
import type { Column } from "../../../../../sheets/book/column-sheet";
import { meaning } from "../../../../../sheets/book/meaning";
import { locate } from "../../../../../tables/location";
import { TARIFF_CODES } from "../../../finding-codes";
import { coalFactor, ratioFactor } from "../../../rules/factors";
import { identityOf, sourceText, type Dating } from "../../../tables/dated-table";
import { BASE_NAMES, BASE_VALUES, type BaseName } from "../../../tables/price-tables";
import { INDEX_NAMES } from "../../../tables/transmission-tables";
import { TARIFF_UNITS } from "../../units";
import { stepRows, type Step } from "../pliego-dates";
import { UNKNOWN, type TariffScope } from "../tariff-year";

export interface Indices {
  /** Asking for one that is missing reports it. */
  readonly base: (name: BaseName) => Term;
  /** The row of TCo, whose validity tells how old the base is. */
  readonly baseRow?: Dating;
  /** TC, IPM, Pcu and Pal, side by side. */
  readonly current: (step: Step) => Series;
  readonly optional: (step: Step, name: "PGN" | "PCB" | "DP") => Term;
  readonly FTC: Column<Step>;
  readonly FPM: Column<Step>;
  readonly FPcu: Column<Step>;
  readonly FPal: Column<Step>;
  readonly FPGN: Column<Step>;
  readonly FCB: Column<Step>;
}

function layOutBases(scope: TariffScope): Indices["base"] {
  const rows = BASE_NAMES.flatMap(
    (name) => scope.tariffs.find(BASE_VALUES, identityOf(name), scope.calendar.first.day) ?? [],
  );
  const sheet = scope.book.columns(
    {
      name: "Valores iniciales",
      title: "Valores iniciales de los Precios en Barra",
      note: "Indicadores iniciales, coeficientes a y b del FAPPM y cargos por energía reactiva. Salvo otra indicación, los artículos y las fórmulas de estas hojas son los de la Resolución 060-2017-OS/CD.",
    },
    {
      items: rows,
      keys: [
        { label: "Dato", width: 24, of: (row) => row.name },
        { label: "Fuente", width: 44, of: sourceText },
      ],
    },
  );
  const value = sheet.column(meaning("Valor", TARIFF_UNITS.index, "art. 2"), (row) =>
    scope.value(row, "value"),
  );
  return (name) => {
    const row = scope.fixed(BASE_VALUES, identityOf(name), `el dato ${name}`);
    return row ? value(row) : UNKNOWN;
  };
}

export function layOutIndices(scope: TariffScope): Indices {
  const base = layOutBases(scope);
  const sheet = scope.book.columns(
    {
      name: "Factores de variación",
      title: "Indicadores y factores de variación",
      note: "Cada indicador entre su valor inicial, a cuatro decimales. El 1 de mayo rigen los precios fijados; los indicadores de cada mes se aplican desde su día 4.",
    },
    stepRows(scope.calendar),
  );
  const given = sheet.block(
    meaning("Indicador", TARIFF_UNITS.index, "art. 2.1"),
    INDEX_NAMES,
    String,
    (step, name) => scope.value(step.indicators, name),
  );
  const factor = (
    label: string,
    formula: number,
    compute: (step: Step) => Term | undefined,
  ): Column<Step> =>
    sheet.column(meaning(label, TARIFF_UNITS.factor, `art. 2 (${formula})`), compute);
  const ratio = (
    label: string,
    formula: number,
    name: (typeof INDEX_NAMES)[number],
  ): Column<Step> =>
    factor(label, formula, (step) => ratioFactor(given.at(step, name), base(`${name}o`)));
  const optional: Indices["optional"] = ({ indicators }, name) => {
    if (indicators[name] !== null) return scope.value(indicators, name);
    const message = `Falta ${name}, que una fórmula de actualización necesita este mes. Complételo.`;
    scope.report(TARIFF_CODES.FALTA_INDICADOR, locate(indicators, name), message);
    return UNKNOWN;
  };
  // Gas and coal are asked for only if a formula gives them weight.
  const ifUsed = (
    label: string,
    formula: number,
    name: "PGN" | "PCB",
    compute: typeof coalFactor,
  ): Column<Step> => {
    const has = (step: Step): boolean => step.indicators[name] !== null;
    const column = factor(label, formula, (step) =>
      has(step) ? compute(optional(step, name), base(`${name}o`), FTC(step)) : undefined,
    );
    return (step) => (has(step) ? column(step) : optional(step, name));
  };
  const FTC = ratio("FTC", 3, "TC");
  return {
    base,
    baseRow: scope.tariffs.find(BASE_VALUES, identityOf("TCo"), scope.calendar.first.day),
    current: (step) => given.row(step),
    optional,
    FTC,
    FPM: ratio("FPM", 4, "IPM"),
    FPcu: ratio("FPcu", 19, "Pcu"),
    FPal: ratio("FPal", 18, "Pal"),
    FPGN: ifUsed("FPGN", 13, "PGN", ratioFactor),
    FCB: ifUsed("FCB", 14, "PCB", coalFactor),
  };
}
