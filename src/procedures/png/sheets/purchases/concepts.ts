import { toNumber } from "../../../../core/decimal";
import { groupBy } from "../../../../core/grouping";
import { sum, type Term } from "../../../../core/term";
import type { KeyColumn } from "../../../../sheets/book/column-sheet";
import { meaning, UNITS } from "../../../../sheets/book/meaning";
import type { Results } from "../../../../sheets/results";
import { locationText } from "../../../../tables/findings";
import { locate } from "../../../../tables/location";
import type { Located } from "../../../../tables/table";
import { byCode } from "../../rules/shares";
import { TABLA_1 } from "../../tables/tabla1";
import { TABLA_3 } from "../../tables/tabla3";
import type { PngScope } from "../review-case";

const CONCEPTS = [
  "Descuentos",
  "Comisiones",
  "Participación en el margen comercial",
  "Otra ventaja económica",
];
const RENTS = "Rentas de congestión";

interface Item {
  readonly company: string;
  readonly month: number;
  readonly name: string;
  readonly amount: Term;
  readonly row: Located;
}

type ListRow =
  Item | { readonly company: string; readonly name: string; readonly above: readonly Item[] };

/** Field 20 is a digit, which for 4 is followed by the advantage's name. */
function conceptName(given: string): string {
  const name = CONCEPTS[Number(given[0]) - 1] ?? given;
  const detail = given.replace(/^\d[\s.:=)-]*/, "");
  return given.startsWith("4") && detail ? `${name}: ${detail}` : name;
}

function conceptsOf({ data, book: { inputs } }: PngScope): Item[] {
  return data
    .table(TABLA_1)
    .rows.filter((row) => row.hasConcept === 1)
    .map((row) => {
      inputs.watch(row, "concept");
      const amount = inputs.cell(row, "conceptAmount");
      return {
        company: row.distributor,
        month: row.month,
        name: conceptName(row.concept ?? ""),
        amount,
        row,
      };
    });
}

function rentsOf({ data, book: { inputs } }: PngScope): Item[] {
  const { rows } = data.table(TABLA_3);
  // Typing a rent would add a row to the list.
  for (const row of rows) if (!row.congestionRents) inputs.watch(row, "congestionRents");
  return rows
    .filter((row) => row.congestionRents)
    .map((row) => {
      const amount = inputs.cell(row, "congestionRents");
      return { company: row.company, month: row.month, name: RENTS, amount, row };
    });
}

function withTotals(items: readonly Item[], name: string): ListRow[] {
  const byMonth = items.toSorted((a, b) => a.month - b.month);
  return [...groupBy(byMonth, (item) => item.company)].flatMap(([company, above]) => [
    ...above,
    { company, name, above },
  ]);
}

const KEYS: readonly KeyColumn<ListRow>[] = [
  { label: "Distribuidora", width: 14, of: (one) => one.company },
  { label: "Mes", width: 9, of: (one) => ("row" in one ? one.month : null) },
  { label: "Concepto", width: 50, of: (one) => one.name },
  {
    label: "Origen",
    width: 17,
    of: (one) => ("row" in one ? locationText(locate(one.row)) : null),
  },
];

export function layOutConcepts(scope: PngScope): Results[string] {
  const items = [
    ...withTotals(conceptsOf(scope), "Total de conceptos económicos"),
    ...withTotals(rentsOf(scope), "Total de rentas de congestión"),
  ]
    .filter(({ company }) => !scope.isAlone || scope.companies.includes(company))
    .sort((a, b) => byCode(a.company, b.company));
  const sheet = scope.book.columns(
    {
      name: "Conceptos",
      title: "Conceptos económicos y rentas de congestión",
      note: `${items.length === 0 ? "No se reportó ninguno. " : ""}Lista los campos 19 a 21 de la Tabla 1 y el campo 9 de la Tabla 3, de todos los meses que traen. Son informativos: no cambian los saldos ni los precios.`,
    },
    { items, keys: KEYS, isTotal: (one) => "above" in one },
  );
  sheet.column(meaning("Monto", UNITS.soles, "7.1"), (one, done) =>
    "row" in one ? one.amount : sum(one.above.map(done)),
  );
  return items
    .filter((one) => "row" in one)
    .map(({ company, month, name, amount }) => ({
      empresa: company,
      mes: month,
      concepto: name,
      monto: toNumber(amount.value),
    }));
}
