import type { DateSystem } from "../tables/cells";
import {
  ArgumentError,
  type Answer,
  type FunctionDeclaration,
} from "../procedures/declarations/functions/declaration";

/** One probe serves a whole recalculation, and a change of date system is still noticed. */
const PROBE_LIFETIME_MS = 2_000;

type Probe = () => Promise<DateSystem>;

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
async function require1900(name: string, probe: Probe): Promise<void> {
  const system = await probe().catch(() =>
    fail(`${name} no pudo comprobar el sistema de fechas del libro. Recalcule con Ctrl+Alt+F9.`),
  );
  if (system === 1900) return;
  fail(
    `${name} necesita el sistema de fechas 1900 y este libro usa el de 1904. Use un libro nuevo, o desactive esa opción de Excel y revise sus fechas.`,
  );
}

function shared(probe: Probe): Probe {
  let answer: Promise<DateSystem> | undefined;
  let expiry = 0;
  return () => {
    if (answer && Date.now() < expiry) return answer;
    expiry = Infinity;
    answer = probe();
    answer.then(
      () => (expiry = Date.now() + PROBE_LIFETIME_MS),
      () => (expiry = 0),
    );
    return answer;
  };
}

/** Binds each id in functions.json to its code. Call it while the page loads. */
export function registerFunctions(
  declarations: readonly FunctionDeclaration[],
  dateSystem: Probe,
): void {
  const probe = shared(dateSystem);
  for (const declaration of declarations) {
    const plain = (...given: unknown[]): Answer => call(declaration, given);
    const dated = async (...given: unknown[]): Promise<Answer> => {
      await require1900(declaration.name, probe);
      return call(declaration, given);
    };
    CustomFunctions.associate(declaration.id, declaration.usesDates ? dated : plain);
  }
}
