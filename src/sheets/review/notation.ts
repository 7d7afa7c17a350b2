import type { Argument, Operator, Series, Term } from "../../core/term";
import { needsBrackets } from "../book/formula";

/** A formula for reading: signs and brackets as text, and its operands left for the caller to name. */
export type Piece = string | Term | Series;

const SIGNS: Readonly<Record<Operator, string>> = {
  "+": " + ",
  "-": " − ",
  "*": " × ",
  "/": " / ",
  "^": "^",
  "=": " = ",
};

const NAMES: Readonly<Record<string, string>> = {
  SUM: "suma",
  SUMPRODUCT: "suma de productos",
  NPV: "valor presente",
  ROUND: "redondear",
  MIN: "menor",
  MAX: "mayor",
  ABS: "valor absoluto",
  IF: "si",
  DATE: "fecha",
};

/** The rules as their norms write them. */
const RULES: Readonly<Record<string, string>> = {
  TASA_MENSUAL: "im = (1 + i)^(1/12) − 1",
  FACTOR_MENSUALIZACION: "FM = im / i",
  FACTOR_ANUALIZACION: "FA = i × (1 + i)ⁿ / ((1 + i)ⁿ − 1)",
  CMA: "CMA (en el SGT, CTT) = FA × C vigente + COyM vigente",
  ACTUALIZAR_IPP: "Valor vigente = valor inicial × IPPt / IPP0",
  IEM: "IEM = CMA × FM; en el SGT, RME = CTT × FM",
  IEA: "IEA = Σ IEMk × (1 + im)^(16 − k); en el SGT, Σ RMEj × (1 + im)^(12 − j)",
  IAF: "IAF = Σ IMFk × (1 + im)^(16 − k); en el SGT, Σ IMFj × (1 + im)^(12 − j)",
  PEAJE_PONDERADO: "Peajek = Σ (días de vigencia × peaje del pliego) / días del mes",
  IMF: "IMFk = Peajek × Demanda Registradak + ITk",
  SALDO_ACUMULADO: "Saldo acumulado = ΔLn + ΔLn−1 × (1 + i)",
  PEAJE_RECALCULADO: "Peaje Recalculado = Σ (CMAt − ITt) / (1 + i)^t ÷ Σ Dm / (1 + im)^m",
  CARGO_UNITARIO: "CU = saldo acumulado × tipo de cambio / demanda de mayo a abril",
  PEAJE_REAJUSTADO: "Peaje Reajustado = Peaje Recalculado + CU",
  SALDO_EJECUTADO: "Saldo Ejecutado Acumulado = Σ (MRE − MPG) + saldo anterior − transferencias",
  SALDO_MENSUAL: "Saldo Mensual = MRE − MPG de t−2 + Saldo Ejecutado Acumulado − transferencias",
  CARGO_UNITARIO_PNG: "Cargo Unitario = Saldo por Compensación / energía de t−2 a t",
  PNG_EN_BARRA: "PNG = precio de referencia × factor + Cargo Unitario",
};

function plainOf(term: Term): Term {
  return term.kind === "rule" ? plainOf(term.body) : term;
}

function joined(parts: readonly Piece[][], separator: string): Piece[] {
  return parts.flatMap((part, index) => (index > 0 ? [separator, ...part] : part));
}

function argumentPieces(argument: Argument, name: string): Piece[] {
  if ("kind" in argument) return piecesOf(argument);
  const isSimple = argument.every(
    ({ kind }) => kind !== "operation" && kind !== "builtin" && kind !== "rule",
  );
  return isSimple || name !== "SUM" ? [argument] : joined(argument.map(piecesOf), "; ");
}

export function piecesOf(given: Term): Piece[] {
  const term = plainOf(given);
  if (term.kind === "builtin") {
    return [
      `${NAMES[term.name] ?? term.name}(`,
      ...joined(
        term.args.map((argument) => argumentPieces(argument, term.name)),
        "; ",
      ),
      ")",
    ];
  }
  if (term.kind !== "operation") return [term];
  const operands = term.operands.map(plainOf).map((operand, index) => {
    const brackets =
      operand.kind === "operation"
        ? needsBrackets(operand.operator, term.operator, index)
        : operand.value.isNegative();
    return brackets ? ["(", ...piecesOf(operand), ")"] : piecesOf(operand);
  });
  return joined(operands, SIGNS[term.operator]);
}

/** The first rule that the term is or is directly made of. */
export function ruleText(term: Term): string | undefined {
  if (term.kind === "rule") return RULES[term.name];
  return term.kind === "operation" ? term.operands.map(ruleText).find(Boolean) : undefined;
}

export function roundingText(given: Term): string {
  const term = plainOf(given);
  if (term.kind === "cell") return "Toma el valor tal cual.";
  const places = term.kind === "builtin" && term.name === "ROUND" ? term.args[1] : undefined;
  if (places && "kind" in places) {
    return `Se redondea ${places.value.isZero() ? "sin decimales" : `a ${places.value.toFixed()} decimales`}; las mitades se alejan del cero.`;
  }
  return piecesOf(term).includes(`${NAMES.ROUND}(`)
    ? "Solo se redondea lo que indica la fórmula."
    : "No se redondea.";
}
