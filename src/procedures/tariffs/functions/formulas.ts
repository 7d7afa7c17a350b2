import { PLACES, roundingOf, updateFactor } from "../rules/factors";
import {
  barPowerPrice,
  effectivePrice,
  expandedPrice,
  limitFactor,
  meanPrice,
  PEAK_SHARE,
} from "../rules/prices";
import { constant, sum } from "../../../core/term";
import {
  amount,
  listOf,
  notNegative,
  positive,
  refuse,
  type Reader,
} from "../../declarations/functions/arguments";
import { declare, optional, required } from "../../declarations/functions/declare";

// Zero is refused because desktop Excel passes a blank cell as 0.
const fraction: Reader<number> = {
  ...positive,
  read(given, label) {
    const value = positive.read(given, label);
    return value <= 1 ? value : refuse(label, `no puede pasar de 1; se recibió ${value}.`);
  },
};

export const FACTOR_ACTUALIZACION = declare({
  name: "FACTOR_ACTUALIZACION",
  description:
    "Factor de actualización de un peaje, un CMA o una compensación: suma de coeficiente × índice / índice base, a 4 decimales. Res. 061-2017, anexo 6.",
  parameters: [
    required(
      "coeficientes",
      listOf(notNegative),
      "a, b, c y d, en una fila o una columna. Suman 1.",
    ),
    required("indices", listOf(positive), "Tipo de cambio, IPM, cobre y aluminio del mes."),
    required("indices_base", listOf(positive), "Los mismos índices iniciales, en el mismo orden."),
  ],
  example: "{0.3253,0.5697,0.0969,0.0081},{3.3,225,260,1900},{3.249,223.9234,225.3333,1627.707}",
  compute(...lists) {
    const [weights = [], indices = [], bases = []] = lists.map((list) => list.map(constant));
    if (indices.length !== weights.length || bases.length !== weights.length)
      refuse(
        "indices",
        `los tres rangos deben tener el mismo tamaño, y tienen ${weights.length}, ${indices.length} y ${bases.length} valores.`,
      );
    const total = sum(weights).value;
    if (total.minus(1).abs().gt(roundingOf(weights.length, PLACES.factor)))
      refuse("coeficientes", `deben sumar 1 y suman ${total.toString()}. Revíselos.`);
    return updateFactor(weights, indices, bases);
  },
});

export const PRECIO_POTENCIA_BARRA = declare({
  name: "PRECIO_POTENCIA_BARRA",
  description:
    "PPB = PPM + PCSPT + PTSGT, en S/ por kW-mes, a 2 decimales. Res. 060-2017, artículo 1, fórmula (3).",
  parameters: [
    required("ppm", positive, "Precio de la potencia de punta a nivel generación."),
    required("pcspt", notNegative, "Peaje por Conexión Unitario."),
    required("ptsgt", notNegative, "Peaje de Transmisión Unitario."),
  ],
  example: "20.15,21.349,6.049",
  compute: (power, connection, transmission) =>
    barPowerPrice(constant(power), constant(connection), constant(transmission)),
});

export const EXPANDIR_PRECIO = declare({
  name: "EXPANDIR_PRECIO",
  description:
    "Precio en otra barra: precio × factor de pérdidas + peaje, a 2 decimales. Res. 060-2017, artículo 1, fórmulas (4) a (6).",
  parameters: [
    required("precio", positive, "PEBP, PEBF o PPB de la barra de referencia."),
    required("factor_perdidas", positive, "FPMdE para la energía; FPMdP para la potencia."),
    optional(
      "peaje",
      amount,
      0,
      "Peajes de los SST y SCT, en ctm S/ por kWh. Se omite para la potencia.",
    ),
  ],
  example: "14.76,1.0175,1.6335",
  compute: (price, losses, toll) =>
    expandedPrice(constant(price), constant(losses), constant(toll)),
});

export const PRECIO_EFECTIVO = declare({
  name: "PRECIO_EFECTIVO",
  description:
    "Precio efectivo de un sistema aislado, a 2 decimales, antes de su tope y de sus pisos. Res. 060-2017, artículo 2, fórmulas (5), (8) y (9).",
  parameters: [
    required("precio_efectivo", positive, "El publicado en el cuadro 13."),
    required("precio_barra", positive, "El publicado en el cuadro 1."),
    required("fapem", positive, "Factor de actualización del sistema."),
    required("k", amount, "Factor k acumulado: el del cuadro 6 por los trimestres aplicados."),
  ],
  example: "16.98,29.08,1.02,0.0256",
  compute: (effective, price, factor, k) =>
    effectivePrice(constant(effective), constant(price), constant(factor), constant(k)),
});

export const PRECIO_MEDIO = declare({
  name: "PRECIO_MEDIO",
  description:
    "Precio medio de potencia y energía, en ctm S/ por kWh: PMsea, PMSA o PMBEMT. Res. 060-2017, artículo 2, fórmula (15), y artículo 9.",
  parameters: [
    required("potencia", positive, "En S/ por kW-mes."),
    required("energia_punta", positive, "En ctm S/ por kWh."),
    required("energia_fuera_punta", positive, "En ctm S/ por kWh."),
    required("factor_carga", fraction, "El del cuadro 9; para el FLT, 0.55."),
    optional(
      "parte_punta",
      fraction,
      PEAK_SHARE.isolated,
      "Parte de la energía en punta. Si se omite, 0.3; para el FLT, 0.35.",
    ),
  ],
  example: "22.34,16.98,16.98,0.45",
  compute: (PPM, PEMP, PEMF, load, peak) =>
    meanPrice(
      { PPM: constant(PPM), PEMP: constant(PEMP), PEMF: constant(PEMF) },
      constant(load),
      constant(peak),
    ),
});

export const FACTOR_LIMITE_TARIFARIO = declare({
  name: "FACTOR_LIMITE_TARIFARIO",
  description:
    "FLT = PMSA / PMBEMT, a 4 decimales; 1 si el precio medio no pasa del límite. Res. 060-2017, artículo 9.",
  parameters: [
    required("pmsa", positive, "Precio medio del Sistema Aislado Promedio."),
    required("pmbemt", positive, "Precio medio en la Barra Equivalente de Media Tensión."),
  ],
  example: "41.68,45",
  compute: (isolated, system) => limitFactor(constant(isolated), constant(system)),
});
