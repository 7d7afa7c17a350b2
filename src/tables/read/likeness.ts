import { distance } from "fastest-levenshtein";
import type { Field } from "../table";
import { headerKey, headerWords } from "./names";

/** Words that people use for one another in a header. */
const SYNONYMS = [
  "fin final baja retiro termino cese salida hasta vencimiento",
  "inicio inicial base alta entrada puesta desde",
  "plazo vida duracion horizonte anos",
  "tasa interes descuento wacc",
  "indice ipp ippo ipp0 ppi",
  "coym oym om mantenimiento",
  "porcentaje porc pct",
  "cambio tc",
  "estado situacion condicion status estatus",
  "remunerada paga pagada pagado pagador",
  "intervalo entre periodicidad frecuencia",
  "valor dato cifra",
].map((group) => group.split(" "));

/** They head all sorts of columns, so sharing one says little. */
const COMMON = new Set(["fecha", "f", "ano", "dia", "tipo", "codigo", "numero", "n", "monto"]);
const COMMON_WEIGHT = 0.25;
const REMARK = /^(obs|nota|coment|motivo|fuente|descrip|detalle|sustento|responsable)/;

/** Enough for «Año» to be «Año tarifario», and not for «Fecha de firma» to be «Fecha de fin». */
const LEAST_LIKENESS = 0.3;

function termsOf(header: string): string[] {
  const spelled = header.replace(/\bc?o ?& ?m\b/gi, "coym").replace(/%/g, " porcentaje ");
  return headerWords(spelled);
}

/** One is the other cut short, or with a slip of the keys. */
function isSpelledAlike(a: string, b: string): boolean {
  const shorter = Math.min(a.length, b.length);
  if (shorter < 3) return a === b;
  const lettersOf = (word: string): string => [...word].sort().join("");
  const slips = distance(a, b);
  return slips <= Math.max(1, shorter / 6) || (slips === 2 && lettersOf(a) === lettersOf(b));
}

function isSameTerm(a: string, b: string): boolean {
  if (COMMON.has(a) || COMMON.has(b)) return a === b;
  const isShortFor = (short: string, long: string): boolean =>
    short.length > 2 && long.startsWith(short);
  return (
    SYNONYMS.some((group) => group.includes(a) && group.includes(b)) ||
    isShortFor(a, b) ||
    isShortFor(b, a) ||
    isSpelledAlike(a, b)
  );
}

function weightOf(terms: readonly string[]): number {
  return terms.reduce((sum, term) => sum + (COMMON.has(term) ? COMMON_WEIGHT : 1), 0);
}

/** From 0 to 1: the share of the two headers' words that the other also has. */
function likeness(given: string, ours: string): number {
  if (isSpelledAlike(headerKey(given), headerKey(ours))) return 1;
  const [theirs, own] = [termsOf(given), termsOf(ours)];
  if (own.length > 1 && headerKey(given) === own.map((term) => term[0]).join("")) return 1;
  if (REMARK.test(theirs[0] ?? "")) return 0;
  const shared = (terms: string[], others: string[]): number =>
    weightOf(terms.filter((term) => others.some((other) => isSameTerm(term, other))));
  return (shared(theirs, own) + shared(own, theirs)) / weightOf([...theirs, ...own]);
}

/** The field that an unknown header is most likely meant for, if it could be any of them. */
export function fieldMeantBy(header: string, fields: readonly Field[]): Field | undefined {
  const scores = fields.map(({ header: ours, aliases = [] }) =>
    Math.max(...[ours, ...aliases].map((spelling) => likeness(header, spelling) || 0)),
  );
  const best = Math.max(...scores);
  return best >= LEAST_LIKENESS ? fields[scores.indexOf(best)] : undefined;
}
