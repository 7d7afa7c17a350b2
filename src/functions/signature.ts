import {
  NAMESPACE,
  type FunctionDeclaration,
} from "../procedures/declarations/functions/declaration";

/** "LIQ.IEA(iem; [tasa]; [regimen])". */
export function signatureOf({ name, parameters }: FunctionDeclaration, separator = ";"): string {
  const names = parameters.map((parameter) =>
    parameter.optional ? `[${parameter.name}]` : parameter.name,
  );
  return `${NAMESPACE}.${name}(${names.join(`${separator} `)})`;
}
