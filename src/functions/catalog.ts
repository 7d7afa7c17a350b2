import { NORMS } from "../procedures";
import type { FunctionDeclaration } from "../procedures/declarations/functions/declaration";
import { PLAZOS } from "./deadlines";

export const FUNCTIONS: readonly FunctionDeclaration[] = [
  ...NORMS.flatMap(({ functions }) => functions ?? []),
  PLAZOS,
];
