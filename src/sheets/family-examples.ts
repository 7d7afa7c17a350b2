import type { Family } from "../procedures/declarations/family";

export const FORMATS_EXAMPLE_NOTE =
  "Todos sus datos son inventados, y los formatos concuerdan entre sí.";

/** The example's tables as CSV text, by name. */
export async function familyExample({ id }: Family): Promise<Readonly<Record<string, string>>> {
  return (await import("../procedures/sst/formats-example")).FILES[id];
}
