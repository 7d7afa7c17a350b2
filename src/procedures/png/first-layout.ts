import type { FirstLayout } from "../../sheets/book/history";

export const PNG_FIRST_LAYOUT: FirstLayout = {
  parameters: [
    "Mes t",
    "Precio en Barra de Potencia",
    "Precio en Barra de Energía HP",
    "Precio en Barra de Energía HFP",
    "Ajuste del PNG de Potencia",
    "Ajuste del PNG de Energía HP",
    "Ajuste del PNG de Energía HFP",
    "Distribuidora",
    "Usar la última información disponible",
    "Descontar transferencias previas a la revisión",
  ],
  tables: {
    Tabla1:
      "month distributor supplier bar contract offer contractType power peakEnergy offPeakEnergy powerPrice peakPrice offPeakPrice fte eCalculated pCalculated eApplied pApplied hasConcept concept conceptAmount",
    Tabla3: "company counterpart month day transferType direction amount notes congestionRents",
    Tabla5:
      "month distributor supplier bar contract offer contractType power peakEnergy offPeakEnergy powerPrice peakPrice offPeakPrice lossFactor nodalFactor pngPower pngPeak pngOffPeak mpg mre",
    PNGVigente: "month bar power peak offPeak",
    Factores: "bar power peak offPeak",
    SaldoAnterior: "company balance review",
  },
  sheets: [
    "Resumen",
    "Gráfico mensual",
    "Gráfico de saldos",
    "Gráfico de precios",
    "Precios",
    "Transferencias",
    "Transferencias mensuales",
    "Compras",
    "Estimaciones",
    "Efectuadas",
    "Saldos",
    "Reparto",
    "Saldos mensuales",
    "Reparto mensual",
    "Ponderación",
    "Referencia",
    "Conceptos",
  ],
};
