import { defineDated } from "./dated-table";
import { name, needed, perBlock } from "./fields";

export const RELEVANT_GENERATORS = defineDated({
  name: "GeneradoresRelevantes",
  title: "Generadores Relevantes",
  description: "Centrales entre las que el COES reparte cada elemento (artículo 1 de la 063-2017).",
  subject: ["system", "element", "plant"],
  fields: {
    system: perBlock(needed("Sistema", "Sistema secundario.", name)),
    element: perBlock(needed("Elemento", "Línea o subestación.", name)),
    plant: needed("Generador Relevante", "Nombre de la central.", name),
  },
});
