import type { DateSystem } from "../tables/cells";
import {
  ArgumentError,
  type Answer,
  type FunctionDeclaration,
} from "../procedures/declarations/functions/declaration";

/** Must not call Excel: a sync from a function can leave the calculation stuck. */
type KnownSystem = () => Promise<DateSystem>;

/** Excel's error class is an `Error` at run time, which its typings leave out. */
function fail(message: string): never {
  const error = new CustomFunctions.Error(CustomFunctions.ErrorCode.invalidValue, message);
  throw error as Error & CustomFunctions.Error;
}

/** #VALUE! is one of the two errors that can carry a message. */
function call(declaration: FunctionDeclaration, given: readonly unknown[]): Answer {
  // Excel appends an invocation object to the declared arguments.
  const args = given.slice(0, declaration.parameters.length);
  try {
    return declaration.call(...args);
  } catch (error) {
    if (error instanceof ArgumentError) fail(error.message);
    throw error;
  }
}

/** A serial does not reveal its system, and in 1904 it would be read four years off. */
function require1900(name: string, system: DateSystem): void {
  if (system === 1900) return;
  fail(
    `${name} necesita el sistema de fechas 1900 y este libro usa el de 1904. Use un libro nuevo, o desactive esa opción de Excel, revise sus fechas y vuelva a abrir el libro.`,
  );
}

/** Binds each id in functions.json to its code. Call it while the page loads. */
export function registerFunctions(
  declarations: readonly FunctionDeclaration[],
  dateSystem: KnownSystem,
): void {
  for (const declaration of declarations) {
    const plain = (...given: unknown[]): Answer => call(declaration, given);
    const dated = async (...given: unknown[]): Promise<Answer> => {
      require1900(declaration.name, await dateSystem());
      return call(declaration, given);
    };
    CustomFunctions.associate(declaration.id, declaration.usesDates ? dated : plain);
  }
}
