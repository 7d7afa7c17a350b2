import { groupBy } from "../../../../../core/grouping";
import { minus, sum, ZERO, type Term } from "../../../../../core/term";
import { quoted, solesText } from "../../../../../core/wording";
import type { Block, ColumnSheet } from "../../../../../sheets/book/column-sheet";
import { meaning, UNITS } from "../../../../../sheets/book/meaning";
import { locate } from "../../../../../tables/location";
import { isSameName, nameKey } from "../../../../common/published-names";
import type { RowOf } from "../../../../../tables/table";
import { TARIFF_CODES } from "../../../finding-codes";
import { PLACES, updated } from "../../../rules/factors";
import { leftOf, reassigned } from "../../../rules/payments";
import type { DatedRowOf } from "../../../tables/dated-table";
import { IDLE_PLANTS } from "../../../tables/payment-tables";
import { COMPENSATIONS, PUBLISHED_AMOUNTS } from "../../../tables/transmission-tables";
import { nameColumn } from "../../key-columns";
import { isShare } from "../../tariff-sources";
import type { Step } from "../pliego-dates";
import { changesOf, figure, type ResultRow } from "../results/result-values";
import type { TariffScope, Tracked } from "../tariff-year";
import type { Compensated, Compensations } from "../tolls/compensations";

const NOTE_2 = "061, cuadro 9.1, nota 2";

type Share = Tracked<DatedRowOf<typeof PUBLISHED_AMOUNTS>>;
type IdlePlants = RowOf<typeof IDLE_PLANTS>;

/** A compensated system. On the sheet it is the row of totals. */
interface Sharing extends Compensated {
  readonly system: string;
  readonly payers: Payer[];
}

interface Payer {
  readonly share: Share;
  readonly sharing: Sharing;
}

type Item = Payer | Sharing;
type Amounts = Block<Item, Step>;

function sharingsOf(scope: TariffScope, compensations: Compensations): Sharing[] {
  const shares = scope.follow(PUBLISHED_AMOUNTS, isShare);
  return [...groupBy(shares, ({ row }) => nameKey(row.group)).values()].flatMap((own) => {
    const [{ row }] = own;
    const compensated = compensations.of(row.group);
    if (!compensated) {
      const message = `${quoted(row.group)} no tiene fila en ${COMPENSATIONS.name}: no se actualiza su reparto. Escriba igual el nombre del sistema en ambas tablas.`;
      scope.report(TARIFF_CODES.TARIFA_OMITIDA, scope.placeOf(row), message);
      return [];
    }
    const sharing: Sharing = { ...compensated, system: row.group, payers: [] };
    sharing.payers.push(...own.map((share) => ({ share, sharing })));
    return sharing;
  });
}

function idleOf(scope: TariffScope, sharings: readonly Sharing[]): Map<Payer, IdlePlants> {
  const idle = new Map<Payer, IdlePlants>();
  for (const row of scope.ofThisYear(IDLE_PLANTS, ({ year }) => year)) {
    scope.watch(row, "amount");
    const payers = sharings.find(({ system }) => isSameName(system, row.system))?.payers;
    const payer = payers?.find(({ share }) => isSameName(share.row.name, row.generator));
    if (payer) idle.set(payer, row);
    else if (payers) {
      const known = payers.map(({ share }) => share.row.name);
      scope.unknownName(row, "generator", row.generator, known, `un generador de ${row.system}`);
    } else {
      const known = sharings.map(({ system }) => system);
      const what = `un sistema con reparto en ${PUBLISHED_AMOUNTS.name}`;
      scope.unknownName(row, "system", row.system, known, what);
    }
  }
  return idle;
}

function amountsBlock(
  scope: TariffScope,
  sheet: ColumnSheet<Item>,
  [label, numeral]: readonly [string, string],
  compute: (payer: Payer, step: Step) => Term | undefined,
): Amounts {
  return scope.overSteps(sheet, meaning(label, UNITS.soles, numeral), (item, step, done) =>
    "payers" in item
      ? sum(item.payers.flatMap((payer) => done.find(payer, step) ?? []))
      : compute(item, step),
  );
}

/** What each generator is assigned once the idle plants' part has passed to the rest. */
function addReassignment(
  scope: TariffScope,
  sheet: ColumnSheet<Item>,
  published: Amounts,
  idle: ReadonlyMap<Payer, IdlePlants>,
): Amounts {
  const left = amountsBlock(
    scope,
    sheet,
    ["Sin las centrales que no operan", NOTE_2],
    (payer, step) => {
      const [own, row] = [published.find(payer, step), idle.get(payer)];
      if (!own || !row) return own;
      if (row.amount === null) return ZERO;
      if (own.value.lt(row.amount)) {
        const message = `El monto pasa de los ${solesText(figure(own))} asignados a ${quoted(row.generator)}. Corríjalo, o déjelo vacío si no opera ninguna de sus centrales.`;
        scope.report("FUERA_DE_RANGO", locate(row, "amount"), message);
      }
      return minus(own, scope.value(row, "amount"));
    },
  );
  return amountsBlock(scope, sheet, ["Asignado tras la redistribución", NOTE_2], (payer, step) => {
    const [own, remaining] = [left.find(payer, step), left.at(payer.sharing, step)];
    const row = idle.get(payer);
    if (own && row && remaining.value.isZero()) {
      const message = `No queda ningún generador que pague ${quoted(row.system)}. Deje solo las centrales que no entran en operación.`;
      scope.report(TARIFF_CODES.TARIFA_DESCUADRADA, { sheet: IDLE_PLANTS.name }, message);
    }
    return own && reassigned(own, remaining, published.at(payer.sharing, step));
  });
}

export function layOutGeneratorShares(
  scope: TariffScope,
  compensations: Compensations,
): ResultRow[] {
  const sharings = sharingsOf(scope, compensations);
  const idle = idleOf(scope, sharings);
  if (sharings.length === 0) return [];
  const items: Item[] = sharings.flatMap((sharing) => [...sharing.payers, sharing]);
  const sharingOf = (item: Item): Sharing => ("payers" in item ? item : item.sharing);
  const sheet = scope.book.columns(
    {
      name: "Pagos de los generadores",
      title: "Parte de cada generador en las compensaciones mensuales",
      note: "Monto asignado × FA aplicado a su sistema en la hoja Compensaciones. Lo asignado a centrales que no entran en operación comercial se redistribuye antes, en proporción a lo que le queda a cada generador. Si el reparto publicado no suma la compensación, el exceso se muestra al final y no se corrige.",
      isResult: true,
    },
    {
      items,
      isTotal: (item) => "payers" in item,
      keys: [
        nameColumn("Sistema", items, (item) => sharingOf(item).system),
        nameColumn("Generador", items, (item) =>
          "payers" in item ? "TOTAL" : item.share.row.name,
        ),
      ],
    },
  );
  const published = amountsBlock(
    scope,
    sheet,
    ["Asignado en la resolución", "061, cuadro 9.1"],
    ({ share }, step) => {
      const row = share.at(step);
      return row && scope.value(row, "amount");
    },
  );
  const assigned = idle.size > 0 ? addReassignment(scope, sheet, published, idle) : published;
  const heading = ["Compensación vigente desde", "061, anexo 9"] as const;
  const paid = amountsBlock(scope, sheet, heading, (payer, step) => {
    const amount = assigned.find(payer, step);
    return amount && updated(amount, payer.sharing.factor(step), PLACES.soles);
  });
  scope.overSteps(
    sheet,
    meaning("Exceso sobre la compensación del sistema", UNITS.soles, "061, cuadro 9.1"),
    (item, step) => ("payers" in item ? leftOf(paid.at(item, step), item.amount(step)) : undefined),
  );
  return sharings.flatMap(({ system, payers }) =>
    payers.flatMap((payer) =>
      changesOf(
        scope.calendar.steps,
        { sistema: system, generador: payer.share.row.name },
        (step) => ({
          compensacion: paid.find(payer, step),
        }),
      ),
    ),
  );
}
