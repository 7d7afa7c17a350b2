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

/** Those that a worked formula also writes as calls. */
export const FUNCTION_NAMES: Readonly<Record<string, string>> = {
  ROUND: "redondear",
  MIN: "menor",
  MAX: "mayor",
  ABS: "valor absoluto",
  IF: "si",
  DATE: "fecha",
};

const NAMES: Readonly<Record<string, string>> = {
  SUM: "suma",
  SUMPRODUCT: "suma de productos",
  NPV: "valor presente",
  ...FUNCTION_NAMES,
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
  if (term.kind === "rule") return term.statement;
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
