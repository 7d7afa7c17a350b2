export const PNG_FINDING_CODES = {
  TRANSFERENCIA_DESCUADRADA: [
    "advertencia",
    "An aporte of Tabla 3 is not its counterpart's ingreso.",
  ],
  FALTA_REPORTE: ["error", "A distributor has no purchases in a month that is needed."],
  REPORTE_COMPLETADO: ["advertencia", "A distributor's last available data stands in for a month."],
  FALTA_PNG_VIGENTE: ["error", "The PNG in force at a bar in a month is not given."],
  PNG_DISTINTO: ["advertencia", "Tabla 5 uses another PNG than the one in force."],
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
  APORTES_EN_EXCESO: ["aviso", "The payers owe more than the receivers are due, and pay it all."],
  SIN_RECEPTORAS: ["aviso", "No balance is positive, so nothing is transferred."],
  MINIMO_NO_DEMOSTRADO: ["aviso", "Too many companies to prove that the transfers are fewest."],
} as const;
