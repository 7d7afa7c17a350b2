import { keyOf } from "../../../core/grouping";
import { at } from "../../../core/term";
import type { KeyColumn, Rows } from "../../../sheets/book/column-sheet";
import type { Located } from "../../../tables/table";
import { PARTS, type Part } from "../../common/rules/parts";
import type { Context } from "../../declarations/procedure";
import type { Schedule } from "../rules/schedule";
import type { SST_PARAMETERS } from "../tables/parameters";

export type SstContext = Context<typeof SST_PARAMETERS>;

export interface Owner {
  readonly area: number;
  readonly holder: string;
}

/** A holder in one area. */
export interface Holding extends Owner {
  readonly accounts: readonly Account[];
  /** The first row that names it, for findings to point at. */
  readonly row: Owner & Located;
}

/** What 4.16 liquidates: one part of one holder in one area. */
export interface Account extends Owner {
  readonly part: Part;
  readonly holding: Holding;
}

/** What the demand and toll sheets need, which SCT contracts use too. */
export interface AreaScope extends Omit<Context, "parameters"> {
  readonly schedule: Schedule;
  readonly areas: readonly number[];
  /** How the user leaves an area out, to end the sentence "excluya el área …". */
  readonly exclusion: string;
  /** Only some areas or one holder were asked for. */
  readonly isNarrowed?: boolean;
  readonly holdings: readonly Holding[];
  readonly accounts: Rows<Account>;
}

/** What is being liquidated, along with all that each step needs. */
export interface SstScope extends AreaScope, SstContext {}

export const AREA_KEY: KeyColumn<{ area: number }> = {
  label: "Área",
  width: 6,
  of: (item) => item.area,
};
export const PART_KEY: KeyColumn<{ part: Part }> = {
  label: "Parte",
  width: 7,
  of: (item) => item.part,
};

export function holderKey(holdings: readonly Owner[]): KeyColumn<Owner> {
  const width = Math.max(10, ...holdings.map(({ holder }) => Math.ceil(holder.length * 1.25) + 1));
  return { label: "Titular", width, of: (item) => item.holder };
}

export function ownerKey({ area, holder }: Owner): string {
  return keyOf(area, holder);
}

export function accountKey({ area, holder, part }: Owner & { readonly part: Part }): string {
  return keyOf(area, holder, part);
}

export function ownerText({ area, holder }: Owner): string {
  return `${holder} en el área ${area}`;
}

export function accountOf(holding: Holding, part: Part): Account {
  return at(holding.accounts, PARTS.indexOf(part));
}

export function holdingOf(row: Owner & Located): Holding {
  const { area, holder } = row;
  const accounts: Account[] = [];
  const holding = { area, holder, accounts, row };
  accounts.push(...PARTS.map((part) => ({ area, holder, part, holding })));
  return holding;
}
