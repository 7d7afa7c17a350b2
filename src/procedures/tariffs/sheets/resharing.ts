import { groupBy } from "../../../core/grouping";
import { sum, ZERO, type Term } from "../../../core/term";
import { quoted, solesText } from "../../../core/wording";
import { ChartedSheet } from "../../../sheets/book/charted-sheet";
import type { Column } from "../../../sheets/book/column-sheet";
import { meaning, UNITS } from "../../../sheets/book/meaning";
import type { Outcome } from "../../../sheets/results";
import { locate } from "../../../tables/location";
import { nameKey } from "../../common/published-names";
import type { RowOf } from "../../../tables/table";
import type { Context } from "../../declarations/procedure";
import { TARIFF_CODES } from "../finding-codes";
import { roundingOf } from "../rules/factors";
import { monthlyDifference, yearlyDifference } from "../rules/sharing";
import { identityOf } from "../tables/dated-table";
import { NEW_SHARING, OLD_SHARING, type SHARING_PARAMETERS } from "../tables/sharing-tables";
import { nameColumn } from "./key-columns";
import { figure } from "./pliegos/results/result-values";
import { watchChoices } from "./tariff-sources";

type SharingContext = Context<typeof SHARING_PARAMETERS>;
type Share = RowOf<typeof NEW_SHARING>;

/** One generator in one system. A sharing that does not list it gives it nothing to pay. */
interface Item {
  readonly row: Share;
  readonly before?: Share;
  readonly after?: Share;
}

type Differences = Readonly<Record<"before" | "after" | "monthly" | "yearly", Column<Item>>>;

const NUMERAL = "063, art. 2";
const SOLES = { ...UNITS.soles, width: 18 };

function itemsOf({ data }: SharingContext): Item[] {
  const [before, after] = [data.table(OLD_SHARING).rows, data.table(NEW_SHARING).rows];
  const pairs = groupBy([...after, ...before], (row) => identityOf(row.system, row.generator));
  const items = [...pairs.values()].map((rows) => ({
    row: rows[0],
    before: rows.find((row) => row.layout.definition === OLD_SHARING),
    after: rows.find((row) => row.layout.definition === NEW_SHARING),
  }));
  return [...groupBy(items, ({ row }) => nameKey(row.system)).values()].flat();
}

/** A review moves a compensation among generators; it does not change it. */
function checkSystems({ findings }: SharingContext, items: readonly Item[]): void {
  for (const own of groupBy(items, ({ row }) => nameKey(row.system)).values()) {
    const [{ row }] = own;
    const absent = !own.some((item) => item.before)
      ? OLD_SHARING
      : !own.some((item) => item.after) && NEW_SHARING;
    const totalOf = (side: "before" | "after"): number =>
      own.reduce((total, item) => total + (item[side]?.amount ?? 0), 0);
    if (absent) {
      const message = `${quoted(row.system)} no está en ${absent.name}. Agregue su reparto, con el mismo nombre, o quítelo de aquí.`;
      findings.add(TARIFF_CODES.NOMBRE_DESCONOCIDO, locate(row, "system"), message);
    } else if (Math.abs(totalOf("after") - totalOf("before")) > roundingOf(2 * own.length, 0)) {
      const message = `El reparto anterior de ${quoted(row.system)} suma ${solesText(totalOf("before"))} al mes y el nuevo, ${solesText(totalOf("after"))}. Revise si falta un generador o si uno de los dos está actualizado y el otro no.`;
      findings.add(TARIFF_CODES.REPARTO_DISTINTO, locate(row, "amount"), message);
    }
  }
}

function layOutDifferences({ book }: SharingContext, items: readonly Item[]): Differences {
  const sheet = book.columns(
    {
      name: "Diferencias por sistema",
      title: "Diferencia de cada generador en cada sistema",
      note: "Reparto nuevo menos reparto anterior, por los doce meses del año tarifario, sin intereses. Quien no figura en un reparto no paga en él.",
      isResult: true,
    },
    {
      items,
      keys: [
        nameColumn("Sistema", items, ({ row }) => row.system),
        nameColumn("Generador", items, ({ row }) => row.generator),
      ],
    },
  );
  const column = (label: string, compute: (item: Item) => Term): Column<Item> =>
    sheet.column(meaning(label, SOLES, NUMERAL), compute);
  const amount = (row?: Share): Term => (row ? book.inputs.cell(row, "amount") : ZERO);
  const before = column("Mensual anterior", (item) => amount(item.before));
  const after = column("Mensual nueva", (item) => amount(item.after));
  const monthly = column("Diferencia mensual", (item) =>
    monthlyDifference(before(item), after(item)),
  );
  return {
    before,
    after,
    monthly,
    yearly: column("Diferencia del año", (item) => yearlyDifference(monthly(item))),
  };
}

function layOutSummary(
  { book, parameters }: SharingContext,
  items: readonly Item[],
  detail: Differences,
): Outcome {
  const { year } = parameters.values;
  const generators = [...groupBy(items, ({ row }) => nameKey(row.generator)).values()];
  const title = `Recálculo de compensaciones de mayo de ${year} a abril de ${year + 1}`;
  const sheet = book.add(
    {
      name: "Resumen",
      title,
      note: "Suma de todos los sistemas, según la Resolución 063-2017-OS/CD. Una diferencia positiva la paga el generador; una negativa se le devuelve.",
      isResult: true,
    },
    (heading) =>
      new ChartedSheet(heading, {
        items: generators,
        keys: [{ label: "Generador", width: 50, of: ([{ row }]) => row.generator }],
      }),
  );
  const total = (label: string, column: Column<Item>): Column<(typeof generators)[number]> =>
    sheet.column(meaning(label, SOLES, NUMERAL), (own) => sum(own.map(column)));
  const [monthly, yearly] = [
    total("Diferencia mensual", detail.monthly),
    total("Diferencia del año", detail.yearly),
  ];
  const side = (sign: number): string =>
    solesText(
      Math.abs(figure(sum(generators.map(yearly).filter(({ value }) => value.cmp(0) === sign)))),
    );
  const series = [{ name: "Diferencia del año", column: yearly }];
  return {
    title,
    results: {
      generadores: generators.map((own) => ({
        generador: own[0].row.generator,
        diferencia_mensual: figure(monthly(own)),
        diferencia_total: figure(yearly(own)),
      })),
    },
    highlights: [
      ["Por pagar", side(1)],
      ["Por devolver", side(-1)],
    ],
    charts: [
      sheet.chart({
        kind: "column",
        title: "Diferencia por generador, en soles",
        decimals: 0,
        key: 0,
        series,
      }),
    ],
  };
}

export function reshare(context: SharingContext): Outcome {
  const { book, data, parameters } = context;
  book.inputs.watchParameters(parameters, []);
  watchChoices(data, book.inputs);
  const items = itemsOf(context);
  checkSystems(context, items);
  const detail = layOutDifferences(context, items);
  const summary = layOutSummary(context, items, detail);
  const diferencias = items.map((item) => ({
    sistema: item.row.system,
    generador: item.row.generator,
    anterior: figure(detail.before(item)),
    nuevo: figure(detail.after(item)),
    diferencia_mensual: figure(detail.monthly(item)),
    diferencia_total: figure(detail.yearly(item)),
  }));
  return { ...summary, results: { ...summary.results, diferencias } };
}
