import { defineCodes } from "../../tables/finding-kind";

export const CONTRACT_CODES = defineCodes({
  TOTAL_DE_CONTROL: [
    "error",
    "El total de control no cuadra",
    "The SGT's control total is not the sum of its documents.",
    { spoilsFile: true },
  ],
  SIN_CONTRATOS: [
    "error",
    "No hay contratos de este régimen",
    "No contract belongs to the regime being liquidated.",
  ],
  OTRO_REGIMEN: [
    "aviso",
    "Contratos de otro régimen",
    "Contracts of another regime were left out.",
  ],
  INSTALACION_DESCONOCIDA: [
    "error",
    "Instalación sin contrato",
    "A row names an installation that is not in Contratos.",
    { namesMissingRow: true },
  ],
  CONDICION_PROPIA: [
    "aviso",
    "El contrato tiene condiciones propias",
    "A contract's own terms replace the norm's.",
  ],
  NORMA_REEMPLAZADA: [
    "aviso",
    "Se aplica una norma ya reemplazada",
    "An SGT liquidation of 2021 or later still follows the 2010 draft.",
  ],
  CONTRATO_VENCIDO: [
    "advertencia",
    "Contrato con el plazo vencido",
    "A contract with no end date is past its term.",
  ],
  FALTA_REVISION: [
    "error",
    "Falta la revisión de un año",
    "A tariff year in service has no row of revisions.",
  ],
  INDICE_PROPUESTO: [
    "aviso",
    "Índice tomado de la serie",
    "A revision takes the last definitive value of the series.",
  ],
  INDICE_DUDOSO: [
    "advertencia",
    "Serie de índices dudosa",
    "The index series is out of date or is not WPSFD4131.",
  ],
  REVISION_NO_USADA: [
    "advertencia",
    "Dato de revisión que no se usa",
    "An index or a balance is given for a year that takes none.",
  ],
  PEAJE_APROXIMADO: [
    "advertencia",
    "Peaje aproximado",
    "A toll of several years repeats an amount that holds for only part of them.",
  ],
  CAMBIO_DUDOSO: [
    "advertencia",
    "Cambio de costo muy grande",
    "A change within the year exceeds half the annual cost.",
  ],
  DIFIERE_DE_OSINERGMIN: [
    "advertencia",
    "Difiere de la cifra de Osinergmin",
    "A result is over USD 1 from Osinergmin's figure.",
  ],
  FALTA_FACTURACION: [
    "error",
    "Falta la facturación de un mes",
    "A month in service has no invoice.",
    { missesRows: true },
  ],
  FACTURACION_PROYECTADA: [
    "aviso",
    "Facturación proyectada",
    "A preliquidation repeats the last month billed.",
  ],
  PROYECCION_DUDOSA: [
    "advertencia",
    "Proyección dudosa",
    "A projection joins months with unequal time in service, or leaves out a note on its own invoices.",
  ],
  MES_SIN_PEAJE: [
    "advertencia",
    "Mes sin peaje facturado",
    "A month in service has documents, but none that bills its toll.",
    { doubtsFigures: true },
  ],
  SIN_INGRESO_TARIFARIO: [
    "advertencia",
    "Ingreso Tarifario en blanco",
    "The next Ingreso Tarifario is blank; the last was not.",
  ],
  SALDO_DISTINTO: [
    "advertencia",
    "Saldo distinto del calculado",
    "The balance typed for the next year is not the one computed.",
  ],
  PLIEGO_AJENO: [
    "advertencia",
    "Peajes que no son de un contrato",
    "Tolls whose holder is no contract were left out.",
  ],
  PEAJE_DEL_NUEVO_PERIODO: [
    "aviso",
    "Peaje del nuevo periodo",
    "Says whether a new period's SCT toll is fixed or computed.",
  ],
  FACTURA_REPETIDA: [
    "advertencia",
    "Comprobante que parece repetido",
    "Two rows look like the same document; both count.",
    { doubtsFigures: true },
  ],
  FUERA_DE_SERVICIO: [
    "advertencia",
    "Facturación fuera de servicio",
    "There is billing in a month with no day in service.",
    { doubtsFigures: true },
  ],
  SALDO_DE_CIERRE: [
    "aviso",
    "Saldo de cierre del contrato",
    "A contract has ended, so its balance enters no further tariff.",
  ],
  PEAJE_NEGATIVO: ["advertencia", "Peaje negativo", "A contract's next toll is below zero."],
  FALTA_ASIGNACION: [
    "error",
    "Contrato sin asignar por completo",
    "An SCT contract is not assigned whole to the parts of one area.",
  ],
  FALTA_PLIEGO: [
    "error",
    "Falta el peaje de un contrato",
    "An SCT contract lacks its toll, or the zero toll that ends it.",
  ],
  FALTA_HISTORIA: [
    "error",
    "Falta una liquidación anterior",
    "A BOOT paid by demand lacks an earlier liquidation.",
  ],
});
