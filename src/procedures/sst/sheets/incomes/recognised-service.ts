import type { Span } from "../../../../core/service";
import { dayText, quoted } from "../../../../core/wording";
import type { Column, ColumnSheet } from "../../../../sheets/book/column-sheet";
import { meaning, UNITS } from "../../../../sheets/book/meaning";
import { locate } from "../../../../tables/location";
import type { Located } from "../../../../tables/table";
import { SST_CODES } from "../../finding-codes";
import {
  actaDeadline,
  EVENTS,
  isPending,
  recognisedDay,
  type Dated,
  type ServiceEvent,
} from "../../rules/actas";
import type { SstScope } from "../accounts";

/** The row that gives an element's name and dates. */
export type Head = Located & Dated & { readonly element: string };

/** An element's time in service, as far as its Actas prove it. */
export interface Service<T> {
  readonly service: (element: T) => Span;
  /** As the liquidation of the year before saw it. */
  readonly formerService: (element: T) => Span;
}

function notePending({ findings, schedule: { year } }: SstScope, head: Head): void {
  for (const event of EVENTS.filter((one) => isPending(head, one, year))) {
    const effect = event.day === "start" ? "no entra en esta liquidación" : "se sigue remunerando";
    const message = `El Acta de ${event.name} de ${quoted(head.element)} es posterior al ${dayText(actaDeadline(year))}, así que el Elemento ${effect} (numerales ${event.numeral} y 6.4.2.d). Si Osinergmin la admitió, deje vacía esta fecha.`;
    findings.add(SST_CODES.ACTA_FUERA_DE_PLAZO, locate(head, event.acta), message);
  }
}

/** Explains the columns that only a case with Actas has. */
export function actasNote(items: readonly { readonly head: Head }[]): string {
  return items.some(({ head }) => EVENTS.some(({ acta }) => head[acta] !== null))
    ? " Cada liquidación toma la fecha de un alta o de una baja si su Acta llegó hasta el 21 de marzo de ese año; si llegó después, toma la del Acta."
    : "";
}

/** Adds the dates of alta and baja and, only where some element states them, those of the Actas. */
export function addService<T extends { readonly head: Head }>(
  scope: SstScope,
  sheet: ColumnSheet<T>,
  items: readonly T[],
): Service<T> {
  const { book, schedule } = scope;
  const columnsOf = (event: ServiceEvent): readonly [now: Column<T>, before: Column<T>] => {
    const dates = (label: string, numeral: string, compute: Column<T>): Column<T> =>
      sheet.column(meaning(label, UNITS.date, numeral), compute);
    const day = dates(`Fecha de ${event.name.toLowerCase()}`, event.numeral, ({ head }) =>
      book.inputs.cell(head, event.day),
    );
    if (items.every(({ head }) => head[event.acta] === null)) return [day, day];
    const acta = dates(`Acta de ${event.name}`, "6.4.2.d", ({ head }) =>
      book.inputs.cell(head, event.acta),
    );
    const seenIn = (year: number): Column<T> =>
      dates(`${event.name} para la liquidación ${year}`, event.numeral, (item) =>
        item.head[event.acta] === null ? day(item) : recognisedDay(day(item), acta(item), year),
      );
    return [seenIn(schedule.year), seenIn(schedule.year - 1)];
  };
  const [[start, formerStart], [end, formerEnd]] = [columnsOf(EVENTS[0]), columnsOf(EVENTS[1])];
  for (const { head } of items) notePending(scope, head);
  return {
    service: (item) => ({ start: start(item), end: end(item) }),
    formerService: (item) => ({ start: formerStart(item), end: formerEnd(item) }),
  };
}
