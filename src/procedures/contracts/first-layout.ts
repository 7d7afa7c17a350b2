import type { FirstLayout } from "../../sheets/book/history";

export const SGT_FIRST_LAYOUT: FirstLayout = {
  parameters: [
    "Año de liquidación",
    "Etapa",
    "Tipo de cambio de la fijación",
    "Máxima demanda (kW)",
    "Código de la concesionaria",
    "Redondear el factor de actualización",
    "Mensualizar el peaje con FM",
  ],
  tables: {
    Contratos:
      "facility name regime investment upkeep initialIndex years rate start end upkeepShare interval firstRevision exchangeDay payer",
    Revisiones: "facility year index included income rate day",
    Facturacion:
      "period documentType issued document company system concept description currency amount facility facilityName",
    TipoCambio: "day rate",
    Auditorias: "facility year period provisional audited carries onTime",
    Indices: "series period value status",
    Feriados: "day kind reason",
  },
  sheets: [
    "Resumen",
    "Gráfico mensual",
    "Gráfico de saldos",
    "Gráfico de remuneración",
    "Anexo 1",
    "Condiciones",
    "Vigencia",
    "CTT anual",
    "Mensual",
    "Documentos",
    "Ajustes de auditoría",
    "Saldos",
    "Peaje",
  ],
};

export const SCT_FIRST_LAYOUT: FirstLayout = {
  parameters: [
    "Año de liquidación",
    "Tipo de cambio de la fijación",
    "Redondear el factor de actualización",
    "Inicio del periodo del nuevo peaje",
    "Capitalizar el saldo",
  ],
  tables: {
    Contratos:
      "facility name regime investment upkeep initialIndex years rate start end upkeepShare interval firstRevision exchangeDay payer",
    Revisiones: "facility year index included income rate day",
    Asignacion: "facility area part share",
    Peajes: "area holder start MAT AT MT",
    PeajeFijado: "area holder MAT AT MT",
    Formato1:
      "company area system point part voltage user userType period energy tollType toll amount comments",
    Demanda: "area period part userType energy",
    Crecimiento: "area year rate",
    TipoCambio: "day rate",
    Auditorias: "facility year period provisional audited carries onTime",
    Indices: "series period value status",
    Feriados: "day kind reason",
  },
  sheets: [
    "Resumen",
    "Gráfico mensual",
    "Gráfico de saldos",
    "Gráfico de peajes",
    "Condiciones",
    "Vigencia",
    "CMA anual",
    "Mensual",
    "Energía",
    "Proyección",
    "Demanda por parte",
    "Pliegos",
    "Peaje ponderado",
    "Ajustes de auditoría",
    "Saldos",
    "Peaje Recalculado",
  ],
};

export const BOOT_FIRST_LAYOUT: FirstLayout = {
  parameters: [
    "Año de liquidación",
    "Tipo de cambio de la fijación",
    "Redondear el factor de actualización",
    "Inicio del periodo del nuevo peaje",
    "Capitalizar el saldo",
  ],
  tables: {
    Contratos:
      "facility name regime investment upkeep initialIndex years rate start end upkeepShare interval firstRevision exchangeDay payer",
    Revisiones: "facility year index included income rate day",
    BOOT: "holder period supplier documentType document issued concept description amount facility demand",
    HistoriaBOOT: "facility year expected billed",
    DemandaBOOT: "facility year demand",
    TipoCambio: "day rate",
    Auditorias: "facility year period provisional audited carries onTime",
    Indices: "series period value status",
    Feriados: "day kind reason",
  },
  sheets: [
    "Resumen",
    "Gráfico mensual",
    "Gráfico de saldos",
    "Gráfico de remuneración",
    "Condiciones",
    "Vigencia",
    "CTT anual",
    "Mensual",
    "Documentos",
    "Ajustes de auditoría",
    "Saldos",
    "Cobrado",
    "Horizontes",
    "Peaje",
  ],
};
