import { DOCUMENT_NUMBER_WORDS, MONTH_WORDS } from "../common/vocabulary";
import type { Concept } from "../declarations/vocabulary";

export const CONTRACTS_VOCABULARY: readonly Concept[] = [
  { ours: ["Periodo de Facturación"], theirs: MONTH_WORDS },
  { ours: ["N° de Documento"], theirs: DOCUMENT_NUMBER_WORDS },
];
