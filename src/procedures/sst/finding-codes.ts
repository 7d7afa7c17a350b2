import { defineCodes } from "../../tables/finding-kind";

export const SST_CODES = defineCodes({
  SUMINISTRO_REPETIDO: [
    "advertencia",
    "Suministro repetido en el mes",
    "A supply point is reported twice in a month.",
  ],
  ENERGIA_NEGATIVA: [
    "advertencia",
    "Energía negativa",
    "A row subtracts energy.",
    { doubtsFigures: true },
  ],
  MES_FALTANTE: [
    "advertencia",
    "Suministro que salta un mes",
    "A supply point skips a month.",
    { missesRows: true },
  ],
  SALTO_DE_ENERGIA: [
    "advertencia",
    "Salto brusco de energía",
    "A supply point's energy jumps as if MWh stood for kWh.",
  ],
  PEAJE_DISTINTO: [
    "advertencia",
    "Peaje distinto del vigente",
    "A toll applied is not the month's weighted toll.",
  ],
  SIN_PEAJE: [
    "advertencia",
    "Área sin peaje vigente",
    "An area has no toll in force, or a zero one, in a month with energy.",
    { doubtsFigures: true },
  ],
  TRANSFERENCIA_DISTINTA: [
    "advertencia",
    "Transferencia distinta de la calculada",
    "Formato 2 differs from formula (13) on Formato 1.",
  ],
  CENTIMOS_SOBRANTES: [
    "aviso",
    "Céntimos de redondeo",
    "Rounding the transfers leaves céntimos over.",
  ],
  RECAUDACION_DISTINTA: [
    "advertencia",
    "La recaudación no cuadra",
    "Recaudación differs from Formato 1's free users.",
  ],
  DOCUMENTO_DISTINTO: [
    "advertencia",
    "Comprobante reportado de dos formas",
    "A supplier and a holder report a document differently.",
  ],
  IT_DISTINTO: [
    "advertencia",
    "Ingreso Tarifario distinto del fijado",
    "The IT billed is not the month's share of the IT fixed.",
  ],
  COBRO_INDEBIDO: [
    "advertencia",
    "Se facturó de más",
    "More was billed than was due; the refund is stated.",
  ],
  COBRO_INSUFICIENTE: ["advertencia", "Se facturó de menos", "Less was billed than was due."],
  AREA_SIN_TITULAR: ["aviso", "Área sin titular", "An area has energy but no holder to liquidate."],
  AREA_15_SUMADA: [
    "aviso",
    "El área 15 suma las demás",
    "Area 15 takes the energy of the other areas.",
  ],
  AREA_15_PARCIAL: [
    "advertencia",
    "Energía del área 15 incompleta",
    "Area 15 lacks some area's energy, or ignores rows of its own.",
  ],
  FALTA_ENERGIA: [
    "error",
    "Falta la energía de un mes",
    "An area has no Formato 1 rows in a liquidated month.",
    { missesRows: true },
  ],
  SERIE_INCOMPLETA: [
    "advertencia",
    "Serie de energía incompleta",
    "A level and user type has no Formato 1 rows in a month.",
    { missesRows: true },
  ],
  FALTA_DEMANDA: [
    "error",
    "Falta la demanda de un mes",
    "A month's demand is neither given nor can be projected.",
    { missesRows: true },
  ],
  DEMANDA_SUPUESTA: [
    "aviso",
    "Energía sin tipo de usuario",
    "Energy given without a user type is projected as regulated.",
  ],
  FALTA_CRECIMIENTO: [
    "error",
    "Falta una tasa de crecimiento",
    "A projection needs a growth rate that is not given.",
  ],
  FALTA_CMA: [
    "error",
    "Falta el CMA de un elemento",
    "An element in service has no CMA for a tariff year.",
  ],
  FALTA_PEAJE_FIJADO: [
    "error",
    "Falta el nuevo peaje fijado",
    "A period's last liquidation lacks a holder's new toll.",
  ],
  SIN_PLIEGO: [
    "aviso",
    "Meses anteriores al primer pliego",
    "The toll is zero before a holder's first pliego.",
  ],
  TITULAR_INCOMPLETO: [
    "advertencia",
    "Titular sin CMA o sin peajes",
    "A holder has tolls and no CMA, or CMA and no tolls.",
    { doubtsFigures: true },
  ],
  SIN_DEMANDA: [
    "error",
    "Costo sin demanda que lo pague",
    "A part has a cost or a balance and no demand to pay it.",
  ],
  SIN_CMA_PARA_REPARTO: [
    "error",
    "Saldo sin CMA para repartirlo",
    "A balance is to be shared by CMA and the holder has none.",
  ],
  COBRO_NO_ESTIMADO: [
    "aviso",
    "Cobro pendiente sin estimar",
    "The amount still being collected could not be estimated.",
  ],
  FILAS_AGRUPADAS: [
    "advertencia",
    "Filas agrupadas para caber en la hoja",
    "Formato 1 did not fit a sheet, so the workbook holds its sums.",
    { leads: true },
  ],
  ALICUOTAS_EXCESIVAS: [
    "error",
    "Las alícuotas superan el 100 %",
    "A reassigned project's shares exceed 100 %.",
  ],
  ALICUOTAS_INCOMPLETAS: [
    "advertencia",
    "Las alícuotas no llegan al 100 %",
    "A reassigned project's shares fall short of 100 %.",
    { doubtsFigures: true },
  ],
  ACTA_ANTICIPADA: [
    "advertencia",
    "Acta anterior a su alta o su baja",
    "An Acta is dated before the alta or the baja that it verifies.",
  ],
  ACTA_FUERA_DE_PLAZO: [
    "advertencia",
    "Acta posterior al 21 de marzo",
    "An alta or a baja is left out because its Acta missed this liquidation.",
  ],
  ACTA_TARDIA: [
    "advertencia",
    "Meses anteriores a un Acta tardía",
    "An Acta missed its liquidation; the amount of the earlier months is stated.",
  ],
  PLIEGO_CONTRADICTORIO: [
    "error",
    "La clase de un pliego se contradice",
    "A pliego's kind or payee contradicts its holder's other rows.",
  ],
  FALTA_DESTINATARIO: [
    "error",
    "Falta a quién transferir un peaje",
    "A toll has no company code to which Formato 2 can transfer it.",
  ],
  CARGO_NO_TRANSFERIDO: [
    "aviso",
    "Cargo que no va a los titulares",
    "Part of the billing is a charge that is no holder's income.",
  ],
  MORA_INCOMPLETA: [
    "advertencia",
    "Falta un dato de la mora",
    "A refund is late and the rate of its mora is not given.",
  ],
});
