import { defineCodes } from "../../tables/finding-kind";

export const PNG_CODES = defineCodes({
  CODIGO_DE_CONTRATO: ["error", "A contract code is missing or not formed as the norm says."],
  CAMPO_NO_APLICA: [
    "advertencia",
    "A field of tendered contracts is filled for an untendered one.",
  ],
  FACTOR_FALTANTE: ["advertencia", "A tendered contract lacks one of its factors."],
  INTERVALO_AJENO: ["error", "A quarter hour of Tabla 4 is outside its month."],
  INTERVALO_FALTANTE: ["error", "Tabla 4 lacks quarter hours of a bar's month."],
  MEDICION_DISTINTA: ["advertencia", "Tabla 4's total differs from the energy of Tabla 1."],
  TRANSFERENCIA_DESCUADRADA: [
    "advertencia",
    "An aporte of Tabla 3 is not its counterpart's ingreso.",
  ],
  FALTA_REPORTE: ["error", "A distributor has no purchases in a month that is needed."],
  REPORTE_COMPLETADO: ["advertencia", "A distributor's last available data stands in for a month."],
  FALTA_PNG_VIGENTE: ["error", "The PNG in force at a bar in a month is not given."],
  PNG_DISTINTO: ["advertencia", "Tabla 5 uses another PNG than the one in force."],
  PRECIO_DUDOSO: ["advertencia", "A price is so far from the PNG that its unit looks wrong."],
  CONTRATO_INTERRUMPIDO: ["advertencia", "A contract skips a month at one of its bars."],
  FALTA_FACTOR_DE_BARRA: ["error", "A purchase bar has no loss and nodal factors."],
  FALTA_SALDO_EJECUTADO: ["advertencia", "A distributor has no previous balance; zero is taken."],
  REVISION_SUPUESTA: ["advertencia", "Previous balances do not say which review they come from."],
  SIN_COMPRAS: ["error", "The quantities that a price or the cargo is divided by add up to zero."],
  SOLO_SALDO_PROPIO: ["aviso", "With one distributor, prices and transfers are not calculated."],
  SALDO_SIN_TRANSFERIR: ["advertencia", "Type S transfers of the last review are not reported."],
  TRANSFERENCIA_TARDIA: [
    "advertencia",
    "A transfer was made after the review that should deduct it.",
  ],
  TRANSFERENCIA_PREVIA: ["advertencia", "Transfers made before the review are not yet deducted."],
  MENSUAL_SIN_REPORTAR: [
    "advertencia",
    "The latest type M transfers may have been paid and not yet reported.",
  ],
  APORTES_EN_EXCESO: ["aviso", "The payers owe more than the receivers are due, and pay it all."],
  SIN_RECEPTORAS: ["aviso", "No balance is positive, so nothing is transferred."],
  MINIMO_NO_DEMOSTRADO: ["aviso", "Too many companies to prove that the transfers are fewest."],
});
