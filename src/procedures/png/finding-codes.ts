import { defineCodes } from "../../tables/finding-kind";

export const PNG_CODES = defineCodes({
  CODIGO_DE_CONTRATO: [
    "error",
    "Código de contrato mal formado",
    "A contract code is missing or not formed as the norm says.",
  ],
  CAMPO_NO_APLICA: [
    "advertencia",
    "Dato que no aplica al contrato",
    "A field of tendered contracts is filled for an untendered one.",
  ],
  FACTOR_FALTANTE: [
    "advertencia",
    "Falta un factor del contrato",
    "A tendered contract lacks one of its factors.",
  ],
  PRECIO_DERIVADO_DISTINTO: [
    "advertencia",
    "Precio distinto del calculado",
    "A stated price is not the one that its billed amount or the month's pliegos give.",
  ],
  MONTO_SIN_COMPRA: [
    "error",
    "Monto facturado sin su compra",
    "A billed amount has no row, or no quantity, in Tabla 1.",
  ],
  COEFICIENTES_DEL_REAJUSTE: [
    "advertencia",
    "Los coeficientes del reajuste no suman 1",
    "The coefficients that readjust a price do not add up to 1.",
  ],
  INDICADOR_DEL_REAJUSTE: [
    "advertencia",
    "Un indicador del reajuste varía demasiado",
    "An indicator of the readjustment is over twice, or under half, its base value.",
  ],
  FALTA_PNG_BASE: [
    "error",
    "Falta el PNG que se reajusta",
    "A readjustment's base month has no prices.",
  ],
  PRECIO_EN_CONFLICTO: [
    "error",
    "Precio en Barra distinto del pliego",
    "A bar price already in the table contradicts the pliegos.",
  ],
  INTERVALO_AJENO: [
    "error",
    "Intervalo de otro mes",
    "A quarter hour of Tabla 4 is outside its month.",
  ],
  INTERVALO_FALTANTE: [
    "error",
    "Faltan intervalos de medición",
    "Tabla 4 lacks quarter hours of a bar's month.",
  ],
  MEDICION_DISTINTA: [
    "advertencia",
    "La medición no cuadra con la energía",
    "Tabla 4's total differs from the energy of Tabla 1.",
  ],
  TRANSFERENCIA_DESCUADRADA: [
    "advertencia",
    "Aporte e ingreso no cuadran",
    "An aporte of Tabla 3 is not its counterpart's ingreso.",
  ],
  FALTA_REPORTE: [
    "error",
    "Faltan las compras de un mes",
    "A distributor has no purchases in a month that is needed.",
    { missesRows: true },
  ],
  REPORTE_COMPLETADO: [
    "advertencia",
    "Mes completado con datos anteriores",
    "A distributor's last available data stands in for a month.",
  ],
  FALTA_PNG_VIGENTE: [
    "error",
    "Falta el PNG vigente",
    "The PNG in force at a bar in a month is not given.",
  ],
  PNG_DISTINTO: [
    "advertencia",
    "PNG distinto del vigente",
    "Tabla 5 uses another PNG than the one in force.",
  ],
  PRECIO_DUDOSO: [
    "advertencia",
    "Precio que parece en otra unidad",
    "A price is so far from the PNG that its unit looks wrong.",
    { doubtsFigures: true },
  ],
  CONTRATO_INTERRUMPIDO: [
    "advertencia",
    "Contrato que salta un mes",
    "A contract skips a month at one of its bars.",
    { doubtsFigures: true },
  ],
  FALTA_FACTOR_DE_BARRA: [
    "error",
    "Faltan los factores de una barra",
    "A purchase bar has no loss and nodal factors.",
    { missesRows: true },
  ],
  FALTA_SALDO_EJECUTADO: [
    "advertencia",
    "Falta el saldo anterior",
    "A distributor has no previous balance; zero is taken.",
  ],
  REVISION_SUPUESTA: [
    "advertencia",
    "Saldos sin revisión de origen",
    "Previous balances do not say which review they come from.",
  ],
  SIN_COMPRAS: [
    "error",
    "Las compras suman cero",
    "The quantities that a price or the cargo is divided by add up to zero.",
  ],
  SOLO_SALDO_PROPIO: [
    "aviso",
    "Solo se calcula el saldo propio",
    "With one distributor, prices and transfers are not calculated.",
  ],
  SALDO_SIN_TRANSFERIR: [
    "advertencia",
    "Transferencias de saldo sin reportar",
    "Type S transfers of the last review are not reported.",
  ],
  TRANSFERENCIA_TARDIA: [
    "advertencia",
    "Transferencia tardía",
    "A transfer was made after the review that should deduct it.",
  ],
  TRANSFERENCIA_PREVIA: [
    "advertencia",
    "Transferencias aún sin descontar",
    "Transfers made before the review are not yet deducted.",
  ],
  MENSUAL_SIN_REPORTAR: [
    "advertencia",
    "Transferencias mensuales sin reportar",
    "The latest type M transfers may have been paid and not yet reported.",
  ],
  APORTES_EN_EXCESO: [
    "aviso",
    "Los aportes superan lo que se debe",
    "The payers owe more than the receivers are due, and pay it all.",
  ],
  SIN_RECEPTORAS: [
    "aviso",
    "No hay empresas receptoras",
    "No balance is positive, so nothing is transferred.",
  ],
  MINIMO_NO_DEMOSTRADO: [
    "aviso",
    "Podría haber menos transferencias",
    "Too many companies to prove that the transfers are fewest.",
  ],
});
