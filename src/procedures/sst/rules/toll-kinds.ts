import { groupBy, keyOf } from "../../../core/grouping";
import { TOLL_KINDS, TOLLS, type TollKind, type TollRow } from "../tables/toll-tables";

/** What the rows of one holder in one area say of it. */
export interface Marks {
  readonly kind: TollKind;
  /** The code that the formats know it by. None for a charge, or while the user has not said. */
  readonly payee?: string;
}

/** The formats of Anexo 1 give a company four characters. */
export function isCompanyCode(code: string): boolean {
  return code.length <= 4;
}

export const KIND_HEADER = TOLLS.fields.kind.header;
export const PAYEE_HEADER = TOLLS.fields.payee.header;

export function marksOf(own: readonly [TollRow, ...TollRow[]]): Marks {
  const kind = own.find((row) => row.kind !== null)?.kind ?? TOLL_KINDS.holder;
  const [{ holder }] = own;
  const isCompany = kind === TOLL_KINDS.holder && isCompanyCode(holder);
  const payee = own.find((row) => row.payee !== null)?.payee ?? (isCompany ? holder : undefined);
  return { kind, payee };
}

/** The pliegos of those kinds, in their order, whether or not the mark is on each row. */
export function pliegosOfKind<R extends TollRow>(rows: readonly R[], ...kinds: TollKind[]): R[] {
  const owners = [...groupBy(rows, ({ area, holder }) => keyOf(area, holder)).values()];
  const chosen = new Set(owners.filter((own) => kinds.includes(marksOf(own).kind)).flat());
  return rows.filter((row) => chosen.has(row));
}

/** Those that are billed with the area's toll and get no Cargo Unitario (056-2020, 5.7.b). */
export function pliegosApart<R extends TollRow>(rows: readonly R[]): R[] {
  return pliegosOfKind(rows, TOLL_KINDS.contract, TOLL_KINDS.charge);
}
