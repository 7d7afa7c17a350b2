import type { FindingKind } from "./finding-kind";
import { CASE_CODES } from "./general-codes/case";
import { EXCHANGE_CODES } from "./general-codes/exchange";
import { GENERATED_CODES } from "./general-codes/generated";
import { READING_CODES } from "./general-codes/reading";

/** Those that belong to no norm. */
export const GENERAL_CODES = {
  ...READING_CODES,
  ...EXCHANGE_CODES,
  ...CASE_CODES,
  ...GENERATED_CODES,
};

/** A general finding goes by its code, and a norm's own by its kind. */
export type FindingCode = keyof typeof GENERAL_CODES | FindingKind;

export function kindOf(code: FindingCode): FindingKind {
  return typeof code === "string" ? GENERAL_CODES[code] : code;
}
