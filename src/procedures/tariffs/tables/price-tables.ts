import { locate } from "../../../tables/location";
import { barKey, withoutNote } from "../../common/published-names";
import { number } from "../../../tables/types/number";
import { choice, text, yesOrNo } from "../../../tables/types/text";
import { defineDated } from "./dated-table";
import {
  coefficient,
  fuelPrice,
  name,
  nearOne,
  needed,
  perBlock,
  price,
  share,
  spare,
  voltage,
  wholeSoles,
} from "./fields";

// The cuadros of a resolution of Precios en Barra, such as 060-2017.

const bar = needed(
  "Barra",
  "Barra de Referencia de Generación o empresa de un sistema aislado.",
  name,
  "Barra de Referencia de Generación",
  "Barras de Referencia de Generación",
);

export const PRICES = ["PPM", "PEMP", "PEMF"] as const;
export type Price = (typeof PRICES)[number];

export const BAR_PRICES = defineDated({
  name: "PreciosBarra",
  title: "Precios en Barra",
  description: "Precios a nivel generación de cada barra (cuadro 1 de la 060-2017).",
  subject: ["bar", "voltage"],
  fields: {
    bar,
    voltage,
    PPM: needed("PPM", "Potencia de punta, en S/ por kW-mes.", price, "PPM S//kW-mes"),
    PEMP: needed("PEMP", "Energía en punta, en ctm S/ por kWh.", price),
    PEMF: needed("PEMF", "Energía fuera de punta, en ctm S/ por kWh.", price),
  },
  identity: (row) => barKey(row.bar, row.voltage),
});

export const NODAL_FACTORS = defineDated({
  name: "FactoresNodales",
  title: "Factores nodales",
  description: "Factores nodales y de pérdidas de potencia (cuadro 2 de la 060-2017).",
  subject: ["bar", "voltage"],
  fields: {
    bar,
    voltage,
    PPM: needed("Pérdidas de potencia", "Lima es 1.", nearOne, "Factor de Pérdidas de Potencia"),
    PEMP: needed(
      "Nodal en punta",
      "Lima es 1.",
      nearOne,
      "Factor Nodal de Energía en Horas de Punta",
    ),
    PEMF: needed(
      "Nodal fuera de punta",
      "Lima es 1.",
      nearOne,
      "Factor Nodal de Energía en Horas Fuera de Punta",
    ),
  },
  identity: (row) => barKey(row.bar, row.voltage),
});

export const UNIT_TOLL_KINDS = ["PCSPT", "PTSGT"] as const;

export const UNIT_TOLLS = defineDated({
  name: "PeajesUnitarios",
  title: "Peajes unitarios",
  description: "Cargos del PCSPT y del PTSGT (cuadros 3 y 4 de la 060-2017).",
  subject: ["name"],
  fields: {
    kind: perBlock(needed("Tipo", "PCSPT o PTSGT.", choice(UNIT_TOLL_KINDS))),
    item: { header: "N°", help: "Número de la fila impresa.", type: text(6), required: false },
    name: needed("Instalación o cargo", "Igual que en PeajesAnuales.", name),
    toll: needed("Peaje unitario", "En S/ por kW-mes.", number({ decimals: 3, min: 0, max: 100 })),
    formula: spare(
      "Fórmula",
      "Su fila de CoeficientesPCSPT. Vacío: la que ya tenía o, si es nuevo, la de igual nombre.",
      name,
    ),
    pending: spare("Espera su operación", "Sí: rige tras su operación comercial.", yesOrNo),
  },
  // An amendment changes a value, not a wait. The next year's cuadro says afresh which ones wait.
  inherited: (row, replaced) => ({
    formula: row.formula ?? replaced.formula,
    pending: row.pending ?? (row.from <= replaced.to ? replaced.pending : null),
  }),
  check(rows, findings) {
    // Only a footnote tells that an installation is not in service yet.
    const installations = rows.filter((row) => row.kind === "PTSGT" || /^SPT\b/i.test(row.name));
    const message =
      "El nombre remite a una nota del cuadro. Si esta dice que el cargo rige desde la operación comercial, escriba Sí en «Espera su operación»; de lo contrario, No.";
    for (const row of installations)
      if (row.pending === null && withoutNote(row.name) !== row.name)
        findings.add("OBLIGATORIO", locate(row, "pending"), message);
  },
});

export const ANNUAL_TOLLS = defineDated({
  name: "PeajesAnuales",
  title: "Peajes anuales",
  description: "Montos anuales del SPT y del SGT (cuadros 15 y 16 de la 060-2017).",
  subject: ["name"],
  fields: {
    name: needed("Instalación", "Igual que en PeajesUnitarios.", name),
    toll: needed("Peaje anual (S/)", "Peaje por Conexión o de Transmisión.", wholeSoles),
    income: spare("Ingreso Tarifario (S/)", "Ingreso Tarifario Esperado.", wholeSoles),
  },
});

export const CONNECTION_WEIGHTS = ["l", "m", "n", "o", "p"] as const;

export const CONNECTION_FORMULAS = defineDated({
  name: "CoeficientesPCSPT",
  title: "Coeficientes del FAPCSPT",
  description: "Coeficientes de la fórmula (17) (cuadro 11 de la 060-2017).",
  subject: ["name"],
  fields: {
    name: needed("Fórmula", "Sistema o cargo al que se aplica.", name),
    l: coefficient("l", "de FTC"),
    m: coefficient("m", "de FPM"),
    n: coefficient("n", "de FPal"),
    o: coefficient("o", "de FPcu"),
    p: needed("Coef. p", "1 en los cargos que siguen al factor p.", share),
  },
});

export const SEIN = "SEIN";
export const ENERGY_WEIGHTS = ["d", "e", "f", "g", "s", "cb"] as const;
export const system = needed("Sistema", "SEIN o la empresa de un sistema aislado.", name);

export const ENERGY_FORMULAS = defineDated({
  name: "CoeficientesEnergia",
  title: "Coeficientes del FAPEM",
  description: "Coeficientes de la fórmula (10) (cuadro 8 de la 060-2017).",
  subject: ["system"],
  fields: {
    system,
    d: coefficient("d", "de la parte fija"),
    e: coefficient("e", "de FD2"),
    f: coefficient("f", "de FR6"),
    g: coefficient("g", "de FPGN"),
    s: coefficient("s", "de FPM"),
    cb: coefficient("cb", "de FCB"),
  },
});

export const BASE_FUELS = defineDated({
  name: "CombustiblesBase",
  title: "Precios iniciales de los combustibles",
  description: "Precios e impuestos iniciales (cuadro 10 de la 060-2017).",
  subject: ["system"],
  fields: {
    system,
    outlet: { header: "Punto de venta", help: "El de referencia.", type: name, required: false },
    PD2: spare("PD2o", "Biodiésel B5, en S/ por galón.", fuelPrice),
    PR6: spare("PR6o", "Residual 6, en S/ por galón.", fuelPrice),
    ISC_D2: spare("ISC_D2o", "ISC del biodiésel; 0 si no lo paga.", fuelPrice),
    ISC_R6: spare("ISC_R6o", "ISC del residual; 0 si no lo paga.", fuelPrice),
    assumption: {
      header: "Supuesto",
      help: "Si la resolución no trae la fila, de dónde sale.",
      type: text(200),
      required: false,
    },
  },
});

export const REACTIVE_BLOCKS = ["Reactiva 1", "Reactiva 2", "Reactiva 3"] as const;
const BASE_INDICATORS = ["TCo", "IPMo", "Pcuo", "Palo", "PGNo", "PCBo", "DPo"] as const;
export const BASE_NAMES = [...BASE_INDICATORS, "a", "b", ...REACTIVE_BLOCKS] as const;
export type BaseName = (typeof BASE_NAMES)[number];

export const BASE_VALUES = defineDated({
  name: "ValoresBase",
  title: "Valores iniciales",
  description:
    "Indicadores iniciales, coeficientes del FAPPM y cargos por energía reactiva (artículos 2 y 8 de la 060-2017).",
  subject: ["name"],
  fields: {
    name: needed("Dato", "Símbolo que usa la resolución.", choice(BASE_NAMES)),
    value: needed("Valor", "Como se publicó.", number({ min: 0.0001, format: "0.000###" })),
  },
});

export const ISOLATED_SYSTEMS = defineDated({
  name: "SistemasAislados",
  title: "Sistemas aislados",
  description: "Precios efectivos y sus factores (cuadros 13, 6, 7 y 9 de la 060-2017).",
  subject: ["system"],
  fields: {
    system: needed("Empresa", "Empresa distribuidora.", name, "Empresa Distribuidora"),
    PPM: needed("PPM efectivo", "En S/ por kW-mes.", price),
    PEMP: needed("PEMP efectivo", "En ctm S/ por kWh.", price),
    PEMF: needed("PEMF efectivo", "En ctm S/ por kWh.", price),
    k: needed("Factor k", "Ajuste de un trimestre.", number({ decimals: 4, min: -1, max: 1 })),
    referencePower: needed("PPM de referencia", "Del SEIN, en S/ por kW-mes.", price),
    referenceEnergy: needed("PEM de referencia", "Del SEIN, en ctm S/ por kWh.", price),
    referenceMean: needed("PMRsein", "Precio Medio de Referencia del SEIN.", price),
    load: needed("Factor de carga", "fc.", number({ decimals: 4, min: 0.05, max: 1 })),
    weight: needed("Peso en el FLT", "Su parte del Sistema Aislado Promedio.", share),
  },
});
