import type {
  FunctionDeclaration,
  ParameterDeclaration,
} from "../procedures/declarations/functions/declaration";

/** Microsoft documents this minimum, though its own generator does not enforce it. */
const SHORTEST_NAME = 3;

const ONE_NUMBER = { type: "number", dimensionality: "scalar" } as const;
const TABLE = { type: "any", dimensionality: "matrix" } as const;

interface ParameterMetadata {
  readonly name: string;
  readonly description: string;
  readonly type: "any";
  readonly dimensionality: "scalar" | "matrix";
  readonly optional: boolean;
}

interface FunctionMetadata {
  readonly id: string;
  readonly name: string;
  readonly description: string;
  readonly parameters: readonly ParameterMetadata[];
  readonly result: typeof ONE_NUMBER | typeof TABLE;
}

/** The content of functions.json. */
export interface Metadata {
  readonly allowErrorForDataTypeAny: true;
  readonly allowCustomDataForDataTypeAny: true;
  readonly functions: readonly FunctionMetadata[];
}

/** One such name may make Excel reject the whole file, and an add-in can have only one. */
export function hasShortName({ name }: FunctionDeclaration): boolean {
  return name.length < SHORTEST_NAME;
}

/** The functions that a build offers, in its metadata and in its registration alike. */
export function offeredFunctions(
  declarations: readonly FunctionDeclaration[],
  shortNames: boolean,
): FunctionDeclaration[] {
  return declarations.filter((declaration) => shortNames || !hasShortName(declaration));
}

/** Always `any`: for `number`, Excel would turn a blank into 0 and refuse text without a reason. */
function parameterMetadata(parameter: ParameterDeclaration): ParameterMetadata {
  const { name, description, optional, range } = parameter;
  return { name, description, type: "any", dimensionality: range ? "matrix" : "scalar", optional };
}

export function metadataOf(declarations: readonly FunctionDeclaration[]): Metadata {
  return {
    // Errors and formatted numbers reach the function, which can then name the wrong argument.
    allowErrorForDataTypeAny: true,
    allowCustomDataForDataTypeAny: true,
    functions: declarations.map(({ id, name, description, parameters, spills }) => ({
      id,
      name,
      description,
      parameters: parameters.map(parameterMetadata),
      result: spills ? TABLE : ONE_NUMBER,
    })),
  };
}
