import type { DocumentReader } from "../declarations/document-reader";
import { PLIEGOS, RESOLUCION } from "./procedures";
import { QUESTIONS } from "./reading/questions";

export const LOAD_RESOLUTION: DocumentReader = {
  label: "Cargar una resolución",
  hint: "Pegue el texto completo de la resolución, o solo algunos cuadros con sus títulos y encabezados. Antes de cargar verá qué se encontró.",
  offeredWith: [PLIEGOS, RESOLUCION],
  command: {
    name: "resolucion",
    description: "lee los cuadros del texto de una resolución de tarifas",
  },
  questions: Object.values(QUESTIONS),
  read: async (document) => (await import("./reading/read-resolutions")).readResolutions(document),
};
