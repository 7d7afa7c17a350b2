import { choice, text } from "../../../tables/types/text";
import { exchangeRate, toll } from "../../common/tables/fields";
import { defineDated } from "./dated-table";
import {
  aluminium,
  area,
  byLevel,
  holder,
  indexWeights,
  name,
  nearOne,
  needed,
  perBlock,
  priceIndex,
  spare,
  tollsByLevel,
  wholeSoles,
} from "./fields";

// The cuadros of the resolutions on the SST and SCT, such as 061 to 063-2017.

export const [TOLL, CHARGE, BOOT] = ["Peaje", "Cargo Unitario", "BOOT"] as const;

export const AREA_TOLLS = defineDated({
  name: "PeajesPublicados",
  title: "Peajes y cargos publicados",
  description:
    "Peajes (cuadro 6.1 de la 061-2017) y Cargos Unitarios (cuadro 1 de la 062-2017), con sus filas TOTAL ÁREA.",
  subject: ["concept", "area", "holder"],
  fields: {
    concept: perBlock(needed("Concepto", "Peaje o Cargo Unitario.", choice([TOLL, CHARGE]))),
    area: perBlock(area),
    holder,
    ...tollsByLevel,
  },
});

export const CONTRACT_TOLLS = defineDated({
  name: "PeajesContratos",
  title: "Peajes de contratos SCT",
  description: "Se suman a su área tras la operación comercial (cuadro 4.2 de la 061-2017).",
  subject: ["name"],
  fields: {
    name: needed("Proyecto", "Igual que en Operaciones.", name, "Proyectos"),
    holder,
    ...tollsByLevel,
    area,
  },
});

const OWN_TOLL_KINDS = ["CPSEE", BOOT, CHARGE] as const;

export const OWN_TOLLS = defineDated({
  name: "PeajesPropios",
  title: "CPSEE y peajes BOOT",
  description:
    "Peajes que paga solo quien usa la instalación (anexos 7 y 10 de la 061-2017; cuadro 2 de la 062-2017).",
  subject: ["kind", "name"],
  fields: {
    kind: perBlock(needed("Tipo", "CPSEE, BOOT o Cargo Unitario.", choice(OWN_TOLL_KINDS))),
    holder: perBlock(holder),
    name: needed("Instalación", "La misma en un CPSEE y en su Cargo Unitario.", name),
    toll: needed("Valor", "En ctm S/ por kWh.", toll),
  },
});

export const MAGNITUDES = ["Potencia", "Energía"] as const;

export const LOSS_FACTORS = defineDated({
  name: "FactoresPerdidas",
  title: "Factores de Pérdidas Medias",
  description: "FPMdP y FPMdE de cada área (cuadros 8.1 y 8.2 de la 061-2017).",
  subject: ["magnitude", "area"],
  fields: {
    magnitude: perBlock(needed("Magnitud", "Potencia o Energía.", choice(MAGNITUDES))),
    area,
    ...byLevel("Factor", nearOne),
  },
});

export const TOLL_FORMULAS = defineDated({
  name: "Coeficientes",
  title: "Coeficientes del FA",
  description: "De cada área, compensación o CPSEE (cuadros 6.2 y 9.2 de la 061-2017).",
  subject: ["name"],
  fields: {
    name: needed(
      "Área o sistema",
      "Número del área, sistema compensado o titular de un CPSEE.",
      name,
      "Área",
      "Sistema",
    ),
    ...indexWeights,
  },
});

export const INDEX_NAMES = ["TC", "IPM", "Pcu", "Pal"] as const;

/** The row of `IndicesBase` that serves tolls and compensations. */
export const FOR_TOLLS = "Peajes";

export const BASE_INDICES = defineDated({
  name: "IndicesBase",
  title: "Índices iniciales",
  description: "De los peajes (cuadro 6.3 de la 061-2017) y del CMA de cada año (cuadro 3.2).",
  subject: ["name"],
  fields: {
    name: needed("Año de servicio", `Año de puesta en servicio, o «${FOR_TOLLS}».`, text(10)),
    TC: needed("Tc inicial", "En S/ por USD.", exchangeRate),
    IPM: needed("IPM inicial", "Índice de Precios al Por Mayor.", priceIndex),
    Pcu: needed("Cu inicial", "En ctv USD por libra.", priceIndex),
    Pal: needed("Aluminio inicial", "En USD por tonelada.", aluminium),
  },
});

export const monthlyAmount = needed("Compensación mensual (S/)", "En soles.", wholeSoles);

export const COMPENSATIONS = defineDated({
  name: "CompensacionesFijadas",
  title: "Compensaciones de la generación",
  description: "Compensaciones mensuales (cuadros 9.1 y 10.3 de la 061-2017).",
  subject: ["holder", "system"],
  fields: {
    holder: perBlock(holder),
    system: needed("Sistema", "Sistema compensado.", name),
    amount: monthlyAmount,
    formula: spare(
      "Fórmula",
      "Su fila de Coeficientes, o BOOT. Vacío: la que ya tenía o, si es nueva, la de igual nombre.",
      name,
    ),
  },
  inherited: (row, replaced) => ({ formula: row.formula ?? replaced.formula }),
});

export const PUBLISHED_COSTS = defineDated({
  name: "CMAPublicado",
  title: "CMA publicado",
  description: "CMA por parte (cuadros 1.1 y 3.1 de la 061-2017), con sus filas TOTAL ÁREA.",
  subject: ["concept", "area", "holder"],
  fields: {
    concept: perBlock(needed("Concepto", "SCT o Preliminar.", text(30))),
    area: perBlock(area),
    holder,
    ...byLevel("Soles", wholeSoles),
    total: needed("Total", "Suma impresa de la fila.", wholeSoles),
  },
});

export const PUBLISHED_AMOUNTS = defineDated({
  name: "MontosPublicados",
  title: "Otros montos publicados",
  description:
    "Cuadros de un monto por fila: CMA de los SST, Ingresos Tarifarios, compensaciones y repartos.",
  subject: ["concept", "group", "name"],
  fields: {
    concept: perBlock(needed("Concepto", "Qué son los montos.", name)),
    group: perBlock(needed("Grupo", "Área o sistema.", name)),
    name: needed("Nombre", "Empresa, proyecto o TOTAL.", name),
    amount: needed("Monto", "En soles, salvo que el concepto diga otra cosa.", wholeSoles),
  },
});
