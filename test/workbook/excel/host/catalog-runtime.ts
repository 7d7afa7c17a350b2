import { FUNCTIONS } from "../../../../src/functions/catalog";
import { ArgumentError } from "../../../../src/procedures/declarations/functions/declaration";
import { metadataOf } from "../../../../src/functions/metadata";
import type { CustomAnswer, CustomCall, CustomRuntime } from "./calculator";

function answer({ id, args }: CustomCall): CustomAnswer {
  try {
    return FUNCTIONS.find((each) => each.id === id)!.call(...args);
  } catch (error) {
    if (!(error instanceof ArgumentError)) throw error;
    return { error: "#VALUE!", message: error.message };
  }
}

/** The add-in's functions, for a test that has no page to call them in. */
export function catalogRuntime(): CustomRuntime {
  return { metadata: metadataOf(FUNCTIONS), invoke: async (calls) => calls.map(answer) };
}
