import { defineTable, type Table } from "./table";
import { code, text } from "./types/text";

export const MOST_REASON_LENGTH = 1000;

/** No part of a case's data: it changes no figure, and the fingerprint leaves it out. */
export const ACCEPTANCES = defineTable({
  name: "AdvertenciasAceptadas",
  title: "Advertencias aceptadas",
  description:
    "Las advertencias que un revisor dio por buenas, con su motivo. Cada una vale mientras no cambie su cifra; para retirarla, borre su fila.",
  fields: {
    reason: {
      header: "Motivo de la aceptación",
      help: "Por qué la cifra es correcta. Sale en la memoria.",
      type: { ...text(MOST_REASON_LENGTH), width: 50 },
      required: true,
    },
    code: {
      header: "Código del hallazgo",
      help: "Lo anota Aceptar.",
      type: { ...code(60), width: 26 },
      required: true,
    },
    print: {
      header: "Huella",
      help: "Identifica la advertencia y sus cifras. No la cambie.",
      type: { ...code(60), width: 32 },
      required: true,
    },
    message: {
      header: "Advertencia aceptada",
      help: "Lo que decía al aceptarla.",
      type: { ...text(32_000), width: 100 },
      required: false,
    },
  },
});

export type Acceptances = Table<typeof ACCEPTANCES.fields>;
