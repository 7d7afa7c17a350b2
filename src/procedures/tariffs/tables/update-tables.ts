import { locate } from "../../../tables/location";
import { nameKey } from "../../common/published-names";
import { defineTable } from "../../../tables/table";
import { date, period } from "../../../tables/types/date";
import { number } from "../../../tables/types/number";
import { choice, code, yesOrNo } from "../../../tables/types/text";
import { exchangeRate, year } from "../../common/tables/fields";
import { checkRepeats, identityOf } from "./dated-table";
import {
  aluminium,
  area,
  fuelPrice,
  indexWeights,
  LEVELS,
  name,
  needed,
  perBlock,
  priceIndex,
  spare,
  voltage,
  wholeSoles,
} from "./fields";
import { system } from "./price-tables";

// What the user brings to turn a resolution into a year of pliegos.

export const UPDATE_PARAMETERS = {
  year: spare(
    "Año tarifario",
    "2017 va de mayo de 2017 a abril de 2018. Vacío: el de los Indicadores.",
    year,
  ),
  updateCharge: spare(
    "Actualizar el cargo unitario",
    "Sí: el factor multiplica al peaje y a su Cargo Unitario. No (o vacío): el cargo se suma sin actualizar.",
    yesOrNo,
  ),
  adjustFromMay: spare(
    "Aplicar k desde mayo",
    "Sí: desde mayo (numeral 2 del artículo 2). No (o vacío): desde agosto (numeral 1.2).",
    yesOrNo,
  ),
  exhaustion: spare(
    "Comunicado de agotamiento",
    "Fecha del que informa que se agotó el Monto Específico Residual: los sistemas aislados vuelven a las fórmulas. Vacío: no lo hay.",
    date,
  ),
} as const;

const month = needed("Periodo", "Mes en que se aplica, como AAAAMM.", period, "Mes");

export const INDICATORS = defineTable({
  name: "Indicadores",
  title: "Indicadores mensuales",
  description: "Una fila por mes, desde mayo, con los indicadores disponibles el día 2 de ese mes.",
  key: ["period"],
  fields: {
    period: month,
    TC: needed("TC", "Venta de la SBS al último día hábil del mes anterior.", exchangeRate),
    IPM: needed("IPM", "Último publicado, en la misma base que IPMo.", priceIndex),
    Pcu: needed("Pcu", "Cobre: promedio de 12 meses, en ctv USD por libra.", priceIndex),
    Pal: needed("Pal", "Aluminio: promedio de 52 semanas, en USD por tonelada.", aluminium),
    PGN: spare(
      "PGN",
      "Gas natural, en S/ por MMBtu. Se pide si la fórmula lo usa.",
      number({ min: 0.5, max: 200, format: "0.0000" }),
    ),
    PCB: spare(
      "PCB",
      "Carbón, en USD por tonelada. Se pide si la fórmula lo usa.",
      number({ min: 5, max: 2000 }),
    ),
    DP: spare(
      "DP",
      "MW de las Unidades Duales. Se pide para el cargo No Reserva Fría.",
      number({ min: 10, max: 20_000, format: "#,##0.000" }),
    ),
  },
});

export const FUELS = defineTable({
  name: "Combustibles",
  title: "Precios de los combustibles",
  description: "Precios al último día del mes anterior, para los sistemas cuya fórmula los usa.",
  fields: {
    system: perBlock(system),
    period: month,
    PD2: spare(
      "PD2",
      "Biodiésel, en S/ por galón. SEIN: el menor entre Petroperú y Osinergmin.",
      fuelPrice,
    ),
    ISC_D2: spare("ISC_D2", "ISC del biodiésel; 0 si no lo paga.", fuelPrice),
    PR6: spare(
      "PR6",
      "Residual 6, en S/ por galón. SEIN: el menor entre Petroperú y Osinergmin.",
      fuelPrice,
    ),
    ISC_R6: spare("ISC_R6", "ISC del residual; 0 si no lo paga.", fuelPrice),
  },
  check: (rows, findings) =>
    checkRepeats(rows, (row) => identityOf(row.system, row.period), findings),
});

export const P_FACTORS = defineTable({
  name: "FactoresP",
  title: "Factores p",
  description: "Los que publica Osinergmin. Cada uno rige desde el día 4 hasta el siguiente.",
  fields: {
    name: needed("Cargo", "Un cargo de PeajesUnitarios, o su fórmula: Prima.", name),
    period: month,
    p: needed(
      "Factor p",
      "Multiplica al cargo publicado.",
      number({ decimals: 4, min: 0, max: 100 }),
    ),
  },
  check: (rows, findings) =>
    checkRepeats(rows, (row) => identityOf(row.name, row.period), findings),
});

export const COMMISSIONINGS = defineTable({
  name: "Operaciones",
  title: "Puestas en operación comercial",
  description: "Activan los cargos que esperan a su instalación (artículo 16 de la 060-2017).",
  fields: {
    name: needed("Instalación", "Como en PeajesUnitarios o PeajesContratos.", name),
    start: needed("Operación comercial", "Primer día de operación comercial.", date),
    notice: spare("Comunicada el", "Vacío: el mismo día.", date),
  },
  check(rows, findings) {
    checkRepeats(rows, (row) => nameKey(row.name), findings);
    for (const row of rows.filter(({ start, notice }) => (notice ?? start) < start)) {
      const message = "La comunicación es anterior a la operación comercial. Revise ambas fechas.";
      findings.add("FECHAS_INCOHERENTES", locate(row, "notice"), message);
    }
  },
});

export const OTHER_BARS = defineTable({
  name: "OtrasBarras",
  title: "Otras barras",
  description: "Barras a las que se expanden los precios (numeral 1.2 del artículo 1).",
  key: ["name"],
  fields: {
    name: needed("Nombre", "El que usted le dé a la barra.", name),
    bar: needed("Barra de referencia", "Barra de Referencia de Generación.", name),
    voltage: { ...voltage, help: "La de la barra de referencia." },
    area,
    level: needed("Nivel", "MAT, MAT/AT, AT o AT/MT (MT).", choice(LEVELS, { MT: "AT/MT" })),
    ownToll: spare("Peaje propio", "Instalación de PeajesPropios que también paga.", name),
  },
});

export const SCT_ELEMENTS = defineTable({
  name: "ElementosSCT",
  title: "Elementos del SCT",
  description: "Elementos cuyo CMA se actualiza con los índices de su año de puesta en servicio.",
  key: ["name"],
  fields: {
    name: needed("Elemento", "Nombre del elemento.", name),
    year: needed("Año de servicio", "Año de su puesta en servicio.", year),
    cost: needed("CMA inicial (S/)", "El fijado con los índices de ese año.", wholeSoles),
    ...indexWeights,
  },
});

export const HOLDER_CODES = defineTable({
  name: "CodigosTitular",
  title: "Códigos de los titulares",
  description: "Cómo se llama cada titular en la liquidación. Sin fila, como en la resolución.",
  fields: {
    name: needed("Nombre", "Titular, o proyecto de un contrato SCT.", name),
    code: needed("Código", "El que lleva en las tablas de la liquidación.", code(60)),
  },
  check: (rows, findings) => checkRepeats(rows, (row) => nameKey(row.name), findings),
});
