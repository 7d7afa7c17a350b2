import type { Calculator } from "./calculator";
import type { Book } from "./model";

/**
 * An object of Excel's API, under the member names that office.js sends. A function is a method,
 * and a property has a getter, a setter or both. Whatever is not here is refused.
 */
export type ApiObject = Record<string, unknown>;

export interface World {
  readonly book: Book;
  readonly calculator: Calculator;
}

/** Properties that hand their name and value to `store`. Without `load` they are write-only. */
export function setters(
  names: readonly string[],
  store: (name: string, value: unknown) => void,
  target: ApiObject = {},
  load?: (name: string) => unknown,
): ApiObject {
  for (const name of names) {
    Object.defineProperty(target, name, {
      set: (value) => store(name, value),
      get: () => load?.(name),
    });
  }
  return target;
}
