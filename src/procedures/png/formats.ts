import type { Family } from "../declarations/family";
import { TABLA_1 } from "./tables/tabla1";
import { TABLA_3 } from "./tables/tabla3";
import { TABLA_4 } from "./tables/tabla4";
import { TABLA_5 } from "./tables/tabla5";

export const PNG_FORMATS: Family = {
  name: "Precio a Nivel Generación (Res. 084-2018)",
  formats: [TABLA_1, TABLA_3, TABLA_4, TABLA_5],
  support: [],
  filing: { kinds: ["txt"], isBare: true },
  example: async () => (await import("./formats-example")).FORMATS_EXAMPLE,
};
