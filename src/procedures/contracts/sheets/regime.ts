import { periodOf, type Period } from "../../../core/calendar";
import type { Regime as Valuation } from "../../common/rules/annual-income";
import type { Contract } from "../tables/contracts";

type Topic =
  "terms" | "index" | "cost" | "expected" | "billed" | "exchange" | "balance" | "carry" | "audit";

/** What differs between the liquidations of SGT, SCT and BOOT contracts, besides their tolls. */
export interface Regime {
  readonly name: string;
  readonly kinds: readonly Contract["regime"][];
  readonly valuation: Valuation;
  /** The calendar month that is number 1 of the twelve. */
  readonly firstMonth: number;
  /** The first month liquidated, where it is not that one. */
  readonly opening?: (year: number) => Period | undefined;
  /** From the valuation date to the end of the next tariff year. */
  readonly carryMonths: number;
  /** Decimals of an updated investment or COyM, where they are rounded. */
  readonly updatedPlaces?: number;
  readonly words: Readonly<Record<"cost" | "monthly" | "yearly" | "source", string>>;
  readonly numerals: Readonly<Record<Topic, string>>;
}

export const SGT_REGIME: Regime = {
  name: "SGT",
  kinds: ["SGT"],
  valuation: "SGT",
  firstMonth: 3,
  carryMonths: 14,
  updatedPlaces: 2,
  words: {
    cost: "CTT",
    monthly: "RME",
    yearly: "IAE",
    source: "el proyecto de procedimiento del SGT de 2010",
  },
  numerals: {
    terms: "5.3",
    index: "5.1",
    cost: "5.3",
    expected: "5.6.b",
    billed: "5.5",
    exchange: "5.5.b",
    balance: "5.6.c",
    carry: "5.6.d",
    audit: "5.6.a",
  },
};

export const SCT_REGIME: Regime = {
  name: "SCT",
  kinds: ["SCT"],
  valuation: "SST",
  firstMonth: 1,
  carryMonths: 12,
  words: { cost: "CMA", monthly: "IEM", yearly: "IEA", source: "la Resolución 056-2020-OS/CD" },
  numerals: {
    terms: "4.6",
    index: "5.2",
    cost: "4.6",
    expected: "5.6.a",
    billed: "5.6.b",
    exchange: "5.7.g",
    balance: "5.7.a",
    carry: "5.7.a",
    audit: "5.7.f",
  },
};

export const BOOT_REGIME: Regime = {
  ...SCT_REGIME,
  name: "BOOT",
  kinds: ["BOOT", "Ampliación"],
  // 056-2020, first transitory provision: the earlier procedure had liquidated up to February 2020.
  opening: (year) => (year === 2021 ? periodOf(2020, 3) : undefined),
  words: { ...SCT_REGIME.words, cost: "CTT" },
  numerals: { ...SCT_REGIME.numerals, terms: "4.7", cost: "4.7", carry: "5.7.d" },
};

/** What a chart or a holder's page calls the income that is set against the expected one. */
export function billedLabel({ name }: Regime): string {
  return name === "SCT" ? "Correspondió facturar" : "Facturado";
}
