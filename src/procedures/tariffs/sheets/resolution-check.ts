import { groupBy } from "../../../core/grouping";
import { constant, minus, round, sum, type Term } from "../../../core/term";
import { numberText } from "../../../core/wording";
import type { Book } from "../../../sheets/book/book";
import type { Column } from "../../../sheets/book/column-sheet";
import { meaning, UNITS, type Unit } from "../../../sheets/book/meaning";
import type { Outcome } from "../../../sheets/results";
import type { Context } from "../../declarations/procedure";
import { fits, type Comparison } from "../checks/comparison";
import { comparisonsOf, reportMismatches } from "../checks/mismatches";
import { absolute, exceeds } from "../rules/factors";
import { nameColumn } from "./key-columns";
import { figure } from "./pliegos/results/result-values";
import { DATED_TABLES, liveValues, tariffsOf, watchChoices } from "./tariff-sources";

const TITLE = "Comprobación de la resolución";
const NUMERAL = "cuadro";
const AS_PRINTED: Unit = { name: "según el caso", format: "#,##0.0000", width: 18 };

type Kind = readonly [name: string, own: readonly Comparison[]];

function layOutDetail(book: Book, items: readonly Comparison[]): Column<Comparison> {
  const sheet = book.columns(
    {
      name: "Comprobaciones",
      title: "Cada cifra frente a las demás",
      note: "La tolerancia es lo que puede explicar el redondeo de las cifras impresas. La máxima demanda de los peajes unitarios no se publica: se toma la que concuerda con más filas. Las que no cuadran van primero.",
      isResult: true,
    },
    {
      items,
      keys: [
        { label: "Comprobación", width: 16, of: ({ kind }) => kind },
        {
          label: "Celda",
          width: 28,
          of: ({ row }) => `${row.layout.source.name}, fila ${row.line}`,
        },
        { ...nameColumn("Cifra", items, ({ subject }) => subject), width: 78 },
      ],
    },
  );
  const column = (label: string, compute: (item: Comparison) => Term): Column<Comparison> =>
    sheet.column(meaning(label, AS_PRINTED, NUMERAL), compute);
  const printed = column("Cargada", (item) => item.printed);
  const expected = column("Calculada", (item) => item.expected);
  const gap = column("Diferencia", (item) => round(minus(printed(item), expected(item)), 6));
  const tolerance = column("Tolerancia", (item) => constant(item.tolerance));
  return sheet.column(meaning("¿Descuadra?", UNITS.flag, "redondeo"), (item) =>
    exceeds(absolute(gap(item)), tolerance(item)),
  );
}

function layOutTally(book: Book, kinds: readonly Kind[], misses: Column<Comparison>): void {
  const sheet = book.columns(
    {
      name: "Resumen",
      title: TITLE,
      note: "Totales frente a sus filas, coeficientes que suman 1, precios frente al de Lima por su factor nodal y peajes unitarios frente a sus montos anuales. El detalle está en Comprobaciones.",
      isResult: true,
    },
    { items: kinds, keys: [{ label: "Comprobación", width: 40, of: ([kind]) => kind }] },
  );
  const count = { ...UNITS.count, width: 22 };
  sheet.column(meaning("Cifras comprobadas", count, "todas"), ([, own]) => constant(own.length));
  sheet.column(meaning("No cuadran", count, "redondeo aparte"), ([, own]) => sum(own.map(misses)));
}

export async function checkResolution({
  data,
  book,
  findings,
}: Context): Promise<Outcome | undefined> {
  if (DATED_TABLES.every((table) => data.table(table).rows.length === 0)) {
    const message = "No hay ningún cuadro que comprobar. Cargue una resolución.";
    findings.add("TABLA_VACIA", { sheet: DATED_TABLES[0]?.name ?? "" }, message);
    return undefined;
  }
  watchChoices(data, book.inputs);
  const all = comparisonsOf(data, await tariffsOf(data), liveValues(book.inputs), findings);
  reportMismatches(all, findings);
  const failuresFirst = all.toSorted((a, b) => Number(fits(a)) - Number(fits(b)));
  // A kind's rows stay together, so that its count is the sum of one range.
  const kinds = [...groupBy(failuresFirst, ({ kind }) => kind)];
  const items = kinds.flatMap(([, own]) => own);
  layOutTally(book, kinds, layOutDetail(book, items));
  const failed = items.filter((item) => !fits(item));
  return {
    title: TITLE,
    results: {
      comprobaciones: kinds.map(([kind, own]) => ({
        comprobacion: kind,
        cifras: own.length,
        exactas: own.filter(({ printed, expected }) => printed.value.eq(expected.value)).length,
        descuadres: own.filter((item) => !fits(item)).length,
      })),
      descuadres: failed.map(({ row, subject, printed, expected }) => ({
        hoja: row.layout.source.name,
        fila: row.line,
        cifra: subject,
        cargada: figure(printed),
        calculada: figure(expected),
      })),
    },
    highlights: [
      ["Cifras comprobadas", numberText(items.length)],
      ["No cuadran", numberText(failed.length)],
    ],
  };
}
