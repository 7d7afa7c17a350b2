import type { FirstLayout } from "../../sheets/book/history";

/** The dated tables that both procedures read. */
const CUADROS = {
  PreciosBarra: "resolution exhibit from to bar voltage PPM PEMP PEMF",
  FactoresNodales: "resolution exhibit from to bar voltage PPM PEMP PEMF",
  PeajesUnitarios: "resolution exhibit from to kind item name toll formula pending",
  PeajesAnuales: "resolution exhibit from to name toll income",
  ValoresBase: "resolution exhibit from to name value",
  CoeficientesEnergia: "resolution exhibit from to system d e f g s cb",
  CombustiblesBase: "resolution exhibit from to system outlet PD2 PR6 ISC_D2 ISC_R6 assumption",
  CoeficientesPCSPT: "resolution exhibit from to name l m n o p",
  SistemasAislados:
    "resolution exhibit from to system PPM PEMP PEMF k referencePower referenceEnergy referenceMean load weight",
  PeajesPublicados: "resolution exhibit from to concept area holder MAT AT MT",
  PeajesContratos: "resolution exhibit from to name holder MAT AT MT area",
  PeajesPropios: "resolution exhibit from to kind holder name toll",
  FactoresPerdidas: "resolution exhibit from to magnitude area MAT MAT/AT AT AT/MT",
  Coeficientes: "resolution exhibit from to name a b c d",
  IndicesBase: "resolution exhibit from to name TC IPM Pcu Pal",
  CompensacionesFijadas: "resolution exhibit from to holder system amount formula",
};

export const PLIEGOS_FIRST_LAYOUT: FirstLayout = {
  parameters: ["Año tarifario", "Actualizar el cargo unitario", "Aplicar k desde mayo"],
  tables: {
    Indicadores: "period TC IPM Pcu Pal PGN PCB DP",
    Combustibles: "system period PD2 ISC_D2 PR6 ISC_R6",
    FactoresP: "name period p",
    Operaciones: "name start notice",
    OtrasBarras: "name bar voltage area level ownToll",
    ElementosSCT: "name year cost a b c d",
    CodigosTitular: "name code",
    ...CUADROS,
  },
  sheets: [
    "Resumen",
    "Gráfico de peajes",
    "Precios en otras barras",
    "Pliegos de peajes",
    "Facturación mensual",
    "Sistemas aislados",
    "Precios en Barra",
    "PCSPT y PTSGT",
    "CPSEE y BOOT",
    "Compensaciones",
    "Energía reactiva",
    "Valores iniciales",
    "Factores de variación",
    "Fórmulas del FA",
    "Factores de combustible",
    "Actualización del SEIN",
    "Actualización de aislados",
    "Primer año",
    "CMA actualizado",
  ],
};

export const RESOLUTION_FIRST_LAYOUT: FirstLayout = {
  parameters: [],
  tables: {
    ...CUADROS,
    CMAPublicado: "resolution exhibit from to concept area holder MAT MAT/AT AT AT/MT total",
    MontosPublicados: "resolution exhibit from to concept group name amount",
  },
  sheets: ["Resumen", "Comprobaciones"],
};

export const REPARTO_FIRST_LAYOUT: FirstLayout = {
  parameters: ["Año tarifario"],
  tables: { RepartoAnterior: "system generator amount", RepartoNuevo: "system generator amount" },
  sheets: ["Resumen", "Diferencias por sistema"],
};
