import { locate } from "../../../tables/location";
import { barKey } from "../../common/published-names";
import { number } from "../../../tables/types/number";
import { choice } from "../../../tables/types/text";
import { defineDated } from "./dated-table";
import { name, needed, perBlock, price, voltage } from "./fields";

// Dated figures that no cuadro of 060-2017 prints: those of its sentences, and those it refers to.

export const RESIDUAL = "Monto Específico Residual";
const UNIT_COSTS = ["Costo de Racionamiento", "CVNC"] as const;
export const STATED_NAMES = [...UNIT_COSTS, "RAG", "RAA", RESIDUAL] as const;
export type StatedName = (typeof STATED_NAMES)[number];

/** It tells 242,375 from 242 375. */
const HIGHEST_UNIT_COST = 5000;

export const STATED_VALUES = defineDated({
  name: "ValoresFijados",
  title: "Valores fijados",
  description: "Los de los artículos 3, 11, 12 y 18 de la 060-2017.",
  subject: ["name"],
  fields: {
    name: needed("Dato", "RAG y RAA son las de REP; CVNC, el de Iquitos.", choice(STATED_NAMES)),
    value: needed(
      "Valor",
      "Racionamiento en ctm S/ por kWh, CVNC en USD por MWh, RAG y RAA en USD y el Residual en S/.",
      number({ min: 0, format: "#,##0.000" }),
    ),
  },
  check(rows, findings) {
    for (const row of rows) {
      if (row.value <= HIGHEST_UNIT_COST || !UNIT_COSTS.some((cost) => cost === row.name)) continue;
      const message = `${row.name} no puede pasar de ${HIGHEST_UNIT_COST}. Revise su separador decimal.`;
      findings.add("FUERA_DE_RANGO", locate(row, "value"), message);
    }
  },
});

export const BENEFICIARIES = defineDated({
  name: "Beneficiarios",
  title: "Beneficiarios de los cargos",
  description: "Proporciones de las notas 3 y 4 del cuadro 3 de la 060-2017.",
  subject: ["charge", "company"],
  fields: {
    charge: perBlock(needed("Cargo", "Como FISE o CCSE.", name)),
    company: needed("Empresa", "La que recibe.", name),
    share: needed(
      "Proporción",
      "Como 19.4% o 0.194. Las de un cargo suman 100 %.",
      number({ percent: true, min: 0, max: 1, format: "0.00%" }),
    ),
  },
});

export const GENERATION_PRICES = defineDated({
  name: "PNGFijado",
  title: "Precios a Nivel Generación",
  description: "Precios máximos del SEIN (artículo 5 de la 060-2017). Los fija otra resolución.",
  subject: ["bar", "voltage"],
  fields: {
    bar: needed("Barra", "Barra de Referencia de Generación.", name),
    voltage: { ...voltage, help: "Como 220 o 22.9." },
    PPM: needed("PPN", "Potencia, en S/ por kW-mes.", price),
    PEMP: needed("PENP", "Energía en punta, en ctm S/ por kWh.", price),
    PEMF: needed("PENF", "Energía fuera de punta, en ctm S/ por kWh.", price),
  },
  identity: (row) => barKey(row.bar, row.voltage),
});
