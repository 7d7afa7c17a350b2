import { indexDownload } from "./index-downloads";
import { defineTable } from "../../../tables/table";
import { period } from "../../../tables/types/date";
import { number } from "../../../tables/types/number";
import { choice, code } from "../../../tables/types/text";

export const INDICES = defineTable({
  name: "Indices",
  title: "Índices de Actualización",
  description:
    "Serie mensual del índice WPSFD4131. Puede importarse tal como la descargan el BLS o FRED.",
  key: ["series", "period"],
  fromDownload: indexDownload,
  fields: {
    series: {
      header: "Serie",
      help: "Código de la serie: WPSFD4131.",
      type: code(20),
      required: false,
    },
    period: {
      header: "Periodo",
      aliases: ["Mes"],
      help: "Mes del índice, como AAAAMM.",
      type: period,
      required: true,
    },
    value: {
      header: "Índice",
      aliases: ["Valor", "IPP"],
      help: "Valor publicado.",
      type: number({ min: 1, max: 5000, format: "0.0##" }),
      required: true,
    },
    status: {
      header: "Estado",
      help: "Definitivo o Preliminar. Vacío: la fuente no lo dice.",
      type: choice(["Definitivo", "Preliminar"], { P: "Preliminar", D: "Definitivo" }),
      required: false,
      affectsResult: true,
    },
  },
});
