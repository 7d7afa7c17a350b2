import { groupBy } from "../../../core/grouping";
import { constant, sum, type Series, type Term } from "../../../core/term";
import type { Case } from "../../../tables/case";
import { isTotal } from "../../common/published-names";
import type { Fields, Located } from "../../../tables/table";
import { PARTS } from "../../common/rules/parts";
import { roundingOf } from "../rules/factors";
import { identityOf, type DatedRow, type DatedTable, type Dating } from "../tables/dated-table";
import { INDEX_WEIGHTS, LEVELS } from "../tables/fields";
import * as prices from "../tables/price-tables";
import * as transmission from "../tables/transmission-tables";
import { SCT_ELEMENTS } from "../tables/update-tables";
import type { Checking, Comparison } from "./comparison";

function figureOf({ value }: Checking, row: Located, field: string): Term {
  return value(row as Located & Record<string, number>, field);
}

function total(
  parts: Series,
  places: number,
): Pick<Comparison, "kind" | "expected" | "tolerance" | "places"> {
  const tolerance = roundingOf(parts.length + 1, places);
  return { kind: "Total", expected: sum(parts), tolerance, places };
}

/** Each TOTAL row that the user loaded, against the rows in force that share the rest of its subject. */
function blockTotals<F extends Fields>(
  checking: Checking,
  table: DatedTable<F>,
  fields: readonly (keyof F & string)[],
  places: number,
): Comparison[] {
  const [block, member = ""] = [table.subject.slice(0, -1), table.subject.at(-1)];
  const blockOf = (row: DatedRow<F>): string => identityOf(...block.map((key) => String(row[key])));
  const isSum = (row: DatedRow<F>): boolean => isTotal(String(row[member]));
  const totals = checking.tariffs.loaded(table).filter(isSum);
  return totals.flatMap((row) => {
    const members = checking.tariffs
      .inForce(table, row.from)
      .filter((each) => !isSum(each) && blockOf(each) === blockOf(row));
    const name = block
      .map((key) => `${key === "area" ? "área " : ""}${String(row[key])}`)
      .join(", ");
    return fields.map((field) => ({
      ...total(
        members.map((each) => figureOf(checking, each, field)),
        places,
      ),
      row,
      field,
      subject: `El total de ${name}, ${table.fields[field]?.header ?? field}`,
      basis: "la suma de sus filas da",
      printed: figureOf(checking, row, field),
    }));
  });
}

export function totalsOf(checking: Checking): Comparison[] {
  const { tariffs, value } = checking;
  const rowTotals = tariffs.loaded(transmission.PUBLISHED_COSTS).map((row) => ({
    ...total(
      LEVELS.map((level) => value(row, level)),
      0,
    ),
    row,
    field: "total",
    subject: `${row.concept}, área ${row.area}: ${row.holder}`,
    basis: "la suma de sus partes da",
    printed: value(row, "total"),
  }));
  return [
    ...blockTotals(checking, transmission.AREA_TOLLS, PARTS, 4),
    ...blockTotals(checking, transmission.PUBLISHED_COSTS, [...LEVELS, "total"], 0),
    ...rowTotals,
    ...blockTotals(checking, transmission.PUBLISHED_AMOUNTS, ["amount"], 0),
  ];
}

function addsToOne(row: Located, field: string, subject: string, weights: Series): Comparison {
  return {
    kind: "Coeficientes",
    row,
    field,
    subject: `Suma de los coeficientes de ${subject}`,
    basis: "debe ser",
    printed: sum(weights),
    expected: constant(1),
    tolerance: roundingOf(weights.length, 4),
    places: 4,
  };
}

/** Weights that stand in a column, one a row. */
function columnWeights(checking: Checking): Comparison[] {
  const { tariffs, value } = checking;
  const starts = <R extends Dating>(rows: readonly R[]): R[] =>
    [...groupBy(rows, ({ from }) => from).values()].map(([first]) => first);
  const isWeight = ({ name }: { name: string }): boolean => name === "a" || name === "b";
  return [
    ...starts(tariffs.loaded(prices.BASE_VALUES).filter(isWeight)).map((row) => {
      const weights = tariffs.inForce(prices.BASE_VALUES, row.from).filter(isWeight);
      return addsToOne(
        row,
        "value",
        "FAPPM",
        weights.map((each) => value(each, "value")),
      );
    }),
    ...starts(tariffs.loaded(prices.ISOLATED_SYSTEMS)).map((row) => {
      const systems = tariffs.inForce(prices.ISOLATED_SYSTEMS, row.from);
      return addsToOne(
        row,
        "weight",
        "FLT",
        systems.map((each) => value(each, "weight")),
      );
    }),
  ];
}

export function weightsOf(checking: Checking, data: Case): Comparison[] {
  const rowWeights = <R extends Located>(
    rows: readonly R[],
    name: keyof R,
    weights: readonly string[],
  ): Comparison[] =>
    rows.map((row) =>
      addsToOne(
        row,
        weights[0] ?? "",
        String(row[name]),
        weights.map((weight) => figureOf(checking, row, weight)),
      ),
    );
  return [
    ...rowWeights(data.table(transmission.TOLL_FORMULAS).rows, "name", INDEX_WEIGHTS),
    ...rowWeights(data.table(SCT_ELEMENTS).rows, "name", INDEX_WEIGHTS),
    ...rowWeights(data.table(prices.ENERGY_FORMULAS).rows, "system", prices.ENERGY_WEIGHTS),
    ...rowWeights(data.table(prices.CONNECTION_FORMULAS).rows, "name", prices.CONNECTION_WEIGHTS),
    ...columnWeights(checking),
  ];
}
